// A child of `kasane serve` or `kasane worker`. One reads and another translates, since ONNX Runtime blocks its thread.
import type { FrameReader, Reader } from '../../core/ocr/reader.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { CancellableWork } from '../../core/ipc/rpc.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions } from '../../core/translation/translate-options.ts'
import type { LanguagePair, Translation } from '../../core/translation/translation.ts'
import { homeFolder } from '../../engine/paths.ts'
import { removeLeftovers } from '../../engine/storage/scratch-folder.ts'
import type { TranslationService } from '../../engine/translators/translation-service.ts'
import type { RequestOptions, TranslatorChoice } from './server-engine.ts'
import { serveForkingParent } from '../../engine/workers/process-rpc.ts'
import { readPictureFile, type ReadPicture } from '../pictures/read-picture-file.ts'

export interface ReaderChild extends FrameReader {
  openReader(options: ReadOptions, threads: number | undefined): Promise<void>
  readPictureFile(bytes: Uint8Array, pair: LanguagePair): Promise<ReadPicture>
}

export interface TranslatorChild {
  openTranslator(options: TranslateOptions, glossary: GlossaryEntry[]): void
  check(pair: LanguagePair): Promise<void>
  translate(id: string, request: RequestOptions & { text: string }): Promise<Translation>
  cancel(id: string): void
}

const context = {
  home: homeFolder(process.env),
  env: process.env,
  onNotice: (text: string) => void parent.notice(text),
}

function readerFunctions(): ReaderChild {
  let reader: Reader
  return {
    async openReader(options, threads) {
      const { createReader } = await import('../../engine/ocr/create-reader.ts')
      reader = await createReader(options, { ...context, threads })
    },
    async readPictureFile(bytes, pair) {
      const { decodePicture } = await import('../../engine/picture/decode-picture.ts')
      return readPictureFile({ ...reader, decode: decodePicture }, bytes, pair)
    },
    read: (frame, from) => reader.read(frame, from),
    detect: (frame) => reader.detect(frame),
    recognise: (frame, boxes, from) => reader.recognise(frame, boxes, from),
  }
}

function translatorFunctions(): TranslatorChild {
  const services = new Map<TranslatorChoice, Promise<TranslationService>>()
  const work = new CancellableWork()
  let own: TranslateOptions
  let glossary: GlossaryEntry[]

  async function open(translator: TranslatorChoice): Promise<TranslationService> {
    const { createTranslationService } = await import('../../engine/translators/translation-service.ts')
    const options = translator === own.translator ? own : { ...own, translator, url: '', model: '' }
    return createTranslationService(options, { ...context, glossary, apiKey: process.env.KASANE_API_KEY })
  }

  function serviceFor(translator = own.translator): Promise<TranslationService> {
    const service = services.get(translator) ?? open(translator)
    services.set(translator, service)
    return service
  }

  return {
    openTranslator(options, terms) {
      own = options
      glossary = terms
    },
    check: async (pair) => (await serviceFor()).check(pair),
    translate: (id, request) =>
      work.run(id, async (signal) => (await serviceFor(request.translator)).translate(request, signal)),
    cancel: (id) => work.cancel(id),
  }
}

// A parent that is killed in the middle of a job cannot remove the job's video.
const parentId = process.ppid
process.on('disconnect', () => removeLeftovers((pid) => pid === parentId))

const parent = serveForkingParent<{ notice(text: string): void }>({
  ...readerFunctions(),
  ...translatorFunctions(),
})
