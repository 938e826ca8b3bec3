import { css, type Colour } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { bottom, boxFromEdges, clamp, right, type Box } from '../maths/geometry.ts'
import type { Patch } from '../appearance/appearance.ts'
import type { Gradient, PaintContext } from './context.ts'

/** Colours change so slowly down a patch that more strips than this would look the same. */
const MAX_STRIPS = 48

function rowStyle(context: PaintContext, colours: readonly Colour[], box: Box, feather: number): string | Gradient {
  if (colours.length === 1 && feather === 0) return css(colours[0]!)
  const gradient = context.createLinearGradient(box.x, 0, right(box), 0)
  const rim = Math.min(0.5, feather / box.width)
  const stops = colours.length === 1 ? [colours[0]!, colours[0]!] : colours
  if (rim > 0) gradient.addColorStop(0, css(stops[0]!, 0))
  for (const [i, colour] of stops.entries())
    gradient.addColorStop(clamp(i / (stops.length - 1), rim, 1 - rim), css(colour))
  if (rim > 0) gradient.addColorStop(1, css(stops.at(-1)!, 0))
  return gradient
}

/**
 * Stretches a patch's grid over its box, without pixel access. Each row of the grid is a gradient, and each strip
 * is a blend of two of them. Edges fall on whole device pixels, so that no seams show at any scale.
 */
function paintGrid(context: PaintContext, { box: wanted, columns, colours, feather }: Patch, opacity: number): void {
  const { a: scaleX, d: scaleY, e: offsetX, f: offsetY } = context.getTransform()
  const snapX = (x: number): number => (Math.round(x * scaleX + offsetX) - offsetX) / scaleX
  const snapY = (y: number): number => (Math.round(y * scaleY + offsetY) - offsetY) / scaleY
  const box = boxFromEdges(snapX(wanted.x), snapY(wanted.y), snapX(right(wanted)), snapY(bottom(wanted)))
  const rows = Array.from({ length: colours.length / columns }, (_, row) =>
    rowStyle(context, colours.slice(row * columns, (row + 1) * columns), box, feather),
  )
  const strips = rows.length === 1 && feather === 0 ? 1 : Math.min(MAX_STRIPS, Math.round(box.height * scaleY))

  for (let strip = 0; strip < strips; strip++) {
    const [top, foot] = [
      snapY(box.y + (box.height * strip) / strips),
      snapY(box.y + (box.height * (strip + 1)) / strips),
    ]
    const down = (strip + 0.5) / strips
    const alpha = opacity * (feather > 0 ? Math.min(1, (Math.min(down, 1 - down) * box.height) / feather) : 1)
    const row = down * (rows.length - 1)
    const lowerAlpha = alpha * (row % 1)
    const fill = (style: string | Gradient | undefined, strength: number): void => {
      if (style === undefined || strength === 0) return
      context.fillStyle = style
      context.globalAlpha = strength
      context.fillRect(box.x, top, box.width, foot - top)
    }
    // The lower row is laid over the upper, which is made just so strong that the two add up to `alpha`.
    fill(rows[Math.floor(row)], (alpha - lowerAlpha) / (1 - lowerAlpha))
    fill(rows[Math.floor(row) + 1], lowerAlpha)
  }
  context.globalAlpha = 1
}

/** Makes pixels, which may be clear, into something that the context can draw. */
export type ToImage<Image> = (picture: Frame) => Image

export function paintPatch<Image>(
  context: PaintContext<Image>,
  patch: Patch,
  opacity: number,
  toImage: ToImage<Image>,
): void {
  if (!patch.stencil) return paintGrid(context, patch, opacity)
  const { box, picture } = patch.stencil
  context.globalAlpha = opacity
  context.drawImage(toImage(picture), box.x, box.y, box.width, box.height)
  context.globalAlpha = 1
}
