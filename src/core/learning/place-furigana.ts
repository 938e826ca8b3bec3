import { union, type Box } from '../maths/geometry.ts'
import { FULL_WIDTH } from '../language/scripts.ts'
import type { Block, Line } from '../text/text-block.ts'
import { hasKanji, toHiragana } from '../translation/kana.ts'
import type { Word } from '../translation/word.ts'

/** A run of kanji, by its place in a text, and how it is read. */
export interface Ruby {
  start: number
  end: number
  reading: string
}

const KANJI_RUN = /([\p{sc=Han}ヶ]+)/u

/** The one verb whose kanji changes its sound as it conjugates. */
const readingOfCome = (ending: string): string =>
  /^(?:る|れば)/.test(ending) ? 'く' : /^[ならよさいずぬんれ]/.test(ending) ? 'こ' : 'き'

/** What each run of kanji among `pieces` reads as, found by the kana between them. */
function readingsOf(pieces: readonly string[], reading: string): string[] {
  const pattern = pieces
    .map((piece, index) => (index % 2 ? '(.+?)' : toHiragana(piece).replace(/\P{L}/gu, '.')))
    .join('')
  // A potential form such as 行ける has the reading of its plain verb.
  const [found] = [pattern, pattern.replace(/\p{L}る$/u, '.')].flatMap((each) => {
    const match = new RegExp(`^${each}$`, 'u').exec(reading)
    return match ? [match.slice(1)] : []
  })
  return found ?? []
}

/** The readings of a word's kanji, without the kana that the word spells out: 取り戻した gives と and もど. */
export function rubyOf({ start, surface, dictionaryForm, reading }: Word): Ruby[] {
  if (!hasKanji(surface) || hasKanji(reading)) return []
  const [written, pieces] = [surface.split(KANJI_RUN), dictionaryForm.split(KANJI_RUN)]
  const readings = readingsOf(pieces, reading)
  return written.flatMap((piece, index) => {
    const listed = index % 2 === 1 && piece === pieces[index] && readings[(index - 1) / 2]
    if (!listed) return []
    const from = start + written.slice(0, index).join('').length
    const isCome = piece === '来' && listed === 'く' && dictionaryForm.endsWith('来る')
    return [
      { start: from, end: from + piece.length, reading: isCome ? readingOfCome(written[index + 1] ?? '') : listed },
    ]
  })
}

const isSpace = (character: string): boolean => /\s/.test(character)

/** A line's box is close round its ink, and these marks leave half of their square empty. */
function advances({ text }: Line): number[] {
  const characters = Array.from(text)
  return characters.map((character, index) => {
    const isAtEdge =
      index === 0 ? /[「『（【]/.test(character) : index === characters.length - 1 && /[、。」』）】]/.test(character)
    return isAtEdge || !(FULL_WIDTH.test(character) || /[!?]/.test(character)) ? 0.5 : 1
  })
}

/** Where each character of the block's lines stands, spaces left out. */
function cellsOf({ lines, direction }: Block): { box: Box; line: Line }[] {
  return lines.flatMap((line) => {
    const widths = advances(line)
    const total = widths.reduce((sum, width) => sum + width, 0)
    const { box } = line
    let passed = 0
    return Array.from(line.text).flatMap((character, index) => {
      const [from, share] = [passed / total, (widths[index] ?? 1) / total]
      passed += widths[index] ?? 1
      const cell =
        direction === 'vertical'
          ? { ...box, y: box.y + from * box.height, height: share * box.height }
          : { ...box, x: box.x + from * box.width, width: share * box.width }
      return isSpace(character) ? [] : [{ box: cell, line }]
    })
  })
}

/** The box of the kanji under each reading. A word that wraps has its reading on the first of its lines. */
export function placeRuby(block: Block, rubies: readonly Ruby[]): { box: Box; reading: string }[] {
  const cells = cellsOf(block)
  const countTo = (end: number): number => Array.from(block.text.slice(0, end)).filter((each) => !isSpace(each)).length
  // A mended text may be a little longer or shorter than what was read.
  const stretch = cells.length / countTo(block.text.length)
  return rubies.flatMap(({ start, end, reading }) => {
    const under = cells.slice(Math.round(countTo(start) * stretch), Math.round(countTo(end) * stretch))
    const boxes = under.filter(({ line }) => line === under[0]?.line).map(({ box }) => box)
    return boxes.length > 0 ? [{ box: union(boxes), reading }] : []
  })
}
