// Brings every .po file up to date with the code: new texts are added empty, and those that have gone are dropped.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { po, type GetTextTranslations } from 'gettext-parser'
import { ENGLISH, INTERFACE_LANGUAGES } from '../../src/core/language/interface/catalogue.ts'
import { cataloguePath, NOTICE_CONTEXT } from '../../src/engine/read-catalogue.ts'
import { findTexts } from './find-texts.ts'

const texts = findTexts()
for (const { kind, id, file } of texts) if (kind === 'unmarked' || kind === 'too-early') console.log(kind, file, id)

for (const locale of INTERFACE_LANGUAGES.filter((each) => each !== ENGLISH.locale)) {
  const path = cataloguePath(locale)
  const old = existsSync(path) ? po.parse(readFileSync(path, 'utf8')) : undefined
  const translations: GetTextTranslations['translations'] = {}
  for (const { kind, id: msgid, file } of texts) {
    if (kind === 'unmarked') continue
    const msgctxt = kind === 'notice' ? NOTICE_CONTEXT : ''
    const { msgstr = [''], comments } = old?.translations[msgctxt]?.[msgid] ?? {}
    const entries = (translations[msgctxt] ??= {})
    entries[msgid] ??= { msgctxt, msgid, msgstr, comments: { ...comments, reference: file } }
  }
  const headers = old?.headers ?? { Language: locale, 'Content-Type': 'text/plain; charset=utf-8' }
  writeFileSync(path, po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 }))
  const all = Object.values(translations).flatMap((entries) => Object.values(entries))
  console.log(`${locale}: ${all.filter(({ msgid, msgstr }) => msgid && !msgstr[0]).length} texts have no translation.`)
}
