import { BYTES_PER_PIXEL, type Frame } from '../picture/frame.ts'

/** The outlines' colour as red, green and blue. */
export const OUTLINE_COLOUR = [255, 122, 89] as const

/** A stream's colour conversion moves each channel by less than this. */
const COLOUR_TOLERANCE = 40
const SAMPLES = 9

/**
 * Whether a capture of an outlined display holds our overlay. Content protection has failed in two ways in
 * past Electron releases: the window was captured as it is, or as a black box.
 */
export function capturesOverlay({ width, height, data }: Frame): boolean {
  const downLeftEdge = Array.from({ length: SAMPLES }, (_, sample) => {
    const start = (Math.floor(((sample + 0.5) / SAMPLES) * height) * width + 1) * BYTES_PER_PIXEL
    return data.subarray(start, start + 3)
  })
  const isOutline = (pixel: Uint8ClampedArray): boolean =>
    OUTLINE_COLOUR.every((channel, index) => Math.abs(channel - (pixel[index] ?? 0)) < COLOUR_TOLERANCE)
  const isBlack = data.every((value, index) => value === 0 || index % BYTES_PER_PIXEL === 3)
  return isBlack || downLeftEdge.filter(isOutline).length > SAMPLES / 2
}
