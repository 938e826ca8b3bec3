import { LineBreaker } from 'linebreak'

/** The width of text at a font size of one. */
export type Measure = (text: string) => number

/** Gives the parts of a word that a line may end after, with a hyphen. */
export type Hyphenate = (word: string) => string[]

export interface Typesetter {
  measure: Measure
  /** Missing for a language with no patterns. */
  hyphenate?: Hyphenate | undefined
}

/** Unicode's rules leave the words of these scripts to a dictionary. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u
const SOFT_HYPHEN = '\u00ad'

const words = new Intl.Segmenter(undefined, { granularity: 'word' })
const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' })
const segmentsOf = (segmenter: Intl.Segmenter, text: string): string[] =>
  Array.from(segmenter.segment(text), ({ segment }) => segment)

/** The pieces that a line may end after, each with the space that follows it. */
export function breakPieces(text: string): string[] {
  const spaced = text.replace(/[^\S\u00a0\u202f]+/g, ' ').trim()
  const breaker = new LineBreaker(spaced)
  const pieces: string[] = []
  for (let start = 0, next = breaker.nextBreak(); next; start = next.position, next = breaker.nextBreak())
    pieces.push(spaced.slice(start, next.position))
  return pieces.filter(Boolean).flatMap((piece) => (NEEDS_DICTIONARY.test(piece) ? wordsOf(piece) : [piece]))
}

/** Spaces and marks stay with the word before them. */
function wordsOf(text: string): string[] {
  const starts = Array.from(words.segment(text)).flatMap(({ index, isWordLike }) => (isWordLike ? [index] : []))
  return [0, ...starts.slice(1)].map((start, i) => text.slice(start, starts[i + 1]))
}

/** Lets a line end inside the words that are wider than a whole line, where their language allows it. */
export function hyphenateWide(pieces: readonly string[], width: number, { measure, hyphenate }: Typesetter): string[] {
  return pieces.flatMap((piece) => {
    if (!hyphenate || measure(piece.trimEnd()) <= width) return [piece]
    return hyphenate(piece).map((part, i, all) => (i + 1 < all.length ? part + SOFT_HYPHEN : part))
  })
}

/** As much of the start of `text` as fits in `width` with an ellipsis. */
export function shorten(text: string, width: number, measure: Measure): string {
  const letters = segmentsOf(graphemes, text.slice(0, Math.ceil(8 * width)))
  const start = (length: number): string =>
    `${letters
      .slice(0, length)
      .join('')
      .replace(/[\s,.-]+$/, '')}…`
  let length = 0
  while (length < letters.length && measure(start(length + 1)) <= width) length++
  return start(length)
}

const inMidLine = (piece: string): string => piece.replaceAll(SOFT_HYPHEN, '')
const atLineEnd = (piece: string): string => inMidLine(piece).trimEnd() + (piece.endsWith(SOFT_HYPHEN) ? '-' : '')

/** As a last resort, cuts the pieces that are wider than a whole line anywhere, with a hyphen where the script uses one. */
export function splitWide(pieces: readonly string[], width: number, measure: Measure): string[] {
  return pieces.flatMap((piece) => {
    if (measure(atLineEnd(piece)) <= width) return [piece]
    const hyphen = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u.test(piece) ? '-' : ''
    const parts = ['']
    for (const letter of segmentsOf(graphemes, piece)) {
      const last = parts.pop() ?? ''
      if (last && letter !== ' ' && measure(last + letter + hyphen) > width) parts.push(last + hyphen, letter)
      else parts.push(last + letter)
    }
    return parts
  })
}

/** Fills each line in turn. A piece that is wider than `width` gets a line of its own. */
export function wrap(pieces: readonly string[], width: number, measure: Measure): string[] {
  const lines: string[] = []
  let [line, used] = ['', 0]
  for (const piece of pieces) {
    if (line && used + measure(atLineEnd(piece)) > width) {
      lines.push(atLineEnd(line))
      ;[line, used] = ['', 0]
    }
    line += piece
    used += measure(inMidLine(piece))
  }
  return line ? [...lines, atLineEnd(line)] : lines
}

/** As many lines as `wrap` gives, but of about one length, so that no word is left alone on the last. */
export function wrapEvenly(pieces: readonly string[], width: number, measure: Measure): string[] {
  let lines = wrap(pieces, width, measure)
  for (let narrower = width * 0.95; lines.length > 1 && narrower > width / 2; narrower *= 0.95) {
    const tried = wrap(pieces, narrower, measure)
    if (tried.length > lines.length) break
    lines = tried
  }
  return lines
}
