import { INITIAL_STATUS, noticeMs, type AppStatus } from '../core/ipc/app-status.ts'
import { Observable } from '../core/observable.ts'
import type { Profile } from '../core/settings/profile.ts'
import { withProfileChanged } from '../core/settings/profiles.ts'
import { activeProfile, settingsSchema, type Settings } from '../core/settings/settings.ts'
import { messageOf } from '../core/user-error.ts'

/** What every part of the main process shares. Each part watches for the changes that concern it. */
export class AppState {
  readonly settings: Observable<Settings>
  readonly status = new Observable<AppStatus>(INITIAL_STATUS)
  readonly #problems = new Map<string, string>()

  constructor(settings: Settings) {
    this.settings = new Observable(settings)
    // Whoever changes a setting or gets a model is fixing what was wrong. If it still is, it is reported again.
    this.settings.subscribe(() => this.withdraw())
    this.status.watch(
      ({ models }) => models.map(({ download }) => download.kind === 'installed'),
      () => this.withdraw(),
    )
    for (const name of ['reader', 'translator', 'server'] as const) this.#followEngine(name)
  }

  /** An engine's trouble is told when it begins, and taken back when it ends. A stall is news only to one who waits. */
  #followEngine(name: 'reader' | 'translator' | 'server'): void {
    let told: string | undefined
    this.status.watch(
      ({ [name]: engine, live, activity }) => {
        if (!('message' in engine)) return { isWell: engine.kind !== 'starting' }
        return engine.kind === 'stalled' && live.kind === 'off' && activity === 'idle'
          ? {}
          : { message: engine.message }
      },
      ({ message, isWell }) => {
        if (message) this.complain((told = message))
        else if (isWell && told) this.withdraw(told)
      },
    )
  }

  get profile(): Profile {
    return activeProfile(this.settings.get())
  }

  /** Throws, and changes nothing, if the result would not be valid. */
  changeSettings(changes: Partial<Settings>): void {
    this.settings.set(settingsSchema.parse({ ...this.settings.get(), ...changes }))
  }

  changeProfile(changes: Partial<Profile>): void {
    this.settings.update(withProfileChanged(this.settings.get(), changes))
  }

  readonly inform = (text: string): void => this.status.update({ notice: { tone: 'info', text } })

  readonly complain = (problem: unknown): void =>
    this.status.update({ notice: { tone: 'problem', text: messageOf(problem) } })

  offerWholeSource(text: string): void {
    this.status.update({ notice: { tone: 'info', text, offersWholeSource: true } })
  }

  /** The cause of the latest notice has gone, if `text` is what it said. Without `text`, if it was any complaint. */
  withdraw(text?: string): void {
    const { notice } = this.status.get()
    if (!notice || notice.isOver || (text === undefined ? notice.tone !== 'problem' : notice.text !== text)) return
    const over = { ...notice, isOver: true }
    this.status.update({ notice: over })
    setTimeout(
      () => this.status.get().notice === over && this.status.update({ notice: undefined }),
      noticeMs(over),
    ).unref()
  }

  /** For a trouble that lasts. The main window shows it until `text` is undefined for its topic, or it is dismissed. */
  setProblem(topic: string, text: string | undefined): void {
    const before = this.#problems.get(topic)
    if ((before !== undefined) === (text !== undefined)) return
    if (text === undefined) this.#problems.delete(topic)
    else this.#problems.set(topic, text)
    const others = this.status.get().problems.filter((each) => each !== before)
    this.status.update({ problems: text ? [...others, text] : others })
    if (text) this.complain(text)
    else this.withdraw(before)
  }

  dismissProblem(text: string): void {
    this.status.update({ problems: this.status.get().problems.filter((each) => each !== text) })
    this.withdraw(text)
  }
}
