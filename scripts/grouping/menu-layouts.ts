// How games lay out menus, tables, cards, notes and rows of buttons.
import type { Style } from './sketch.ts'
import { linesOf, type Layout, type Studio } from './speech-layouts.ts'
import { WIDE_SPACE } from './writer.ts'

function headingStyle({ dice, sketch }: Studio): Style {
  return {
    size: dice.chance(0.3) ? 1 : dice.between(1.1, 1.6),
    isBold: dice.chance(0.4),
    isMarked: dice.chance(0.2),
    ...(dice.chance(0.5) && { ink: sketch.colour() }),
  }
}

/** A label with a number in it or after it, as in a list of effects. */
function effect({ dice, writer }: Studio): string {
  const [label, number, space] = [writer.label(), dice.whole(1, 50), writer.isSpaced ? ' ' : '']
  const forms = [`${label}${space}+${number}`, `${label}${space}${number}%${space}${writer.name()}`, label]
  const afterColon = writer.colon + dice.pick(['', '', WIDE_SPACE])
  return dice.pick([...forms, label + writer.colon + writer.number(), label + afterColon + writer.name()])
}

export const menu: Layout = (studio) => {
  const { dice, sketch, writer } = studio
  const [hasButtons, hasIcons, hasCursor, hasValues] = [0.25, 0.2, 0.35, 0.3].map((share) => dice.chance(share))
  const step = hasButtons ? dice.between(1.7, 3) : dice.chance(0.6) ? studio.pitch : dice.between(1.2, 2.5)
  const anchor = !hasValues && dice.chance(0.25) ? 0.5 : 0
  const itemOf = dice.pick([
    () => writer.label(),
    () => writer.label(),
    () => writer.name(),
    () => effect(studio),
    () => writer.shortLabel(2),
  ])
  const columns = dice.some(1, dice.chance(0.25) ? 3 : 1, () => dice.some(2, 7, itemOf))
  const [picked, spreading] = [dice.whole(0, 2), dice.pick([0, 0.3, 1])]
  const gap = dice.pick([1, 1, 2])
  const highlight = dice.pick([{}, {}, { ink: sketch.colour() }, { paper: sketch.colour() }])
  const draw = (): void => {
    let x = 0
    for (const labels of columns) {
      const width = Math.max(...labels.map((label) => sketch.widthOf(label)))
      const valueEnd = x + width + dice.between(3.5, 6)
      if (dice.chance(0.2))
        sketch.write([writer.label()], x - dice.pick([0, 0.7]), -step * dice.between(1, 1.3), 0, () => ({
          ...headingStyle(studio),
          anchor,
        }))
      for (const [i, label] of labels.entries()) {
        const isPicked = i === picked && x === 0
        const style = { anchor, isMarked: hasIcons || (hasCursor && isPicked), ...(isPicked && highlight) }
        const spread =
          /^[^\p{ASCII}]{2}$/u.test(label) && dice.chance(spreading)
            ? label[0] + WIDE_SPACE.repeat(gap) + label[1]
            : label
        const write = (): void => {
          sketch.write([spread], x + anchor * width, i * step, 0, () => style)
          if (hasValues) sketch.write([writer.number()], valueEnd, i * step, 0, () => ({ anchor: 1 }))
        }
        if (hasButtons) sketch.panel(write)
        else write()
      }
      x = (hasValues ? valueEnd : x + width) + dice.between(1, 3)
    }
  }
  sketch.panel(draw)
}

/** Short labels, each with its number close beside it. */
export const statSheet: Layout = ({ dice, sketch, writer, pitch }) => {
  const [length, gap, across] = [dice.pick([1, 1, 2, 4]), dice.between(0.8, 2.5), dice.pick([1, 1, 2, 3])]
  const [unit, ending] = [dice.pick(['', '', '', 'G', 'GOLD']), dice.pick(['', '', writer.colon.trim()])]
  const step = length + gap + 1 + sketch.widthOf(ending + unit) + dice.between(0.8, 2.5)
  const write = (i: number): void => {
    const [x, y] = [(i % across) * step, Math.floor(i / across) * pitch]
    const label = writer.shortLabel(length) + ending
    sketch.write([label], x, y, 0, () => ({}))
    sketch.write([`${dice.whole(1, 99)}${unit}`], x + sketch.widthOf(label) + gap, y, 0, () => ({}))
  }
  sketch.panel(() => dice.some(3, 8, write))
}

