/** How often the end of `items` repeats itself: 3 for a b c b c b c. */
export function repeatsAtEnd<T>(items: readonly T[], end = items.length): number {
  let most = 1
  for (let period = 1; period * (most + 1) <= end; period++) {
    let matched = 0
    while (matched + period < end && items[end - 1 - matched] === items[end - 1 - matched - period]) matched++
    most = Math.max(most, 1 + Math.floor(matched / period))
  }
  return most
}

/** The longest run of one phrase, anywhere in the text. Numbers and punctuation do not count. */
export function longestRepeat(text: string): number {
  // One letter held, as in "Aaaah", is a scream and no loop.
  const letters =
    text
      .toLowerCase()
      .replace(/([a-z])\1+/g, '$1')
      .match(/\p{L}/gu) ?? []
  return letters.reduce((most, _, index) => Math.max(most, repeatsAtEnd(letters, index + 1)), 1)
}

/** "No, no, no" is speech. Beyond that, a translation may repeat only as its source does. */
export const allowedRepeats = (source: string): number => longestRepeat(source) + 2
