// Notices and errors are made in English, in any process, because the logs, the command line and its JSON carry them
// too. They are translated only where a player sees them, by finding each sentence in the catalogue.
import { LANGUAGES, languageName } from '../languages.ts'
import { catalogue, ENGLISH, type Catalogue } from './catalogue.ts'
import { fillIn, languageLabel } from './labels.ts'
import { PLACEHOLDER, sentencesOf } from './message-id.ts'

/** No sentence of ours is longer, and matching takes more than linear time. */
const LONGEST_SENTENCE = 600

const LANGUAGE_CODES = new Map(LANGUAGES.map((code) => [languageName(code), code]))

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

interface Index {
  known: Map<string, string>
  /** The sentences that have placeholders. Those with the most words of their own come first. */
  templates: { pattern: RegExp; translation: string }[]
}

function indexOf({ notices }: Catalogue): Index {
  const known = new Map(Object.entries(notices))
  const templates = [...known]
    .map(([id, translation]) => ({ parts: id.split(PLACEHOLDER), translation }))
    .filter(({ parts }) => parts.length > 1)
    .sort((a, b) => b.parts.join('').length - a.parts.join('').length)
    .map(({ parts, translation }) => ({
      pattern: new RegExp(`^${parts.map(escaped).join('(.*?)')}$`, 's'),
      translation,
    }))
  return { known, templates }
}

let index = indexOf(catalogue.get())
catalogue.subscribe((next) => (index = indexOf(next)))

/** A path, a title or a server's own words stay as they are. */
function localiseValue(value: string): string {
  const code = LANGUAGE_CODES.get(value)
  return code ? languageLabel(code) : (fillIn(index.known.get(value), []) ?? value)
}

function localiseSentence(sentence: string): string {
  const whole = fillIn(index.known.get(sentence), [])
  if (whole || sentence.length > LONGEST_SENTENCE) return whole ?? sentence
  for (const { pattern, translation } of index.templates) {
    const values = pattern.exec(sentence)?.slice(1)
    if (values) return fillIn(translation, values.map(localiseValue)) ?? sentence
  }
  return sentence
}

/** A sentence that the catalogue lacks stays in English. */
export function localise<Text extends string | undefined>(text: Text): Text | string {
  if (!text || catalogue.get().locale === ENGLISH.locale) return text
  return sentencesOf(text)
    .map(localiseSentence)
    .reduce((all, sentence) => (/[。？]$/.test(all) ? all + sentence : `${all} ${sentence}`))
}
