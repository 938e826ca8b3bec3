import { spawnSync, type SpawnSyncOptions } from 'node:child_process'

/** Runs a program to its end, quietly unless `stdio` says otherwise. A failure throws, with its last words. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(program, args, { maxBuffer: Infinity, ...options, encoding: 'utf8' })
  if (result.error) throw new Error(`${program} could not be started: ${result.error.message}`)
  if (result.status === 0) return result.stdout
  const lastWords = (result.stderr ?? '').trim().split('\n').slice(-3).join(' ')
  throw new Error(`${program} ${args.join(' ')} failed. ${lastWords}`.trim())
}

/** On Windows npm is a batch file, which needs a shell. */
export function npm(args: readonly string[], options: SpawnSyncOptions = {}): string {
  return run('npm', args, { shell: process.platform === 'win32', ...options })
}
