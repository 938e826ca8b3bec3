import { useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { overlapArea, scale, type Box, type Size } from '../../../core/maths/geometry.ts'
import type { Look } from '../../../core/paint/look.ts'
import { paintScene } from '../../../core/paint/paint-scene.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { hyphenatorFor } from '../load-hyphenation.ts'
import { WholeText, type Shortened } from './whole-text.tsx'

interface Props {
  scene: Scene
  look: Look
  /** In CSS pixels, as is `covered`. */
  size: Size
  /** Left unpainted. */
  covered?: readonly Box[]
}

function imageOf({ data, width, height }: Frame): OffscreenCanvas {
  const image = new OffscreenCanvas(width, height)
  const pixels = new ImageData(new Uint8ClampedArray(data), width, height)
  // Kept in memory, since a picture this small is not worth a texture of its own.
  image.getContext('2d', { willReadFrequently: true })?.putImageData(pixels, 0, 0)
  return image
}

/** A scene's translations, painted at the display's own resolution however small the frame was. */
export function SceneCanvas({ scene, look, size: { width, height }, covered }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [shortened, setShortened] = useState<Shortened[]>([])

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d')
    if (!context) return
    const density = window.devicePixelRatio
    const pixels = { width: Math.round(width * density), height: Math.round(height * density) }
    // Setting a size makes a new buffer, even if it is the old size.
    if (pixels.width === context.canvas.width && pixels.height === context.canvas.height) context.reset()
    else Object.assign(context.canvas, pixels)
    context.scale(context.canvas.width / scene.width, context.canvas.height / scene.height)
    const painted = paintScene(context, scene, look, { toImage: imageOf, hyphenate: hyphenatorFor(scene.to) })
    context.setTransform(density, 0, 0, density, 0, 0)
    for (const box of covered ?? []) context.clearRect(box.x, box.y, box.width, box.height)
    setShortened(
      painted
        .filter(({ lines }) => lines.at(-1)?.isShortened)
        .map(({ index, box }) => ({
          box: scale(box, width / scene.width, height / scene.height),
          text: scene.blocks[index]?.translation?.text ?? '',
        }))
        .filter(({ box }) => !covered?.some((window) => overlapArea(window, box) > 0)),
    )
  }, [scene, look, width, height, covered])

  // The canvas's own content is what a screen reader is given.
  return (
    <>
      <canvas ref={canvas} className="scene-canvas" lang={scene.to}>
        {scene.blocks.map(({ box, translation }) => translation && <p key={`${box.x},${box.y}`}>{translation.text}</p>)}
      </canvas>
      {shortened.length > 0 && <WholeText shortened={shortened} language={scene.to} size={{ width, height }} />}
    </>
  )
}
