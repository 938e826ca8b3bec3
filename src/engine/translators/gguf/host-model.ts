// Where a model runs. A driver's crash must end a process that can be started again, and never the user's command.
import { callCancellable } from '../../../core/ipc/rpc.ts'
import type { Environment } from '../../paths.ts'
import { ChildEngine } from '../../workers/child-engine.ts'
import type { GgufParent, GgufProcess } from '../../workers/gguf-process.ts'
import { HUNG_AFTER_MS } from '../../workers/heartbeat.ts'
import type { LanguageModel, Listener } from './language-model.ts'
import type { ModelPlan, OnGraphicsCard } from './open-model.ts'

export type HostedModel = Pick<LanguageModel, 'warmUp' | 'answer' | 'dispose'>

async function inChildProcess(plan: ModelPlan, onCard: OnGraphicsCard, env: Environment): Promise<HostedModel> {
  let listener: Listener = {}
  const functions: GgufParent = { onCard, onText: (text) => listener.onText?.(text) }
  const engine = new ChildEngine<GgufProcess>({
    entry: 'src/engine/workers/gguf-process.ts',
    env: { ...process.env, ...env },
    hungAfterMs: HUNG_AFTER_MS.translator,
    functions,
    setUp: (child) => child.open(plan),
  })
  await engine.call(() => Promise.resolve())
  return {
    warmUp: (pair) => engine.call((child) => child.warmUp(pair)),
    async answer(question, next) {
      listener = next
      return engine
        .call((child) => callCancellable(next.signal, (id) => child.answer(id, question), child.cancel))
        .finally(() => next.signal?.throwIfAborted())
    },
    dispose: () => engine.stop(),
  }
}

/** The app's translator is a supervised process already. */
export async function hostModel(plan: ModelPlan, onCard: OnGraphicsCard, env: Environment): Promise<HostedModel> {
  if (!process.versions.electron) return inChildProcess(plan, onCard, env)
  const { openModel } = await import('./open-model.ts')
  return openModel(plan, onCard)
}
