import { mo, po, type GetTextTranslations } from 'gettext-parser'
import { findLanguage } from '../../../core/language/languages.ts'
import { messageOf, UserError } from '../../../core/user-error.ts'
import type { Sheet } from '../sheet.ts'

const MO_MAGIC = 0x950412de
/** Wesnoth and others write a context in front of the original, as in "female^Archer". The game never shows it. */
const INLINE_CONTEXT = /^[\w ,'-]{1,40}\^(?=[^\d^])/

export const looksLikeGettext = (text: string): boolean => /^\s*msgid\s+"/m.test(text)

export const looksLikeCompiledGettext = (bytes: Buffer): boolean =>
  bytes.length >= 4 && [bytes.readUInt32LE(0), bytes.readUInt32BE(0)].includes(MO_MAGIC)

/** As in gettext itself, a translation that is marked fuzzy is not used. */
function sheetOf({ headers, translations }: GetTextTranslations): Sheet {
  const pairs = Object.values(translations)
    .flatMap((context) => Object.values(context))
    .filter(({ msgid, comments }) => msgid && !comments?.flag?.includes('fuzzy'))
    .flatMap(({ msgid, msgid_plural: plural, msgstr }, index) =>
      [msgid, ...(plural ? [plural] : [])].map((source, form) => ({
        place: `entry ${index + 1}`,
        source: source.replace(INLINE_CONTEXT, ''),
        target: msgstr[form] ?? msgstr[0] ?? '',
      })),
    )
  // A file without a header entry has none.
  const language = (headers as typeof headers | undefined)?.Language
  return { pairs, into: language ? findLanguage(language) : undefined }
}

export function parseGettext(text: string, name: string): Sheet {
  try {
    return sheetOf(po.parse(text.replace(/\r\n?/g, '\n')))
  } catch (cause) {
    const problem = `${name} is not a sound gettext file (${messageOf(cause).replace(/\.\s.*|\.$/s, '')}).`
    throw new UserError(problem, 'Correct it, or save it again from your editor.', { cause })
  }
}

/** The header points at two tables of lengths and offsets. The parser would silently shorten a text past the end. */
function checkWhole(bytes: Buffer): void {
  const word = (at: number): number =>
    bytes.readUInt32LE(0) === MO_MAGIC ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
  for (const table of [word(12), word(16)]) {
    for (let at = table; at < table + 8 * word(8); at += 8) {
      if (word(at) + word(at + 4) > bytes.length) throw new RangeError('A text lies past the end of the file.')
    }
  }
}

/** A .mo file, which is what games ship. */
export function parseCompiledGettext(bytes: Buffer, name: string): Sheet {
  try {
    checkWhole(bytes)
    return sheetOf(mo.parse(bytes, 'utf-8'))
  } catch (cause) {
    throw new UserError(`${name} is cut off or damaged.`, 'Copy it from the game again.', { cause })
  }
}
