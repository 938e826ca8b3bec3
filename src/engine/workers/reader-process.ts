// The utility process that reads. Pages send it frames directly, so no pixel passes through the main process.
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import type { FrameReader, Reader } from '../../core/ocr/reader.ts'
import { connectRpc } from '../../core/ipc/rpc.ts'
import { Silence } from '../../core/silence.ts'
import { tidyLater } from '../../core/tidy-later.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { freePixels } from '../../core/picture/free-pixels.ts'
import { testReader, type Check } from '../diagnostics/self-test.ts'
import { createReader } from '../ocr/create-reader.ts'
import { homeFolder } from '../paths.ts'
import { portWire, serveParent, type ParentFunctions } from './parent-port.ts'
import { Replaceable } from './replaceable.ts'

export interface ReaderProcess {
  configure(options: ReadOptions, lowPower: boolean): Promise<void>
  selfTest(): Promise<Check>
}

export interface ReaderParent extends ParentFunctions {
  timed(milliseconds: number): void
  onSlow(isSlow: boolean): void
}

const SLOW_MS = 8000

const reader = new Replaceable<Reader>()
const silence = new Silence(() => SLOW_MS)
silence.isTooLong.subscribe((isSlow) => void parent.onSlow(isSlow))

/** Each call brings its own copy of a frame. */
function withFrame<Result>(frame: Frame, work: (engine: Reader) => Promise<Result>): Promise<Result> {
  return silence.during(reader.run(work)).finally(() => {
    silence.heard()
    freePixels(frame)
    tidyLater()
  })
}

/** The time of the latest reading, from its detection to its last turn. */
let readingMs = 0

async function timed<Result>(isStart: boolean, work: Promise<Result>): Promise<Result> {
  const started = performance.now()
  const result = await work
  readingMs = (isStart ? 0 : readingMs) + performance.now() - started
  void parent.timed(readingMs)
  return result
}

const frameFunctions: FrameReader = {
  read: (frame, from) => withFrame(frame, (engine) => timed(true, engine.read(frame, from))),
  detect: (frame) => withFrame(frame, (engine) => timed(true, engine.detect(frame))),
  recognise: (frame, boxes, from) => withFrame(frame, (engine) => timed(false, engine.recognise(frame, boxes, from))),
}

const functions: ReaderProcess = {
  selfTest: () => reader.run(testReader),
  configure: (options, lowPower) =>
    reader
      .replace(() =>
        createReader(options, {
          home: homeFolder(process.env),
          env: process.env,
          threads: lowPower ? 1 : undefined,
          onNotice: (text) => void parent.notice(text),
        }),
      )
      .finally(tidyLater),
}

const parent = serveParent<ReaderParent>(functions, (port) => connectRpc(portWire(port), frameFunctions))
