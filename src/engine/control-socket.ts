// How `kasane ctl` reaches the app: one word in, one JSON value out, over a socket that only this user can open.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { chmod, rm } from 'node:fs/promises'
import { connect, createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { UserError } from '../core/user-error.ts'

export const CONTROL_COMMANDS = [
  'translate',
  'select',
  'select-once',
  'live',
  'hide',
  'peek',
  'look-up',
  'backlog',
  'status',
  'self-test',
  'quit',
] as const
export type ControlCommand = (typeof CONTROL_COMMANDS)[number]

/** These are asked for their answer, which is printed. */
export const isQuestion = (command: ControlCommand): boolean => command === 'status' || command === 'self-test'

/** macOS allows 104 bytes in a socket's path, and Linux 108. */
const MAX_SOCKET_PATH_BYTES = 100
const ANSWER_TIMEOUT_MS = 15_000
/** On Wayland, the user has a dialog to answer. */
const SELF_TEST_TIMEOUT_MS = 300_000

function socketPath(home: string): string {
  const name = `kasane-${createHash('sha256').update(home).digest('hex').slice(0, 16)}`
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`
  const inHome = join(home, 'control.sock')
  return Buffer.byteLength(inHome) <= MAX_SOCKET_PATH_BYTES ? inHome : join(tmpdir(), `${name}.sock`)
}

/** Only the holder of the home's single-instance lock may call this: it replaces a socket that a crash left. */
export async function listenForControl(
  home: string,
  answer: (command: ControlCommand) => unknown,
): Promise<() => void> {
  const path = socketPath(home)
  const isFile = process.platform !== 'win32'
  const serve = (socket: Socket): void => {
    socket.on('error', () => socket.destroy())
    socket.once('data', (data) => {
      const command = CONTROL_COMMANDS.find((known) => known === data.toString().trim())
      Promise.resolve(command ? answer(command) : { error: 'Unknown command.' }).then(
        (value) => socket.end(JSON.stringify(value)),
        () => socket.destroy(),
      )
    })
  }
  if (isFile) await rm(path, { force: true })
  const server = createServer(serve).listen(path)
  await once(server, 'listening')
  if (isFile) await chmod(path, 0o600)
  return () => void server.close()
}

/** Resolves with the app's status. */
export async function sendControl(home: string, command: ControlCommand): Promise<unknown> {
  const signal = AbortSignal.timeout(command === 'self-test' ? SELF_TEST_TIMEOUT_MS : ANSWER_TIMEOUT_MS)
  const socket = connect({ path: socketPath(home), signal })
  try {
    await once(socket, 'connect')
  } catch (cause) {
    throw new UserError('Kasane is not running.', 'Start it with "kasane", using the same KASANE_HOME.', { cause })
  }
  socket.write(`${command}\n`)
  return json(socket).catch((cause: unknown) => {
    throw new UserError('Kasane did not answer.', 'Try again, or restart it.', { cause })
  })
}
