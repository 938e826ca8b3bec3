// The words that a page or the tray writes itself, in the player's language.
import { IntlMessageFormat } from 'intl-messageformat'
import { formatSize } from '../../maths/format-size.ts'
import { languageName } from '../languages.ts'
import { catalogue, ENGLISH } from './catalogue.ts'
import { pluralId, templateId } from './message-id.ts'

type Value = string | number

const format = (message: string, locale: string, values: readonly Value[]): string =>
  String(new IntlMessageFormat(message, locale, {}, { ignoreTag: true }).format(Object.fromEntries(values.entries())))

/** Gives nothing for a translation that is missing or broken, so that the English is shown. */
export function fillIn(translation: string | undefined, values: readonly Value[]): string | undefined {
  try {
    return translation && format(translation, catalogue.get().locale, values)
  } catch {
    return undefined
  }
}

/** Call it when the text is shown, and not when a module loads: the language can change. */
export function t(parts: TemplateStringsArray, ...values: Value[]): string {
  const { locale, labels } = catalogue.get()
  const shown = values.map((value) => value.toLocaleString(locale))
  return fillIn(labels[templateId(parts)], shown) ?? String.raw({ raw: parts }, ...shown)
}

/** `#` stands for the count. A translation has as many forms as its language needs. */
export function plural(count: number, one: string, other: string): string {
  const id = pluralId(one, other)
  return fillIn(catalogue.get().labels[id], [count]) ?? format(id, ENGLISH.locale, [count])
}

/** What speakers of `locale` call a language. */
export function languageNameIn(locale: string, code: string): string {
  const name = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(code) ?? languageName(code)
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1)
}

export function languageLabel(code: string): string {
  const { locale } = catalogue.get()
  if (code === 'auto') return t`Detect`
  return locale === ENGLISH.locale ? languageName(code) : languageNameIn(locale, code)
}

export function sizeLabel(bytes: number): string {
  const [amount, unit] = formatSize(bytes).split(' ')
  return Number(amount).toLocaleString(catalogue.get().locale, {
    style: 'unit',
    unit: unit === 'GB' ? 'gigabyte' : 'megabyte',
    minimumFractionDigits: unit === 'GB' ? 1 : 0,
    useGrouping: false,
  })
}
