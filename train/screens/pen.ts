// Writes lines on a screen in one style, and notes where each one stands.
import type { Dice } from '../../scripts/language/dice.ts'
import { FULL_WIDTH } from '../../src/core/language/scripts.ts'
import { bottom, boxFromEdges, right, shift, union, type Box, type Point } from '../../src/core/maths/geometry.ts'
import type { FindKind } from '../../src/core/ocr/finding/line-map.ts'
import { BLACK, brightness, distance, mix, WHITE, type Colour } from '../../src/core/picture/colour.ts'
import { forColumns } from '../drawing/column-forms.ts'
import { moved, overlaid, thickened, type Mask } from '../drawing/mask.ts'
import { typeset, type SetGlyph, type SetLine, type Setting } from '../drawing/typeset.ts'
import type { Face } from '../fonts/font.ts'
import { anyColour, colourNear, type Canvas } from './canvas.ts'

/** Something that the finder should see. A line's box holds its letters, but not the marks that stand above them. */
export interface Thing {
  kind: FindKind
  box: Box
  /** In pixels of the screen. */
  glyphs: SetGlyph[]
  isPixelated?: boolean
}

/** A line that is ready to be written, with the upper left of its letters at 0, 0. */
export interface Proof {
  line: SetLine
  box: Box
}

type Edging = 'none' | 'shadow' | 'outline' | 'glow'

/** Below this size, in pixels, the narrow katakana of a font are past reading. */
const MIN_HALF_WIDTH = 8
/** The room under the baseline, as a share of a capital's height. */
const DESCENT = 0.22

function anySetting({ size, isPixelated }: Face, isWide: boolean, dice: Dice): Setting {
  const isProportional = dice.chance(isPixelated ? 0.2 : 0.08)
  const isFullWidth = isWide && dice.chance(0.4)
  return {
    isVertical: false,
    isFullWidth,
    isHalfWidth: size >= MIN_HALF_WIDTH && dice.chance(0.1),
    isProportional,
    tracking: dice.chance(0.25) ? Math.ceil(size * dice.between(0, isWide ? 0.3 : 0.1)) : 0,
    space: Math.round(size * (isWide ? dice.pick([0.55, 1, 1]) : dice.between(0.3, 0.6))),
  }
}

/** The top and the foot of a line's letters, which do not depend on which letters it has. */
function bodyOf(face: Face, { text, mask }: SetLine): Box {
  const inkOf = (letters: string): Box[] => Array.from(letters).flatMap((letter) => face.shapeOf(letter)?.mask ?? [])
  const squares = FULL_WIDTH.test(text) ? inkOf(/\p{sc=Hang}/u.test(text) ? '한을' : 'ホあ本ﾎ') : []
  if (squares.length > 0) return union(squares)
  const [capital] = /[\d\p{Lu}\p{Ll}]/u.test(text) ? inkOf('HＨ') : []
  return capital ? { ...capital, height: Math.round((1 + DESCENT) * capital.height) } : mask
}

export function inkOn(paper: Colour, dice: Dice): Colour {
  const pole = brightness(paper) < dice.between(110, 170) ? WHITE : BLACK
  const ink = dice.chance(0.25) ? anyColour(dice) : colourNear(pole, 0.5, dice)
  const isClear = distance(ink, paper) > 100 && Math.abs(brightness(ink) - brightness(paper)) > 35
  return isClear ? ink : mix(paper, pole, dice.between(0.45, 1))
}

export class Pen {
  readonly face: Face
  readonly setting: Setting
  ink: Colour
  readonly #canvas: Canvas
  readonly #dice: Dice
  readonly #edging: Edging
  readonly #edge: Colour
  readonly #reach: number
  readonly #casts: readonly Point[]
  readonly #tint: Colour | undefined

