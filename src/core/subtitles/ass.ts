import type { Colour } from '../picture/colour.ts'
import { bottom, centre, inflate, right, roundOut, shift, union, type Box } from '../maths/geometry.ts'
import { fitText } from '../paint/fit-text.ts'
import { planSlots, type Slot } from '../paint/plan-slots.ts'
import { textColours } from '../paint/text-colours.ts'
import { count, FULL_WIDTH } from '../language/scripts.ts'
import { captionOf, stillCues, type Cue, type Transcript } from './cue.ts'
import { timestamp, withoutCommands } from './plain-formats.ts'

/** ASS measures a font from its highest point to its lowest. */
const SIZE_IN_ASS = 1.3
/** The point on the text's top edge that is placed, as on a numeric keypad. */
const ANCHORS = { left: 7, centre: 8, right: 9 }

/** The player picks the font, so widths can only be guessed. */
const roughWidth = (text: string): number => 0.48 * text.length + 0.52 * count(text, FULL_WIDTH)

const clock = (seconds: number): string => timestamp(seconds).replace(/^0/, '').slice(0, -1)

function assColour(colour: Colour): string {
  const hex = colour.toString(16).padStart(6, '0').toUpperCase()
  return `&H${hex.slice(4)}${hex.slice(2, 4)}${hex.slice(0, 2)}&`
}

const header = ({ width, height }: Transcript): string => `[Script Info]
ScriptType: v4.00+
PlayResX: ${width}
PlayResY: ${height}
WrapStyle: 1
ScaledBorderAndShadow: yes
YCbCr Matrix: None

[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, BackColour, Bold, Italic, Underline, StrikeOut, ScaleX, ScaleY, Spacing, Angle, BorderStyle, Outline, Shadow, Alignment, MarginL, MarginR, MarginV, Encoding
Style: Default,Noto Sans,24,&H00FFFFFF,&H00FFFFFF,&H00000000,&H00000000,0,0,0,0,100,100,0,0,1,0,0,5,0,0,0,1

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
`

const outlineOf = (box: Box): string =>
  `m ${box.x} ${box.y} l ${right(box)} ${box.y} ${right(box)} ${bottom(box)} ${box.x} ${bottom(box)}`

/** A cover in the backdrop's colour, and the translation over it. The margins make the player wrap it within its slot. */
function eventsOf(cue: Cue, slot: Slot, pictureWidth: number): string {
  const text = withoutCommands(captionOf(cue))
  // A player cannot show a shortened text whole, so this one shrinks as far as it must.
  const lines = fitText({ text, note: '' }, { ...slot, leastSize: 1 }, { measure: roughWidth })
  const fontSize = lines[0]?.fontSize ?? slot.fontSize
  const letters = lines.length > 0 ? union(lines.map(({ box }) => box)) : cue.box
  const squeeze = Math.min(1, ...lines.map((line) => line.box.width / (roughWidth(line.text) * fontSize)))
  const room = roundOut(inflate(letters, fontSize / 2, 0))
  const x = { left: letters.x, centre: centre(letters).x, right: right(letters) }[slot.align]
  const { fill, outline } = textColours(cue.appearance, true)
  const style = [
    `an${ANCHORS[slot.align]}`,
    `pos(${Math.round(x)},${Math.round(centre(lines[0]?.box ?? letters).y - (fontSize * SIZE_IN_ASS) / 2)})`,
    `fs${Math.round(fontSize * SIZE_IN_ASS)}`,
    `fscx${Math.round(100 * squeeze)}`,
    `c${assColour(fill)}`,
    `3c${assColour(outline ?? cue.appearance.paper)}`,
    `bord${(fontSize / 16).toFixed(1)}`,
  ]
  const covers = cue.appearance.patches.map(({ box, feather }) => roundOut(inflate(shift(box, cue.box), -feather)))
  const span = `${clock(cue.start)},${clock(cue.end)},Default,`
  const margins = `${Math.max(0, room.x)},${Math.max(0, pictureWidth - right(room))},0`
  return (
    `Dialogue: 0,${span},0,0,0,,{\\an7\\pos(0,0)\\c${assColour(cue.appearance.paper)}\\p1}${covers.map(outlineOf).join(' ')}\n` +
    `Dialogue: 1,${span},${margins},,{\\${style.join('\\')}}${text}\n`
  )
}

/** Subtitles that stand where the originals stood. */
export function toAss(transcript: Transcript): string {
  const { width, height, to } = transcript
  const cues = stillCues(transcript.cues)
  const events = cues.map((cue) => {
    const middle = (cue.start + cue.end) / 2
    const blocks = cues.filter(({ start, end }) => start <= middle && middle < end)
    const slots = planSlots({ width, height, from: cue.language, to, blocks }, 1)
    return eventsOf(cue, slots[blocks.indexOf(cue)]!, width)
  })
  return header(transcript) + events.join('')
}
