// The ways that games lay text out in a window.
import type { Dice } from '../../scripts/language/dice.ts'
import { bottom, inflate, right, union, type Box } from '../../src/core/maths/geometry.ts'
import { mix } from '../../src/core/picture/colour.ts'
import type { Weighted } from '../course/sources.ts'
import { forColumns } from '../drawing/column-forms.ts'
import type { Art } from './art.ts'
import { anyColour, type Canvas } from './canvas.ts'
import { drawBar, drawButton, drawIcon, drawPortrait, drawWindow } from './furniture.ts'
import { inkOn, type Pen, type Proof, type Thing } from './pen.ts'
import type { Typefaces } from './typefaces.ts'
import type { Voice } from './words.ts'

export interface Desk {
  canvas: Canvas
  art: readonly Art[]
  typefaces: Typefaces
  pen: Pen
  voice: Voice
  dice: Dice
}

export type Widget = (desk: Desk, area: Box) => Thing[]

/** In letter heights. Text on one row with a smaller gap is one line, and grouping parts it if need be. */
const LINE_GAP = 1.45
const RUBY = Array.from('あいうおかきくこしじせたちつとなのはまみもゃゅょらりわん')

/** Fills one row from the left. */
class RowWriter {
  readonly things: Thing[] = []
  x: number
  readonly #desk: Desk
  readonly #row: Box
  #isBroken = true

  constructor(desk: Desk, row: Box) {
    this.#desk = desk
    this.#row = row
    this.x = row.x
  }

