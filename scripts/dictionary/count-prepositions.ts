// に and で leave open what English must choose. Its own texts show how: "live in", "go to", "with the sword".
import { best, sum } from '../../src/core/maths/statistics.ts'
import { Counts } from './align.ts'
import type { English } from './english-forms.ts'

const ARTICLE = "(?:the|an?|your|my|his|this|that|one's)"
const WHERE = '(to|in|into|on|at)'
/** Its noun is the last word before a mark, or the first of all. */
const PLACE_OR_MEANS = new RegExp(
  String.raw`\b(in|at|on|with|using) ${ARTICLE} (?:[a-z]+ (?=[a-z]+[.,!?]))?([a-z]{3,})`,
  'g',
)
const AFTER_VERB = new RegExp(String.raw`\b([a-z]+)(?= (?:${WHERE} )?${ARTICLE} )`, 'g')
const AFTER_OBJECT = new RegExp(
  String.raw`\b([a-z]+)(?= (?:it|them|something|${ARTICLE} [a-z]+) ${WHERE} ${ARTICLE} )`,
  'g',
)
const FEWEST_USES = 3

/** Lines of `use word, preposition`. It is empty for a verb that takes a direct object. */
export function countPrepositions(texts: readonly string[], { plain, verbs }: English): string[] {
  const counts = new Counts()
  for (const text of new Set(texts.map((each) => each.toLowerCase()))) {
    for (const [, preposition = '', noun] of text.matchAll(PLACE_OR_MEANS))
      counts.add(`で ${noun}`, preposition.replace('using', 'with'))
    for (const [use, pattern] of [
      ['に', AFTER_VERB],
      ['をに', AFTER_OBJECT],
    ] as const) {
      for (const [, word = '', preposition = ''] of text.matchAll(pattern))
        if (verbs.has(plain(word))) counts.add(`${use} ${plain(word)}`, preposition)
    }
  }
  return counts.rows().flatMap(([row, uses]) => {
    // Most verbs can take an object, so one that often has a preposition is taken to want it.
    const [preposition] = best([...uses], ([each, count]) => (each ? count : count / 2)) ?? []
    return sum([...uses.values()]) < FEWEST_USES ? [] : `${row}\t${preposition}`
  })
}
