import { readFileSync } from 'node:fs'
import { po } from 'gettext-parser'
import { ENGLISH, type Catalogue } from '../core/language/interface/catalogue.ts'
import { resourcePath } from './paths.ts'

/** The `msgctxt` of the entries that `localise` uses. */
export const NOTICE_CONTEXT = 'notice'

export const cataloguePath = (locale: string): string => resourcePath('locales', `${locale}.po`)

/** Entries that are empty or marked as fuzzy are left out, as gettext does. */
export function readCatalogue(locale: string): Catalogue {
  if (locale === ENGLISH.locale) return ENGLISH
  const { translations } = po.parse(readFileSync(cataloguePath(locale), 'utf8'))
  const entriesOf = (context: string): Record<string, string> =>
    Object.fromEntries(
      Object.values(translations[context] ?? {}).flatMap(({ msgid, msgstr: [text], comments }) =>
        msgid && text && !comments?.flag?.includes('fuzzy') ? [[msgid, text] as const] : [],
      ),
    )
  return { locale, labels: entriesOf(''), notices: entriesOf(NOTICE_CONTEXT) }
}
