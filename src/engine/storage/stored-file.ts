import { readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { writeFile } from 'atomically'
import type { ZodType } from 'zod'
import { errorCode, explainWriteFailure } from './write-failure.ts'

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Undefined when there is no such file. One that cannot be used is reported, and left as it is. */
export async function readStored<T>(
  path: string,
  schema: ZodType<T>,
  onNotice: (text: string) => void,
): Promise<T | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')))
  } catch (error) {
    const code = errorCode(error)
    if (code === undefined) onNotice(`${path} is damaged or from a newer Kasane. Update Kasane, or delete the file.`)
    else if (code !== 'ENOENT' && code !== 'ENOTDIR')
      onNotice(`${path} cannot be read (${code}). Check its permissions.`)
    return undefined
  }
}

/** Another process sees the old file or the new one, never a part. */
export async function writeAtomically(path: string, text: string, what: string): Promise<void> {
  await writeFile(path, text).catch((error: unknown) => {
    throw explainWriteFailure(error, what, dirname(path))
  })
}
