// Where each block's translation may go. Only the originals decide, so nothing moves as translations arrive.
import { clusters } from '../maths/clusters.ts'
import { centre, clamp, inflate, intersection, right, shift, union, wholeBox, type Box } from '../maths/geometry.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'
import { count, FULL_WIDTH, isRightToLeft, usesSpaces } from '../language/scripts.ts'
import { median, quantile } from '../maths/statistics.ts'
import { ratio, toFlow } from '../maths/flow.ts'
import { distance } from '../picture/colour.ts'
import { alignmentOf, shareColumn, shareRow, type Alignment, type Standing } from './alignment.ts'
import { shareSpace } from './share-space.ts'

export interface Slot {
  /** Where the original's letters were. */
  text: Box
  /** Three areas, each inside the next: the original's place, its backdrop, and all that no other block has. */
  home: Box
  room: Box
  bounds: Box
  fontSize: number
  align: Alignment
  /** Set for a paragraph, which hangs from its first line. */
  firstLineMiddle: number | undefined
  isItem: boolean
  isBold: boolean
  /** The items of one menu have the same number. */
  menu?: number
}

/** Latin text looks as large as Japanese at a slightly smaller font size. */
const SIZE_OF_ORIGINAL = 0.92
/** How far text may stray from its backdrop as a last resort, in glyphs. */
const OVERSPILL = { across: 2, down: 0.7 }
/** A menu shrinks no further than this to suit its tightest item. */
const MIN_MENU_SHARE = 0.68
const CLEAR_WEIGHT = 1.25
const PARAGRAPH_GROWTH = 0.45
const MAX_ITEM_GLYPHS = 16

function standingOf({ box, direction, appearance }: SceneBlock): Standing {
  const lines = appearance.lines.map((line) => shift(line, box))
  return {
    text: union(lines),
    lines,
    room: shift(appearance.room, box),
    glyphSize: appearance.glyphSize,
    rowHeight: toFlow(box, direction).height / lines.length,
  }
}

/** The likely width of a translation in font sizes, once narrowed: a kanji becomes about half a word. */
function expectedWidth(text: string, to: string): number {
  const [ideographs, fullWidth] = [count(text, /[\p{sc=Han}\p{sc=Hang}]/u), count(text, FULL_WIDTH)]
  if (!usesSpaces(to)) return fullWidth + 0.4 * (text.length - fullWidth)
  return 1.6 * ideographs + 0.7 * (fullWidth - ideographs) + 0.5 * (text.length - fullWidth)
}

/** A row may run on to a margin like the one before it. A column starts with the space that it had. */
function homeOf(block: SceneBlock, { text, room, glyphSize }: Standing, align: Alignment, textScale: number): Box {
  const own = inflate(text, 0, Math.max(0.15 * glyphSize, (1.1 * textScale * glyphSize - text.height) / 2))
  if (block.direction === 'vertical') return own
  // A paragraph that ran on to the far side of an empty screen would be hard to read.
  const most = block.lines.length > 1 ? Math.max(PARAGRAPH_GROWTH * text.width, 4 * glyphSize) : Infinity
  const [before, after] = [text.x - room.x, right(room) - right(text)]
  if (align === 'centre') return inflate(own, clamp(Math.min(before, after), 0, most / 2), 0)
  return { ...own, width: own.width + clamp(after - Math.min(before, glyphSize), 0, most) }
}

type Entry = Standing & { block: SceneBlock }

const areAlike = (a: SceneBlock, b: SceneBlock): boolean => a.direction === b.direction && !a.slant && !b.slant

/** The weight of small letters is hard to measure, so a close call goes the way of the text that looks like it. */
function isBoldAmong({ appearance: own }: SceneBlock, blocks: readonly SceneBlock[]): boolean {
  const { weight = 0 } = own
  if (ratio(weight, 1) > CLEAR_WEIGHT) return weight > 1
  const alike = blocks.filter(
    ({ appearance: { glyphSize, ink } }) => ratio(glyphSize, own.glyphSize) < 1.15 && distance(ink, own.ink) < 60,
  )
  return median(alike.flatMap(({ appearance }) => appearance.weight ?? [])) > 1
}

