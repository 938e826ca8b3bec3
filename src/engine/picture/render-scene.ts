import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createCanvas, GlobalFonts, ImageData, type Canvas } from '@napi-rs/canvas'
import { writeFile } from 'atomically'
import type { Frame } from '../../core/picture/frame.ts'
import type { Size } from '../../core/maths/geometry.ts'
import { checkPixels } from '../../core/ocr/limits.ts'
import { BUNDLED_FONTS, fontAdvice } from '../../core/paint/fonts.ts'
import { hyphenatedAs, hyphenator, type HyphenModule } from '../../core/paint/hyphenation.ts'
import type { Hyphenate } from '../../core/paint/wrap-text.ts'
import { lookSchema, type Look } from '../../core/paint/look.ts'
import { paintScene, type PaintedBlock } from '../../core/paint/paint-scene.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { dataPath } from '../paths.ts'
import type { Output, PictureFormat } from './picture-files.ts'

export interface RenderOptions {
  /** The picture to paint on. Without one, the result is a transparent overlay. */
  frame?: Frame
  look?: Look
  /** Output pixels to a frame pixel. Above 1, text on a console-sized frame comes out sharp. */
  scale?: number
}

export interface Rendering extends Size {
  /** In frame pixels. */
  painted: PaintedBlock[]
  /** RGBA rows, not premultiplied. */
  pixels(): Uint8ClampedArray
  encode(format?: PictureFormat): Promise<Buffer>
}

const LOSSY_QUALITY = 92
/** Long enough for a virus scanner to let go of a file, and short enough that a refusal is quick. */
const WRITE_RETRY_MS = 1000
let hasFonts = false

export function registerBundledFonts(): void {
  if (hasFonts) return
  for (const { family, file } of BUNDLED_FONTS) {
    const path = dataPath('fonts', file)
    if (!existsSync(path))
      throw new UserError(`The font ${path} is missing.`, 'Run "npm run setup", or install Kasane again.')
    GlobalFonts.registerFromPath(path, family)
  }
  hasFonts = true
}

export const missingFont = (language: string, preferred = ''): string | undefined =>
  fontAdvice(language, preferred, (family) => GlobalFonts.has(family))

/** Most pictures hyphenate nothing, so the patterns are loaded at the first word that needs them. */
function hyphenatorFor(language: string): Hyphenate | undefined {
  const code = hyphenatedAs(language)
  return code && ((word) => hyphenator(createRequire(import.meta.url)(`hyphen/${code}`) as HyphenModule)(word))
}

export function canvasOf({ data, width, height }: Frame): Canvas {
  const canvas = createCanvas(width, height)
  canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0)
  return canvas
}

/** Paints a scene outside a page, with the painter that the overlay uses. */
export function renderScene(
  scene: Scene,
  { frame, look = lookSchema.parse({}), scale = 1 }: RenderOptions = {},
): Rendering {
  const [width, height] = [Math.max(1, Math.round(scene.width * scale)), Math.max(1, Math.round(scene.height * scale))]
  checkPixels({ width, height })
  registerBundledFonts()
  const isSameSize = frame?.width === width && frame.height === height
  const canvas = isSameSize ? canvasOf(frame) : createCanvas(width, height)
  const context = canvas.getContext('2d')
  if (frame && !isSameSize) {
    // Pixel art stays crisp at a whole multiple.
    context.imageSmoothingEnabled = !Number.isInteger(scale)
    context.drawImage(canvasOf(frame), 0, 0, width, height)
  }
  context.scale(width / scene.width, height / scene.height)
  return {
    width,
    height,
    painted: paintScene(context, scene, look, { toImage: canvasOf, hyphenate: hyphenatorFor(scene.to) }),
    pixels: () => context.getImageData(0, 0, width, height).data,
    encode: (format = 'png') => (format === 'png' ? canvas.encode('png') : canvas.encode(format, LOSSY_QUALITY)),
  }
}

/** The file appears whole or not at all. Its folder is made if need be. */
export async function saveRendering(rendering: Rendering, { path, format }: Output): Promise<void> {
  try {
    await writeFile(path, await rendering.encode(format), { timeout: WRITE_RETRY_MS })
  } catch (cause) {
    throw new UserError(`${path} could not be written (${messageOf(cause)}).`, 'Check the folder and its free space.', {
      cause,
    })
  }
}
