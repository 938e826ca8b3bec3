// Of all the ways to read a line, the one that best suits both the picture and the language.
import { END, START, type LanguageModel } from '../../language/language-model.ts'
import { best } from '../../maths/statistics.ts'
import type { Glyph, Guess } from '../recognising/glyph.ts'
import { twinsOf } from './twins.ts'

/** Below 1, since the recogniser has a sense of language too, and games are full of made-up names. */
const LANGUAGE_WEIGHT = 0.6
const MAX_RIVALS = 6
const BEAM = 8
/** A line may begin or end in mid-sentence. */
const MID_SENTENCE_COST = 2
/** By itself, ニ or カ is no word, and the kanji that looks like it is one. */
const LONE_KATAKANA_COST = 2
const CLEAR = 0.8
const LATIN = /\p{sc=Latin}/u

interface Path {
  characters: string[]
  /** The last few, as the model counts them. */
  context: string
  cost: number
}

function optionsOf(glyph: Glyph, canOccur: (character: string) => boolean): Guess[] {
  if (!/[\p{L}\p{Nd}-]/u.test(glyph.character)) return [glyph]
  // Language says nothing about which number is right, so it must not make one.
  // Nor does it know what Latin letters do among its own, as in Qセーブ, so it must not turn a clear one into those.
  const kind = glyph.chance > CLEAR && LATIN.test(glyph.character) ? LATIN : /\p{L}/u
  const rivals = glyph.rivals.filter(({ character }) => kind.test(character)).slice(0, MAX_RIVALS)
  const read = [glyph, ...rivals]
  const chances = new Map<string, number>()
  for (const { character, chance } of [...read, ...read.flatMap(twinsOf).filter((twin) => canOccur(twin.character))])
    chances.set(character, (chances.get(character) ?? 0) + chance)
  return [...chances].map(([character, chance]) => ({ character, chance }))
}

/** A beam search over each glyph's rivals and twins. `canOccur` rules out twins that may not be read. */
export function weighRivals(
  glyphs: readonly Glyph[],
  model: LanguageModel,
  canOccur: (character: string) => boolean = () => true,
): Glyph[] {
  let paths: Path[] = [
    { characters: [], context: START, cost: 0 },
    { characters: [], context: '', cost: LANGUAGE_WEIGHT * MID_SENTENCE_COST },
  ]
  for (const glyph of glyphs) {
    const grown = optionsOf(glyph, canOccur).flatMap(({ character, chance }) => {
      const plain = model.plainForm(character)
      const oddity = glyphs.length === 1 && /[ァ-ー]/.test(character) ? LONE_KATAKANA_COST : 0
      return paths.map((path) => ({
        characters: [...path.characters, character],
        context: (path.context + plain).slice(-4),
        cost: path.cost + oddity - Math.log(chance) + LANGUAGE_WEIGHT * model.cost(path.context, plain),
      }))
    })
    paths = grown
      .sort((a, b) => a.cost - b.cost)
      .filter((path, i) => grown.findIndex(({ context }) => context === path.context) === i)
      .slice(0, BEAM)
  }
  const endCost = ({ context }: Path): number => Math.min(model.cost(context, END), 2 * MID_SENTENCE_COST)
  const winner = best(paths, (path) => -path.cost - LANGUAGE_WEIGHT * endCost(path))
  return glyphs.map((glyph, i) => ({ ...glyph, character: winner?.characters[i] ?? glyph.character }))
}
