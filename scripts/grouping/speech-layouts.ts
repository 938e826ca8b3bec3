// How games lay out what is said: dialogue boxes, subtitles, bubbles, choices and chats.
import type { Dice } from '../language/dice.ts'
import type { Sketch, Style } from './sketch.ts'
import type { Writer } from './writer.ts'

export interface Studio {
  dice: Dice
  sketch: Sketch
  writer: Writer
  /** From one line of a paragraph to the next, in font sizes. */
  pitch: number
}

export type Layout = (studio: Studio) => void

export const linesOf = ({ dice, writer }: Studio, width: number, most: number): string[] => {
  const phrases = writer.passage(width * dice.between(1, most))
  return dice.chance(writer.isSpaced ? 0.75 : 0.45) ? writer.wrapped(phrases, width) : writer.broken(phrases, width)
}

function speaker({ dice, sketch, writer, pitch }: Studio, anchor: number): number {
  const name = dice.chance(0.75) ? writer.name() : writer.commonName()
  const text = dice.pick([name, name, name, name, name, name + writer.colon.trim(), `【${name}】`])
  const isPlain = dice.chance(0.4)
  const style: Style = isPlain
    ? { anchor }
    : {
        anchor,
        size: dice.pick([1, 1, 0.8, 1.15, 1.3, 1.4]),
        isBold: dice.chance(0.3),
        ...(dice.chance(0.7) && { ink: dice.chance(0.6) ? sketch.colour() : sketch.tint() }),
      }
  const x = dice.pick([0, 0, dice.between(-1.5, 1), dice.between(-1.5, -0.5)])
  const write = (): number =>
    sketch.write([text], x, 0, pitch * (dice.chance(0.6) ? 1 : dice.between(1, 1.5)), () => style)
  return !isPlain && dice.chance(0.3) ? sketch.panel(write) + 0.4 : write()
}

/** Replies, one under another. Something must show that they can be picked. */
function choices({ dice, sketch, writer, pitch }: Studio, top: number, answers: readonly string[]): void {
  const sign = dice.pick(['cursor', 'cursor', 'cursor', 'buttons', 'buttons', 'colour', 'numbers', 'spacing'])
  const picked = dice.chance(0.6) ? 0 : dice.whole(0, answers.length - 1)
  const anchor = sign !== 'cursor' && sign !== 'numbers' && dice.chance(0.6) ? 0.5 : 0
  const isLoose = sign === 'buttons' || sign === 'spacing'
  const step = isLoose ? dice.between(1.9, 3) : pitch * dice.pick([1, 1, dice.between(1, 1.3)])
  const highlight = dice.chance(0.5) ? { ink: sketch.colour() } : { paper: sketch.colour() }
  const x = top > 0 && sign === 'cursor' ? dice.between(0.8, 2) : 0
  for (const [i, answer] of answers.entries()) {
    const isLit = i === picked && (sign === 'colour' || dice.chance(0.25))
    const style = { anchor, isMarked: sign === 'cursor' && i === picked, ...(isLit && highlight) }
    const text = sign === 'numbers' ? `${i + 1}. ${answer}` : answer
    const write = (): number => sketch.write(writer.wrapped([text], Infinity), x, top + i * step, step, () => style)
    if (sign === 'buttons') sketch.panel(write)
    else write()
  }
}

function replies({ dice, writer }: Studio): string[] {
  const hasStops = dice.chance(0.55)
  return dice.some(2, 4, () =>
    writer
      .sentence(18)
      .join('')
      .replace(hasStops ? /^$/ : /[。.]$/, ''),
  )
}

/** A key word in its own colour, which may get a line to itself. */
function withKeyWord({ dice, writer }: Studio, width: number): { lines: string[]; lit: number } | undefined {
  const phrases = writer.sentence(2 * width)
  const word = writer.isSpaced ? /^\p{L}{3,}/u : /^[^ぁ-ゖ\p{P}\s]{2,}/u
  const at = dice.pick([...phrases.keys()].filter((i) => word.test(phrases[i]!))) ?? -1
  const [key] = word.exec(phrases[at] ?? '') ?? []
  if (!key) return undefined
  const before = writer.wrapped(phrases.slice(0, at), width)
  const after = writer.wrapped([phrases[at]!.slice(key.length), ...phrases.slice(at + 1)], width)
  return { lines: [...before, dice.chance(0.5) ? key : writer.name(), ...after], lit: before.length }
}

