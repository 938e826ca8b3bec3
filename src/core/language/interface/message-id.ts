// How a text in the code is named in a catalogue. The app and the extractor must agree on it.

/** The parts of a template, with `{0}`, `{1}` and so on between them. */
export const templateId = (parts: readonly string[]): string =>
  parts.reduce((id, part, index) => `${id}{${index - 1}}${part}`)

export const pluralId = (one: string, other: string): string => `{0, plural, one {${one}} other {${other}}}`

export const PLACEHOLDER = /\{\d+\}/g

/** A stop between brackets or quotation marks ends no sentence. */
export function sentencesOf(text: string): string[] {
  const gaps = [...text.matchAll(/\([^()]*\)|"[^"]*"|(?<=[.?]) /g)].filter(([found]) => found === ' ')
  const starts = [0, ...gaps.map(({ index }) => index + 1)]
  return starts.map((start, at) => text.slice(start, gaps[at]?.index))
}
