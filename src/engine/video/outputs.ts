import { constants } from 'node:fs'
import { access, mkdir, stat } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import { toAss } from '../../core/subtitles/ass.ts'
import type { Transcript } from '../../core/subtitles/cue.ts'
import { toSrt, toVtt } from '../../core/subtitles/plain-formats.ts'
import { UserError } from '../../core/user-error.ts'
import { writeAtomically } from '../storage/stored-file.ts'
import { explainWriteFailure } from '../storage/write-failure.ts'

const SUBTITLE_FORMATS: Readonly<Record<string, (transcript: Transcript) => string>> = {
  '.srt': toSrt,
  '.vtt': toVtt,
  '.ass': toAss,
}

const EXTENSIONS = {
  '--subtitles': Object.keys(SUBTITLE_FORMATS),
  '--out': ['.mp4', '.mkv', '.mov', '.m4v', '.webm'],
}

/** Finds what would go wrong with an output before the long work, not after it. */
export async function prepareOutput(flag: keyof typeof EXTENSIONS, path: string, input: string): Promise<void> {
  const wrongCall = (problem: string, remedy: string): UserError =>
    new UserError(`${flag} ${path} ${problem}.`, remedy, { fault: 'call' })
  if (!EXTENSIONS[flag].includes(extname(path).toLowerCase())) {
    throw wrongCall('is not a format that Kasane writes', `End the name with ${EXTENSIONS[flag].join(', ')}.`)
  }
  const [existing, source] = await Promise.all(
    [path, input].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  )
  if (existing?.isDirectory()) throw wrongCall('is a folder', 'Give the name of a file.')
  if (existing && existing.ino === source?.ino && existing.dev === source.dev)
    throw wrongCall('would overwrite the input', 'Give another name.')
  try {
    await mkdir(dirname(path), { recursive: true })
    await access(dirname(path), constants.W_OK)
  } catch (error) {
    throw explainWriteFailure(error, path, dirname(path))
  }
}

/** The name's extension picks the format. */
export function writeSubtitles(path: string, transcript: Transcript): Promise<void> {
  return writeAtomically(path, SUBTITLE_FORMATS[extname(path).toLowerCase()]!(transcript), 'the subtitles')
}
