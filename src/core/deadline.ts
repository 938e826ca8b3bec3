/** Settles as `work` does, or else fails with what `onLate` gives. The work itself is not stopped. */
export function within<Result>(ms: number, work: Promise<Result>, onLate: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(onLate()), ms)
    work.finally(() => clearTimeout(timer)).then(resolve, reject)
  })
}
