import type { Region } from '../../core/settings/profile.ts'
import type { ModeContext } from './mode-context.ts'
import type { Place } from './on-stage.ts'

/** A region limits all that follows, and is easily forgotten. So when it holds no text, it shows itself. */
export function reportEmptyRegions({ state, stage }: ModeContext, place: Place, regions: readonly Region[]): void {
  stage.flash(place, regions)
  state.offerWholeSource('There is nothing to translate in the outlined region, and only that is read.')
}
