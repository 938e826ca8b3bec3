import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toAss } from '../../../src/core/subtitles/ass.ts'
import { scenesOf, type Cue } from '../../../src/core/subtitles/cue.ts'
import { timestamp, toSrt, toVtt } from '../../../src/core/subtitles/plain-formats.ts'

function cue(start: number, end: number, text: string, translation?: string): Cue {
  const box = { x: 100, y: 300, width: 400, height: 30 }
  const own = { ...box, x: 0, y: 0 }
  const patches = [{ box: own, feather: 0, columns: 1, colours: [0x102040] }]
  return {
    start,
    end,
    text,
    box,
    language: 'ja',
    direction: 'horizontal',
    translatable: true,
    lines: [{ text, box, confidence: 1 }],
    appearance: { ink: 0xffffff, paper: 0x102040, backdrop: 'plain', glyphSize: 24, lines: [own], patches, room: own },
    translation: translation === undefined ? undefined : { text: translation, translator: 'test' },
  }
}

const transcriptOf = (...cues: Cue[]) => ({ width: 640, height: 360, to: 'en', cues })

test('SRT and VTT carry the translation, or the original where there is none', () => {
  const transcript = transcriptOf(cue(0.8, 3.5, '門だ。', 'A gate.'), cue(3661.2, 3662, '鍵だ。'))
  expect(toSrt(transcript)).toBe(
    '1\n00:00:00,800 --> 00:00:03,500\nA gate.\n\n2\n01:01:01,200 --> 01:01:02,000\n鍵だ。\n\n',
  )
  expect(toVtt(transcript)).toMatch(/^WEBVTT\n\n00:00:00\.800 --> 00:00:03\.500\nA gate\.\n\n/)
  expect(timestamp(25 * 3600)).toBe('25:00:00.000')
})

test('a line that scrolled is one subtitle, and one that is said again later is two', () => {
  const transcript = transcriptOf(cue(1, 2, '門だ。'), cue(2, 4, '門だ。'), cue(9, 10, '門だ。'))
  expect(toSrt(transcript).match(/.* --> .*/g)).toEqual([
    '00:00:01,000 --> 00:00:04,000',
    '00:00:09,000 --> 00:00:10,000',
  ])
})

test('ASS covers the original in its own colour, and puts the translation on it', () => {
  const [cover, text] = toAss(transcriptOf(cue(0.8, 3.5, '門だ。', 'A gate.'))).match(/^Dialogue.*/gm)!
  expect(cover).toContain('0:00:00.80,0:00:03.50')
  expect(cover).toContain('\\c&H402010&\\p1}m 100 300 l 500 300 500 330 100 330')
  const [x, y] = /\\pos\((\d+),(\d+)\).*\}A gate\.$/.exec(text!)!.slice(1).map(Number)
  expect(x).toBeGreaterThanOrEqual(100)
  expect(x).toBeLessThanOrEqual(500)
  expect(Math.abs(y! - 300)).toBeLessThan(10)
})

test('no text can become a tag, a command or another cue', () => {
  const unit = fc.constantFrom(
    '\n',
    '\r\n\r\n',
    '\u2028',
    '-->',
    '<b>',
    '{\\an8}',
    '\\N',
    '&',
    'Dialogue: 0,',
    'a',
    '\0',
  )
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
      const transcript = transcriptOf(cue(1, 2, '門', `x${text}`))
      expect(toSrt(transcript)).toMatch(/^1\n.* --> .*\n[^<>{}\\\p{Cc}]+\n\n$/u)
      expect(toVtt(transcript)).toMatch(/^WEBVTT\n\n.* --> .*\n(?:[^<>&{}\\\p{Cc}]|&(?:amp|lt|gt);)+\n\n$/u)
      expect(toAss(transcript).split('Text\n')[1]).toMatch(
        /^Dialogue: 0.*\nDialogue: 1[^{]*\{[^}]*\}[^{}\\\p{Cc}]+\n$/u,
      )
    }),
    { seed: 4, numRuns: 200 },
  )
})

test('the painted scene changes whenever a cue starts or ends', () => {
  const scenes = [...scenesOf(transcriptOf(cue(1, 3, '門'), cue(2, 4, '鍵')))]
  const shown = scenes.map(({ start, scene }) => `${start}${scene.blocks.map(({ text }) => text).join('')}`)
  expect(shown).toEqual(['0', '1門', '2門鍵', '3鍵', '4'])
})