  /** `paper` is the colour behind the text. Over scenery, letters mostly need an edge. */
  constructor(canvas: Canvas, face: Face, on: { paper: Colour; isScenery: boolean; isWide: boolean }, dice: Dice) {
    const { paper, isScenery, isWide } = on
    this.#canvas = canvas
    this.#dice = dice
    this.face = face
    this.setting = anySetting(face, isWide, dice)
    const edgings: Edging[] = isScenery
      ? ['outline', 'outline', 'outline', 'glow', 'shadow', 'none']
      : ['none', 'none', 'none', 'none', 'shadow', 'shadow', 'outline']
    this.#edging = dice.pick(edgings)
    const isFree = this.#edging === 'outline' && dice.chance(0.6)
    this.ink = inkOn(isFree ? dice.pick([BLACK, BLACK, WHITE]) : paper, dice)
    const isSoft = this.#edging === 'shadow' && dice.chance(0.45)
    this.#edge = isSoft
      ? mix(paper, this.ink, dice.between(0.2, 0.45))
      : colourNear(brightness(this.ink) > 110 ? BLACK : WHITE, 0.45, dice)
    this.#reach = Math.max(1, Math.round(face.size / dice.between(9, 24)))
    const casts = [
      { x: 1, y: 1 },
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ]
    this.#casts = dice.chance(0.4) ? casts : [dice.pick(casts)]
    this.#tint = dice.chance(0.12) ? anyColour(dice) : undefined
  }

  /** Of the face's letters. */
  get height(): number {
    return (this.prove('ホ') ?? this.prove('H'))?.box.height ?? this.face.size
  }

  /** Undefined if the face has none of the text. */
  prove(text: string, changes: Partial<Setting> = {}, face = this.face): Proof | undefined {
    const setting = { ...this.setting, ...changes }
    const line = typeset(text, setting.isVertical ? forColumns(face) : face, setting)
    if (!line) return undefined
    const { mask } = line
    const body = setting.isVertical ? undefined : bodyOf(face, line)
    const box = body ? boxFromEdges(mask.x, body.y, right(mask), bottom(body)) : { ...mask, x: 0, width: face.size }
    const glyphs = line.glyphs.map((glyph) => ({ ...glyph, at: glyph.at - (body ? box.x : box.y) }))
    return {
      line: { ...line, glyphs, mask: moved(mask, -box.x, -box.y) },
      box: { x: 0, y: 0, width: box.width, height: box.height },
    }
  }

  /** As much of the text as fits in `room` pixels. */
  proveWithin(text: string, room: number, changes: Partial<Setting> = {}, face = this.face): Proof | undefined {
    const proof = this.prove(text, changes, face)
    if (!proof || (changes.isVertical ? proof.box.height : proof.box.width) <= room) return proof
    const kept = proof.line.glyphs
      .filter(({ at }) => at + 0.6 * face.size < room)
      .slice(0, proof.line.glyphs.length - 1)
    return this.proveWithin(kept.map(({ character }) => character).join(''), room, changes, face)
  }

  #edgeOf(mask: Mask): Mask | undefined {
    if (this.#edging === 'none') return undefined
    if (this.#edging !== 'shadow') return thickened(mask, this.#reach)
    return overlaid(this.#casts.map(({ x, y }) => moved(mask, x * this.#reach, y * this.#reach)))
  }

  write({ line, box }: Proof, at: Point, kind: FindKind = line.isVertical ? 'column' : 'row'): Thing {
    const [mask, dice, { ink }] = [moved(line.mask, at.x, at.y), this.#dice, this]
    const edge = this.#edgeOf(mask)
    if (edge && this.#edging === 'glow') this.#canvas.stamp(thickened(edge, this.#reach), () => this.#edge, 0.3)
    if (edge) this.#canvas.stamp(edge, () => this.#edge, this.#edging === 'glow' ? 0.5 : 1)
    const foot = mix(ink, this.#tint ?? ink, 0.45)
    // A keyword has a colour of its own.
    const start = dice.chance(0.1) ? dice.pick(line.glyphs).at + at.x - line.size / 2 : Infinity
    const [end, keyword] = [start + line.size * dice.whole(1, 4), mix(ink, anyColour(dice), 0.5)]
    this.#canvas.stamp(mask, (x, y) =>
      x > start && x < end ? keyword : foot === ink ? ink : mix(ink, foot, (y - mask.y) / mask.height),
    )
    const glyphs = line.glyphs.map((glyph) => ({ ...glyph, at: glyph.at + (line.isVertical ? at.y : at.x) }))
    return { kind, box: shift(box, at), glyphs, isPixelated: this.face.isPixelated }
  }
}
