import { join } from 'node:path'
import type { TranslateOptions } from '../../../core/translation/translate-options.ts'
import { findModel } from '../../models/catalogue.ts'
import { modelFolder, type ModelContext } from '../../models/model-store.ts'
import { KeptModel } from '../kept-model.ts'
import { linesBefore, oneAtATime, termsOf, type Job, type Translator } from '../translator.ts'
import { checkGgufFile } from './check-file.ts'
import { GraphicsCard, type CardContext } from './graphics-card.ts'
import { hostModel, type HostedModel } from './host-model.ts'
import { HY_MT_TURNS, type Question } from './prompts.ts'

export type GgufId = 'gguf' | keyof typeof HY_MT_TURNS

function questionOf(text: string, job: Job, useContext: boolean): Question {
  const { from, to, story, isRetry, isFresh } = job
  return {
    text,
    from,
    to,
    terms: termsOf(text, job),
    context: linesBefore(text, job),
    useContext,
    story,
    isRetry,
    isFresh,
  }
}

/** Hy-MT or the user's own file, on llama.cpp. */
export function ggufTranslator(id: GgufId, options: TranslateOptions, context: ModelContext & CardContext): Translator {
  const path = id === 'gguf' ? options.model : join(modelFolder(id, context.home), findModel(id).files[0]?.path ?? '')
  const turn = id === 'gguf' ? undefined : HY_MT_TURNS[id]
  const card = new GraphicsCard(options.useGraphicsCard, context)
  const kept = new KeptModel(() =>
    hostModel({ path, turn, useGraphicsCard: card.isAllowed }, card.setInUse, context.env),
  )

  const withModel = <Result>(work: (model: HostedModel) => Promise<Result>, signal?: AbortSignal): Promise<Result> =>
    card.orElseProcessor(() => kept.use(work, signal), kept.unload, signal)

  return {
    id,
    async findModel() {
      // Another file under the same name is another model.
      const file = id === 'gguf' ? await checkGgufFile(path) : undefined
      return JSON.stringify([file, options.useContext])
    },
    translate: oneAtATime((text, job) =>
      withModel((model) => model.answer(questionOf(text, job, options.useContext), job), job.signal),
    ),
    warmUp: (pair) => withModel((model) => model.warmUp(pair)),
    dispose: kept.unload,
  }
}
