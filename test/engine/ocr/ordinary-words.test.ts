// No rule or model was made for these texts: they are the names and phrases that the runtime has in each language.
import { expect, it } from 'vitest'
import { Dice } from '../../../scripts/language/dice.ts'
import { usesSpaces } from '../../../src/core/language/scripts.ts'
import { textOf } from '../../../src/core/ocr/recognising/glyph.ts'
import { reasonToDrop } from '../../../src/core/ocr/recognising/is-text.ts'
import { inUsualForms } from '../../../src/core/ocr/spelling/usual-forms.ts'
import { weighRivals } from '../../../src/core/ocr/spelling/weigh-rivals.ts'
import { languageModelOf } from '../../../src/engine/ocr/language-models.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { sharedReader } from '../../support/shared-reader.ts'

const reader = sharedReader()
const LANGUAGES = ['ja', 'zh-Hans', 'ko', 'ru', 'en', 'fr']
const [SIZE, ROWS, PITCH] = [26, 10, 76]

function vocabularyOf(language: string) {
  const letters = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ')
  const codes = letters.flatMap((first) => letters.map((second) => first + second))
  const named = (type: 'region' | 'language') => {
    const names = new Intl.DisplayNames(language, { type, fallback: 'none' })
    return codes.flatMap((code) => names.of(code) ?? [])
  }
  const units = Intl.supportedValuesOf('unit').map((unit) =>
    new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' }).format(25),
  )
  return [...new Set([...named('region'), ...named('language'), ...units])].filter((text) =>
    /^[\p{L}\d ]{2,12}$/u.test(text),
  )
}

/** Sixty lone words, and forty lists of four that end as a sentence does. */
function textsIn(language: string) {
  const [dice, words, list] = [new Dice(7), vocabularyOf(language), new Intl.ListFormat(language)]
  const word = () => dice.pick(words)
  const sentence = () => list.format(dice.some(4, 4, word)) + (usesSpaces(language) ? '.' : '。')
  return [...dice.some(60, 60, word), ...dice.some(40, 40, sentence)]
}

const lettersOf = (text: string) => text.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '')

it.each(LANGUAGES)('changes and drops none of the words that a recogniser was sure of, in %s', (language) => {
  const model = languageModelOf(language)
  const words = vocabularyOf(language)
  const kept = words.map((word) => {
    const glyphs = Array.from(word, (character, at) => ({ character, at, chance: 1, rivals: [] }))
    const text = inUsualForms(textOf(model ? weighRivals(glyphs, model) : glyphs), language)
    return reasonToDrop({ text, confidence: 1 }, 1, 0.5) ?? text
  })
  expect(words.length).toBeGreaterThan(200)
  expect(kept).toEqual(words)
})

// The recognisers themselves slip now and then, as between 凯 and 凱.
it.each(LANGUAGES)(
  'reads at least 97 of 100 drawn words and sentences without a wrong letter, in %s',
  async (language) => {
    const [texts, read] = [textsIn(language), [] as string[]]
    for (let first = 0; first < texts.length; first += ROWS) {
      const rows = texts.slice(first, first + ROWS)
      const width = first < 60 ? 400 : 1280
      const screen = new GameScreen(width, ROWS * PITCH, '#1c2438').text(rows, 24, 24, { size: SIZE, pitch: PITCH })
      const { blocks } = await reader().read({ ...screen.frame(), cutFrom: { width: 1280, height: 800 } }, language)
      const lines = blocks.flatMap((block) => block.lines).sort((a, b) => a.box.x - b.box.x)
      const inRow = (row: number) =>
        lines.filter(({ box }) => Math.floor(box.y / PITCH) === row).map(({ text }) => text)
      read.push(...rows.map((_, row) => inRow(row).join('')))
    }
    const misread = read.filter((text, i) => lettersOf(text) !== lettersOf(texts[i]!))
    expect(misread.length, misread.join('\n')).toBeLessThanOrEqual(3)
  },
)
