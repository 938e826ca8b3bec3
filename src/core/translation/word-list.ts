/** Reads `spelling spelling=meaning` entries, parted by semicolons or line breaks. */
export function wordList(source: string): ReadonlyMap<string, string> {
  return new Map(
    source.split(/[;\n]/).flatMap((entry) => {
      const [spellings = '', meaning] = entry.trim().split('=')
      return meaning === undefined ? [] : spellings.split(' ').map((spelling) => [spelling, meaning] as const)
    }),
  )
}
