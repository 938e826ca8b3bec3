// A button inside a sentence passes through a translator as a glossary term does.
import { BUTTON_ICON } from '../text/text-block.ts'
import type { FindTerms } from './find-terms.ts'
import { normalise } from './normalise.ts'

/** Before a number, × is a count. Two alike, as in ○○さん, hide a name. */
const ICONS = new RegExp(`(?!× ?\\d)(${BUTTON_ICON.source})\\1*`, 'gu')

/** `normalise` would turn Ⓐ into A. */
export function normaliseKeepingIcons(text: string): string {
  const kept = text.match(/[Ⓐ-Ⓩ\uFFFC]/gu) ?? []
  return normalise(text.replace(/[Ⓐ-Ⓩ]/gu, '\uFFFC')).replace(/\uFFFC/g, () => kept.shift() ?? '')
}

export const iconFinder: FindTerms = (text) =>
  Array.from(text.matchAll(ICONS))
    .filter(([icon]) => icon.length === 1)
    .map(({ 0: icon, index }) => ({ source: icon, target: icon, start: index, end: index + 1 }))
