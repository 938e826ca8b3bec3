import type { FindTerms } from '../../core/translation/find-terms.ts'
import type { Story } from '../../core/translation/story.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'

/** All that goes with a text to its translator. */
export interface Task extends LanguagePair {
  findTerms: FindTerms
  signal: AbortSignal
  /** Each game has its own lines before. */
  game?: string
  /** For a language model, where anything is known. */
  story?: Story
  /** It is no line of the story: a menu word or a name. */
  isLabel?: boolean
  /** The player wants another try. Corrections, packs and the memory are passed over, and stay as they are. */
  isFresh?: boolean
}
