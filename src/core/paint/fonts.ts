export interface BundledFont {
  family: string
  /** In `resources/data/fonts`. */
  file: string
  weight?: string
}

/** The weight of every bundled face: heavy enough to hold up over scenery and at small sizes. */
export const FONT_WEIGHT = '500'

const noto = (script: string): BundledFont => ({
  family: `Noto Sans ${script}`.trim(),
  file: `NotoSans${script}_500Medium.ttf`,
  weight: FONT_WEIGHT,
})

/** The first covers Latin, Cyrillic and Greek. */
export const BUNDLED_FONTS: readonly BundledFont[] = [
  '',
  'JP',
  'SC',
  'KR',
  'Arabic',
  'Hebrew',
  'Thai',
  'Devanagari',
].map(noto)

/** These fonts share characters, but draw them as their own region does. */
const REGIONAL_FAMILY: Readonly<Record<string, string>> = { ja: 'Noto Sans JP', zh: 'Noto Sans SC', ko: 'Noto Sans KR' }

/** A CSS font-family list for text in `language`, led by the user's `preferred` family if there is one. */
export function fontStack(language: string, preferred = ''): string {
  const families = [
    preferred.replace(/["\\,\p{Cc}]/gu, '').trim(),
    REGIONAL_FAMILY[language.split('-')[0] ?? ''],
    ...BUNDLED_FONTS.map(({ family }) => family),
  ]
  return [...new Set(families.filter(Boolean))].map((family) => `"${family}", `).join('') + 'sans-serif'
}

export const cssFont = (size: number, stack: string): string => `${FONT_WEIGHT} ${size}px ${stack}`
