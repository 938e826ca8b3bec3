import { join } from 'node:path'
import sharp from 'sharp'
import type { Screen } from './corpus.ts'

const HEIGHT = 1080
const QUALITY = 80

/** A copy of a screen in `folder`, as an emulator with smoothing and then a capture card would deliver it. */
export async function enlarged(screen: Screen, folder: string): Promise<Screen> {
  const path = join(folder, `${screen.file}.jpg`)
  await sharp(screen.path).resize({ height: HEIGHT, kernel: 'linear' }).jpeg({ quality: QUALITY }).toFile(path)
  return { ...screen, path, kind: `${screen.kind}, enlarged`, isCopy: true }
}
