import { hyphenatedAs, hyphenator, type HyphenatedLanguage, type HyphenModule } from '../../core/paint/hyphenation.ts'
import type { Hyphenate } from '../../core/paint/wrap-text.ts'

/** The bundler must see each name. */
const MODULES: Record<HyphenatedLanguage, () => Promise<{ default: HyphenModule }>> = {
  da: () => import('hyphen/da'),
  de: () => import('hyphen/de'),
  el: () => import('hyphen/el'),
  en: () => import('hyphen/en'),
  es: () => import('hyphen/es'),
  fi: () => import('hyphen/fi'),
  fr: () => import('hyphen/fr'),
  it: () => import('hyphen/it'),
  nl: () => import('hyphen/nl'),
  pl: () => import('hyphen/pl'),
  pt: () => import('hyphen/pt'),
  ru: () => import('hyphen/ru'),
  sv: () => import('hyphen/sv'),
  tr: () => import('hyphen/tr'),
  uk: () => import('hyphen/uk'),
}

const loaded = new Map<string, Hyphenate>()

export const hyphenatorFor = (language: string): Hyphenate | undefined => loaded.get(language)

export async function loadHyphenation(language: string): Promise<void> {
  const code = hyphenatedAs(language)
  if (code && !loaded.has(language)) loaded.set(language, hyphenator((await MODULES[code]()).default))
}
