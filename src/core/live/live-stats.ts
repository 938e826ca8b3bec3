import type { FrameReader } from '../ocr/reader.ts'
import type { Translate } from '../translation/translation.ts'

export interface LiveStats {
  frames: number
  /** Runs of the detector, on a whole frame or a part of one. */
  detections: number
  /** Blocks that were read. */
  recognitions: number
  translations: number
}

export const emptyStats = (): LiveStats => ({ frames: 0, detections: 0, recognitions: 0, translations: 0 })

/** `reader`, counting its work into `stats`. */
export function countReads(reader: FrameReader, stats: LiveStats): FrameReader {
  return {
    async read(frame, from) {
      stats.detections++
      const reading = await reader.read(frame, from)
      stats.recognitions += reading.blocks.length
      return reading
    },
    detect(frame) {
      stats.detections++
      return reader.detect(frame)
    },
    async recognise(frame, boxes, from) {
      const reading = await reader.recognise(frame, boxes, from)
      stats.recognitions += reading.blocks.length
      return reading
    },
  }
}

export function countTranslations(translate: Translate, stats: LiveStats): Translate {
  return (...request) => {
    stats.translations++
    return translate(...request)
  }
}
