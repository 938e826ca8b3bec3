import type { Meaning } from '../../core/learning/dictionary-entry.ts'

export interface Term {
  headword: string
  reading: string
  /** How it conjugates, in EDICT's codes. */
  codes: string[]
  isCommon: boolean
  /** Its dictionary's own ranking among the terms of one spelling. Higher is likelier. */
  score: number
  meanings: Meaning[]
  /** The words that this is another spelling or a conjugated form of. */
  redirects?: { word: string; conjugation: string[] }[]
}

/** A frequency or a pitch accent. Without a reading, it holds for all of them. */
export interface TermNote {
  headword: string
  reading?: string
  note: string
}

export type Listing = Term | TermNote

/** The bundled dictionary, or an imported one. */
export interface TermSource {
  title: string
  /** All that is listed under a spelling or a reading. */
  find(key: string): Promise<Listing[]>
}
