import { constants, getPriority, setPriority } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron'
import type { EngineState } from '../../core/ipc/app-status.ts'
import { connectRpc, type Remote } from '../../core/ipc/rpc.ts'
import { msg } from '../../core/msg.ts'
import { messageOf } from '../../core/user-error.ts'
import { explainCrashesAtStart } from '../../engine/diagnostics/load-failure.ts'
import { packageFolder } from '../../engine/paths.ts'
import { watchHeartbeat } from '../../engine/workers/heartbeat.ts'
import type { CannotLoad, Heartbeat } from '../../engine/workers/parent-port.ts'
import { log } from '../log.ts'
import { cpuSecondsOf } from './cpu-seconds.ts'
import { RestartDelay } from './restart-delay.ts'

export interface Supervision<Functions extends object> {
  /** In messages, and in its entry: `reader` runs out/main/reader-process.js. */
  name: string
  /** The longest that its work may block it. */
  hungAfterMs: number
  /** It keeps the normal priority. The others have a lower one than the game. */
  isUrgent?: boolean
  /** Offered to the process. */
  functions?: object
  /** Runs after every start, before anything else reaches the process. */
  configure?(remote: Remote<Functions>): Promise<unknown>
  onState?(state: EngineState): void
}

interface Running<Functions extends object> {
  child: UtilityProcess
  remote: Remote<Functions>
  ping(): Promise<unknown>
}

/** A polite signal would wait for ONNX Runtime, or for ever if the process hangs. */
function kill(child: UtilityProcess): void {
  try {
    if (child.pid) process.kill(child.pid, 'SIGKILL')
    else child.kill()
  } catch {
    // It has just gone by itself.
  }
}

/** Linux lowers only the main thread, and those that it makes afterwards. */
function lowerPriority({ pid }: UtilityProcess): void {
  try {
    const { PRIORITY_BELOW_NORMAL, PRIORITY_LOW } = constants.priority
    if (pid) setPriority(pid, Math.min(PRIORITY_LOW, getPriority() + PRIORITY_BELOW_NORMAL))
  } catch {
    // It has just gone.
  }
}

/** A process that dies this often without once answering will not do better the next time. */
const MOST_DEATHS = 4

const entryPath = (name: string): string => join(packageFolder, 'out', 'main', `${name}-process.js`)

const isCannotLoad = (message: unknown): message is CannotLoad => message instanceof Object && 'cannotLoad' in message

/**
 * A utility process that starts on first use, and again, with back-off, when it dies or hangs. One that cannot
 * start is not: its calls fail with the cause, until it is reconfigured or stopped.
 */
export class SupervisedProcess<Functions extends object> {
  readonly #plan: Supervision<Functions>
  readonly #restartDelay = new RestartDelay()
  #running?: Promise<Running<Functions>>
  #child?: UtilityProcess
  #loadFailure?: Error
  /** How its set-up went, which holds again once a stall is over. */
  #configured: EngineState = { kind: 'off' }
  /** Since it last started and answered. */
  #deaths = 0
  #calls = 0

  constructor(plan: Supervision<Functions>) {
    this.#plan = plan
  }

