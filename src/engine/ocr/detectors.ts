// The two networks that find text.
import { intersection, scale, shift, wholeBox, inflate, type Box } from '../../core/maths/geometry.ts'
import { CELL, findsOn, type Find, type LineMap } from '../../core/ocr/finding/line-map.ts'
import { linesOn } from '../../core/ocr/finding/text-map.ts'
import { atBestScale } from '../../core/ocr/finding/scales.ts'
import { zoomFor } from '../../core/ocr/finding/zooms.ts'
import type { TextFrame } from '../../core/ocr/reader.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { resample } from '../../core/picture/resample.ts'
import { stretchContrast } from '../../core/picture/stretch-contrast.ts'
import { MODEL_FILES, TRAINED_FILES } from './model-files.ts'
import { floatsOf, MINUS_ONE_TO_ONE, openNetwork, type NetworkOptions } from './network.ts'

/** Boxes are in pixels of the frame, and may pass its edge. */
export interface Detectors {
  /** With our line finder, which was trained on game screens. The map covers `part` of the frame. */
  find(frame: TextFrame): Promise<{ finds: Find[]; map: LineMap; part: Box }>
  /** With PP-OCR's detector, which was trained on documents and photographs. */
  detect(frame: TextFrame): Promise<Find[]>
  dispose(): Promise<void>
}

const IMAGENET = { mean: [0.485, 0.456, 0.406], deviation: [0.229, 0.224, 0.225] } as const
/** Each network halves its input until a step of this many pixels is one. */
const SIDE_STEP = { finder: 16, detector: 32 }
/** Text that touches the edge of a thin strip is found only with some plain margin round it. */
const MIN_MARGIN = 6

interface View {
  part: Box
  picture: Frame
  /** Moves finds from the picture to the frame. */
  placed: (finds: Find[]) => Find[]
}

function viewOf(frame: Frame, zoom: number, step: number): View {
  const side = (length: number): number => Math.ceil((length * zoom + 2 * MIN_MARGIN) / step) * step
  const size = { width: side(frame.width), height: side(frame.height) }
  const part = inflate(wholeBox(frame), (size.width / zoom - frame.width) / 2, (size.height / zoom - frame.height) / 2)
  const inFrame = ({ box, slant, ...rest }: Find): Find => ({
    ...rest,
    box: shift(scale(box, 1 / zoom), part),
    ...(slant && { slant: { ...slant, width: slant.width / zoom, height: slant.height / zoom } }),
  })
  return {
    part,
    picture: stretchContrast(resample(frame, part, size)),
    placed: (finds: Find[]): Find[] => finds.map(inFrame).filter(({ box }) => intersection(box, wholeBox(frame))),
  }
}

export async function openDetectors(options: NetworkOptions): Promise<Detectors> {
  const finder = await openNetwork({ path: TRAINED_FILES.finder }, MINUS_ONE_TO_ONE, options)
  const detector = await openNetwork({ path: MODEL_FILES.detector }, IMAGENET, options).catch(
    async (error: unknown) => {
      await finder.dispose()
      throw error
    },
  )
  async function findAt(frame: Frame, zoom: number): ReturnType<Detectors['find']> {
    const { part, picture, placed } = viewOf(frame, zoom, SIDE_STEP.finder)
    const [kinds, sides] = await finder.run(picture, ['kinds', 'sides']) // [1, planes, height / 2, width / 2]
    const map = {
      width: picture.width / CELL,
      height: picture.height / CELL,
      kinds: floatsOf(kinds),
      sides: floatsOf(sides),
    }
    return { finds: placed(findsOn(map)), map, part }
  }
  return {
    async find(frame) {
      const zoom = zoomFor('finder', frame)
      const seen = await findAt(frame, zoom)
      for (const near of [zoom, zoom / 2])
        seen.finds = atBestScale(seen.finds, (await findAt(frame, near / 2)).finds, near)
      return seen
    },
    async detect(frame) {
      const { picture, placed } = viewOf(frame, zoomFor('detector', frame), SIDE_STEP.detector)
      const [chances] = await detector.run(picture, [detector.output]) // [1, 1, height, width]
      return placed(linesOn({ width: picture.width, height: picture.height, chances: floatsOf(chances) }))
    },
    async dispose() {
      await Promise.all([finder.dispose(), detector.dispose()])
    },
  }
}
