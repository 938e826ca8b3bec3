import type { TermMatch } from './find-terms.ts'

/**
 * How a term gets through a translator.
 * `mark`: a nonsense word stands in for it. `inline`: its translation does. `hint`: the translator is told the term.
 */
export type Protection = 'mark' | 'inline' | 'hint'

export interface ProtectedText {
  text: string
  /** Gives each term its exact translation. Undefined when the translator lost one, or made one up. */
  restore(output: string): string | undefined
}

/** The text before each term, and last the text after them all. */
export const betweenTerms = (text: string, terms: readonly TermMatch[]): string[] =>
  [...terms, undefined].map((term, index) => text.slice(terms[index - 1]?.end ?? 0, term?.start))

function replaceTerms(text: string, terms: readonly TermMatch[], by: (term: TermMatch) => string): string {
  return betweenTerms(text, terms).reduce((result, gap, index) => {
    const term = terms[index]
    const word = term ? by(term) : ''
    const fuses = /\w$/.test(result + gap) && /^\w/.test(word)
    return `${result}${gap}${fuses ? ' ' : ''}${word}`
  }, '')
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const lettersFor = (n: number): string =>
  (n < LETTERS.length ? '' : lettersFor(Math.floor(n / LETTERS.length) - 1)) + LETTERS.charAt(n % LETTERS.length)

/** Models copy an unknown word in capitals as they would a name, and no language has words that start like these. */
function withMarks(text: string, terms: readonly TermMatch[], targets: readonly string[]): ProtectedText {
  let prefix = 'ZQ'
  while (text.toUpperCase().includes(prefix)) prefix += 'X'
  const marks = targets.map((_, index) => prefix + lettersFor(index))
  const anyMark = new RegExp([...marks.toReversed(), prefix].join('|'), 'gi')
  return {
    text: replaceTerms(text, terms, ({ target }) => marks[targets.indexOf(target)] ?? ''),
    restore(output) {
      const seen = new Set(output.match(anyMark)?.map((mark) => mark.toUpperCase()))
      if (seen.has(prefix) || seen.size !== marks.length) return undefined
      return output.replace(anyMark, (mark) => targets[marks.indexOf(mark.toUpperCase())] ?? mark)
    },
  }
}

function spellExactly(output: string, targets: readonly string[]): string | undefined {
  let result = output
  for (const target of targets.toSorted((a, b) => a.length - b.length)) {
    const literal = target.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    const pattern = new RegExp(`${/^\w/.test(target) ? '\\b' : ''}${literal}${/\w$/.test(target) ? '\\b' : ''}`, 'i')
    if (!pattern.test(result)) return undefined
    if (pattern.exec(result)?.[0] !== target) result = result.replace(pattern, () => target)
  }
  return result
}

export function protectTerms(text: string, terms: readonly TermMatch[], protection: Protection): ProtectedText {
  const targets = [...new Set(terms.map((term) => term.target))]
  if (protection === 'mark' && terms.length > 0) return withMarks(text, terms, targets)
  return {
    text: protection === 'inline' ? replaceTerms(text, terms, (term) => term.target) : text,
    restore: (output) => spellExactly(output, targets),
  }
}
