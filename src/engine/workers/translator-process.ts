// The utility process that translates. It is apart from the reader, because ONNX Runtime blocks its thread.
import { CancellableWork } from '../../core/ipc/rpc.ts'
import { tidyLater } from '../../core/tidy-later.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions } from '../../core/translation/translate-options.ts'
import type { Translation, TranslationRequest } from '../../core/translation/translation.ts'
import { homeFolder } from '../paths.ts'
import { createTranslationService, type TranslationService } from '../translators/translation-service.ts'
import { libraryFunctions, type ProcessLibrary } from './library-functions.ts'
import { serveParent, type ParentFunctions } from './parent-port.ts'
import { Replaceable } from './replaceable.ts'

export interface TranslatorProcess extends ProcessLibrary {
  configure(options: TranslateOptions, user: { apiKey?: string; isPrivate: boolean }): Promise<void>
  /** For requests that bring none of their own. It is sent once, as it can be large. */
  setGlossary(glossary: GlossaryEntry[]): void
  translate(id: string, request: TranslationRequest): Promise<Translation>
  cancel(id: string): void
  test: TranslationService['test']
  listModels: TranslationService['listModels']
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

const functions: TranslatorProcess = {
  configure: (options, user) =>
    service.replace(() =>
      createTranslationService(options, {
        home: homeFolder(process.env),
        env: process.env,
        ...user,
        onNotice: (text) => void parent.notice(text),
        onOutage: (message) => void parent.onOutage(message),
        onGraphicsCard: (isInUse) => parent.onGraphicsCard(isInUse),
      }),
    ),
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
  listModels: () => service.run((each) => each.listModels()),
  chosen: (pair) => service.run((each) => each.chosen(pair)),
  warmUp: (pair) => service.run((each) => each.warmUp(pair)),
  test: (pair) => service.run((each) => each.test(pair)),
}

const parent = serveParent<TranslatorParent>(functions)
