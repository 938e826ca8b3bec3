import { Writable } from 'node:stream'
import type { Command } from 'commander'
import { runCommand } from '../../src/cli/run-command.ts'
import type { Terminal } from '../../src/cli/terminal.ts'

function collector() {
  const chunks: Buffer[] = []
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk)
      done()
    },
  })
  return { stream, text: () => Buffer.concat(chunks).toString() }
}

/** Runs one command in this process. `env` should name a KASANE_HOME of the test's own. */
export async function runCli(makeCommand: (terminal: Terminal) => Command, args: string[], env: Terminal['env']) {
  const [out, err] = [collector(), collector()]
  const terminal = { stdout: out.stream, stderr: err.stream, env, exitCode: 0 }
  const code = await runCommand(makeCommand(terminal), args, terminal)
  const jsonLines = () =>
    out
      .text()
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line))
  return { code, stdout: out.text(), stderr: err.text(), jsonLines }
}
