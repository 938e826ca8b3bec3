import { bottom, centre, clamp, inflate, intersection, right, type Box } from '../maths/geometry.ts'
import type { Slot } from './plan-slots.ts'
import { breakPieces, hyphenateWide, shorten, splitWide, wrap, wrapEvenly, type Typesetter } from './wrap-text.ts'

export interface SetLine {
  text: string
  fontSize: number
  /** The room that the line takes. Its glyphs are narrowed to fit it. */
  box: Box
  /** Set on the last line of a text that did not fit. It ends in an ellipsis. */
  isShortened?: true
}

export interface Wording {
  text: string
  /** Set in small letters underneath. */
  note: string
}

const LINE_HEIGHT = 1.2
/** The height of one line alone, from its accents to its tails. */
const LETTER_HEIGHT = 1.05
const NOTE_SIZE = 0.6
const SHRINK_STEP = 0.96
/** Text shrinks to this share of the wanted size before a word is hyphenated. */
const WHOLE_WORDS = 0.55
/** Text first grows by so many font sizes around its home, so that it stays near its original. */
const NEAR_HOME = 1.5
/** In font sizes. In a narrower room, a word in pieces would be a column of letters, so it is shortened instead. */
const NARROWEST_COLUMN = 3.5
/** Glyphs may be narrowed to this share of their width. Menu items go further, to keep their neighbours' size. */
const NARROWEST = { text: 0.92, item: 0.72 }

interface Attempt {
  area: Box
  fontSize: number
  breaks: 'words' | 'syllables' | 'anywhere'
}

function* sizes(from: number, to: number): Generator<number> {
  for (let size = from; size > to; size *= SHRINK_STEP) yield size
  yield to
}

/** Free room is used before any size is given up, and no size is below the least. */
function* attempts({ fontSize: wanted, leastSize, home, room }: Slot): Generator<Attempt> {
  // One row must fit, even where rows stand too close for the least size.
  const [most, least] = [wanted, leastSize].map((size) => Math.min(size, room.height / LETTER_HEIGHT)) as [
    number,
    number,
  ]
  const near = intersection(inflate(home, NEAR_HOME * wanted), room) ?? room
  for (const area of [home, near]) yield { area, fontSize: most, breaks: 'words' }
  const smallestWhole = clamp(WHOLE_WORDS * wanted, least, most)
  for (const fontSize of sizes(most, smallestWhole)) yield { area: room, fontSize, breaks: 'words' }
  for (const fontSize of sizes(most, least)) yield { area: room, fontSize, breaks: 'syllables' }
  yield { area: room, fontSize: least, breaks: room.width < NARROWEST_COLUMN * least ? 'words' : 'anywhere' }
}

function place(
  rows: readonly Omit<SetLine, 'box'>[],
  widths: readonly number[],
  height: number,
  area: Box,
  slot: Slot,
): SetLine[] {
  const { text, align } = slot
  const width = Math.max(...widths)
  const share = { left: 0, centre: 0.5, right: 1 }[align]
  const left = clamp(text.x + share * (text.width - width), area.x, right(area) - width)
  const first = rows[0]?.fontSize ?? 0
  // A paragraph starts where the original's first line did. Anything else keeps its middle.
  const wantedTop =
    slot.firstLineMiddle === undefined
      ? centre(text).y - height / 2
      : slot.firstLineMiddle - (LETTER_HEIGHT * first) / 2
  const spare = rows.length > 1 ? Math.min(text.height, area.height) - height : 0
  const leading = clamp(spare / Math.max(1, rows.length - 1), 0, 0.3 * first)
  const grown = leading * (rows.length - 1)
  let y = clamp(wantedTop - (slot.firstLineMiddle === undefined ? grown / 2 : 0), area.y, bottom(area) - height - grown)
  return rows.map((row, i) => {
    const box = { x: left + share * (width - widths[i]!), y, width: widths[i]!, height: LETTER_HEIGHT * row.fontSize }
    y += LINE_HEIGHT * row.fontSize + leading
    return { ...row, box }
  })
}

type Row = Omit<SetLine, 'box'>

const heightOf = (rows: readonly Row[]): number =>
  rows.reduce((sum, row, i) => sum + row.fontSize * (i + 1 < rows.length ? LINE_HEIGHT : LETTER_HEIGHT), 0)

/** Sets text in a slot's room. What does not fit at the least size is shortened. */
export function fitText({ text, note }: Wording, slot: Slot, type: Typesetter): SetLine[] {
  const { measure } = type
  const parts = [
    { pieces: breakPieces(text), share: 1 },
    { pieces: breakPieces(note), share: NOTE_SIZE },
  ]
  if (parts[0]?.pieces.length === 0 || slot.room.width <= 0 || slot.room.height <= 0) return []
  const narrowest = slot.isItem ? NARROWEST.item : NARROWEST.text
  const fill = slot.align === 'centre' ? wrapEvenly : wrap

  const rowsFor = ({ area, fontSize, breaks }: Attempt, squeeze: number): Row[] =>
    parts.flatMap(({ pieces, share }) => {
      const width = area.width / (fontSize * share * squeeze)
      const syllables = breaks === 'words' ? pieces : hyphenateWide(pieces, width, type)
      const lines = fill(breaks === 'anywhere' ? splitWide(syllables, width, measure) : syllables, width, measure)
      return lines.map((line) => ({ text: line, fontSize: fontSize * share }))
    })
  const widthsOf = (rows: readonly Row[]): number[] => rows.map((row) => measure(row.text) * row.fontSize)
  const squeezeFor = (rows: readonly Row[], area: Box): number => Math.min(1, area.width / Math.max(...widthsOf(rows)))
  const placed = (rows: readonly Row[], area: Box): SetLine[] => {
    const squeeze = squeezeFor(rows, area)
    return place(
      rows,
      widthsOf(rows).map((width) => width * squeeze),
      heightOf(rows),
      area,
      slot,
    )
  }

  const tries = [...attempts(slot)]
  for (const attempt of tries) {
    const { area, fontSize } = attempt
    // Most hopeless sizes show by area alone, without the cost of wrapping.
    if (measure(text) * narrowest * fontSize ** 2 > 1.2 * area.width * area.height) continue
    for (const squeeze of [1, narrowest]) {
      const rows = rowsFor(attempt, squeeze)
      if (heightOf(rows) <= area.height + 0.001 && squeezeFor(rows, area) >= 0.99 * squeeze) return placed(rows, area)
    }
  }

  const last = tries.at(-1)!
  const { area, fontSize } = last
  // The note goes first. The translation may then fit whole.
  if (note) return fitText({ text, note: '' }, slot, type)
  const all = rowsFor(last, narrowest)
  const most = last.breaks === 'words' ? 1 : all.length
  const count = clamp(Math.floor((area.height / fontSize - LETTER_HEIGHT) / LINE_HEIGHT) + 1, 1, most)
  const rest = all.slice(count - 1).map((row) => row.text)
  const ending = shorten(count === 1 ? text : rest.join(' '), area.width / (fontSize * narrowest), measure)
  return placed([...all.slice(0, count - 1), { text: ending, fontSize, isShortened: true }], area)
}
