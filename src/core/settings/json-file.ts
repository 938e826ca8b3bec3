function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error('it is not UTF-8 text')
  }
}

/** Takes what Windows editors save too: a byte-order mark, or UTF-16. A legacy encoding is refused, never guessed. */
export const parseJsonFile = (bytes: Uint8Array): unknown => JSON.parse(decode(bytes))
