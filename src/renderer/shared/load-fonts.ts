import { BUNDLED_FONTS } from '../../core/paint/fonts.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { loadHyphenation } from './load-hyphenation.ts'

/** Together these take about 50 MB, so each waits for a text that needs it. The first also has arrows, notes and stars. */
const LARGE_FONTS: Readonly<Record<string, (text: string, language: string) => boolean>> = {
  'Noto Sans JP': (text) => /[\u2190-\u{10ffff}]/u.test(text),
  'Noto Sans SC': (_text, language) => /^(zh|yue)/.test(language),
  'Noto Sans KR': (text) => /\p{Script=Hangul}/u.test(text),
}

const faces = BUNDLED_FONTS.map(({ family, file, weight }) => {
  const face = new FontFace(family, `url("/resources/data/fonts/${file}")`, { weight })
  document.fonts.add(face)
  if (!LARGE_FONTS[family]) face.load().catch(() => undefined)
  return { face, isNeeded: LARGE_FONTS[family] ?? (() => true) }
})

/** A canvas does not wait for a font, so painting waits for this, and for the hyphenation patterns. A font that is missing leaves the system's own. */
export async function loadFontsFor({ blocks, from, to }: Scene, showsOriginal = true): Promise<void> {
  const texts = blocks.flatMap(({ text, translation }) =>
    translation ? [[translation.text, to] as const, ...(showsOriginal ? [[text, from] as const] : [])] : [],
  )
  const needed = faces.filter(({ isNeeded }) => texts.some(([text, language]) => isNeeded(text, language)))
  await Promise.allSettled([...needed.map(({ face }) => face.load()), loadHyphenation(to)])
}

/** A page cannot ask for a family by name, but one that is missing leaves the widths of the fallback. */
export function isFontInstalled(family: string): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!
  const widthIn = (families: string): number => {
    context.font = `40px ${families}`
    return context.measureText('0123456789 (,.)').width
  }
  return widthIn(`"${family}", monospace`) !== widthIn('monospace')
}

/** Chromium has this, and the DOM's types do not. */
declare function queryLocalFonts(): Promise<{ family: string }[]>

export async function installedFonts(): Promise<string[]> {
  return [...new Set((await queryLocalFonts()).map(({ family }) => family))]
}
