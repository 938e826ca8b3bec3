// Consoles had no room for voiced kana, so they drew the plain one and put its mark on another tile.
import type { Dice } from '../../scripts/language/dice.ts'
import { centre } from '../../src/core/maths/geometry.ts'
import type { Face, Shape } from '../fonts/font.ts'
import { maskOf, moved, overlaid, type Mask } from './mask.ts'

export type MarkPlace = 'above' | 'after'

const DRAWINGS: Record<string, string[]> = {
  '\u3099': ['#.# #.#', '#.#. .#.#', '#.# #.# #.#', '..#. #..# .#..', '#..#. .#..#', '#.#. #.#. .#.#', '##.## .#..#'],
  '\u309a': ['.#. #.# .#.', '### #.# ###', '.##. #..# #..# .##.', '.##. #..# .##.'],
}

function markOf(drawing: string): Mask {
  const rows = drawing.split(' ')
  return maskOf({ x: 0, y: 0, width: rows[0]!.length, height: rows.length }, (x, y) => (rows[y]![x] === '#' ? 255 : 0))
}

export function withLooseMarks(face: Face, place: MarkPlace, dice: Dice): Face {
  const marks = new Map(Object.entries(DRAWINGS).map(([mark, drawings]) => [mark, markOf(dice.pick(drawings))]))
  const top = face.shapeOf('ホ')?.mask.y ?? -face.size
  const [gap, indent, hasOwnTile] = [dice.whole(0, 2), dice.whole(0, 2), dice.chance(0.75)]
  function marked({ mask, advance }: Shape, mark: Mask): Shape {
    if (place === 'above') {
      return { mask: overlaid([mask, moved(mark, advance - mark.width - indent, top - gap - mark.height)]), advance }
    }
    const room = hasOwnTile ? advance : mark.width + 2
    return { mask: overlaid([mask, moved(mark, advance + (indent >> 1), top)]), advance: advance + room }
  }
  return {
    ...face,
    shapeOf(character) {
      const [plain = '', accent = ''] = character.normalize('NFD')
      const mark = marks.get(accent)
      const shape = face.shapeOf(mark ? plain : character)
      return shape && mark ? { ...marked(shape, mark), middle: centre(shape.mask).x } : shape
    },
  }
}