export const dialogue: Layout = (studio) => {
  const { dice, sketch, writer, pitch } = studio
  const width = dice.between(9, 34)
  const anchor = dice.chance(0.15) ? 0.5 : 0
  const keyed = dice.chance(0.28) ? withKeyWord(studio, width) : undefined
  const oneLine = (): string => (dice.chance(0.45) ? writer.instruction(width) : writer.remark())
  const lines = keyed?.lines ?? (dice.chance(0.28) ? [oneLine()] : linesOf(studio, width, 3.5))
  const isQuoted = !writer.isSpaced && dice.chance(0.25)
  const lead = isQuoted && dice.chance(0.3) ? writer.name() : ''
  if (isQuoted) lines[0] = `${lead}「${lines[0]}`
  if (isQuoted && dice.chance(0.7)) lines.push(`${lines.pop()?.replace(/。$/, '')}」`)
  // A typewriter has not finished.
  if (dice.chance(0.12)) lines.push((lines.pop() ?? '').slice(0, dice.whole(2, 10)))
  const indent = isQuoted && anchor === 0 ? dice.pick([0, 1, 1, sketch.widthOf(lead) + 1]) : 0
  const [lit, ink] = [keyed?.lit ?? (dice.chance(0.06) ? dice.whole(0, 2) : -1), sketch.colour()]
  const draw = (): void => {
    const top = !lead && dice.chance(0.5) ? speaker(studio, anchor) : 0
    const foot = sketch.write(lines, 0, top, pitch, (i) => ({
      anchor,
      indent: i > 0 ? indent : 0,
      ...(i === lit && { ink }),
    }))
    if (dice.chance(0.1))
      choices(
        studio,
        foot + dice.between(0, 0.6),
        dice.some(2, 3, () => writer.name()),
      )
    else if (dice.chance(0.06)) choices(studio, foot + dice.between(0, 0.6), replies(studio))
  }
  if (dice.chance(0.85)) sketch.panel(draw)
  else draw()
}

export const bubble: Layout = ({ dice, sketch, writer, pitch }) => {
  const width = dice.between(4.5, 10)
  const isColumn = !writer.isSpaced && dice.chance(0.5)
  if (isColumn) sketch.direction = 'vertical'
  const lines = writer.broken(writer.passage(width * dice.between(1.5, 4)), width)
  for (let i = 1; writer.isSpaced && i < lines.length; i++) {
    const [start] = /^[A-Za-zА-я]{3,4}(?=\p{L}{3})/u.exec(lines[i]!) ?? []
    if (start && dice.chance(0.15)) lines.splice(i - 1, 2, `${lines[i - 1]} ${start}-`, lines[i]!.slice(start.length))
  }
  const anchor = isColumn || dice.chance(0.15) ? 0 : 0.5
  sketch.panel(() => sketch.write(lines, 0, 0, Math.min(pitch, 1.55), () => ({ anchor })))
}

export const question: Layout = (studio) => {
  studio.sketch.panel(() => choices(studio, 0, replies(studio)))
}

export const chat: Layout = ({ dice, sketch, writer, pitch }) => {
  const [width, names] = [dice.between(14, 30), dice.some(2, 4, () => writer.name())]
  const [open, close] = dice.pick([
    ['', writer.colon],
    ['', writer.colon],
    ['[', '] '],
    ['【', '】'],
  ])
  const [hasColours, hasStops, indent] = [dice.chance(0.3), dice.chance(0.4), dice.pick([0, 0, 1, 3])]
  const draw = (): void => {
    for (let y = 0, left = dice.whole(2, 6); left > 0; left--) {
      const said = writer.sentence(dice.chance(0.8) ? width - 6 : 2 * width)
      if (!hasStops) said.push((said.pop() ?? '').replace(/[。.]$/, ''))
      const style = hasColours ? { ink: sketch.colour() } : {}
      const lines = writer.wrapped([`${open}${dice.pick(names)}${close}`, ...said], width)
      y = sketch.write(lines, 0, y, pitch, (i) => ({ ...style, indent: i > 0 ? indent : 0 }))
    }
  }
  sketch.panel(draw)
}

export const page: Layout = (studio) => {
  const { dice, sketch, writer, pitch } = studio
  const [width, gap] = [dice.between(12, 36), pitch * dice.between(0.45, 1.1)]
  if (!writer.isSpaced && dice.chance(0.15)) sketch.direction = 'vertical'
  const draw = (): void => {
    for (let y = 0, left = dice.whole(1, 3); left > 0; left--) {
      const style = dice.chance(0.2) ? { ink: sketch.colour() } : {}
      y = sketch.write(linesOf(studio, width, 5), 0, y, pitch, () => style) + gap
    }
  }
  sketch.panel(draw)
}
