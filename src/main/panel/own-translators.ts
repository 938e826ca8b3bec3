import type { LineView } from '../../core/ipc/panel.ts'
import { msg } from '../../core/msg.ts'
import { withTranslator } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { supportsPair, TRANSLATORS, type TranslatorInfo } from '../../engine/translators/registry.ts'
import type { AppState } from '../app-state.ts'

const SUPPLIERS: Readonly<Record<string, string>> = {
  correction: msg`Your correction`,
  pack: msg`From a script pack`,
  glossary: msg`From your names and terms`,
  terms: msg`From Kasane’s game terms`,
  dictionary: msg`Word by word, from the dictionary`,
  none: msg`Not translated`,
}

export function describeMaker(translator: string): string {
  const name = TRANSLATORS.find(({ id }) => id === translator)?.name ?? translator
  return SUPPLIERS[translator] ?? msg`Translated by ${name}`
}

/** The one in use, then those that are installed or were set up before. No other is ever offered a line. */
export function ownTranslators(state: AppState, pair: LanguagePair): LineView['translators'] {
  const { translation } = state.settings.get()
  const { models, keys, translatorInUse } = state.status.get()
  const isReady = ({ id, download, needs }: TranslatorInfo): boolean => {
    if (download) return models.some((model) => model.id === download && model.download.kind === 'installed')
    const { url, model } = withTranslator(translation, id)
    const lacks =
      (needs.url === 'required' && !url) ||
      (needs.model === 'required' && !model) ||
      (needs.key === 'required' && !keys[id])
    return id === 'dictionary' || (!lacks && (id in translation.otherAddresses || id in keys))
  }
  const isInUse = ({ id }: TranslatorInfo): boolean => id === translatorInUse?.id
  return TRANSLATORS.filter(
    (info) => info.id !== 'none' && supportsPair(info, pair) && (isInUse(info) || isReady(info)),
  )
    .sort((a, b) => Number(isInUse(b)) - Number(isInUse(a)))
    .map(({ id, name }) => ({ id, name }))
}
