// What each stage of reading saw, as files that a person can look at.
import { join } from 'node:path'
import { createCanvas, ImageData, type Canvas } from '@napi-rs/canvas'
import { writeFile } from 'atomically'
import { roundOut, type Box } from '../../core/maths/geometry.ts'
import { chancesOf, FIND_KINDS, type Find, type FindKind, type LineMap } from '../../core/ocr/finding/line-map.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import { confidenceOf, textOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import type { Witness } from '../../core/ocr/witness.ts'
import { clipRegion, cropFrame, type Frame } from '../../core/picture/frame.ts'
import { canvasOf } from '../picture/render-scene.ts'
import { explainWriteFailure } from '../storage/write-failure.ts'

const COLOURS: Record<FindKind, [number, number, number]> = {
  row: [255, 40, 40],
  column: [40, 220, 40],
  ruby: [60, 120, 255],
  icon: [255, 220, 0],
  button: [0, 230, 230],
}
/** A console's frame is enlarged, so that the boxes do not hide it. */
const LEAST_WIDTH = 960
const SURE = 0.9

const rounded = (chance: number): number => Math.round(100 * chance) / 100

function layerOf(map: LineMap, kind: FindKind): Canvas {
  const data = new Uint8ClampedArray(4 * map.width * map.height)
  for (const [i, chance] of chancesOf(map, [kind]).entries()) data.set([...COLOURS[kind], 170 * chance], 4 * i)
  const canvas = createCanvas(map.width, map.height)
  canvas.getContext('2d').putImageData(new ImageData(data, map.width, map.height), 0, 0)
  return canvas
}

function mapOver(frame: Frame, map: LineMap, part: Box, finds: readonly Find[]): Canvas {
  const zoom = Math.ceil(Math.min(LEAST_WIDTH / frame.width, LEAST_WIDTH / frame.height))
  const canvas = createCanvas(zoom * frame.width, zoom * frame.height)
  const context = canvas.getContext('2d')
  context.scale(zoom, zoom)
  context.imageSmoothingEnabled = false
  context.drawImage(canvasOf(frame), 0, 0)
  for (const kind of FIND_KINDS) context.drawImage(layerOf(map, kind), part.x, part.y, part.width, part.height)
  context.lineWidth = 1 / zoom
  for (const { kind, box } of finds) {
    context.strokeStyle = `rgb(${COLOURS[kind].join()})`
    context.strokeRect(box.x, box.y, box.width, box.height)
  }
  return canvas
}

function readingOf(by: string, glyphs: readonly Glyph[]): object {
  const doubts = glyphs
    .filter(({ chance }) => chance < SURE)
    .map((glyph) =>
      [glyph, ...glyph.rivals].map(({ character, chance }) => `${character} ${rounded(chance)}`).join(', '),
    )
  return { by, text: textOf(glyphs), confidence: rounded(confidenceOf(glyphs)), doubts }
}

/** Gathers what it is told about one picture, until that is saved. */
export class Explanation implements Witness {
  #pictures = new Map<string, Canvas>()
  #found: object[] = []
  #lines = new Map<LineBox, { picture: string; box: Box; readings: object[] }>()
  #dropped: object[] = []

  found(frame: Frame, map: LineMap, part: Box, finds: readonly Find[]): void {
    const picture = this.#found.length > 0 ? `finder-slanted-${this.#found.length}.png` : 'finder.png'
    this.#pictures.set(picture, mapOver(frame, map, part, finds))
    this.#found.push({
      picture,
      things: finds.map(({ kind, box, score }) => ({ kind, box: roundOut(box), score: rounded(score) })),
    })
  }

  read(frame: Frame, line: LineBox, by: string, glyphs: readonly Glyph[]): void {
    const known = this.#lines.get(line) ?? {
      picture: `line-${this.#lines.size + 1}.png`,
      box: roundOut(line),
      readings: [],
    }
    this.#pictures.set(known.picture, canvasOf(cropFrame(frame, clipRegion(line, frame))))
    this.#lines.set(line, { ...known, readings: [...known.readings, readingOf(by, glyphs)] })
  }

  dropped(text: string, box: Box, reason: string): void {
    this.#dropped.push({ text, box: roundOut(box), reason })
  }

  clear(): void {
    this.#pictures = new Map()
    this.#found = []
    this.#lines = new Map()
    this.#dropped = []
  }

  async save(folder: string): Promise<void> {
    const report = { found: this.#found, lines: [...this.#lines.values()], dropped: this.#dropped }
    try {
      await writeFile(join(folder, 'explanation.json'), `${JSON.stringify(report, undefined, 2)}\n`)
      for (const [name, canvas] of this.#pictures) await writeFile(join(folder, name), await canvas.encode('png'))
    } catch (error) {
      throw explainWriteFailure(error, 'the explanation', folder)
    }
  }
}
