// A user's labelled crops: pictures of one line each, with the text of NAME.png in NAME.txt or NAME.gt.txt.
import { readdir, readFile } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { inflate, shift, union, wholeBox, type Box } from '../../src/core/maths/geometry.ts'
import { directionOf, thickness } from '../../src/core/maths/flow.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { messageOf, UserError } from '../../src/core/user-error.ts'
import { decodePicture } from '../../src/engine/picture/decode-picture.ts'
import { decodeText } from '../../src/engine/tables/decode-text.ts'
import type { LabelledLine } from '../drawing/draw-line.ts'
import type { Classes } from './classes.ts'
import type { Source } from './sources.ts'

export const MIN_OWN_LINES = 5
const PICTURE = /\.(png|jpe?g|webp|bmp|gif|tiff?|avif)$/i

export interface LineFinder {
  detect(frame: Frame): Promise<readonly Box[]>
}

function labelOf(file: Buffer, name: string, classes: Classes): string {
  const written = decodeText(file, name, ['ja']).trim()
  if (written === '' || /[\r\n]/.test(written)) throw new Error(`${name} must hold one line of text.`)
  // Half-width kana and loose voicing marks are labelled as the app gives them.
  const text = written
    .replace(/[ｦ-ﾟ゛゜]+/g, (kana) => kana.normalize('NFKC').replaceAll(' ', ''))
    .normalize('NFC')
    .replace(/\s+/g, ' ')
  const unknown = Array.from(text).find((character) => classes.classOf(character) === undefined)
  if (unknown) throw new Error(`The recogniser has no "${unknown}", and cannot learn new characters.`)
  return text
}

/** However loosely a line was cropped, the recogniser will see it as the detector frames it. */
async function boxOfLine(frame: Frame, finder: LineFinder): Promise<Box> {
  const [whole, boxes] = [wholeBox(frame), await finder.detect(frame)]
  const found = boxes.length > 0 ? union(boxes) : whole
  return directionOf(found) === directionOf(whole) ? found : whole
}

/** A picture that cannot be used is named, and left out. */
export async function readOwnLines(
  folder: string,
  classes: Classes,
  finder: LineFinder,
  onNotice: (text: string) => void,
): Promise<LabelledLine[]> {
  const files = await readdir(folder).catch((cause: unknown) => {
    throw new UserError(`${folder} is not a folder that can be read.`, 'Check the path after --lines.', { cause })
  })
  const lines: LabelledLine[] = []
  for (const file of files.filter((each) => PICTURE.test(each)).sort()) {
    const { name } = parse(file)
    const label = [`${name}.txt`, `${name}.gt.txt`].find((each) => files.includes(each))
    try {
      if (!label) throw new Error(`There is no ${name}.txt.`)
      const text = labelOf(await readFile(join(folder, label)), label, classes)
      const frame = await decodePicture(await readFile(join(folder, file)))
      lines.push({ text, frame, box: await boxOfLine(frame, finder) })
    } catch (error) {
      onNotice(`Left out ${file}: ${messageOf(error)}`)
    }
  }
  if (lines.length >= MIN_OWN_LINES) return lines
  throw new UserError(
    `${folder} has ${lines.length} labelled lines, and at least ${MIN_OWN_LINES} are needed.`,
    'Save each line as a picture, NAME.png, with its text in NAME.txt.',
  )
}

/** The lines over and over, framed a little differently each time. */
export const repeated =
  (lines: readonly LabelledLine[]): Source =>
  async (dice) => {
    const line = dice.pick(lines)
    const wobble = (): number => dice.noise(0.04 * thickness(line.box))
    return { ...line, box: shift(inflate(line.box, wobble()), { x: wobble(), y: wobble() }) }
  }
