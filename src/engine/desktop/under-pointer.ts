import { Monitor, Window } from 'node-screenshots'
import type { PointerQuestion, UnderPointer } from '../../core/desktop/desktop-link.ts'
import { centre, inflate, intersection, roundOut, scale, shift, wholeBox, type Box } from '../../core/maths/geometry.ts'

/** Around the pointer's hot spot, in desktop units: all that a large pointer of any shape covers, and a usual arrow. */
const POINTER = { widest: { x: -24, y: -24, width: 68, height: 72 }, arrow: { x: -2, y: -2, width: 16, height: 24 } }
/** A stream's sides are rounded to even numbers. */
const SIZE_SLACK = 3

/** What a stream's pointer hides, from the system's own capture, which has none. Nothing, if it hides nothing that matters. */
export async function underPointer(question: PointerQuestion): Promise<UnderPointer | undefined> {
  const { surface, size, pointer, zoom, within } = question
  const around = (shape: Box): Box | undefined =>
    intersection(roundOut(shift(scale(shape, zoom), pointer)), wholeBox(size))
  const [box, arrow] = [around(POINTER.widest), around(POINTER.arrow)]
  if (!box || !arrow || !within.some((each) => intersection(each, inflate(arrow, arrow.width)))) return undefined
  try {
    const middle = surface.kind === 'display' && centre(surface.box)
    const source = middle
      ? Monitor.fromPoint(Math.round(middle.x), Math.round(middle.y))
      : Window.all().find((window) => surface.kind === 'window' && window.id() === surface.id)
    const image = await source?.captureImage()
    const isAlike =
      image && Math.max(Math.abs(image.width - size.width), Math.abs(image.height - size.height)) <= SIZE_SLACK
    const inside = isAlike && intersection(box, wholeBox(image))
    if (!inside) return { arrow }
    // Electron forbids a buffer that lies outside its own memory, so it has to be a copy.
    const pixels = image.cropSync(inside.x, inside.y, inside.width, inside.height).toRawSync(true)
    return { arrow, patch: { ...inside, data: new Uint8ClampedArray(pixels) } }
  } catch {
    return { arrow }
  }
}
