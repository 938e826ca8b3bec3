import { captionOf, withoutRepeats, type Cue, type Transcript } from './cue.ts'

/** `01:02:03.456` */
export function timestamp(seconds: number): string {
  const hours = String(Math.floor(seconds / 3600)).padStart(2, '0')
  return hours + new Date(Math.round(seconds * 1000)).toISOString().slice(13, 23)
}

/** A line break or a control character could end a cue and start another. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim()

const fullWidth = (character: string): string => String.fromCharCode(character.charCodeAt(0) + 0xfee0)

/** Players obey ASS commands in every format, and there is no escape that all know. Look-alikes are safe. */
export const withoutCommands = (text: string): string => oneLine(text).replace(/[{}\\]/g, fullWidth)

const span = ({ start, end }: Cue): string => `${timestamp(start)} --> ${timestamp(end)}`

export function toSrt({ cues }: Transcript): string {
  const escape = (text: string): string => withoutCommands(text).replaceAll('-->', '→').replace(/[<>]/g, fullWidth)
  return withoutRepeats(cues)
    .map((cue, index) => `${index + 1}\n${span(cue).replaceAll('.', ',')}\n${escape(captionOf(cue))}\n\n`)
    .join('')
}

export function toVtt({ cues }: Transcript): string {
  const escape = (text: string): string =>
    withoutCommands(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  const entries = withoutRepeats(cues).map((cue) => `${span(cue)}\n${escape(captionOf(cue))}\n\n`)
  return `WEBVTT\n\n${entries.join('')}`
}
