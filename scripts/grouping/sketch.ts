// A screen as `survey` would report it, mistakes included, together with the truth. No pixels are drawn.
import type { Box } from '../../src/core/maths/geometry.ts'
import { BUTTON } from '../../src/core/ocr/grouping/join-rows.ts'
import type { Surveyed } from '../../src/core/ocr/grouping/survey.ts'
import { USUAL_SIZE, widthOfText } from '../../src/core/ocr/recognising/glyph-widths.ts'
import { mix, type Colour } from '../../src/core/picture/colour.ts'
import type { Direction } from '../../src/core/text/text-block.ts'
import { fromFlow } from '../../src/core/maths/flow.ts'
import type { Dice } from '../language/dice.ts'
import { WIDE_SPACE } from './writer.ts'

/** Lengths are in the screen's usual font size. */
export interface Style {
  size?: number
  ink?: Colour
  paper?: Colour
  isBold?: boolean
  /** 0 puts the text's start at `x`, and 0.5 its middle. */
  anchor?: number
  isMarked?: boolean
  afterBadge?: boolean
}

export interface TrueLine {
  pieces: Surveyed[]
  block: number
  /** Lines with different numbers have a frame or a rule between them. */
  area: number
}

const PIXELS = 24
const BADGE = { x: 0, y: 0, width: 0, height: 0 }
/** How often the survey is wrong about each thing. */
const WRONG = { ink: 0.04, paper: 0.03, markSeen: 0.02, markMissed: 0.25, character: 0.012, stop: 0.06 }

export class Sketch {
  readonly lines: TrueLine[] = []
  direction: Direction = 'horizontal'
  readonly #dice: Dice
  readonly #look: { ink: Colour; paper: Colour; weight: number; height: number; tracking: number; noise: number }
  readonly #isOnPlainPaper: boolean
  /** In a fixed-width font, any space between words may be taken for a gap. */
  readonly #hasWideSpaces: boolean
  #blocks = 0
  #area = 0

  constructor(dice: Dice, isSpaced: boolean) {
    this.#hasWideSpaces = isSpaced && dice.chance(0.12)
    this.#dice = dice
    this.#isOnPlainPaper = dice.chance(0.6)
    this.#look = {
      ink: dice.pick([0xffffff, 0x202020]),
      paper: this.colour(),
      weight: dice.between(0.06, 0.14),
      height: dice.between(1.15, 1.5),
      tracking: dice.between(0.85, 1.15),
      noise: dice.between(0.3, 1.2),
    }
  }

  colour(): Colour {
    return this.#dice.whole(0, 0xffffff)
  }

  /** A pale colour, near the usual ink. */
  tint(): Colour {
    return mix(this.#look.ink, this.colour(), this.#dice.between(0.1, 0.4))
  }

  widthOf(text: string, size = 1): number {
    return widthOfText(text) * size * this.#look.tracking
  }

  /** Adds a block, and gives the height at which a line would follow it. */
  write(
    texts: readonly string[],
    x: number,
    y: number,
    pitch: number,
    styleOf: (line: number) => Style & { indent?: number },
  ): number {
    const block = this.#blocks++
    for (const [i, text] of texts.entries()) {
      const style = styleOf(i)
      const left = x + (style.indent ?? 0) - (style.anchor ?? 0) * this.widthOf(text, style.size)
      const pieces = this.#piecesOf(text, left, y + i * pitch, style)
      if (pieces.length > 0) this.lines.push({ pieces, block, area: this.#area })
    }
    return y + texts.length * pitch
  }

  /** A rule parts what is written next from what was written before. */
  rule(): void {
    this.#area++
  }

  /** Puts what `draw` writes in a frame. */
  panel<T>(draw: () => T): T {
    this.rule()
    const result = draw()
    this.rule()
    return result
  }

  #piecesOf(text: string, x: number, y: number, style: Style): Surveyed[] {
    const widened = text.replace(/(?<=[\p{L}\d,.]) (?=[\p{L}\d])/gu, (space) =>
      this.#hasWideSpaces && this.#dice.chance(0.6) ? WIDE_SPACE : space,
    )
    const parts = widened.split(new RegExp(`(${WIDE_SPACE}+| ?${BUTTON} ?)`))
    const size = style.size ?? 1
    const pieces: Surveyed[] = []
    for (let i = 0; i < parts.length; i += 2) {
      const [before = '', part = '', after = ''] = [parts[i - 1], parts[i], parts[i + 1]]
      const isFirst = pieces.length === 0
      if (part.trim()) {
        const piece = this.#piece(part.trim(), x, y, { ...style, isMarked: isFirst && style.isMarked })
        const badge = { ...BADGE, x: piece.box.x, y: piece.box.y }
        if (before.includes(BUTTON) || (isFirst && style.afterBadge)) {
          piece.badges.before = badge
          piece.isMarked = true
        }
        if (after.includes(BUTTON)) piece.badges.after = badge
        pieces.push(piece)
      }
      x +=
        this.widthOf(part + after, size) -
        (this.#hasWideSpaces && after === WIDE_SPACE ? 0.3 * size : 0) +
        size * this.#dice.between(0, after.includes(BUTTON) ? 0.8 : 0.3)
    }
    return pieces
  }

  #misread(text: string): string {
    const dice = this.#dice
    const characters = Array.from(text, (each) => (dice.chance(WRONG.character) ? dice.pick(Array.from(text)) : each))
    return (
      (dice.chance(WRONG.stop) &&
        characters
          .join('')
          .replace(/[。、.,]$|^[「・※]/, '')
          .trim()) ||
      characters.join('').trim() ||
      text
    )
  }

  #piece(text: string, x: number, y: number, style: Style): Surveyed {
    const [dice, look, size] = [this.#dice, this.#look, style.size ?? 1]
    const width = this.widthOf(text, size)
    const isShort = text.length < 4
    const noise = (deviation: number): number => dice.noise(deviation * look.noise * (isShort ? 1.6 : 1))
    const height = size * look.height * Math.exp(noise(0.06))
    const start = x - 0.2 * size + noise(0.12) + (/^[「（『]/.test(text) ? dice.between(0, 0.5) : 0)
    const end = x + width + 0.2 * size + noise(0.12) - (/[。、」，]$/.test(text) ? dice.between(0.2, 0.6) : 0)
    const flow: Box = {
      x: start * PIXELS,
      y: (y + noise(0.05) - height / 2) * PIXELS,
      width: Math.max(0.4, end - start) * PIXELS,
      height: height * PIXELS,
    }
    const seen = (colour: Colour, wrong: number): Colour =>
      mix(colour, this.colour(), dice.chance(wrong) ? 1 : Math.abs(noise(0.08)))
    return {
      text: this.#misread(text),
      box: fromFlow(flow, this.direction),
      flow,
      confidence: 1,
      direction: this.direction,
      fontSize: PIXELS * (isShort ? USUAL_SIZE * height : size * look.tracking * Math.exp(noise(0.05))),
      badges: { before: undefined, after: undefined },
      ink: seen(style.ink ?? look.ink, WRONG.ink),
      paper: seen(style.paper ?? look.paper, this.#isOnPlainPaper ? WRONG.paper : 5 * WRONG.paper),
      weight: look.weight * (style.isBold ? 1.35 : 1) * Math.exp(noise(0.12)),
      isMarked: dice.chance(style.isMarked ? 1 - WRONG.markMissed : WRONG.markSeen),
    }
  }
}
