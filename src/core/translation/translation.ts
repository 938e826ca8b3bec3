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
}
