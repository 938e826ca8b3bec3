import type { FrameReader } from '../../core/ocr/reader.ts'
import type { Look } from '../../core/paint/look.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions } from '../../core/translation/translate-options.ts'
import type { LanguagePair, Translation } from '../../core/translation/translation.ts'
import type { PictureReader, ReadPicture } from '../pictures/read-picture-file.ts'

export type TranslatorChoice = TranslateOptions['translator']

export interface RequestOptions extends LanguagePair {
  /** In place of the engine's own. It is always one that runs on this machine. */
  translator?: TranslatorChoice | undefined
  /** A game's terms, in place of the engine's own. */
  glossary?: readonly GlossaryEntry[] | undefined
}

export interface GameProfile extends LanguagePair {
  glossary?: readonly GlossaryEntry[]
  look?: Look
}

/** All that the server asks of the rest of Kasane. Reading and translating should run outside the server's thread. */
export interface ServerEngine extends FrameReader, PictureReader {
  /** For a reader that can decode by itself. A file crosses between processes far faster than its pixels. */
  readPictureFile?(bytes: Uint8Array, pair: LanguagePair): Promise<ReadPicture>
  translate(request: RequestOptions & { text: string }, signal?: AbortSignal): Promise<Translation>
  /** For requests that name no languages or translator. */
  defaults(): LanguagePair & { translator: TranslatorChoice }
  /** Why it cannot work just now, if it cannot. */
  trouble?(): string | undefined | Promise<string | undefined>
  /** The profile for the game that RetroArch names. */
  profileFor?(label: string): GameProfile | undefined | Promise<GameProfile | undefined>
}
