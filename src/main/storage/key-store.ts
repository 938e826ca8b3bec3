import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFile } from 'atomically'
import { z } from 'zod'
import { UserError } from '../../core/user-error.ts'
import type { AppState } from '../app-state.ts'
import type { Vault } from '../electron-versions.ts'
import { keepAside } from './keep-aside.ts'

const KEYS_VERSION = 1
const LOCKED = 'The stored key could not be unlocked. Unlock your keyring, or enter the key again.'
/** Each key is encrypted by the system, then written as base64. */
const keysSchema = z.record(z.string(), z.string())
const fileSchema = z.object({ version: z.int(), keys: z.unknown() })

/**
 * When no keyring answers on Linux, Chromium encrypts with a password that everybody knows, and starts the result with
 * "v10". Nothing else tells: the backend that Electron names is the one that it tried.
 */
const hasFixedPassword = (encrypted: Buffer): boolean =>
  process.platform === 'linux' && encrypted.toString('latin1', 0, 3) === 'v10'

/** Translators' keys. They go to the translator process, and never to a page or a log. */
export class KeyStore {
  readonly #path: string
  readonly #vault: Vault
  readonly #state: AppState
  readonly #forThisRun = new Map<string, string>()
  #file: { version: number; keys: Record<string, string> } = { version: KEYS_VERSION, keys: {} }

  constructor(home: string, vault: Vault, state: AppState) {
    this.#path = join(home, 'keys.json')
    this.#vault = vault
    this.#state = state
    try {
      if (existsSync(this.#path)) {
        const { version, keys } = fileSchema.parse(JSON.parse(readFileSync(this.#path, 'utf8')))
        this.#file = { version, keys: version > KEYS_VERSION ? {} : keysSchema.parse(keys) }
      }
    } catch {
      state.setProblem(
        'keys',
        `The file of keys could not be read, and is kept as ${keepAside(this.#path)}. Enter them again.`,
      )
    }
    this.#report()
  }

  async get(translator: string): Promise<string | undefined> {
    const stored = this.#file.keys[translator]
    if (this.#forThisRun.has(translator) || !stored) return this.#forThisRun.get(translator)
    const key = await this.#vault.decrypt(Buffer.from(stored, 'base64')).catch(() => undefined)
    if (key === undefined) this.#state.complain(LOCKED)
    else this.#state.withdraw(LOCKED)
    return key
  }

  /** An empty key removes the stored one. */
  async set(translator: string, key: string): Promise<void> {
    if (this.#file.version > KEYS_VERSION)
      throw new UserError('Your keys were stored by a newer Kasane.', 'Update Kasane.')
    const keys = { ...this.#file.keys }
    delete keys[translator]
    this.#forThisRun.delete(translator)
    const encrypted = key && (await this.#vault.isAvailable()) ? await this.#vault.encrypt(key) : undefined
    if (encrypted && !hasFixedPassword(encrypted)) keys[translator] = encrypted.toString('base64')
    else if (key) this.#forThisRun.set(translator, key)
    const file = { version: KEYS_VERSION, keys }
    await writeFile(this.#path, JSON.stringify(file), { mode: 0o600 })
    this.#file = file
    this.#state.withdraw(LOCKED)
    this.#state.setProblem('keys', undefined)
    this.#report()
  }

  #report(): void {
    const stored = Object.keys(this.#file.keys).map((translator) => [translator, 'stored'] as const)
    const passing = [...this.#forThisRun.keys()].map((translator) => [translator, 'run'] as const)
    this.#state.status.update({ keys: Object.fromEntries([...stored, ...passing]) })
  }
}
