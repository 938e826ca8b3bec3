/** `call`: the command or request is wrong. `input`: what it was given failed. `too-large`: past a stated limit. */
export type Fault = 'call' | 'input' | 'too-large'

/** A failure that the user can mend. It is shown as one line, without a stack trace. */
export class UserError extends Error {
  override readonly name = 'UserError'
  readonly problem: string
  readonly remedy: string
  readonly fault: Fault

  constructor(problem: string, remedy: string, options: ErrorOptions & { fault?: Fault } = {}) {
    super(`${problem} ${remedy}`, options)
    this.problem = problem
    this.remedy = remedy
    this.fault = options.fault ?? 'input'
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
