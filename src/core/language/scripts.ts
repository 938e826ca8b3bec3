/** The Unicode scripts of writing systems that use several, or go by another name. */
const UNICODE_SCRIPTS: Readonly<Record<string, readonly string[]>> = {
  Jpan: ['Hira', 'Kana', 'Hani'],
  Hans: ['Hani'],
  Hant: ['Hani'],
  Kore: ['Hang', 'Hani'],
}
const UNSPACED = new Set(['Jpan', 'Hans', 'Hant', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt'])
const RIGHT_TO_LEFT = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'])

function lookUpScript(language: string): string {
  try {
    return new Intl.Locale(language).maximize().script ?? 'Latn'
  } catch {
    return 'Latn'
  }
}

/** Locale data is slow to ask. */
const scripts = new Map<string, string>()
const MAX_REMEMBERED = 500

/** The ISO 15924 code of a language's writing system, such as `Jpan`, `Cyrl` or `Latn`. */
export function scriptOf(language: string): string {
  if (scripts.size > MAX_REMEMBERED) scripts.clear()
  if (!scripts.has(language)) scripts.set(language, lookUpScript(language))
  return scripts.get(language)!
}

export const usesSpaces = (language: string): boolean => !UNSPACED.has(scriptOf(language))
export const isRightToLeft = (language: string): boolean => RIGHT_TO_LEFT.has(scriptOf(language))

function letterOfScript(script: string): RegExp {
  const classes = (UNICODE_SCRIPTS[script] ?? [script]).map((name) => `\\p{scx=${name}}`)
  try {
    return new RegExp(`(?=\\p{L})[${classes.join('')}]`, 'u')
  } catch {
    return /\p{L}/u
  }
}

const letters = new Map<string, RegExp>()

/** Matches one letter of the language's own writing system. */
export function letterOf(language: string): RegExp {
  const script = scriptOf(language)
  if (!letters.has(script)) letters.set(script, letterOfScript(script))
  return letters.get(script)!
}

/** A character that fills a square: Chinese, Japanese, Korean and their punctuation. */
export const FULL_WIDTH = /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\u3000-\u303f\uff01-\uff60…]/u

/** The room that text takes, in full-width glyphs. */
export const widthInGlyphs = (text: string): number => (Array.from(text).length + count(text, FULL_WIDTH)) / 2

export const count = (text: string, pattern: RegExp): number => Array.from(text).filter((c) => pattern.test(c)).length
