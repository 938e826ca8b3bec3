const [QUOTE, BACKSLASH, COMMA] = Buffer.from('"\\,')
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}')

/** An encyclopedia's longest article is a small part of this. */
const LONGEST_ITEM_BYTES = 16_000_000

function parseList(text: string): unknown[] {
  const list: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
  if (!Array.isArray(list)) throw new Error('it is not a list')
  return list
}

/**
 * The items of a JSON list, a few at a time. It only finds the commas between them and leaves the rest to `JSON.parse`,
 * because a dictionary can have a gigabyte to parse.
 */
export async function* readJsonList(pieces: AsyncIterable<Buffer>): AsyncGenerator<unknown[]> {
  let [depth, isInString, isEscaped] = [0, false, false]
  let [held, heldBytes, opening] = [[] as Buffer[], 0, '']
  for await (const piece of pieces) {
    let lastComma = -1
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at]
      if (isEscaped) isEscaped = false
      else if (byte === QUOTE) isInString = !isInString
      else if (isInString) isEscaped = byte === BACKSLASH
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--
      else if (byte === COMMA && depth === 1) lastComma = at
    }
    if (lastComma >= 0) {
      yield parseList(`${opening}${Buffer.concat([...held, piece.subarray(0, lastComma)]).toString()}]`)
      ;[held, heldBytes, opening] = [[], 0, '[']
    }
    held.push(piece.subarray(lastComma + 1))
    if ((heldBytes += piece.length) > LONGEST_ITEM_BYTES) throw new Error('an entry is too long')
  }
  yield parseList(opening + Buffer.concat(held).toString())
}
