import { BLACK, contrast, mix, WHITE, type Colour } from '../picture/colour.ts'
import type { Appearance } from '../appearance/appearance.ts'

/** What WCAG asks of ordinary text. */
export const MIN_CONTRAST = 4.5
/** An outline of our own is this far from the backdrop's colour towards black or white. */
const OUTLINE_DEPTH = 0.7
/** Against black. */
const DARK = 2.5
const NUDGE = 0.05

export interface TextColours {
  fill: Colour
  outline: Colour | undefined
}

const worstContrast = (colour: Colour, against: readonly Colour[]): number =>
  against.reduce((worst, other) => Math.min(worst, contrast(colour, other)), Infinity)

/** The colour nearest to `colour`, on the way to `pole`, that stands out from all of `against`. */
function standingOut(colour: Colour, pole: Colour, against: readonly Colour[]): Colour | undefined {
  for (let step = 0; step <= 1 / NUDGE; step++) {
    const tried = mix(colour, pole, step * NUDGE)
    if (worstContrast(tried, against) >= MIN_CONTRAST) return tried
  }
  return undefined
}

/**
 * The original's colours, changed no more than contrast needs. Letters get an outline where the backdrop cannot
 * be relied on: over scenery, or where `isExposed` says that they are not wholly on a solid cover.
 */
export function textColours({ ink, paper, outline, backdrop, patches }: Appearance, isExposed: boolean): TextColours {
  const behind = [...new Set(patches.flatMap(({ colours }) => colours))]
  const ground = contrast(outline ?? paper, BLACK)
  // Among dark colours the letters are hard to tell from shadows, and dark ones would need a glaring outline.
  const isLight = contrast(ink, BLACK) > ground || Math.max(ground, contrast(paper, BLACK)) < DARK
  const [own, opposite] = isLight ? [WHITE, BLACK] : [BLACK, WHITE]
  const bare = backdrop === 'plain' && !isExposed ? standingOut(ink, own, behind) : undefined
  if (bare !== undefined && (outline === undefined || contrast(ink, paper) >= MIN_CONTRAST))
    return { fill: bare, outline: undefined }

  const fill = standingOut(bare ?? ink, own, [opposite]) ?? own
  return { fill, outline: standingOut(outline ?? mix(paper, opposite, OUTLINE_DEPTH), opposite, [fill]) ?? opposite }
}
