// In a column, brackets and bars are turned, and stops and small kana move to the upper right of their square.
import { centre, right } from '../../src/core/maths/geometry.ts'
import { remembered, type Face } from '../fonts/font.ts'
import { inkAt, maskOf, moved } from './mask.ts'

const TURNED = /[ー～―…「」『』【】（）()]/
const STOPS = /[、。]/
const SMALL = /[ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/

export function forColumns(face: Face): Face {
  const { size } = face
  const square = face.shapeOf('ホ')?.mask
  const middle = Math.round(square ? centre(square).y : -0.4 * size)
  const half = size >> 1
  return {
    ...face,
    shapeOf: remembered((character) => {
      const shape = face.shapeOf(character)
      if (!shape) return undefined
      const { mask } = shape
      const nudged = (share: number) => ({
        ...shape,
        mask: moved(mask, Math.round(share * size), -Math.round(share * size)),
      })
      if (STOPS.test(character)) return nudged(0.55)
      if (SMALL.test(character)) return nudged(0.12)
      if (!TURNED.test(character)) return shape
      // A quarter turn clockwise, around the middle of the square.
      const box = {
        x: half + middle - mask.y - mask.height,
        y: middle - half + mask.x,
        width: mask.height,
        height: right(mask) - mask.x,
      }
      return { mask: maskOf(box, (x, y) => inkAt(mask, y - middle + half, half + middle - x - 1)), advance: size }
    }),
  }
}
