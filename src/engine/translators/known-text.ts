// Text that needs no translator, or that a sentence model would only make something up for.
import { scriptOf } from '../../core/language/scripts.ts'
import type { FindTerms } from '../../core/translation/find-terms.ts'
import { exclamation, menuTerm } from '../../core/translation/game-terms.ts'
import { hasLetters } from '../../core/translation/normalise.ts'
import { isUnspaced, westernMarks } from '../../core/translation/passage.ts'
import { betweenTerms, protectTerms } from '../../core/translation/protect-terms.ts'
import type { TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair, Translation } from '../../core/translation/translation.ts'
import { loneWordMeaning } from '../dictionary/lone-words.ts'
import { takesCries } from './registry.ts'

export interface Unit {
  text: string
  /** `label`: it stands alone and unpunctuated, as in a menu. */
  role: 'speaker' | 'label' | 'sentence'
}

export interface KnownTextOptions extends LanguagePair {
  findTerms: FindTerms
  /** Who would translate it otherwise. */
  translator: TranslatorId
  isFresh?: boolean
  /** A speaker's name in the target language, unless it is to be translated like any other text. */
  nameOf(speaker: string): Promise<Translation | undefined>
}

/** Words, then whatever numbers and marks follow them: 所持金: 300G. */
const WORDS_AND_TAIL = /^(.*[^\P{L}A-Za-z])(.*)$/u

/** Marks and numbers, and the "HP" and "OK" of a game in another script. */
function needsNoTranslation(text: string, { from }: LanguagePair): boolean {
  return !hasLetters(text) || (scriptOf(from) !== 'Latn' && !hasLetters(text.replace(/\b[A-Za-z]{1,5}\b/g, '')))
}

function fromGlossary(text: string, { findTerms, to }: KnownTextOptions): string | undefined {
  const terms = findTerms(text)
  if (terms.length === 0 || betweenTerms(text, terms).some(hasLetters)) return undefined
  const marked = protectTerms(text, terms, 'mark')
  return marked.restore(isUnspaced(to) ? marked.text : westernMarks(marked.text).replace(/,(?=\w)/g, ', '))
}

async function inEnglish({ text, role }: Unit, options: KnownTextOptions): Promise<Translation | undefined> {
  const [, words = '', tail = ''] = WORDS_AND_TAIL.exec(text) ?? []
  const withTail = (english: string | undefined, translator: string): Translation | undefined =>
    english ? { text: english + westernMarks(tail).replace(/^:?(?=[\w+(-])/, '$& '), translator } : undefined
  const isJapanese = options.from === 'ja'
  const term = role === 'label' && !options.isFresh ? menuTerm(words, options.from) : undefined
  const cry = isJapanese && role !== 'speaker' && !takesCries(options.translator) ? exclamation(words) : undefined
  const listed = withTail(term ?? cry, 'terms')
  if (listed || !isJapanese || role !== 'label' || options.translator !== 'dictionary') return listed
  return withTail(await loneWordMeaning(words), 'dictionary')
}

export async function knownText(unit: Unit, options: KnownTextOptions): Promise<Translation | undefined> {
  const term = fromGlossary(unit.text, options)
  if (term !== undefined) return { text: term, translator: 'glossary' }
  if (options.findTerms(unit.text).length > 0) return undefined
  if (needsNoTranslation(unit.text, options)) return { text: unit.text, translator: '' }
  const name = unit.role === 'speaker' ? await options.nameOf(unit.text) : undefined
  if (name) return name
  return options.to === 'en' ? inEnglish(unit, options) : undefined
}
