import type { Frame } from '../core/frame.ts'
import type { FrameReader } from '../core/ocr/remote-reader.ts'
import type { Look } from '../core/paint/look.ts'
import type { GlossaryEntry } from '../core/translation/glossary.ts'
import type { TranslateOptions } from '../core/translation/translate-options.ts'
import type { LanguagePair, Translation } from '../core/translation/translation.ts'

export type TranslatorChoice = TranslateOptions['translator']

export interface Order extends LanguagePair {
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
export interface ServerEngine extends FrameReader {
  /** Refuses a picture that is too large before it takes the memory. */
  decode(bytes: Uint8Array): Promise<Frame>
  translate(request: Order & { text: string }, signal?: AbortSignal): Promise<Translation>
  /** For requests that name no languages or translator. */
  defaults(): LanguagePair & { translator: TranslatorChoice }
  /** The profile for the game that RetroArch names. */
  profileFor?(label: string): GameProfile | undefined | Promise<GameProfile | undefined>
}
