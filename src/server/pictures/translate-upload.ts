import PQueue from 'p-queue'
import type { Frame } from '../../core/picture/frame.ts'
import { reportBlocks, type BlockReport } from '../../core/scene/scene-report.ts'
import { translateScene } from '../../core/scene/translate-scene.ts'
import type { Translate } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import { stopwatch } from '../../engine/pipeline.ts'
import type { RequestOptions, ServerEngine } from '../engine/server-engine.ts'
import { HttpError } from '../http/http-error.ts'
import { runsHere } from '../http/request-options.ts'
import { readPictureFile, type ReadPicture } from './read-picture-file.ts'

export interface TranslatedPicture extends ReadPicture {
  /** Only an answer that is painted over the picture needs its pixels. */
  decode(): Promise<Frame>
}

export interface PictureReport {
  width: number
  height: number
  language: string
  blocks: BlockReport[]
  timings: Record<string, number>
}

/** One picture is read while another is translated. The rest wait undecoded, and so take little memory. */
export const createPictureQueue = (): PQueue => new PQueue({ concurrency: 2 })

/** A local translator refuses only what it was wrongly asked. When a remote one fails, the client is not to blame. */
export function translatorFor(engine: ServerEngine, { translator, glossary }: RequestOptions): Translate {
  const isRemote = !runsHere(translator ?? engine.defaults().translator)
  return (request, signal) =>
    engine.translate({ ...request, translator, ...(glossary && { glossary }) }, signal).catch((cause: unknown) => {
      throw isRemote && cause instanceof UserError && cause.fault === 'input'
        ? new HttpError(502, cause.message, { cause })
        : cause
    })
}

export async function translatePicture(
  engine: ServerEngine,
  bytes: Uint8Array,
  options: RequestOptions,
  signal: AbortSignal,
): Promise<TranslatedPicture> {
  signal.throwIfAborted()
  const whole = stopwatch()
  const pair = { from: options.from, to: options.to }
  let frame: Promise<Frame> | undefined
  const decode = (): Promise<Frame> => (frame ??= engine.decode(bytes))
  const read = await (engine.readPictureFile?.(bytes, pair) ?? readPictureFile({ ...engine, decode }, bytes, pair))
  const lap = stopwatch()
  const scene = await translateScene(read.scene, translatorFor(engine, options), { signal })
  return { scene, timings: { ...read.timings, translate: lap(), total: whole() }, decode }
}

/** What `kasane image --json` prints. */
export function reportPicture({ scene, timings }: TranslatedPicture): PictureReport {
  return { width: scene.width, height: scene.height, language: scene.from, blocks: reportBlocks(scene), timings }
}
