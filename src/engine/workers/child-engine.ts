import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { basename, join } from 'node:path'
import type { Remote } from '../../core/ipc/rpc.ts'
import { packageFolder, type Environment } from '../paths.ts'
import { cpuSecondsOnLinux, watchHeartbeat } from './heartbeat.ts'
import type { Heartbeat } from './parent-port.ts'
import { connectProcess } from './process-rpc.ts'

export interface ChildPlan<Functions extends object> {
  /** Its source file, such as `src/engine/workers/gguf-process.ts`. */
  entry: string
  env: Environment
  /** The longest that its work may block it. */
  hungAfterMs: number
  /** Offered to the child. */
  functions: object
  setUp?(child: Remote<Functions>): Promise<unknown>
}

/** Tests and benchmarks run the sources, and users the build. */
function forkEntry(entry: string, env: Environment): ChildProcess {
  const isSource = import.meta.url.endsWith('.ts')
  return fork(join(packageFolder, isSource ? entry : `out/main/${basename(entry, '.ts')}.js`), {
    execArgv: isSource ? ['--import', import.meta.resolve('tsx')] : [],
    env,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
}

export class EngineStopped extends Error {}

/** An engine in a process of its own. If that dies or hangs, its calls fail, and the next call starts another. */
export class ChildEngine<Functions extends object> {
  /** Its process has not answered for a while. */
  isStalled = false
  readonly #plan: ChildPlan<Functions>
  #running: { process: ChildProcess; ready: Promise<{ child: Remote<Functions> }> } | undefined

  constructor(plan: ChildPlan<Functions>) {
    this.#plan = plan
  }

  async call<Result>(task: (child: Remote<Functions>) => Promise<Result>): Promise<Result> {
    const { child } = await (this.#running ??= this.#start()).ready
    return task(child)
  }

  async stop(): Promise<void> {
    const child = this.#running?.process
    if (child?.kill('SIGKILL')) await once(child, 'exit')
  }

  #start(): { process: ChildProcess; ready: Promise<{ child: Remote<Functions> }> } {
    const process = forkEntry(this.#plan.entry, this.#plan.env)
    const child = connectProcess<Functions & Heartbeat>(process, this.#plan.functions)
    let what = 'stopped in the middle of this work'
    const stopWatching = watchHeartbeat({
      ping: () => (child as Remote<Heartbeat>).ping(),
      cpuSeconds: () => cpuSecondsOnLinux(process.pid),
      hungAfterMs: this.#plan.hungAfterMs,
      onStalled: (isStalled) => (this.isStalled = isStalled),
      onHung() {
        what = 'stopped answering, and is being replaced'
        process.kill('SIGKILL')
      },
    })
    const onEnd = (): void => {
      stopWatching()
      if (this.#running?.process === process) [this.#running, this.isStalled] = [undefined, false]
      child.$close(new EngineStopped(`The engine ${what}. Try again.`))
    }
    process.once('exit', onEnd).on('error', onEnd)
    const ready = Promise.resolve(this.#plan.setUp?.(child)).then(() => ({ child }))
    ready.catch(() => process.kill('SIGKILL'))
    return { process, ready }
  }
}
