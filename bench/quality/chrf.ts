const CHARACTER_ORDERS = [1, 2, 3, 4, 5, 6]
const WORD_ORDERS = [1, 2]
/** Recall counts twice as much as precision. */
const BETA_SQUARED = 4

const PUNCTUATION = '[!-/:-@[-`{-~]'
/** One mark is split from the end of a word, or else from its start. */
const EDGE_MARK = new RegExp(`^(.+)(${PUNCTUATION})$|^(${PUNCTUATION})(.+)$`, 'u')

function countRuns(items: string[], order: number): Map<string, number> {
  const counts = new Map<string, number>()
  for (let start = 0; start + order <= items.length; start++) {
    const run = items.slice(start, start + order).join(' ')
    counts.set(run, (counts.get(run) ?? 0) + 1)
  }
  return counts
}

function runsOf(text: string): Map<string, number>[] {
  const spaced = text.split(/\s+/).filter(Boolean)
  const characters = Array.from(spaced.join(''))
  const words = spaced.flatMap((word) => EDGE_MARK.exec(word)?.slice(1).filter(Boolean) ?? word)
  return [
    ...CHARACTER_ORDERS.map((order) => countRuns(characters, order)),
    ...WORD_ORDERS.map((order) => countRuns(words, order)),
  ]
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0)

/** chrF++ of a whole corpus, from 0 to 100, as sacrebleu's `CHRF(word_order=2)` gives it. */
export function chrfPlusPlus(pairs: readonly { translation: string; reference: string }[]): number {
  const totals = [...CHARACTER_ORDERS, ...WORD_ORDERS].map(() => ({ given: 0, wanted: 0, shared: 0 }))
  for (const { translation, reference } of pairs) {
    const [givenRuns, wantedRuns] = [runsOf(translation), runsOf(reference)]
    totals.forEach((total, order) => {
      const [given, wanted] = [givenRuns[order], wantedRuns[order]]
      if (!given || !wanted?.size) return
      total.given += sum(given.values())
      total.wanted += sum(wanted.values())
      total.shared += sum(Array.from(given, ([run, count]) => Math.min(count, wanted.get(run) ?? 0)))
    })
  }
  const counted = totals.filter(({ given }) => given > 0)
  const precision = sum(counted.map(({ shared, given }) => shared / given)) / counted.length
  const recall = sum(counted.map(({ shared, wanted }) => shared / wanted)) / counted.length
  return precision + recall > 0
    ? (100 * (1 + BETA_SQUARED) * precision * recall) / (BETA_SQUARED * precision + recall)
    : 0
}