/** Settings: groups of options under headings, where a tick or a colour shows those that are on. */
export const options: Layout = (studio) => {
  const { dice, sketch, writer } = studio
  const [step, indent, heading] = [dice.between(1.15, 1.9), dice.pick([0, 0.5, 1]), headingStyle(studio)]
  const [hasTicks, ink, anchor] = [dice.chance(0.6), sketch.colour(), dice.chance(0.15) ? 0.5 : 0]
  const draw = (): void => {
    for (let y = 0, left = dice.whole(1, 3); left > 0; left--) {
      const itemOf = dice.pick([
        () => writer.label(),
        () => writer.label(),
        () => writer.name(),
        () => writer.english().toLowerCase(),
      ])
      y = sketch.write([writer.label()], 0, y, step * (heading.size ?? 1), () => ({ ...heading, anchor }))
      for (const item of dice.some(2, 5, itemOf)) {
        const style = dice.chance(0.35) ? (hasTicks ? { isMarked: true } : { ink }) : {}
        y = sketch.write([item], anchor ? 0 : indent, y, step, () => ({ ...style, anchor }))
      }
      y += dice.between(0.3, 2)
    }
  }
  sketch.panel(draw)
}

/** Tiles with a title and a caption: a place, a count, a key, or the same in English. */
export const captions: Layout = ({ dice, sketch, writer }) => {
  const [anchor, pitch, gap] = [dice.chance(0.4) ? 0.5 : 0, dice.between(1.05, 1.6), dice.between(0.8, 2.5)]
  const captionOf = dice.pick([
    () => writer.label(),
    () => writer.label(),
    () => writer.english(),
    () => writer.number(),
  ])
  const isSmall = dice.chance(0.75)
  const caption = {
    anchor,
    size: isSmall ? dice.between(0.6, 0.88) : 1,
    ...((!isSmall || dice.chance(0.6)) && { ink: sketch.colour() }),
  }
  const isCaptionFirst = dice.chance(0.3)
  for (let y = 0, left = dice.whole(1, 3); left > 0; left--) {
    const rows: [string, Style][] = [
      [dice.chance(0.5) ? writer.name() : writer.label(), { anchor }],
      [captionOf(), caption],
    ]
    const write = (): number =>
      (isCaptionFirst ? rows.reverse() : rows).reduce(
        (top, [text, style]) => sketch.write([text], 0, top, pitch, () => style),
        y,
      )
    y = sketch.panel(write) + gap
  }
}

export const twoLineButtons: Layout = ({ dice, sketch, writer }) => {
  const [anchor, pitch, gap] = [dice.chance(0.75) ? 0.5 : 0, dice.between(1, 1.3), dice.between(0.8, 2.5)]
  const stagger = anchor === 0 ? dice.pick([0, 1, 2]) : 0
  for (let y = 0, left = dice.whole(1, 3); left > 0; left--) {
    const lines = dice.chance(0.7) ? writer.halves() : [writer.label()]
    y = sketch.panel(() => sketch.write(lines, 0, y, pitch, (i) => ({ anchor, indent: i * stagger }))) + gap
  }
}

