// A coloured word keeps its colour, where the translation shows which word it has become.
import type { Colour } from '../picture/colour.ts'
import type { SceneBlock } from '../scene/scene.ts'
import type { GlossaryEntry } from '../translation/glossary.ts'

export interface Stretch {
  text: string
  /** Missing for the block's own colour. */
  colour?: Colour | undefined
}

/** Values and foreign names, which a translation repeats as they are. */
const VERBATIM = /[+-]?\d(?:[\d.,/]*\d)?%?|[A-Za-z]{2,}/g

const narrow = (text: string): string => text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** The colours of the translation's words, by their small letters. A word that the original has in two colours has none. */
export function colouredWords({ lines, appearance, translation }: SceneBlock): Map<string, Colour> {
  const { accents } = appearance
  if (!accents) return new Map()
  const colours = new Map<string, Colour | undefined>()
  for (const [row, line] of lines.entries()) {
    const text = narrow(line.text)
    const verbatim = (text.match(VERBATIM) ?? []).map((word): GlossaryEntry => ({ source: word, target: word }))
    for (const { source, target } of [...(translation?.terms ?? []), ...verbatim]) {
      for (const {
        index,
        0: { length },
      } of text.matchAll(wholeWords([narrow(source)]))) {
        const accent = accents[row]?.find(
          ({ start, end }) => 2 * (Math.min(end, index + length) - Math.max(start, index)) > length,
        )
        const word = target.toLowerCase()
        const isInDoubt = colours.has(word) && (colours.get(word) === undefined) !== (accent === undefined)
        colours.set(word, isInDoubt ? undefined : accent?.colour)
      }
    }
  }
  return new Map([...colours].flatMap(([word, colour]) => (colour === undefined ? [] : [[word, colour]])))
}

function wholeWords(words: readonly string[]): RegExp {
  const patterns = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => {
      const [before, after] = [word.charAt(0), word.slice(-1)].map((end) =>
        /\d/.test(end) ? '\\d' : /[a-z]/i.test(end) ? '[a-z]' : '',
      )
      return `${before && `(?<!${before})`}${escaped(word)}${after && `(?!${after})`}`
    })
  return new RegExp(`(${patterns.join('|')})`, 'gi')
}

/** Cuts each line of a translation where its colour changes. A term may run over a line's end. */
export function inStretches(lines: readonly string[], colours: ReadonlyMap<string, Colour>): Stretch[][] {
  if (colours.size === 0) return lines.map((text) => [{ text }])
  const joined = lines.join(' ')
  const colourAt: (Colour | undefined)[] = []
  for (const { index, 0: word } of joined.matchAll(wholeWords([...colours.keys()])))
    for (let i = 0; i < word.length; i++) colourAt[index + i] = colours.get(word.toLowerCase())
  let offset = 0
  return lines.map((line) => {
    const stretches: Stretch[] = []
    for (let i = 0; i < line.length; i++) {
      const [last, colour] = [stretches.at(-1), colourAt[offset + i]]
      if (last && last.colour === colour) last.text += line[i]
      else stretches.push({ text: line[i]!, colour })
    }
    offset += line.length + 1
    return stretches
  })
}