export function planSlots(scene: Scene, textScale: number): Slot[] {
  const entries = scene.blocks.map((block) => ({ block, ...standingOf(block) }))
  const columns = clusters(entries, (a, b) => areAlike(a.block, b.block) && shareColumn(a, b))
  const columnOf = new Map(columns.flatMap((column) => column.map((entry) => [entry, column] as const)))
  const alignOf = (entry: Entry): Alignment =>
    entry.block.direction === 'vertical' ? 'centre' : alignmentOf(entry, columnOf.get(entry) ?? [], scene)
  const aligns = entries.map((entry): Alignment => {
    if (entry.lines.length > 1) return alignOf(entry)
    const votes = (columnOf.get(entry) ?? []).filter(({ lines }) => lines.length === 1).map(alignOf)
    return 2 * votes.filter((vote) => vote === 'centre').length > votes.length ? 'centre' : 'left'
  })
  const shares = shareSpace(
    entries.map(({ block, text, room, glyphSize }, i) => {
      const spill = inflate(text, OVERSPILL.across * glyphSize, OVERSPILL.down * glyphSize)
      const reach = block.slant ? spill : union([room, spill])
      const wanted = intersection(block.translatable ? reach : text, wholeBox(scene)) ?? {
        ...text,
        width: 0,
        height: 0,
      }
      return {
        text,
        wanted,
        growsLeft: block.translatable && aligns[i] === 'centre',
        isApart: block.slant !== undefined,
      }
    }),
  )

  const slots = entries.map((entry, i): Slot => {
    const [bounds, align] = [shares[i]!, aligns[i]!]
    const room = intersection(entry.room, bounds) ?? bounds
    const isParagraph = entry.block.direction === 'horizontal' && align === 'left'
    return {
      text: entry.text,
      home: intersection(homeOf(entry.block, entry, align, textScale), room) ?? room,
      room,
      bounds,
      fontSize: entry.glyphSize * SIZE_OF_ORIGINAL * textScale,
      align,
      firstLineMiddle: isParagraph ? centre(entry.lines[0]!).y : undefined,
      isItem: false,
      isBold: isBoldAmong(entry.block, scene.blocks),
    }
  })

  const isLone = (entry: Entry): boolean => columnOf.get(entry)?.length === 1
  const rows = clusters(entries.filter(isLone), (a, b) => areAlike(a.block, b.block) && shareRow(a, b))
  for (const [menu, column] of [...columns, ...rows].entries()) {
    const items = column
      .filter(
        ({ block }) =>
          block.translatable && block.lines.length === 1 && expectedWidth(block.text, 'ja') <= MAX_ITEM_GLYPHS,
      )
      .map((entry) => ({ slot: slots[entries.indexOf(entry)]!, width: expectedWidth(entry.block.text, scene.to) }))
    if (items.length < 2) continue
    const wanted = median(items.map(({ slot }) => slot.fontSize))
    const fitting = items.map(({ slot, width }) => Math.min(slot.home.width / width, slot.home.height / 1.06))
    const fontSize = Math.max(MIN_MENU_SHARE * wanted, Math.min(wanted, quantile(fitting, 0)))
    const isUsual = (test: (slot: Slot) => boolean): boolean =>
      2 * items.filter(({ slot }) => test(slot)).length > items.length
    const shared = { fontSize, menu, isItem: true, isBold: isUsual(({ isBold }) => isBold) }
    for (const { slot } of items) {
      // An item that is too long gives up size before it leaves the edge of its list.
      const start = slot.align === 'left' ? Math.max(slot.room.x, slot.home.x) : slot.room.x
      Object.assign(slot, shared, { room: { ...slot.room, x: start, width: right(slot.room) - start } })
    }
  }
  return isRightToLeft(scene.to)
    ? slots.map((slot) => ({ ...slot, align: slot.align === 'left' ? 'right' : slot.align }))
    : slots
}
