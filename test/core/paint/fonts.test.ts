import { createCanvas } from '@napi-rs/canvas'
import { expect, it } from 'vitest'
import { LANGUAGES, nllbCode } from '../../../src/core/language/languages.ts'
import { BUNDLED_FONTS, cssFont, fontAdvice, fontStack } from '../../../src/core/paint/fonts.ts'
import { registerBundledFonts } from '../../../src/engine/picture/render-scene.ts'

function drawn(character: string, family: string) {
  const context = createCanvas(40, 40).getContext('2d')
  context.font = cssFont(30, `"${family}"`)
  context.fillText(character, 4, 30)
  return context.getImageData(0, 0, 40, 40).data.join()
}

it.each(['ßő', 'жї', 'λψ', 'あ込', '这们', '這們', '한글', 'عش', 'אש', 'กข', 'कख'])(
  'ships a font that can draw %s',
  (pair) => {
    registerBundledFonts()
    // A font that lacks two characters draws the same empty square for both.
    expect(BUNDLED_FONTS.some(({ family }) => drawn(pair[0]!, family) !== drawn(pair[1]!, family))).toBe(true)
  },
)

it("leads with the user's font, then the language's own, and keeps a name from breaking out of its quotes", () => {
  expect(fontStack('zh-Hans', 'My", serif')).toMatch(/^"My serif", "Noto Sans SC", "Noto Sans", /)
})

it('says what to install for every language whose script is not bundled, until it is installed', () => {
  const isBundled = (code: string) => /Latn|Cyrl|Grek|Jpan|Han[stg]|Arab|Hebr|Thai|Deva/.test(nllbCode(code)!)
  expect(LANGUAGES.filter((code) => isBundled(code) === Boolean(fontAdvice(code, '', () => false)))).toEqual([])
  expect(fontAdvice('bn', '', () => false)).toContain('Install "Noto Sans Bengali"')
  expect(fontAdvice('bn', '', (family) => family === 'Nirmala UI')).toBeUndefined()
  expect(fontStack('my')).toContain('"Noto Sans Myanmar"')
})
