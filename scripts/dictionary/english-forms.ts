import { conjugate, gerund, participle, withS } from '../../src/engine/dictionary/english.ts'
import type { Entry } from '../../src/engine/dictionary/entry.ts'

export interface English {
  /** The plain form of a verb or a plural. */
  plain: (word: string) => string
  verbs: Set<string>
}

export const glossesOf = ({ senses }: Entry): string[] => senses.flatMap(({ glosses }) => glosses)

export function englishOf(entries: readonly Entry[]): English {
  const verbs = new Set(entries.flatMap(glossesOf).flatMap((gloss) => /^to ([a-z]+)(?:$| \()/.exec(gloss)?.[1] ?? []))
  const words = entries
    .filter(({ common }) => common)
    .flatMap(glossesOf)
    .filter((gloss) => /^[a-z]{3,}$/.test(gloss))
  const forms = new Map([...words, ...verbs].map((word) => [withS(word), word]))
  for (const verb of verbs) {
    for (const form of [conjugate(verb, { isPast: true }), participle(verb), gerund(verb)])
      if (!verbs.has(form)) forms.set(form, verb)
  }
  return { plain: (word) => forms.get(word) ?? word, verbs }
}
