// The utility process that translates. It is apart from the reader, because ONNX Runtime blocks its thread.
import { CancellableWork } from '../../core/ipc/rpc.ts'
import { tidyLater } from '../../core/tidy-later.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions } from '../../core/translation/translate-options.ts'
import type { Translation, TranslationRequest } from '../../core/translation/translation.ts'
import { homeFolder } from '../paths.ts'
import type { ModelCheck } from '../translators/check-model.ts'
import { listModels, readPicture } from '../translators/remote/open-remote.ts'
import {
  createTranslationService,
  type TranslationContext,
  type TranslationService,
} from '../translators/translation-service.ts'
import { libraryFunctions, type ProcessLibrary } from './library-functions.ts'
import { serveParent, type ParentFunctions } from './parent-port.ts'
import { Replaceable } from './replaceable.ts'

export interface OtherTranslator {
  options: TranslateOptions
  apiKey?: string
}

export interface TranslatorProcess extends ProcessLibrary {
  configure(options: TranslateOptions, user: { apiKey?: string; isPrivate: boolean }): Promise<void>
  /** For requests that bring none of their own. It is sent once, as it can be large. */
  setGlossary(glossary: GlossaryEntry[]): void
  translate(id: string, request: TranslationRequest): Promise<Translation>
  cancel(id: string): void
  test: TranslationService['test']
  /** These four are for a translator that need not be the chosen one. */
  translateOnce(other: OtherTranslator, request: TranslationRequest): Promise<Translation>
  checkModel(other: OtherTranslator): Promise<ModelCheck>
  listModels(other: OtherTranslator): Promise<string[]>
  readPicture(other: OtherTranslator, png: Uint8Array, language: string): Promise<string>
  chosen: TranslationService['chosen']
  warmUp: TranslationService['warmUp']
}

export interface TranslatorParent extends ParentFunctions {
  onPartial(id: string, soFar: Translation): void
  onGraphicsCard(isInUse: boolean): void
  onOutage(message: string | undefined): void
  /** A correction or a pack was added or removed. */
  onLibraryChanged(): void
}

const service = new Replaceable<TranslationService>()
const work = new CancellableWork()
let glossary: GlossaryEntry[] = []

const open = (options: TranslateOptions, user: Partial<TranslationContext>): Promise<TranslationService> =>
  createTranslationService(options, {
    home: homeFolder(process.env),
    env: process.env,
    ...user,
    onNotice: (text) => void parent.notice(text),
    onGraphicsCard: (isInUse) => parent.onGraphicsCard(isInUse),
  })

const functions: TranslatorProcess = {
  configure: (options, user) =>
    service.replace(() => open(options, { ...user, onOutage: (message) => void parent.onOutage(message) })),
  setGlossary: (entries) => void (glossary = entries),
  translate: (id, request) =>
    work
      .run(id, (signal) =>
        service.run((each) =>
          each.translate(
            { ...request, glossary: request.glossary ?? glossary },
            signal,
            (soFar) => void parent.onPartial(id, soFar),
          ),
        ),
      )
      .finally(tidyLater),
  cancel: (id) => work.cancel(id),
  ...libraryFunctions(service, () => void parent.onLibraryChanged()),
  async translateOnce({ options, apiKey }, request) {
    const other = await open(options, { apiKey, isPrivate: true })
    return other.translate({ glossary, ...request }).finally(other.dispose)
  },
  async checkModel({ options }) {
    const other = await open(options, { isPrivate: true })
    return other.checkModel().finally(other.dispose)
  },
  listModels: ({ options, apiKey }) => listModels(options, { apiKey }),
  readPicture: ({ options, apiKey }, png, language) => readPicture(png, language, options, { apiKey }),
  chosen: (pair) => service.run((each) => each.chosen(pair)),
  warmUp: (pair) => service.run((each) => each.warmUp(pair)),
  test: (pair) => service.run((each) => each.test(pair)),
}

const parent = serveParent<TranslatorParent>(functions)
