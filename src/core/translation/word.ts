/** One word of a text, for a learner. */
export interface Word {
  /** Where `surface` lies in the text, as for `String.slice`. */
  start: number
  end: number
  /** As written, with its inflection. */
  surface: string
  dictionaryForm: string
  /** Of the dictionary form, in hiragana. */
  reading: string
  /** The likeliest first. Empty for a word that the dictionary lacks. */
  meanings: string[]
}
