// What the subtitle panel says, and where it stands.
import { bottom, centre, inflate, overlapArea, union, wholeBox, type Box } from '../maths/geometry.ts'
import { hasFullStop } from '../language/sentence-end.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'
import { hasRegionsToRead, type Region } from '../settings/profile.ts'
import { areaOf, WHOLE_AREA } from './coordinates.ts'
import { PANEL, panelArea } from './regions.ts'

/** As shares of the picture's height. Rows of small buttons keep to its very edge. */
const BUTTON_BAR = 0.06
/** Two rows of text fit in this. */
const LOWEST_PANEL = 0.11
/** In rows of a speech: the room above it that a name may take, whether this speech has one or not. */
const NAME_ROWS = 2.6

/** A short text with so many labels or numbers within so many glyphs of it is part of a side panel. */
const SIDE_PANEL = { labels: 3, glyphs: 3, longest: 12 }

export interface Story {
  /** Names and speeches, in reading order. A name may need no translation. */
  lines: SceneBlock[]
  choices: SceneBlock[]
  /** Only on a screen that has neither of those, such as a menu. */
  labels: SceneBlock[]
}

/** In a side panel, a label that is cut short passes for a speech, and one beside an icon for a choice. */
function isInSidePanel({ text, box, appearance }: SceneBlock, blocks: readonly SceneBlock[]): boolean {
  const around = inflate(box, SIDE_PANEL.glyphs * appearance.glyphSize)
  const labels = blocks.filter(
    (other) => (other.role === 'label' || other.role === 'number') && overlapArea(other.box, around) > 0,
  )
  return text.length <= SIDE_PANEL.longest && !hasFullStop(text) && labels.length >= SIDE_PANEL.labels
}

export function storyOf({ blocks, height }: Scene): Story {
  const wanted = blocks.filter((block) => block.translatable)
  const said = wanted.filter(({ role = 'speech' }) => role === 'speech' || role === 'choice')
  const apart = said.filter((block) => !isInSidePanel(block, blocks))
  const story = apart.some(({ role }) => role !== 'choice') ? apart : said
  const isSpeech = (block: SceneBlock | undefined): boolean =>
    !!block && block.role !== 'choice' && story.includes(block)
  const lines = blocks.filter((block, at) => isSpeech(block.role === 'speaker' ? blocks[at + 1] : block))
  const choices = story.filter(({ role }) => role === 'choice')
  const isInBar = ({ box }: SceneBlock): boolean => Math.abs(centre(box).y / height - 0.5) > 0.5 - BUTTON_BAR
  return { lines, choices, labels: lines.length + choices.length > 0 ? [] : wanted.filter((block) => !isInBar(block)) }
}

/**
 * The panel's area. It keeps away from faces, which are high in the picture, and off the text that it translates.
 * `room` is the area that it may use, which reaches past the source where that is a window.
 */
export function panelFor(regions: readonly Region[], scene: Scene | undefined, room: Box = WHOLE_AREA): Box {
  const between = (top: number, foot: number): Box => ({
    x: (1 - PANEL.width) / 2,
    y: top,
    width: PANEL.width,
    height: foot - top,
  })
  const below = (y: number, limit: number): Box => between(y + PANEL.gap, Math.min(limit, y + PANEL.gap + PANEL.height))
  const outside = below(1, bottom(room))
  if (outside.height >= LOWEST_PANEL) return outside
  if (hasRegionsToRead(regions)) return panelArea(regions)
  const atFoot = between(1 - PANEL.gap - PANEL.height, 1 - PANEL.gap)
  if (!scene) return atFoot
  const { lines, choices, labels } = storyOf(scene)
  const areaOfBlock = ({ box }: SceneBlock): Box => areaOf(box, wholeBox(scene))
  const taken = [...lines, ...choices, ...labels].map(areaOfBlock)
  const speeches = lines.filter(({ role }) => role !== 'speaker')
  const places = [atFoot]
  if (speeches[0]) {
    const speech = union(speeches.map(areaOfBlock))
    const top = speech.y - (NAME_ROWS * speeches[0].appearance.glyphSize) / scene.height - PANEL.gap
    places.push(between(Math.max(0, top - PANEL.height), top))
    if (choices.length > 0) places.push(below(bottom(union(choices.map(areaOfBlock))), top))
  }
  const isFree = (panel: Box): boolean =>
    panel.height >= LOWEST_PANEL && taken.every((area) => overlapArea(area, panel) === 0)
  return places.find(isFree) ?? atFoot
}
