import { readFile } from 'node:fs/promises'
import type { Box } from '../../core/maths/geometry.ts'
import { mean } from '../../core/maths/statistics.ts'
import { spellingOf } from '../../core/ocr/recognising/alphabet.ts'
import { letterPicture } from '../../core/ocr/recognising/letter-picture.ts'
import { decodePeaks } from '../../core/ocr/recognising/peaks.ts'
import type { PixelReading } from '../../core/ocr/recognising/second-opinion.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { TRAINED_FILES } from './model-files.ts'
import { floatsOf, MINUS_ONE_TO_ONE, openNetwork, type NetworkOptions } from './network.ts'

/** Our own small recogniser of Japanese, which was trained mostly on pixel fonts. */
export interface PixelRecogniser {
  /** `letters` is a row's box without margins. Each glyph's `at` is a share of its width. */
  read(frame: Frame, letters: Box): Promise<PixelReading>
  dispose(): Promise<void>
}

export async function openPixelRecogniser(allowlist: string, runtime: NetworkOptions): Promise<PixelRecogniser> {
  const network = await openNetwork({ path: TRAINED_FILES.recogniser }, MINUS_ONE_TO_ONE, runtime)
  const spell = spellingOf('ja', allowlist)
  // Class 0 stands for every character that it was not taught.
  const alphabet = Array.from(await readFile(TRAINED_FILES.characters, 'utf8'), (character, i) =>
    i > 0 ? spell(character) : undefined,
  )
  return {
    async read(frame, letters) {
      const line = letterPicture(frame, letters)
      const [middles, pixelated, chances, classes] = await network.run(line.picture, [
        'middles',
        'pixelated',
        'chances',
        'classes',
      ]) // [1, steps, …]
      if (!(classes?.data instanceof Int32Array)) throw new Error('The recogniser gave an answer of the wrong type.')
      const lattice = { steps: floatsOf(middles).length, chances: floatsOf(chances), classes: classes.data }
      const glyphs = decodePeaks(floatsOf(middles), lattice, alphabet)
      return {
        glyphs: glyphs.map((glyph) => ({ ...glyph, at: line.toShareOfBox(glyph.at) })),
        pixelated: mean(glyphs.map(({ at }) => floatsOf(pixelated)[Math.floor(at * lattice.steps)] ?? 0)),
      }
    },
    dispose: () => network.dispose(),
  }
}
