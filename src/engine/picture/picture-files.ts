import { statSync, type BigIntStats } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { extname, join, parse } from 'node:path'
import { checkPictureBytes } from '../../core/ocr/limits.ts'
import { messageOf, UserError } from '../../core/user-error.ts'

export type PictureFormat = 'png' | 'jpeg' | 'webp'

export interface Output {
  path: string
  format: PictureFormat
}

const FORMATS: Readonly<Record<string, PictureFormat>> = {
  '.png': 'png',
  '.jpg': 'jpeg',
  '.jpeg': 'jpeg',
  '.webp': 'webp',
}
const UNWRITTEN_FORMATS = /^\.(bmp|gif|tiff?|avif)$/

export async function readPictureFile(path: string): Promise<Uint8Array> {
  try {
    const file = await stat(path)
    if (file.isDirectory()) throw new UserError('It is a folder.', 'Name the pictures in it, as in folder/*.png.')
    checkPictureBytes(file.size)
    return await readFile(path)
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    const isMissing = cause instanceof Error && 'code' in cause && cause.code === 'ENOENT'
    const problem = isMissing ? 'There is no such file.' : `The file could not be read (${messageOf(cause)}).`
    throw new UserError(problem, 'Check its path and permissions.', { cause })
  }
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true })
  } catch {
    return undefined
  }
}

/** The same for every name of one file, links and other letter cases included. */
function identityOf(path: string): string | undefined {
  const file = statOf(path)
  return file && `${file.dev}:${file.ino}`
}

/** Where each input's painted picture goes. None takes the place of an input or of another. */
export function planOutputs(inputs: readonly string[], out: string): Output[] {
  const identities = new Set(inputs.map(identityOf).filter(Boolean))
  const isInput = (path: string): boolean => identities.has(identityOf(path))
  const wrongCall = (problem: string, remedy: string): UserError => new UserError(problem, remedy, { fault: 'call' })

  const extension = /[\\/]$/.test(out) || statOf(out)?.isDirectory() ? '' : extname(out).toLowerCase()
  const format = FORMATS[extension]
  if (isInput(out)) throw wrongCall(`--out ${out} would overwrite an input.`, 'Give another name.')
  if (UNWRITTEN_FORMATS.test(extension))
    throw wrongCall(`Kasane does not write ${extension} files.`, 'Use .png, .jpg or .webp.')
  if (format && inputs.length > 1)
    throw wrongCall(`${inputs.length} pictures cannot all be ${out}.`, 'Give --out a folder.')
  if (format) return [{ path: out, format }]
  if (statOf(out)?.isFile())
    throw wrongCall(`--out ${out} is not a folder or a picture.`, 'Give a folder or a .png name.')

  const taken = new Set<string>()
  return inputs.map((input) => {
    for (let copy = 1; ; copy++) {
      const path = join(out, `${parse(input).name}${copy > 1 ? `-${copy}` : ''}.png`)
      // Windows and macOS take names that differ only in case for the same.
      if (taken.has(path.toLowerCase()) || isInput(path)) continue
      taken.add(path.toLowerCase())
      return { path, format: 'png' }
    }
  })
}
