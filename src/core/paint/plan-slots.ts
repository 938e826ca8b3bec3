// Where each block's translation may go. Only the originals decide, so nothing moves as translations arrive.
import { clusters } from '../maths/clusters.ts'
import { centre, clamp, inflate, intersection, right, union, wholeBox, type Box } from '../maths/geometry.ts'
import type { BlockStyle, Scene } from '../scene/scene.ts'
import { count, FULL_WIDTH, isRightToLeft, usesSpaces } from '../language/scripts.ts'
import { median, quantile } from '../maths/statistics.ts'
import { shareColumn, shareRow, standingOf, type Standing } from './alignment.ts'
import { judgeStyles } from './judge-styles.ts'
import { shareSpace } from './share-space.ts'

export interface Slot extends BlockStyle {
  /** Where the original's letters were. */
  text: Box
  /** The original's place, and around that the bare backdrop that no other block has. Letters never leave the room. */
  home: Box
  room: Box
  fontSize: number
  /** Text that does not fit at this size is shortened. */
  leastSize: number
  /** Set for a paragraph, which hangs from its first line. */
  firstLineMiddle: number | undefined
  isItem: boolean
  /** The items of one menu have the same number. */
  menu?: number
}

/** Latin text looks as large as Japanese at a slightly smaller font size. */
const SIZE_OF_ORIGINAL = 0.92
/** The least font size, before the user's setting: 14 pixels on a 1080p screen. */
const LEAST_SIZE = { shareOfHeight: 1 / 77, pixels: 5 }
/** A menu shrinks no further than this to suit its tightest item. */
const MIN_MENU_SHARE = 0.8
/** In font sizes. A row has this much, however close the ink around it. */
const ROW_HEIGHT = 1.06
const PARAGRAPH_GROWTH = 0.45
const MAX_ITEM_GLYPHS = 16

/** The likely width of a translation in font sizes, once narrowed: a kanji becomes about half a word. */
function expectedWidth(text: string, to: string): number {
  const [ideographs, fullWidth] = [count(text, /[\p{sc=Han}\p{sc=Hang}]/u), count(text, FULL_WIDTH)]
  if (!usesSpaces(to)) return fullWidth + 0.4 * (text.length - fullWidth)
  return 1.6 * ideographs + 0.7 * (fullWidth - ideographs) + 0.5 * (text.length - fullWidth)
}

/** A row may run on to a margin like the one before it. A column starts with the space that it had. */
function homeOf({ block, text, room, glyphSize }: Standing, { align }: BlockStyle, textScale: number): Box {
  const own = inflate(text, 0, Math.max(0.15 * glyphSize, (1.1 * textScale * glyphSize - text.height) / 2))
  if (block.direction === 'vertical') return own
  // A paragraph that ran on to the far side of an empty screen would be hard to read.
  const most = block.lines.length > 1 ? Math.max(PARAGRAPH_GROWTH * text.width, 4 * glyphSize) : Infinity
  const [before, after] = [text.x - room.x, right(room) - right(text)]
  if (align === 'centre') return inflate(own, clamp(Math.min(before, after), 0, most / 2), 0)
  return { ...own, width: own.width + clamp(after - Math.min(before, glyphSize), 0, most) }
}

export function planSlots(scene: Scene, textScale: number): Slot[] {
  const entries = scene.blocks.map(standingOf)
  const styles = judgeStyles(scene)
  const shares = shareSpace(
    entries.map(({ block, text, room, glyphSize }, i) => {
      const ownRow = inflate(text, 0, Math.max(0, ROW_HEIGHT * glyphSize - text.height) / 2)
      const reach = block.translatable ? union([room, ownRow]) : text
      return {
        text,
        wanted: intersection(reach, wholeBox(scene)) ?? { ...text, width: 0, height: 0 },
        growsLeft: block.translatable && styles[i]!.align === 'centre',
        isApart: block.slant !== undefined,
        isFixed: !block.translatable,
      }
    }),
  )
  const legible = Math.max(LEAST_SIZE.pixels, LEAST_SIZE.shareOfHeight * scene.height)

  const slots = entries.map((entry, i): Slot => {
    const [room, style] = [shares[i]!, styles[i]!]
    const isParagraph = entry.block.direction === 'horizontal' && style.align === 'left'
    // The game's own letters are legible, however small.
    const leastSize = Math.min(legible, entry.glyphSize * SIZE_OF_ORIGINAL) * textScale
    return {
      ...style,
      text: entry.text,
      home: intersection(homeOf(entry, style, textScale), room) ?? room,
      room,
      fontSize: Math.max(entry.glyphSize * SIZE_OF_ORIGINAL, Math.min(legible, entry.glyphSize)) * textScale,
      leastSize,
      firstLineMiddle: isParagraph ? centre(entry.lines[0]!).y : undefined,
      isItem: false,
    }
  })

  const columns = clusters(entries, shareColumn)
  const rows = clusters(columns.filter(({ length }) => length === 1).flat(), shareRow)
  for (const [menu, column] of [...columns, ...rows].entries()) {
    const items = column
      .filter(
        ({ block }) =>
          block.translatable &&
          block.role !== 'speech' &&
          block.lines.length === 1 &&
          expectedWidth(block.text, 'ja') <= MAX_ITEM_GLYPHS,
      )
      .map((entry) => ({ slot: slots[entries.indexOf(entry)]!, width: expectedWidth(entry.block.text, scene.to) }))
    if (items.length < 2) continue
    const wanted = median(items.map(({ slot }) => slot.fontSize))
    const fitting = items.map(({ slot, width }) => Math.min(slot.home.width / width, slot.home.height / ROW_HEIGHT))
    const fontSize = Math.max(
      MIN_MENU_SHARE * wanted,
      median(items.map(({ slot }) => slot.leastSize)),
      Math.min(wanted, quantile(fitting, 0)),
    )
    const isUsual = (test: (slot: Slot) => boolean): boolean =>
      2 * items.filter(({ slot }) => test(slot)).length > items.length
    const shared = { fontSize, menu, isItem: true, isBold: isUsual(({ isBold }) => isBold) }
    for (const { slot } of items) {
      // An item that is too long gives up size before it leaves the edge of its list.
      const start = slot.align === 'left' ? Math.max(slot.room.x, slot.home.x) : slot.room.x
      Object.assign(slot, shared, {
        leastSize: Math.min(slot.leastSize, fontSize),
        room: { ...slot.room, x: start, width: right(slot.room) - start },
      })
    }
  }
  return isRightToLeft(scene.to)
    ? slots.map((slot) => ({ ...slot, align: slot.align === 'left' ? 'right' : slot.align }))
    : slots
}
