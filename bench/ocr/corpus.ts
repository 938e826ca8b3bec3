import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'

const screenSchema = z.object({
  file: z.string(),
  lang: z.string(),
  /** Such as `retro` or `menu`. `notext` is a screen with no text. */
  kind: z.string(),
  lines: z.array(z.string()),
  /** What a translator should be given. Only dense screens have these. */
  blocks: z.array(z.string()).optional(),
  /** False where the picture holds more text than is listed. */
  complete: z.boolean(),
})

export type Screen = z.infer<typeof screenSchema> & {
  path: string
  /** A spoiled copy of another screen has a row of its own, and counts in no other. */
  isCopy?: true
}

export async function readCorpus(folder: string): Promise<Screen[]> {
  const manifest: unknown = JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8'))
  return z
    .array(screenSchema)
    .parse(manifest)
    .map((screen) => ({ ...screen, path: join(folder, screen.file) }))
}

/** What one reader made of one screen. */
export interface Attempt {
  lines: string[]
  /** From a reader that groups its lines. */
  blocks?: string[]
  milliseconds: number
}

export interface Contender<T extends Attempt = Attempt> {
  name: string
  /** Undefined for a screen in a language that it has no data for. */
  read(screen: Screen): Promise<T | undefined>
  close(): Promise<void>
}
