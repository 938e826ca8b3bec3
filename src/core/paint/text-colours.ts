import { BLACK, contrast, mix, WHITE, type Colour } from '../picture/colour.ts'
import type { Appearance } from '../appearance/appearance.ts'

/** What WCAG asks of ordinary text. */
export const MIN_CONTRAST = 4.5
const AMPLE_CONTRAST = 7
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

const coloursBehind = ({ patches }: Appearance): Colour[] => [...new Set(patches.flatMap(({ colours }) => colours))]

/** Whether the backdrop is so calm, as a dark see-through box is, that letters need no outline on it. */
export const standsOutBare = (appearance: Appearance): boolean =>
  worstContrast(appearance.ink, coloursBehind(appearance)) >= AMPLE_CONTRAST

/**
 * The original's colours, changed no more than contrast needs. Letters get an outline if they `wantOutline`, and
 * where no colour would stand out without one.
 */
export function textColours(appearance: Appearance, wantOutline: boolean): TextColours {
  const { ink, paper, outline } = appearance
  const ground = contrast(outline ?? paper, BLACK)
  // Among dark colours the letters are hard to tell from shadows, and dark ones would need a glaring outline.
  const isLight = contrast(ink, BLACK) > ground || Math.max(ground, contrast(paper, BLACK)) < DARK
  const [own, opposite] = isLight ? [WHITE, BLACK] : [BLACK, WHITE]
  const bare = wantOutline ? undefined : standingOut(ink, own, coloursBehind(appearance))
  if (bare !== undefined && (outline === undefined || contrast(ink, paper) >= MIN_CONTRAST))
    return { fill: bare, outline: undefined }

  const fill = standingOut(bare ?? ink, own, [opposite]) ?? own
  return { fill, outline: standingOut(outline ?? mix(paper, opposite, OUTLINE_DEPTH), opposite, [fill]) ?? opposite }
}
