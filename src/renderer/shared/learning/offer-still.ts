import { request } from '../bridge.ts'

/** Sharp on a card, and small enough for thousands of them to sync. */
const STILL = { longestSide: 1280, quality: 0.85 }

async function encode(picture: ImageBitmap): Promise<Uint8Array<ArrayBuffer>> {
  const zoom = Math.min(1, STILL.longestSide / Math.max(picture.width, picture.height))
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * zoom), Math.ceil(picture.height * zoom))
  const context = canvas.getContext('2d')
  if (context) context.imageSmoothingQuality = 'high'
  context?.drawImage(picture, 0, 0, canvas.width, canvas.height)
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: STILL.quality })
  return new Uint8Array(await jpeg.arrayBuffer())
}

async function send(look: () => ImageBitmapSource | undefined): Promise<void> {
  const source = (await request('anki:wants-still')) && look()
  if (!source) return
  const picture = await createImageBitmap(source)
  try {
    await request('anki:still', await encode(picture))
  } finally {
    picture.close()
  }
}

/** Gives the main process a picture of the scene, if Anki cards hold one or a vision model is set. */
export function offerStill(look: () => ImageBitmapSource | undefined): void {
  // The card is then made without a picture, and says so.
  send(look).catch(() => undefined)
}
