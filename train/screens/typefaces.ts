// The faces that generated screens are written in: free fonts, and many more that are made out of them.
import type { Dice } from '../../scripts/language/dice.ts'
import { best } from '../../src/core/maths/statistics.ts'
import { dataPath } from '../../src/engine/paths.ts'
import { pickWeighted } from '../course/sources.ts'
import { condensed, emboldened, hardened, onTiles, slanted, withFewGreys } from '../drawing/restyle.ts'
import { withLooseMarks } from '../drawing/voicing.ts'
import * as catalogue from '../fonts/catalogue.ts'
import { remembered, type Face, type Font } from '../fonts/font.ts'
import { openFont } from '../fonts/open-font.ts'

export interface Typeface extends Face {
  /** Its kanji are missing or past reading. */
  isKanaOnly: boolean
}

export interface Typefaces {
  pixel(dice: Dice): Typeface
  smooth(dice: Dice): Typeface
  /** Chinese, Korean, Cyrillic and so on, in the bundled fonts. */
  world(dice: Dice): Typeface
  /** A plain face of about this size, for ruby and the letters on buttons. */
  small(size: number): Face
}

const WORLD_FONTS = ['JP', 'SC', 'SC', 'KR', 'KR', '', '', 'Thai', 'Arabic', 'Hebrew']
/** Making a face is slow, so each serves for a while. */
const POOL = { size: 96, renewal: 0.006 }

const anyFace = (fonts: readonly Font[], dice: Dice): Face => dice.pick(dice.pick(fonts).faces)
const nearest = (faces: readonly Face[], size: number): Face => best(faces, (face) => -Math.abs(face.size - size))!

export async function openTypefaces(onNotice: (text: string) => void): Promise<Typefaces> {
  const open = (listing: Record<string, string>): Promise<Font[]> => catalogue.openFonts(listing, onNotice)
  const [tiny, larger] = [await open(catalogue.EIGHT_PIXEL_FONTS), await open(catalogue.LARGER_PIXEL_FONTS)]
  const [narrow, outlines] = [await open(catalogue.NARROW_PIXEL_FONTS), await open(catalogue.OUTLINE_FONTS)]
  const world = await Promise.all(
    WORLD_FONTS.map((name) => openFont(dataPath('fonts', `NotoSans${name}_500Medium.ttf`))),
  )
  const upTo = (size: number): Font[] => larger.filter(({ faces }) => faces[0]!.size <= size)
  const narrowFaces = narrow.flatMap(({ faces }) => faces)
  const smallFaces = [tiny[0]!.faces[0]!, tiny[3]!.faces[0]!, ...world[0]!.faces]

  /** Fonts of JIS X 0208 have no narrow letters or kana. Games take those from a second font. */
  function withNarrow(face: Face, dice: Dice): Face {
    const second = nearest(
      dice.some(4, 4, () => dice.pick(narrowFaces)),
      face.size,
    )
    const fits = Math.abs(second.size - face.size) <= 2
    const [first, last] = dice.chance(0.5) ? [face, second] : [second, face]
    const shapeOf = (character: string) =>
      /[!-~ｦ-ﾟ]/.test(character) && fits
        ? (first.shapeOf(character) ?? last.shapeOf(character))
        : face.shapeOf(character)
    return { ...face, shapeOf }
  }
  const loose = (face: Face, dice: Dice): Face => withLooseMarks(face, dice.chance(0.55) ? 'above' : 'after', dice)
  const rasterised = (dice: Dice): Face => dice.pick(dice.pick(outlines).faces.slice(0, 3))

  const makers: [number, (dice: Dice) => [Face, isKanaOnly: boolean]][] = [
    [9, (dice) => [anyFace(tiny, dice), dice.chance(0.4)]],
    [5, (dice) => [loose(anyFace(tiny, dice), dice), true]],
    [14, (dice) => [loose(onTiles(anyFace(upTo(14), dice), dice), dice), true]],
    [9, (dice) => [onTiles(anyFace(upTo(12), dice), dice), true]],
    [3, (dice) => [loose(onTiles(hardened(dice.pick(outlines).faces[0]!, 90), dice), dice), true]],
    [32, (dice) => [anyFace(larger, dice), false]],
    [9, (dice) => [condensed(anyFace(upTo(16), dice), dice.between(0.68, 1), dice.between(0.75, 1), dice), false]],
    [4, (dice) => [loose(condensed(anyFace(upTo(16), dice), dice.between(0.5, 0.75), 1, dice), dice), true]],
    [3, (dice) => [condensed(anyFace(tiny, dice), dice.between(0.75, 1), dice.between(0.7, 1), dice), true]],
    [6, (dice) => [anyFace(narrow, dice), true]],
    [7, (dice) => [hardened(rasterised(dice), dice.whole(70, 130)), false]],
    [5, (dice) => [withFewGreys(rasterised(dice), dice.whole(2, 3)), false]],
  ]
  function newPixelFace(dice: Dice): Typeface {
    const [made, isKanaOnly] = pickWeighted(makers, dice)!(dice)
    const plain = withNarrow(made, dice)
    const bold = dice.chance(0.2) ? emboldened(plain) : plain
    const face = dice.chance(0.02) ? slanted(bold, 0.2) : bold
    return { ...face, shapeOf: remembered((character) => face.shapeOf(character)), isKanaOnly }
  }

  const pool: Typeface[] = []
  return {
    pixel(dice) {
      const slot = dice.whole(0, POOL.size - 1)
      if (!pool[slot] || dice.chance(POOL.renewal)) pool[slot] = newPixelFace(dice)
      return pool[slot]
    },
    smooth(dice) {
      const face = anyFace(dice.chance(0.15) ? world.slice(0, 1) : outlines, dice)
      return { ...(dice.chance(0.03) ? slanted(face, 0.2) : face), isKanaOnly: false }
    },
    world: (dice) => ({ ...anyFace(world, dice), isKanaOnly: false }),
    small: (size) => nearest(smallFaces, size),
  }
}
