/** The width of text at a font size of one. */
export type Measure = (text: string) => number

const UNSPACED = /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u
const NEVER_STARTS_LINE = /^[\p{Pe}\p{Pf}、。，．,.!?！？:;：；…ー～ぁぃぅぇぉっゃゅょァィゥェォッャュョ々]/u
const NEVER_ENDS_LINE = /[\p{Ps}\p{Pi}¿¡]\s*$/u

const words = new Intl.Segmenter(undefined, { granularity: 'word' })
const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' })
const segmentsOf = (segmenter: Intl.Segmenter, text: string): string[] =>
  Array.from(segmenter.segment(text), ({ segment }) => segment)

/** The pieces that a line may end after, each with the space that follows it. */
export function breakPieces(text: string): string[] {
  const spaced = text
    .replace(/[^\S\u00a0\u202f]+/g, ' ')
    .trim()
    .split(/(?<= )|(?<=\p{L}{2}[-—/…])(?=\p{L}{2})/u)
  const pieces: string[] = []
  for (const piece of spaced.flatMap((each) => (UNSPACED.test(each) ? segmentsOf(words, each) : [each]))) {
    const last = pieces.at(-1)
    const clings = last !== undefined && (piece === ' ' || NEVER_STARTS_LINE.test(piece) || NEVER_ENDS_LINE.test(last))
    if (clings) pieces[pieces.length - 1] = last + piece
    else if (piece) pieces.push(piece)
  }
  return pieces
}

/** Cuts the pieces that are wider than a whole line, with a hyphen where the script uses one. */
export function splitWide(pieces: readonly string[], width: number, measure: Measure): string[] {
  return pieces.flatMap((piece) => {
    if (measure(piece.trimEnd()) <= width) return [piece]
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
    if (line && used + measure(piece.trimEnd()) > width) {
      lines.push(line.trimEnd())
      ;[line, used] = ['', 0]
    }
    line += piece
    used += measure(piece)
  }
  return line ? [...lines, line.trimEnd()] : lines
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