  get room(): number {
    return right(this.#row) - this.x
  }

  /** In letter heights. */
  skip(gap: number): void {
    this.x += Math.round(gap * this.#row.height)
  }

  place(proof: Proof | undefined): void {
    if (!proof) return
    const y = this.#row.y + ((this.#row.height - proof.box.height + 1) >> 1)
    const thing = this.#desk.pen.write(proof, { x: this.x, y })
    const last = this.things.at(-1)
    const gap = last && !this.#isBroken ? (thing.box.x - right(last.box)) / this.#row.height : Infinity
    if (last && gap < LINE_GAP) {
      const space = gap > 0.45 ? [{ character: ' ', at: (right(last.box) + thing.box.x) / 2 }] : []
      last.box = union([last.box, thing.box])
      last.glyphs.push(...space, ...thing.glyphs)
    } else this.things.push(thing)
    this.#isBroken = false
    this.x = right(thing.box)
  }

  text(text: string, room = this.room): void {
    this.place(this.#desk.pen.proveWithin(text, Math.min(room, this.room)))
  }

  sign(kind: 'icon' | 'button'): void {
    const { canvas, art, typefaces, pen, dice } = this.#desk
    const side = Math.round(this.#row.height * dice.between(kind === 'icon' ? 0.8 : 1, 1.3))
    const box = { x: this.x, y: this.#row.y + ((this.#row.height - side) >> 1), width: side, height: side }
    if (side > this.room) return
    if (kind === 'icon') drawIcon(canvas, box, pen.ink, art, dice)
    else drawButton(canvas, box, pen.ink, typefaces.small(0.75 * side), dice)
    this.things.push({ kind, box, glyphs: [] })
    this.#isBroken = true
    this.x = right(box) + Math.round(side * dice.between(0.05, 0.4))
  }

  bar(): void {
    const { canvas, dice } = this.#desk
    const [width, height] = [
      Math.round(this.room * dice.between(0.3, 0.7)),
      Math.ceil(this.#row.height * dice.between(0.2, 0.9)),
    ]
    drawBar(canvas, { x: this.x, y: this.#row.y + ((this.#row.height - height) >> 1), width, height }, dice)
    this.#isBroken = true
    this.x += width + 2
  }
}

/** Rows of the letters' height, `least` of that height apart or more. Old games often leave no gap at all. */
function rowsIn({ pen, dice }: Desk, area: Box, least = 0): Box[] {
  const { height } = pen
  const marks = -(pen.prove('ガ')?.line.mask.y ?? 0)
  const tight = dice.chance(0.4) ? dice.whole(0, 1 + height / 10) : Math.round(height * dice.between(0.1, 1.1))
  const pitch = height + Math.max(tight, marks, Math.ceil(least * height))
  const top = area.y + Math.max(marks, Math.ceil(least * height))
  const count = Math.max(0, Math.floor((bottom(area) - top - height) / pitch) + 1)
  return Array.from({ length: count }, (_, i) => ({ ...area, y: top + i * pitch, height }))
}

const lettersIn = (width: number, { pen }: Desk): number => Math.max(1, Math.round(width / pen.face.size))

function eachRow(desk: Desk, rows: readonly Box[], write: (writer: RowWriter, row: Box) => void): Thing[] {
  return rows.flatMap((row) => {
    const writer = new RowWriter(desk, row)
    write(writer, row)
    return writer.things
  })
}

const speech: Widget = (desk, whole) => {
  const { canvas, art, voice, dice } = desk
  const side = dice.chance(0.15) ? Math.min(whole.height, whole.width >> 2) : 0
  if (side > 0) drawPortrait(canvas, { ...whole, width: side, height: side }, art, dice)
  const area = side > 0 ? { ...whole, x: whole.x + side + 2, width: whole.width - side - 2 } : whole
  return eachRow(desk, rowsIn(desk, area), (writer) => {
    if (dice.chance(0.15)) writer.skip(dice.whole(1, 3))
    if (dice.chance(0.1)) {
      if (dice.chance(0.6)) writer.text(voice.label(dice.whole(1, 5)))
      writer.skip(dice.between(0.1, 0.3))
      writer.sign('button')
    }
    writer.text(voice.sentence(lettersIn(writer.room * (dice.chance(0.6) ? 1 : dice.between(0.1, 1)), desk)))
    writer.skip(dice.between(0.1, 1))
    if (dice.chance(0.15)) writer.sign('icon')
  })
}

const speechWithRuby: Widget = (desk, area) => {
  const { pen, typefaces, voice, dice } = desk
  const face = typefaces.small(pen.face.size / 2)
  if (!voice.isJapanese || face.size > 0.68 * pen.face.size) return speech(desk, area)
  const lift = face.size + dice.whole(0, 2)
  const lines = eachRow(desk, rowsIn(desk, area, (lift + 1) / pen.height), (writer) =>
    writer.text(voice.sentence(lettersIn(area.width, desk))),
  )
  const ruby = lines.flatMap(({ box, glyphs }) => {
    let free = box.x
    return glyphs.flatMap(({ character, at }) => {
      const x = Math.round(at - pen.face.size / 2)
      const reading = /\p{sc=Han}/u.test(character) && x >= free ? dice.some(1, 5, () => dice.pick(RUBY)).join('') : ''
      const proof = pen.proveWithin(reading, right(box) - x, { isHalfWidth: false, tracking: 0 }, face)
      if (!proof) return []
      free = x + proof.box.width + pen.face.size
      return pen.write(proof, { x, y: box.y - lift }, 'ruby')
    })
  })
  return [...lines, ...ruby]
}

const menu: Widget = (desk, area) => {
  const { canvas, pen, voice, dice } = desk
  const [icons, values, isSpaced, isRuled] = [
    dice.pick([0, 0.25, 0.25, 1]),
    dice.chance(0.4),
    dice.chance(0.15),
    dice.chance(0.1),
  ]
  const across = Math.max(1, Math.min(dice.whole(1, 3), Math.floor(area.width / (5 * pen.face.size))))
  const [width, longest, { ink }] = [Math.floor(area.width / across), dice.whole(2, 9), pen]
  return eachRow(desk, rowsIn(desk, area, isRuled ? 0.3 : 0), (writer, row) => {
    if (isRuled) canvas.fill({ ...row, y: bottom(row) + 1, height: 1 }, () => ink, 0.6)
    const highlight = dice.chance(0.12) ? anyColour(dice) : undefined
    if (highlight !== undefined) canvas.fill(inflate(row, 1, 0), () => highlight)
    const paper = canvas.colourUnder(row)
    pen.ink =
      highlight === undefined ? mix(ink, paper, dice.chance(0.15) ? dice.between(0.3, 0.65) : 0) : inkOn(paper, dice)
    for (let end = row.x + width; end <= right(row); end += width) {
      writer.x = Math.max(writer.x, end - width)
      if (dice.chance(icons)) writer.sign(dice.chance(0.15) ? 'button' : 'icon')
      else if (icons > 0) writer.skip(1.2)
      const room = end - writer.x - row.height
      const tracking = Math.round(pen.face.size * dice.between(0.5, 1.15))
      if (isSpaced) writer.place(pen.proveWithin(voice.label(dice.whole(2, 3)).replaceAll(' ', ''), room, { tracking }))
      else writer.text(voice.label(dice.whole(2, longest)), room)
      const value = values ? pen.proveWithin(voice.figure(), end - writer.x - row.height) : undefined
      if (value) writer.x = end - value.box.width - (row.height >> 1)
      writer.place(value)
    }
  })
}

/** Short labels beside numbers, gauges and icons. */
const statistics: Widget = (desk, area) => {
  const { voice, dice } = desk
  const longest = dice.pick([1, 1, 2, 4])
  return eachRow(desk, rowsIn(desk, area), (writer, row) => {
    while (writer.room > 2 * row.height) {
      if (dice.chance(0.25)) writer.sign('icon')
      else writer.text(voice.label(dice.whole(1, longest)) + dice.pick(['', '', '', ':']))
      writer.skip(dice.pick([0.2, 0.6, 1, 2, 3]))
      if (dice.chance(0.15)) writer.bar()
      writer.text(voice.figure())
      writer.skip(dice.pick([0.7, 1, 2, 3, 5]))
    }
  })
}

const buttons: Widget = (desk, area) => {
  const { canvas, art, pen, voice, dice } = desk
  const [padding, longest] = [dice.whole(2, 2 + pen.height / 2), dice.whole(2, 7)]
  const size = { width: Math.min(area.width, longest * pen.face.size + 4 * padding), height: pen.height + 2 * padding }
  const gap = dice.whole(0, pen.height / 2)
  const things: Thing[] = []
  for (let y = area.y; y + size.height <= bottom(area); y += size.height + gap) {
    for (let x = area.x; x + size.width <= right(area); x += size.width + gap) {
      const rim = drawWindow(canvas, { x, y, ...size }, 1, art, dice)
      const proof =
        rim <= padding ? pen.proveWithin(voice.label(dice.whole(1, longest)), size.width - 2 * padding) : undefined
      if (!proof) continue
      const at = { x: x + ((size.width - proof.box.width) >> 1), y: y + padding }
      pen.ink = inkOn(canvas.colourUnder({ ...proof.box, ...at }), dice)
      things.push(pen.write(proof, at))
    }
  }
  return things
}

/** One line by itself: a name, a subtitle, a single character. */
const caption: Widget = (desk, area) => {
  const { voice, dice } = desk
  const rows = rowsIn(desk, area)
  return eachRow(desk, rows.length > 0 ? [dice.pick(rows)] : [], (writer) => {
    writer.x += dice.whole(0, area.width / 3)
    writer.text(dice.chance(0.35) ? voice.label(1) : voice.sentence(dice.whole(2, lettersIn(area.width, desk))))
  })
}

export const columns: Widget = (desk, area) => {
  const { pen, typefaces, voice, dice } = desk
  if (!voice.isJapanese) return speech(desk, area)
  const { size } = pen.face
  const rubyFace = typefaces.small(size / 2)
  const hasRuby = rubyFace.size < 0.68 * size && dice.chance(0.25)
  const pitch =
    size +
    Math.max(hasRuby ? rubyFace.size + 2 : 1, Math.round(size * (dice.chance(0.35) ? 0.1 : dice.between(0.1, 0.9))))
  const upright = {
    isVertical: true,
    isFullWidth: true,
    isHalfWidth: false,
    space: size,
    tracking: pen.setting.tracking >> 1,
  }
  const things: Thing[] = []
  for (let x = right(area) - pitch; x >= area.x; x -= pitch) {
    const text = voice.sentence(lettersIn(area.height * dice.between(0.5, 1.3), desk))
    const proof = dice.chance(0.1) ? undefined : pen.proveWithin(text, area.height, upright)
    if (!proof || proof.line.glyphs.length < 2) continue
    things.push(pen.write(proof, { x, y: area.y }))
    const ruby = hasRuby
      ? pen.prove(dice.some(2, 4, () => dice.pick(RUBY)).join(''), { ...upright, tracking: 0 }, rubyFace)
      : undefined
    if (ruby)
      things.push(
        pen.write(
          ruby,
          { x: x + size + 1, y: area.y + dice.whole(0, Math.max(0, proof.box.height - ruby.box.height)) },
          'ruby',
        ),
      )
  }
  return things
}

/** The app cuts a column into squares and lays them side by side, so the recogniser sees a column's forms in a row. */
export const unstackedColumns: Widget = (desk, area) => {
  const { pen, voice } = desk
  const face = forColumns(pen.face)
  const square = { isProportional: false, isHalfWidth: false }
  return eachRow(desk, rowsIn(desk, area, 0.4), (writer) =>
    writer.place(pen.proveWithin(voice.sentence(lettersIn(area.width, desk)), area.width, square, face)),
  )
}

export const ROW_WIDGETS: Weighted<Widget> = [
  [30, speech],
  [5, speechWithRuby],
  [24, menu],
  [10, statistics],
  [8, buttons],
  [9, caption],
]
