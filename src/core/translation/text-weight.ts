/** How many Latin letters say as much as one character of each script, roughly. */
const WEIGHTS: readonly (readonly [RegExp, number])[] = [
  [/\p{sc=Han}/gu, 3.5],
  [/\p{sc=Hangul}/gu, 2.5],
  [/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Ethiopic}]/gu, 1.7],
]

/** A text's length in Latin letters, so that lengths can be compared across languages. */
export function textWeight(text: string): number {
  return WEIGHTS.reduce((sum, [script, weight]) => sum + (text.match(script)?.length ?? 0) * (weight - 1), text.length)
}
