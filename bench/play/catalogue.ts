// Whether a text is a game's own, by its gettext catalogues.
import { readFileSync } from 'node:fs'
import { parseCompiledGettext } from '../../src/engine/tables/formats/gettext.ts'

const MARKUP = /<\/?(?:color\w*|span|[biu]|big|small|italic|bold|ref|header)\b[^>]*>/g
/** Where the game fills in a name, a number or a key. */
const BLANK = /%(?:\d\$)?[-\d.]*[a-z]|\$\w[\w.]*\|?|<[\w|]+>/
/** A sentence with blanks must have this many letters of its own, or it would match anything. */
const LEAST_FIXED = 4
/** What a game writes around its strings: a key, a speaker, a skill check or a count before, and a value after. */
const BEFORE = /^(?:\[?[a-z](?![a-z])|[^:]{1,24}:\s*(?=["“「])|\d+×\d+)?(?::?\s*\[[^\]]*%\])?/i
const AFTER = /[:(\s]*[+-]?\d[\d/%.]*\)?$/

const lettersOf = (text: string): string => text.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '')

/** Gives a test that passes a whole string or paragraph of these .mo files, or a list of such, as in "Camp (Castle)". */
export function openCatalogues(paths: readonly string[]): (text: string) => boolean {
  const strings = paths
    .map((path) => parseCompiledGettext(readFileSync(path), path))
    .flatMap((sheet) => ('pairs' in sheet ? sheet.pairs : []))
    .flatMap(({ target }) => [target, ...target.split('\n')])
    .map((text) => text.replace(MARKUP, '').split(BLANK).map(lettersOf))
  const whole = new Set(strings.map((parts) => parts.join('')))
  const templates = strings
    .filter((parts) => parts.length > 1 && parts.join('').length >= LEAST_FIXED)
    .map((parts) => `^${parts.join('.{0,24}')}$`)
  const patterns = [...new Set(templates)].map((pattern) => new RegExp(pattern, 'u'))
  const isString = (text: string): boolean =>
    [text, text.replace(AFTER, '')]
      .map(lettersOf)
      .some((letters) => letters !== '' && (whole.has(letters) || patterns.some((pattern) => pattern.test(letters))))
  return (read) => {
    const text = read.normalize('NFKC')
    const bare = text.replace(BEFORE, '')
    return (
      isString(text) ||
      isString(bare) ||
      bare
        .split(/[:(、]/)
        .filter(lettersOf)
        .every(isString)
    )
  }
}
