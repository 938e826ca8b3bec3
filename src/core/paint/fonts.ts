import { languageName, nllbCode } from '../language/languages.ts'
import { scriptOf } from '../language/scripts.ts'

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

const INDIC_ON_WINDOWS = 'Nirmala UI'

/** For the scripts that we bundle no font for: Noto's, then those that come with Windows and macOS. */
const SYSTEM_FAMILIES: Readonly<Record<string, readonly string[]>> = {
  Armn: ['Noto Sans Armenian', 'Segoe UI', 'Mshtakan', 'DejaVu Sans'],
  Beng: ['Noto Sans Bengali', INDIC_ON_WINDOWS, 'Kohinoor Bangla'],
  Ethi: ['Noto Sans Ethiopic', 'Ebrima', 'Kefa'],
  Geor: ['Noto Sans Georgian', 'Segoe UI', 'Helvetica Neue', 'DejaVu Sans'],
  Gujr: ['Noto Sans Gujarati', INDIC_ON_WINDOWS, 'Kohinoor Gujarati'],
  Guru: ['Noto Sans Gurmukhi', INDIC_ON_WINDOWS, 'Gurmukhi MN'],
  Khmr: ['Noto Sans Khmer', 'Leelawadee UI', 'Khmer Sangam MN'],
  Knda: ['Noto Sans Kannada', INDIC_ON_WINDOWS, 'Kannada Sangam MN'],
  Laoo: ['Noto Sans Lao', 'Leelawadee UI', 'Lao Sangam MN'],
  Mlym: ['Noto Sans Malayalam', INDIC_ON_WINDOWS, 'Malayalam Sangam MN'],
  Mymr: ['Noto Sans Myanmar', 'Myanmar Text', 'Myanmar Sangam MN'],
  Orya: ['Noto Sans Oriya', INDIC_ON_WINDOWS, 'Oriya Sangam MN'],
  Sinh: ['Noto Sans Sinhala', INDIC_ON_WINDOWS, 'Sinhala Sangam MN'],
  Taml: ['Noto Sans Tamil', INDIC_ON_WINDOWS, 'Tamil Sangam MN'],
  Telu: ['Noto Sans Telugu', INDIC_ON_WINDOWS, 'Kohinoor Telugu'],
  Tfng: ['Noto Sans Tifinagh', 'Ebrima'],
  Tibt: ['Noto Serif Tibetan', 'Microsoft Himalaya', 'Kailasa'],
}

/** Translators write a language in the script that NLLB does, which is not always the one that locale data expects. */
const systemFamilies = (language: string): readonly string[] =>
  SYSTEM_FAMILIES[nllbCode(language)?.split('_')[1] ?? scriptOf(language)] ?? []

/** What to install, if no font here can draw `language` properly. A font that the user chose is trusted. */
export function fontAdvice(
  language: string,
  preferred: string,
  isInstalled: (family: string) => boolean,
): string | undefined {
  const families = systemFamilies(language)
  if (families.length === 0 || preferred || families.some(isInstalled)) return undefined
  return `${languageName(language)} may be drawn wrongly, because its font is missing. Install "${families[0]}" (on Debian and Ubuntu, the package fonts-noto-core), and start Kasane again.`
}

/** A CSS font-family list for text in `language`, led by the user's `preferred` family if there is one. */
export function fontStack(language: string, preferred = ''): string {
  const families = [
    preferred.replace(/["\\,\p{Cc}]/gu, '').trim(),
    REGIONAL_FAMILY[language.split('-')[0] ?? ''],
    ...BUNDLED_FONTS.map(({ family }) => family),
    ...systemFamilies(language),
  ]
  return [...new Set(families.filter(Boolean))].map((family) => `"${family}", `).join('') + 'sans-serif'
}

export const cssFont = (size: number, stack: string): string => `${FONT_WEIGHT} ${size}px ${stack}`
