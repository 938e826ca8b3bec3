import type { Box } from '../maths/geometry.ts'
import type { Look } from '../paint/look.ts'
import type { Scene } from '../scene/scene.ts'
import type { Notice } from './app-status.ts'
import type { PanelView } from './panel.ts'

/** Where the source lies in an overlay, in that window's own units. */
export interface Placement {
  bounds: Box
  /** Other windows in front of the source. */
  covered: Box[]
}

/** All that an overlay or the viewer shows. */
export interface Presentation {
  scene?: Scene
  /** A line that is not on the screen. It goes in a subtitle panel. */
  caption?: Scene
  /** Readings go over the original, in place of a translation. */
  showsFurigana?: boolean
  look: Look
  /** The viewer has none: it knows where its own picture is. */
  placement?: Placement
  /** The subtitle panel's area, when the translation goes there. */
  panel?: Box
  /** The areas being read. They are outlined, without words, since words would be read too. */
  outlines: Box[]
  /** What is being waited for, once the picture has been taken. */
  progress?: string
  notices: Notice[]
  /** Shows the original, with a dictionary under the pointer. */
  isLookingUp: boolean
  /** The backlog, or a line that the player has opened. */
  gamePanel?: PanelView
}

/** Where an overlay of this width has the button of a notice. Only there does it take clicks. */
export const offerBox = (width: number): Box => ({ x: width / 2 - 110, y: 24, width: 220, height: 40 })
