import { createProgram } from './program.ts'
import { runCommand } from './run-command.ts'
import type { Terminal } from './terminal.ts'

// `kasane … | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit(0)
})

const terminal: Terminal = { stdout: process.stdout, stderr: process.stderr, env: process.env, exitCode: 0 }
process.exitCode = await runCommand(createProgram(terminal), process.argv.slice(2), terminal)
