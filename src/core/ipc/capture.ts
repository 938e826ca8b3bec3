import type { ClientSize } from '../desktop/client-area.ts'
import type { Box } from '../maths/geometry.ts'
import type { CameraSource, Region } from '../settings/profile.ts'
import type { LanguagePair } from '../translation/translation.ts'
import type { Surface } from '../desktop/desktop-link.ts'

interface DesktopFeed {
  kind: 'desktop'
  /** From Electron's `desktopCapturer`. */
  id: string
  /** Wayland's consent is for one stream, so it is not opened again when it is lost. */
  isOneOff?: boolean
  /** Windows captures a window with its title bar, which is cut off to leave this. */
  inside?: ClientSize
  /** What it shows, by which the pixels under the mouse pointer are asked for. */
  target?: { kind: 'display' | 'window'; id: number }
}

/** What a page opens as a stream. */
export type FeedSpec = DesktopFeed | CameraSource

/** What a page reads. The X server gives frames with no stream, and with no mouse pointer in them. */
export type ReadFeed = FeedSpec | { kind: 'direct'; surface: Surface }

export interface ReadJob {
  regions: Region[]
  pair: LanguagePair
}

export interface WatchJob extends ReadJob {
  /** Sent back with every result, so that one for an earlier job is dropped. */
  id: number
  /** The viewer has none: it watches what it plays. */
  feed?: ReadFeed
  lowPower: boolean
}

/** Watches the blocks of the picture that was read last, each in a source that our overlay does not cover. */
export interface GuardJob {
  id: number
  parts: {
    feed?: ReadFeed
    /** Where that source lay in the picture. It may stick out. */
    area: Box
    /** Places in the scene's list. */
    blocks: number[]
  }[]
  lowPower: boolean
}

/** Kasane's own window on the screen that it previews, and the window behind it, as areas of that screen. */
export interface OwnWindow {
  area: Box
  behind?: { feed: FeedSpec; area: Box }
}

/** A screen or window that the user can pick. */
export interface SourceChoice {
  source: { kind: 'screen'; displayId?: number } | { kind: 'window'; title: string; appName: string }
  id: string
  name: string
  /** A `data:` address. Wayland gives none. */
  thumbnail?: string
}
