import { IntlMessageFormat } from 'intl-messageformat'
import { afterEach, describe, expect, test } from 'vitest'
import { findTexts, textsIn } from '../../../scripts/messages/find-texts.ts'
import {
  catalogue,
  ENGLISH,
  INTERFACE_LANGUAGES,
  interfaceLanguageFor,
} from '../../../src/core/language/interface/catalogue.ts'
import { languageLabel, plural, sizeLabel, t } from '../../../src/core/language/interface/labels.ts'
import { localise } from '../../../src/core/language/interface/localise.ts'
import { formatSize } from '../../../src/core/maths/format-size.ts'
import { firstSettings } from '../../../src/core/settings/first-settings.ts'
import { activeProfile, settingsSchema } from '../../../src/core/settings/settings.ts'
import { readCatalogue } from '../../../src/engine/read-catalogue.ts'
import { howToInstall } from '../../../src/engine/translators/recommend.ts'

const speak = (locale: string) => catalogue.set(readCatalogue(locale))
afterEach(() => catalogue.set(ENGLISH))

describe('marks', () => {
  test('no page and no tray menu has text without one', () => {
    const wrong = findTexts().filter(({ kind }) => kind === 'unmarked' || kind === 'too-early')
    expect(wrong.map(({ kind, file, id }) => `${kind} in ${file}: ${id}`)).toEqual([])
  })

  test.each([
    ['const A = () => <p>hello</p>', 'unmarked'],
    ['const A = () => <a title="hello" />', 'unmarked'],
    ["const A = () => <p>{isOn ? 'Stop' : name}</p>", 'unmarked'],
    ['const A = () => <p>{`${count} lines`}</p>', 'unmarked'],
    ['const NAME = t`Stop`', 'too-early'],
    ['const A = () => <p className="card divided">{t`Stop`}</p>', 'label'],
  ])('%s is %s', (source, expected) => {
    expect([...textsIn('src/renderer/a.tsx', source)].map(({ kind }) => kind)).toEqual([expected])
  })
})

describe.each(INTERFACE_LANGUAGES.slice(1))('the catalogue for %s', (locale) => {
  const { labels, notices } = readCatalogue(locale)
  const placeholders = (text: string) => [...new Set(text.match(/\{\d+/g))].sort()

  test('keeps every placeholder, and can be formatted', () => {
    const entries = [...Object.entries(labels), ...Object.entries(notices)]
    expect(entries.length).toBeGreaterThan(500)
    for (const [english, text] of entries) {
      expect(placeholders(text), english).toEqual(placeholders(english))
      expect(() => new IntlMessageFormat(text, locale, {}, { ignoreTag: true }), english).not.toThrow()
    }
  })

  test('has each of its notices recognised, and not taken for another', () => {
    speak(locale)
    const filled = (text: string) => text.replace(/\{(\d+)\}/g, '<$1>')
    // Placeholders that touch cannot be told apart.
    for (const [english, text] of Object.entries(notices).filter(([id]) => !id.includes('}{')))
      expect(localise(filled(english))).toBe(filled(text))
  })
})

test('plurals, numbers and language names follow the language', () => {
  const lines = (count: number) => plural(count, '# line', '# lines')
  expect([1, 1200].map(lines)).toEqual(['1 line', '1,200 lines'])
  for (const bytes of [115e6, 999.5e6, 1e9, 1.35e9]) expect(sizeLabel(bytes)).toBe(formatSize(bytes))
  speak('ru')
  expect([1, 3, 5, 21].map(lines)).toEqual(['1 строка', '3 строки', '5 строк', '21 строка'])
  expect(sizeLabel(1.3e9)).toMatch(/^1,3\sГБ$/)
  expect(languageLabel('ja')).toBe('Японский')
})

test('a missing or broken translation shows the English', () => {
  catalogue.set({ locale: 'es', labels: { 'Remove {0}?': '¿Quitar {0?' }, notices: { 'Try again.': 'Otra vez.' } })
  expect([t`Remove ${'A'}?`, t`Save`]).toEqual(['Remove A?', 'Save'])
  expect(localise('The moon fell. Try again.')).toBe('The moon fell. Otra vez.')
  expect(localise('constructor')).toBe('constructor')
})

test('an error is translated with its phrases and languages, and a title in it stays as it is', () => {
  speak('ru')
  expect(localise(`No translator for Japanese to Korean is installed. ${howToInstall('hy-mt')}`)).toMatch(
    /Японский → Корейский.*Скачайте Hy-MT3 1\.8B \(1\.3 GB, для любых целей\)/,
  )
  expect(localise('"Dr. {0} <b> C:\\x41" is not open.')).toBe('Окно «Dr. {0} <b> C:\\x41» не открыто.')
})

test.each([
  [['pt-PT'], 'pt-BR', 'pt'],
  [['zh-CN'], 'zh-Hans', 'zh-Hans'],
  [['zh-TW'], 'en', 'zh-Hant'],
  [['de-DE', 'ru'], 'ru', 'de'],
  [['en-GB', 'ko'], 'en', 'en'],
  [['C'], 'en', 'en'],
  [[], 'en', 'en'],
])('a system in %j gets windows in %s, and games in %s', (system, windows, to) => {
  expect(interfaceLanguageFor(system)).toBe(windows)
  expect(activeProfile(firstSettings(system))).toMatchObject({ from: 'ja', to })
})

test('a Japanese system does not start with Japanese to Japanese, and an English one with the defaults', () => {
  expect(activeProfile(firstSettings(['ja-JP']))).toMatchObject({ from: 'en', to: 'ja' })
  expect(firstSettings(['en-US'])).toEqual(settingsSchema.parse({}))
})
