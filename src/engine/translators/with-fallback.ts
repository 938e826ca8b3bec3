import type { Engines } from './engines.ts'
import { translatorInfo } from './registry.ts'
import { RemoteError } from './remote/http.ts'
import type { SentenceEngine } from './sentence-engine.ts'
import { ServerWatch } from './server-watch.ts'
import type { Task } from './task.ts'

/** After a failure the server is left alone this long, so that each block need not wait for it again. */
const REST_MS = 15_000
const LONGEST_REST_MS = 3_600_000

export interface FallbackContext {
  onNotice: (text: string) => void
  /**
   * Told why the server is failing, and nothing when it is back. Giving it says that a player is waiting: no line then
   * waits for a silent or failing server, which is asked again in the background. A command waits for it instead.
   */
  onOutage?: (message: string | undefined) => void
}

export interface EngineWithFallback extends SentenceEngine {
  dispose(): void
}

/** Lets the best local translator stand in, with a warning, while a remote one is failing. */
export function withFallback(remote: SentenceEngine, engines: Engines, context: FallbackContext): EngineWithFallback {
  let loadStandIn: (() => void) | undefined
  const watch = context.onOutage && new ServerWatch(translatorInfo(remote.id).name, () => loadStandIn?.())
  let outage: { error: RemoteError; until: number } | undefined
  let lastSaid: string | undefined

  function endOutage(): void {
    watch?.stop()
    if (outage) context.onOutage?.(undefined)
    outage = lastSaid = undefined
  }

  const unsubscribe = engines.serverAnswerMs.subscribe((milliseconds) => {
    watch?.onAnswer(milliseconds)
    endOutage()
  })

  function onFailure(error: RemoteError, sentence: string, task: Task, hasStandIn: boolean): void {
    const meanwhile = error.isAboutRequest
      ? 'Kasane translated that text on this machine.'
      : 'Until then, Kasane translates on this machine.'
    const message = hasStandIn ? `${error.message} ${meanwhile}` : error.message
    const isNews = message !== lastSaid
    // A server that refuses one text is well.
    if (error.isAboutRequest) endOutage()
    else {
      const rest = Math.min(error.retryAfterMs ?? REST_MS, LONGEST_REST_MS)
      outage = { error, until: Date.now() + rest }
      const askAgain = (signal: AbortSignal): void =>
        void engines
          .withoutMemory(remote.id)
          .translate([sentence], { ...task, signal })
          .catch(
            (next: unknown) =>
              !signal.aborted && next instanceof RemoteError && onFailure(next, sentence, task, hasStandIn),
          )
      watch?.keepAsking(askAgain, error.retryAfterMs === undefined ? 0 : rest)
    }
    lastSaid = message
    if (isNews && outage && context.onOutage) context.onOutage(message)
    else if (isNews && hasStandIn) context.onNotice(message)
  }

  /** `text` is what the server is sent later, to see whether it is back. */
  async function unlessFailing<Result>(
    text: string,
    task: Task,
    ask: (task: Task) => Promise<Result>,
    instead: (standIn: SentenceEngine, warning: string) => Promise<Result>,
  ): Promise<Result> {
    const local = await engines.bestLocal(task)
    const standIn = (error: RemoteError): Promise<Result> => {
      if (!local) throw error
      return instead(engines.get(local), `${error.problem} ${translatorInfo(local).name} stood in.`)
    }
    // If it cannot be loaded, it says so when it is needed.
    loadStandIn = local && (() => void engines.warmUp(local, task).catch(() => undefined))
    watch?.onWanted()
    if (outage && (Date.now() < outage.until || (watch && local))) return standIn(outage.error)
    try {
      return await (watch && local ? watch.unlessSilent((signal) => ask({ ...task, signal }), task.signal) : ask(task))
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error
      onFailure(error, text, task, local !== undefined)
      return standIn(error)
    }
  }

  const translate: SentenceEngine['translate'] = async (sentences, task) =>
    sentences[0] === undefined
      ? []
      : unlessFailing(
          sentences[0],
          task,
          (own) => remote.translate(sentences, own),
          async (standIn, warning) =>
            (await standIn.translate(sentences, task)).map((result) => ({ ...result, warning })),
        )

  // Without an answer, the speech comes back to `translate` a sentence at a time.
  const translateSpeech: SentenceEngine['translateSpeech'] = (speech, task, onText) =>
    unlessFailing(
      speech,
      task,
      async (own) => remote.translateSpeech?.(speech, own, onText),
      async () => undefined,
    )

  return {
    id: remote.id,
    translate,
    ...(remote.translateSpeech && { translateSpeech }),
    dispose() {
      unsubscribe()
      endOutage()
    },
  }
}