  /** Waits out a restart. A call that is under way when the process dies is rejected. */
  async call<Result>(work: (remote: Remote<Functions>) => Promise<Result>): Promise<Result> {
    this.#calls++
    try {
      return await work((await this.#ensure()).remote)
    } finally {
      this.#calls--
    }
  }

  async handOver(port: MessagePortMain): Promise<void> {
    const { child } = await this.#ensure()
    child.postMessage(undefined, [port])
  }

  /** Starts the process, or brings a running one up to date. */
  reconfigure(): void {
    if (this.#loadFailure) this.#running = undefined
    // One that is waiting to restart is configured when it does.
    if (!this.#running) this.#running = this.#start()
    else if (this.#child) this.#running = this.#running.then((running) => this.#configure(running))
  }

  /** Swaps a running process for a fresh one, unless it has work in hand. */
  renew(): void {
    if (this.#calls > 0 || !this.#child) return
    this.stop()
    this.reconfigure()
  }

  /** For a hang that its heartbeat does not show. */
  replaceHung(): void {
    if (this.#child) kill(this.#child)
  }

  /** The next call starts it again. */
  stop(): void {
    const child = this.#child
    this.#running = this.#child = undefined
    if (child) kill(child)
    this.#plan.onState?.({ kind: 'off' })
  }

  async #ensure(): Promise<Running<Functions>> {
    const running = await (this.#running ??= this.#start())
    if (this.#loadFailure) throw this.#loadFailure
    return running
  }

  #start(): Promise<Running<Functions>> {
    const { name, functions, isUrgent } = this.#plan
    const child = utilityProcess.fork(entryPath('start'), [entryPath(name)], { serviceName: `Kasane ${name}` })
    if (!isUrgent) child.once('spawn', () => lowerPriority(child))
    this.#loadFailure = undefined
    const remote = connectRpc<Functions & Heartbeat>(
      { send: (message) => child.postMessage(message), listen: (listener) => child.on('message', listener) },
      functions,
    )
    this.#child = child
    this.#watch(child, remote as Remote<Heartbeat>)
    return this.#configure({ child, remote, ping: () => (remote as Remote<Heartbeat>).ping() })
  }

  /** Never rejects: after a failure, the calls that follow fail with the same cause. */
  async #configure(running: Running<Functions>): Promise<Running<Functions>> {
    const report = (state: EngineState): void => {
      if (running.child === this.#child) this.#plan.onState?.((this.#configured = state))
    }
    report({ kind: 'starting' })
    try {
      await this.#plan.configure?.(running.remote)
      report({ kind: 'ready' })
    } catch (error) {
      if (!running.remote.$closed) report({ kind: 'failed', message: messageOf(error) })
    }
    running.ping().then(
      () => (this.#deaths = 0),
      () => undefined,
    )
    return running
  }

  #watch(child: UtilityProcess, remote: Remote<Heartbeat>): void {
    let what = msg`stopped unexpectedly`
    const stopWatching = watchHeartbeat({
      ping: () => remote.ping(),
      cpuSeconds: () => cpuSecondsOf(child.pid),
      hungAfterMs: this.#plan.hungAfterMs,
      onStalled: (isStalled) => {
        if (child !== this.#child) return
        const message = `Kasane's ${this.#plan.name} is not answering. If the computer is very busy, close other programs.`
        this.#plan.onState?.(isStalled ? { kind: 'stalled', message } : this.#configured)
      },
      onHung() {
        what = msg`stopped answering`
        kill(child)
      },
    })
    child.on('message', (message) => {
      if (!isCannotLoad(message)) return
      remote.$close(new Error(message.cannotLoad))
      if (child === this.#child) this.#giveUp(message.cannotLoad)
      kill(child)
    })
    child.once('exit', (code) => {
      stopWatching()
      const message = `Kasane's ${this.#plan.name} ${what}, and is being restarted. If this goes on, close other programs to free memory.`
      remote.$close(new Error(message))
      if (child !== this.#child) return
      log('error', `The ${this.#plan.name} process ${what} (exit code ${code}).`)
      if (++this.#deaths < MOST_DEATHS) this.#restart(message)
      else this.#giveUp(explainCrashesAtStart(this.#plan.name, code).message)
    })
  }

  #giveUp(message: string): void {
    log('error', `The ${this.#plan.name} process cannot start. ${message}`)
    this.#child = undefined
    this.#loadFailure = new Error(message)
    this.#plan.onState?.({ kind: 'failed', message })
  }

  #restart(message: string): void {
    this.#child = undefined
    const restart: Promise<Running<Functions>> = sleep(this.#restartDelay.nextDelay()).then(() => {
      if (this.#running !== restart) throw new Error(`Kasane's ${this.#plan.name} was stopped.`)
      return this.#start()
    })
    restart.catch(() => undefined)
    this.#running = restart
    this.#plan.onState?.({ kind: 'restarting', message })
  }
}
