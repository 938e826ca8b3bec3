import type { BlockRole } from '../text/text-block.ts'
import type { GlossaryEntry } from './glossary.ts'
import type { CastMember } from './story.ts'

/** BCP 47 codes such as `ja`, `en` and `zh-Hant`. */
export interface LanguagePair {
  from: string
  to: string
}

export interface Translation {
  text: string
  /** Who made it: a translator's id, such as `nllb`. The painter labels `dictionary` as word by word. */
  translator: string
  /** Why the reader should not fully trust it. The painter marks such a block. */
  warning?: string
  /** The glossary terms of a block's text. The painter gives each the colour of its original. */
  terms?: GlossaryEntry[]
}

export interface TranslationRequest extends LanguagePair {
  text: string
  role?: BlockRole
  /** Who says a speech, as the game writes the name. */
  speaker?: string
  /** The profile's name. The app's translator adds it, and spells a name alike all through one game. */
  game?: string
  /** Takes the place of the translator's standing glossary. */
  glossary?: readonly GlossaryEntry[]
  /** The names that the player has edited, and the player's notes on the game. */
  cast?: readonly CastMember[]
  notes?: string
  /** The player wants another try. Corrections, packs and the memory are passed over, and stay as they are. */
  isFresh?: boolean
}

/** A slow translator gives `onPartial` the sentences that it has finished, before it answers in full. */
export type Translate = (
  request: TranslationRequest,
  signal?: AbortSignal,
  onPartial?: (soFar: Translation) => void,
) => Promise<Translation>
