import { LANGUAGE_TABLE } from './language-table.ts'
import { UserError } from '../user-error.ts'

/** BCP 47 codes, in the order of their English names. */
export const LANGUAGES: readonly string[] = LANGUAGE_TABLE.map(([code]) => code)

/** Few enough for a menu. */
export const COMMON_LANGUAGES: readonly string[] = 'ja en zh-Hans zh-Hant ko es fr de it pt ru pl tr vi th id'.split(
  ' ',
)

const ROWS = new Map(LANGUAGE_TABLE.map((row) => [row[0], row]))
const SPELLINGS = new Map(LANGUAGE_TABLE.flatMap((row) => row.map((spelling) => [spelling.toLowerCase(), row[0]])))

/** Country codes that people type for a language, and other names that locale data does not resolve to ours. */
const ALIASES = new Map(Object.entries({ jp: 'ja', cn: 'zh', chinese: 'zh', no: 'nb', fil: 'tl' }))

export function languageName(code: string): string {
  return code === 'auto' ? 'Detect' : (ROWS.get(code)?.[2] ?? code)
}

/** NLLB's own code, such as `jpn_Jpan`. */
export const nllbCode = (code: string): string | undefined => ROWS.get(code)?.[1]

/** Our code for whatever a user or another program calls a language: `JA`, `zh-CN`, `pt_BR`, `jpn_Jpan`, `French`. */
export function findLanguage(typed: string): string | undefined {
  const spelling = typed.trim().toLowerCase()
  const known = SPELLINGS.get(spelling)
  // Locale data would take "undetermined" for English.
  if (known || /^und\b/.test(spelling)) return known
  try {
    const { language, script } = new Intl.Locale(ALIASES.get(spelling) ?? spelling.replaceAll('_', '-')).maximize()
    return [`${language}-${script}`, language, ALIASES.get(language) ?? ''].find((code) => ROWS.has(code))
  } catch {
    return undefined
  }
}

export function parseLanguage(typed: string): string {
  const code = findLanguage(typed)
  if (code) return code
  throw new UserError(
    `"${typed}" is not a language that Kasane knows.`,
    'Give a code or a name, such as ja, zh-Hant or French. "kasane languages" lists them all.',
    { fault: 'call' },
  )
}

/** Like `parseLanguage`, and also takes `auto`. */
export function parseSourceLanguage(typed: string): string {
  return typed.trim().toLowerCase() === 'auto' ? 'auto' : parseLanguage(typed)
}
