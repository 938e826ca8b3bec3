import { useLayoutEffect, useRef, type ReactNode } from 'react'
import type { Box, Size } from '../../../core/maths/geometry.ts'
import type { Look } from '../../../core/paint/look.ts'
import { paintScene } from '../../../core/paint/paint-scene.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { hyphenatorFor } from '../load-hyphenation.ts'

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

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d')
    if (!context) return
    const density = window.devicePixelRatio
    const pixels = { width: Math.round(width * density), height: Math.round(height * density) }
    // Setting a size makes a new buffer, even if it is the old size.
    if (pixels.width === context.canvas.width && pixels.height === context.canvas.height) context.reset()
    else Object.assign(context.canvas, pixels)
    context.scale(context.canvas.width / scene.width, context.canvas.height / scene.height)
    paintScene(context, scene, look, { toImage: imageOf, hyphenate: hyphenatorFor(scene.to) })
    context.setTransform(density, 0, 0, density, 0, 0)
    for (const box of covered ?? []) context.clearRect(box.x, box.y, box.width, box.height)
  }, [scene, look, width, height, covered])

  // The canvas's own content is what a screen reader is given.
  return (
    <canvas ref={canvas} className="scene-canvas" lang={scene.to}>
      {scene.blocks.map(({ box, translation }) => translation && <p key={`${box.x},${box.y}`}>{translation.text}</p>)}
    </canvas>
  )
}
