// The last steps from blocks to what is drawn. They only look things up, so drawing starts no work.
import type { DesktopTarget } from '../../core/desktop/target.ts'
import { withCaption } from '../../core/learning/caption.ts'
import type { Box } from '../../core/maths/geometry.ts'
import type { Scene } from '../../core/scene/scene.ts'
import type { Profile } from '../../core/settings/profile.ts'

export type Place = DesktopTarget | 'viewer'

export interface OnStage {
  /** Nothing is drawn while there is no place. */
  place?: Place
  scene?: Scene
  outlines?: Box[]
  progress?: string
  /** Live mode goes on, but the player wants to see the original. */
  isHidden?: boolean
  /** The scene whose words are being looked up. It holds still while the game goes on. */
  lookUp?: Scene
  /** A line from a hooker that is not on the screen. It goes in a subtitle panel. */
  caption?: Scene
}

/** Puts hooked text and the user's fixes in the place of what was misread. */
export type TrueScene = (read: Scene) => Scene

const withTrueText = (now: OnStage, trueScene: TrueScene): OnStage => ({
  ...now,
  scene: now.scene && trueScene(now.scene),
  lookUp: now.lookUp && trueScene(now.lookUp),
})

/** A caption joins the text of a look-up or a subtitle panel. Otherwise it has a panel of its own. */
function withCaptionPlaced(now: OnStage, { displayMode }: Profile): OnStage {
  const { scene, caption, lookUp, place, outlines = [] } = now
  // While there are outlines, the screen is being captured.
  if (!caption || outlines.length > 0) return { ...now, caption: undefined }
  if (lookUp) return { ...now, lookUp: withCaption(lookUp, caption), caption: undefined }
  const hasPanel = place === 'viewer' ? displayMode === 'panel' : place?.panel
  return scene && hasPanel ? { ...now, scene: withCaption(scene, caption), caption: undefined } : now
}

export interface Drawn extends OnStage {
  showsFurigana: boolean
}

const withFurigana = (now: OnStage, { displayMode }: Profile): Drawn => ({
  ...now,
  showsFurigana: displayMode === 'furigana' && (now.lookUp ?? (now.isHidden ? undefined : now.scene))?.from === 'ja',
})

export const asDrawn = (now: OnStage, profile: Profile, trueScene: TrueScene): Drawn =>
  withFurigana(withCaptionPlaced(withTrueText(now, trueScene), profile), profile)
