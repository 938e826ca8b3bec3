// Lines of a script in which the game fills in a name or a number.
import { VARIABLE, type ScriptLine } from './script-codes.ts'
import { normalise } from './normalise.ts'

/** The translation of what was filled in, if it has one. */
export type TranslateValue = (value: string) => string | undefined

/** With fewer letters of its own, a line would fit too much, so only numbers may fill it. */
const FEWEST_LETTERS = 4
/** The time to match grows with the power of their number. */
const MOST_VARIABLES = 4
const LONGEST_VALUE = 24
const IS_NAME = /^[\p{L}\p{N} ・.,'-]+$/u
const IS_NUMBER = /^\d+(?:[.,]\d+)*$/

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}\p{M}]/gu, '')

/** The part of a text from one of its letters up to another, with the marks between them. */
function sliceByLetters(text: string, start: number, end: number): string {
  const places = Array.from(text.matchAll(/./gsu)).flatMap(({ 0: character, index }) =>
    Array.from({ length: lettersOf(character).length }, () => ({ from: index, to: index + character.length })),
  )
  return text.slice(places[start]?.from, places[end - 1]?.to)
}

interface Template {
  /** Of its own letters. */
  length: number
  longestPiece: string
  fill(text: string, letters: string, translateValue: TranslateValue): string | undefined
}

function templateOf([source, translation]: ScriptLine): Template {
  const pieces = source.split(VARIABLE).map((piece) => lettersOf(normalise(piece)))
  const { length } = pieces.join('')
  const mayFill = length < FEWEST_LETTERS ? IS_NUMBER : IS_NAME
  let pattern: RegExp | undefined
  return {
    length,
    longestPiece: pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest)),
    fill(text, letters, translateValue) {
      pattern ??= new RegExp(`^${pieces.join(`(.{0,${LONGEST_VALUE}}?)`)}$`, 'd')
      // A tag may stand for a pause or a colour, and so for no text at all.
      const valueAt = ([start, end]: [number, number] = [0, 0]): string | undefined => {
        if (start === end) return length < FEWEST_LETTERS ? undefined : ''
        const value = sliceByLetters(text, start, end)
        return mayFill.test(value) ? translateValue(value) : undefined
      }
      const values = pattern.exec(letters)?.indices?.slice(1).map(valueAt)
      if (!values || values.includes(undefined)) return undefined
      const marks: string[] = source.match(VARIABLE) ?? []
      const filled = translation.replace(VARIABLE, (mark) => values[marks.indexOf(mark)] ?? '')
      return filled.replace(/ {2,}/g, ' ').trim()
    },
  }
}

/** `lines` hold `VARIABLE` marks. The one that has the most text of its own wins. */
export function templateMatcher(
  lines: readonly ScriptLine[],
): (text: string, translateValue: TranslateValue) => string | undefined {
  const templates = lines
    .filter(([source]) => (source.match(VARIABLE)?.length ?? 0) <= MOST_VARIABLES)
    .map(templateOf)
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length)
  return (text, translateValue) => {
    const letters = lettersOf(text)
    for (const template of templates) {
      const filled = letters.includes(template.longestPiece) && template.fill(text, letters, translateValue)
      if (filled) return filled
    }
    return undefined
  }
}
