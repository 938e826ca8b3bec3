import { guessLanguage } from '../../core/language/guess-typed-language.ts'
import { parseLanguage, parseSourceLanguage } from '../../core/language/languages.ts'
import { checkTextLength } from '../../core/translation/text-limit.ts'
import type { TranslationRequest } from '../../core/translation/translation.ts'

/** Checks a request, and gives its languages their standard codes. */
export function resolveRequest(request: TranslationRequest): TranslationRequest {
  const { text, from, to } = request
  checkTextLength(text)
  const source = parseSourceLanguage(from)
  return { ...request, from: source === 'auto' ? guessLanguage(text) : source, to: parseLanguage(to) }
}
