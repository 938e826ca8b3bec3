import type { Translation } from '../../core/translation/translation.ts'
import type { Engines } from './engines.ts'
import { translatorInfo } from './registry.ts'
import { RemoteError } from './remote/http.ts'
import type { SentenceEngine } from './sentence-engine.ts'
import type { Task } from './task.ts'

/** After a failure the server is left alone this long, so that each block need not wait for it again. */
const REST_MS = 15_000
const LONGEST_REST_MS = 3_600_000

/** Lets the best local translator stand in, with a warning, while a remote one is failing. */
export function withFallback(
  remote: SentenceEngine,
  engines: Engines,
  onNotice: (text: string) => void,
): SentenceEngine {
  let outage: { error: RemoteError; until: number } | undefined

  async function standIn(sentences: readonly string[], task: Task, error: RemoteError): Promise<Translation[]> {
    const id = await engines.bestLocal(task)
    if (!id) throw error
    const warning = `${error.problem} ${translatorInfo(id).name} stood in.`
    return (await engines.get(id).translate(sentences, task)).map((result) => ({ ...result, warning }))
  }

  async function unlessFailing<Result>(
    ask: () => Promise<Result>,
    instead: (error: RemoteError) => Promise<Result>,
  ): Promise<Result> {
    if (outage && Date.now() < outage.until) return instead(outage.error)
    try {
      const result = await ask()
      outage = undefined
      return result
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error
      const isNews = error.message !== outage?.error.message
      const rest = error.isAboutRequest ? 0 : Math.min(error.retryAfterMs ?? REST_MS, LONGEST_REST_MS)
      outage = { error, until: Date.now() + rest }
      const result = await instead(error)
      if (isNews && rest > 0) onNotice(`${error.message} Until then, Kasane translates on this machine.`)
      else if (isNews) onNotice(`${error.message} Kasane translated that text on this machine.`)
      return result
    }
  }

  const translate: SentenceEngine['translate'] = async (sentences, task) =>
    sentences.length === 0
      ? []
      : unlessFailing(
          () => remote.translate(sentences, task),
          (error) => standIn(sentences, task, error),
        )

  // Without an answer, the speech comes back to `translate` a sentence at a time.
  const translateSpeech: SentenceEngine['translateSpeech'] = (speech, task, onText) =>
    unlessFailing(
      async () => remote.translateSpeech?.(speech, task, onText),
      (error) => standIn([], task, error).then(() => undefined),
    )

  return { id: remote.id, translate, ...(remote.translateSpeech && { translateSpeech }) }
}
