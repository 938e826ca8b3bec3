export type Unsubscribe = () => void

/** A value that tells its listeners when it is replaced. */
export class Observable<Value> {
  #value: Value
  readonly #listeners = new Set<(value: Value) => void>()

  constructor(value: Value) {
    this.#value = value
  }

  readonly get = (): Value => this.#value

  readonly subscribe = (listener: (value: Value) => void): Unsubscribe => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  set(value: Value): void {
    this.#value = value
    for (const listener of this.#listeners) listener(this.#value)
  }

  update(changes: Partial<Value>): void {
    this.set({ ...this.#value, ...changes })
  }

  /** Calls `listener` now, and again whenever the selected plain data differs. */
  watch<Part>(select: (value: Value) => Part, listener: (part: Part) => void): Unsubscribe {
    let last: string | undefined
    const check = (value: Value): void => {
      const part = select(value)
      const next = JSON.stringify([part])
      if (next === last) return
      last = next
      listener(part)
    }
    const unsubscribe = this.subscribe(check)
    check(this.#value)
    return unsubscribe
  }
}

export const isSameData = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
