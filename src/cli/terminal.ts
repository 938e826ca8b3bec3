import type { Writable } from 'node:stream'
import type { Environment } from '../engine/paths.ts'

/** A command's whole view of the process, so that a test can run it in place. */
export interface Terminal {
  /** Results. */
  stdout: Writable
  /** Progress and notices. */
  stderr: Writable & { isTTY?: boolean }
  env: Environment
  /** A command sets this to 1 when one input failed and the others still ran. */
  exitCode: number
}

/** Text from a screen or a file name must not reach a terminal as escape sequences. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

export function print(terminal: Terminal, line: string): void {
  terminal.stdout.write(`${printable(line)}\n`)
}

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.stdout.write(`${JSON.stringify(value)}\n`)
}

export function notify(terminal: Terminal, line: string): void {
  terminal.stderr.write(`${printable(line)}\n`)
}
