import type { Blob } from '../../picture/blobs.ts'
import type { Slant } from '../../text/text-block.ts'

/** A slanted line leaves a long, even bar, one end of which stands higher by a good part of its thickness. */
const SLANTED = { degrees: 2.5, rise: 0.9, aspect: 2.6, solidity: 0.86 }

/** The bar that has the same spread as a patch, if it is not upright. */
export function slantOf({ pixels, sums }: Blob): Slant | undefined {
  const [x, y] = [sums.x / pixels, sums.y / pixels]
  const [xx, xy, yy] = [sums.xx / pixels - x * x, sums.xy / pixels - x * y, sums.yy / pixels - y * y]
  const reach = Math.hypot((xx - yy) / 2, xy)
  // A bar of length L has a variance of L² / 12 along it.
  const [long, short] = [reach, -reach].map((part) => Math.sqrt(12 * ((xx + yy) / 2 + part) + 1)) as [number, number]
  const axis = (90 / Math.PI) * Math.atan2(2 * xy, xx - yy)
  const isColumn = Math.abs(axis) > 48
  const degrees = isColumn ? axis - 90 * Math.sign(axis) : axis
  const isSlanted =
    Math.abs(degrees) > SLANTED.degrees &&
    long * Math.sin((Math.abs(degrees) * Math.PI) / 180) > SLANTED.rise * short &&
    long > SLANTED.aspect * short &&
    pixels > SLANTED.solidity * long * short
  if (!isSlanted) return undefined
  return isColumn ? { degrees, width: short, height: long } : { degrees, width: long, height: short }
}
