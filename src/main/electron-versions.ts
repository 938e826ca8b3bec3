// Every difference between Electron 45, which we are typed against and ship, and 33, which we also run on.
import { app, clipboard, safeStorage } from 'electron'

const MAJOR = parseInt(process.versions.electron)

/** Screen capture asks for `media` up to 44, and for `display-capture` from 45. */
export const CAPTURE_PERMISSIONS: readonly string[] = ['media', 'display-capture']

/** From 41 Windows' login items are quoted for us, and a quote of our own would become part of the argument. */
export const quotesLoginArguments = MAJOR >= 41

/** In a Wayland session. Up to 37 Electron is an X client unless it is told otherwise. */
export const linuxWindowSystem = (): string =>
  app.commandLine.getSwitchValue('ozone-platform') || (MAJOR < 38 ? 'x11' : 'wayland')

/** From 44 this is asynchronous. */
export async function copyText(text: string): Promise<void> {
  await clipboard.writeText(text)
}

export interface Vault {
  isAvailable(): Promise<boolean>
  encrypt(plain: string): Promise<Buffer>
  decrypt(encrypted: Buffer): Promise<string>
}

interface SynchronousSafeStorage {
  isEncryptionAvailable(): boolean
  encryptString(plain: string): Buffer
  decryptString(encrypted: Buffer): string
}

const olderStorage: SynchronousSafeStorage = safeStorage

/** The synchronous methods are all that 33 has, and go in 46. */
export const vault: Vault =
  'encryptStringAsync' in olderStorage
    ? {
        // On Linux it is true even without a keyring: see `hasFixedPassword`.
        isAvailable: () => safeStorage.isAsyncEncryptionAvailable(),
        encrypt: (plain) => safeStorage.encryptStringAsync(plain),
        decrypt: async (encrypted) => (await safeStorage.decryptStringAsync(encrypted)).result,
      }
    : {
        isAvailable: async () => olderStorage.isEncryptionAvailable(),
        encrypt: async (plain) => olderStorage.encryptString(plain),
        decrypt: async (encrypted) => olderStorage.decryptString(encrypted),
      }
