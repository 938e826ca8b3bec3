interface Disposable {
  dispose(): Promise<void>
}

/** An engine that is made again when its options change. Work that is under way finishes on the old one. */
export class Replaceable<Engine extends Disposable> {
  #current?: { engine: Promise<Engine>; work: Set<Promise<unknown>> }

  async replace(create: () => Promise<Engine>): Promise<void> {
    const old = this.#current
    // The old one goes first, so that two large models are never in memory together.
    const retired = old && Promise.allSettled(old.work).then(async () => (await old.engine).dispose())
    const engine = Promise.allSettled([retired]).then(create)
    this.#current = { engine, work: new Set() }
    await engine
  }

  async run<Result>(task: (engine: Engine) => Result | Promise<Result>): Promise<Result> {
    if (!this.#current) throw new Error('The engine was used before it was set up.')
    const { engine, work } = this.#current
    const result = engine.then(task)
    work.add(result)
    try {
      return await result
    } finally {
      work.delete(result)
    }
  }
}
