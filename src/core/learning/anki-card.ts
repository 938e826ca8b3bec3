import type { Content, DictionaryEntry } from './dictionary-entry.ts'
import { CARD_PARTS, type AnkiSettings, type CardPart } from '../settings/learning-settings.ts'

export interface Card {
  entry: DictionaryEntry
  sentence: string
  /** Where the entry's `matched` starts in the sentence. */
  start: number
  translation: string
}

/** Anki's fields are HTML. In them it also runs `[sound:…]`, `[latex]`, `\(…\)` and `{{c1::…}}`, which a joiner breaks. */
export const escapeForAnki = (text: string): string =>
  text
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/\[(?=sound:|anki:|\/?latex|\/?\$)|\\(?=[([])|\{(?=\{)/gi, '$&\u2060')
    .replaceAll('\n', '<br>')

function htmlOf(content: Content): string {
  if (typeof content === 'string') return escapeForAnki(content)
  const { tag, children, colSpan, rowSpan } = content
  if (tag === 'br') return '<br>'
  if (tag === 'mark') return `<small><i>${children.map(htmlOf).join('')}</i></small> `
  const spans = (colSpan ? ` colspan="${Number(colSpan)}"` : '') + (rowSpan ? ` rowspan="${Number(rowSpan)}"` : '')
  return `<${tag}${spans}>${children.map(htmlOf).join('')}</${tag}>`
}

function meaningOf({ definitions }: DictionaryEntry): string {
  const lists = definitions.map(({ dictionary, meanings }) => {
    const items = meanings.map(({ labels, content }) => {
      const label: Content[] = labels.length > 0 ? [{ tag: 'mark', children: [labels.join(', ')] }] : []
      return htmlOf({ tag: 'li', children: [...label, ...content] })
    })
    return `${definitions.length > 1 ? `<small>${escapeForAnki(dictionary)}</small>` : ''}<ol>${items.join('')}</ol>`
  })
  return `<div style="text-align: left">${lists.join('')}</div>`
}

/** The HTML of each field. The picture is not in it: AnkiConnect adds that itself. */
export function noteFields(
  { entry, sentence, start, translation }: Card,
  fields: AnkiSettings['fields'],
): Record<string, string> {
  const end = start + entry.matched.length
  const html: Record<CardPart, string> = {
    word: escapeForAnki(entry.headword),
    reading: escapeForAnki(entry.reading),
    meaning: meaningOf(entry),
    sentence: `${escapeForAnki(sentence.slice(0, start))}<b>${escapeForAnki(entry.matched)}</b>${escapeForAnki(sentence.slice(end))}`,
    translation: escapeForAnki(translation),
    picture: '',
  }
  const valueOf = (parts: readonly CardPart[]): string =>
    parts.flatMap((part) => html[part] && (parts.length > 1 ? `<div>${html[part]}</div>` : html[part])).join('')
  return Object.fromEntries(fields.map(({ name, parts }) => [name, valueOf(parts)]))
}

/** What the note types that learners share call their fields. The first that fits counts. */
const FIELD_NAMES: readonly (readonly [RegExp, CardPart | undefined])[] = [
  [/audio|sound|pitch|furigana|freq|^is[A-Z ]|card$|音声/i, undefined],
  [/picture|image|screenshot|画像/i, 'picture'],
  [/translation|sent.*(?:eng|meaning)|訳/i, 'translation'],
  [/sent|example|context|例文/i, 'sentence'],
  [/reading|kana|読み/i, 'reading'],
  [/meaning|def|gloss|意味/i, 'meaning'],
  [/word|expression|vocab|term|kanji|単語/i, 'word'],
]

/** A first guess at what goes in each field, for the user to change. */
export function guessFields(names: readonly string[]): AnkiSettings['fields'] {
  const meant = names.map((name) => FIELD_NAMES.find(([pattern]) => pattern.test(name))?.[1])
  // Anki needs the first field filled in, and tells duplicates by it.
  meant[0] ??= 'word'
  const homeless = CARD_PARTS.filter((part) => !meant.includes(part))
  // On a plain two-sided card, all the rest goes on the back.
  const back = meant.includes('meaning') ? -1 : meant.indexOf(undefined)
  return names.map((name, index) => {
    const part = meant[index]
    return { name, parts: index === back ? homeless : part && meant.indexOf(part) === index ? [part] : [] }
  })
}