export const cards: Layout = (studio) => {
  const { dice, sketch, writer, pitch } = studio
  const [width, heading, gap] = [dice.between(10, 28), headingStyle(studio), dice.between(0.3, 1.5)]
  const [hasTag, hasEffects, hasIcons, isRuled, isFramed] = [0.35, 0.45, 0.4, 0.2, 0.7].map((share) =>
    dice.chance(share),
  )
  const [anchor, after] = [dice.chance(0.12) ? 0.5 : 0, dice.pick([0, dice.between(0, 0.8)])]
  const tag = { anchor, size: dice.between(0.7, 1), ink: sketch.colour() }
  const card = (top: number): number => {
    const title = dice.chance(0.85)
      ? writer.label()
      : writer
          .sentence(16)
          .join('')
          .replace(/[。.]$/, '')
    let y =
      sketch.write([title], 0, top, (pitch * (1 + (heading.size ?? 1))) / 2, () => ({ ...heading, anchor })) + after
    if (isRuled) sketch.rule()
    if (hasTag) y = sketch.write([writer.label()], 0, y, pitch, () => tag) + after
    const describe = (): number => sketch.write(linesOf(studio, width, 3), 0, y, pitch, () => ({ anchor }))
    const isDescribedFirst = !hasEffects || dice.chance(0.3)
    if (isDescribedFirst) y = describe() + after
    for (const line of hasEffects ? dice.some(1, 4, () => effect(studio)) : []) {
      const style = { anchor, isMarked: hasIcons, ...(dice.chance(0.2) && { ink: sketch.colour() }) }
      y = sketch.write([line], hasIcons ? 1.2 : 0, y, pitch, () => style)
    }
    return !isDescribedFirst && dice.chance(0.3) ? describe() : y
  }
  for (let y = 0, left = dice.whole(1, 3); left > 0; left--)
    y = gap + (isFramed ? sketch.panel(() => card(y)) : card(y))
}

export const notes: Layout = (studio) => {
  const { dice, sketch, writer, pitch } = studio
  const [width, gap] = [dice.between(12, 30), dice.pick([0, 0, dice.between(0, 0.6)])]
  const bullet = dice.pick(['', '', '・', '※', '●', '- ', '■'])
  const [indent, hasStops] = [bullet ? dice.pick([0, 1]) : 0, dice.chance(0.5)]
  const draw = (): void => {
    let y = dice.chance(0.3) ? sketch.write([writer.label()], 0, 0, pitch, () => headingStyle(studio)) : 0
    for (let left = dice.whole(2, 5); left > 0; left--) {
      const note = writer.sentence(dice.chance(0.7) ? width - 1 : 2 * width)
      if (!hasStops) note.push((note.pop() ?? '').replace(/[。.]$/, ''))
      // A bullet that is not read is still seen as a mark.
      const styleOf = (i: number) => ({ indent: i > 0 ? indent : 0, isMarked: i === 0 && !bullet })
      y = sketch.write(writer.wrapped([bullet, ...note], width), 0, y, pitch, styleOf) + gap
    }
  }
  sketch.panel(draw)
}

/** Tabs, a quick menu, key hints, or answers side by side. */
export const buttonRow: Layout = (studio) => {
  const { dice, sketch, writer, pitch } = studio
  const [hasBadges, hasIcons, hasButtons, hasValues] = [0.3, 0.15, 0.2, 0.12].map((share) => dice.chance(share))
  const gap = (hasBadges || hasIcons ? 1.3 : 0) + dice.between(hasBadges ? 0.2 : 0.75, 2.6)
  const [picked, ink] = [dice.whole(0, 8), sketch.colour()]
  const draw = (): void => {
    const y = dice.chance(0.3) ? sketch.write(linesOf(studio, 24, 2), 0, 0, pitch, () => ({})) + dice.between(0, 2) : 0
    let x = dice.between(0, 4)
    for (const [i, label] of dice.some(2, 8, () => (dice.chance(0.5) ? writer.label() : writer.name())).entries()) {
      const shortened = writer.isSpaced && dice.chance(0.2) ? `${label.slice(0, 5).trim()}.` : label
      const text = hasValues && i % 2 === 1 ? writer.number() : shortened
      const style = { afterBadge: hasBadges, isMarked: hasIcons, ...(i === picked && { ink }) }
      const write = (): number => sketch.write([text], x, y, 0, () => style)
      if (hasButtons) sketch.panel(write)
      else write()
      x += sketch.widthOf(text) + gap + (hasValues ? 0.6 : 0)
    }
  }
  sketch.panel(draw)
}
