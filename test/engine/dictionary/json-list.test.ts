import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readJsonList } from '../../../src/engine/dictionary/imported/json-list.ts'

async function read(text: string, size: number) {
  const bytes = Buffer.from(text)
  const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  )
  const items: unknown[] = []
  for await (const some of readJsonList(Readable.from(pieces))) items.push(...some)
  return items
}

test('a list reads the same wherever its bytes are cut', async () => {
  const item = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.string({ unit: fc.constantFrom('"', '\\', ',', ']', '語') }),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(item), fc.integer({ min: 1, max: 40 }), async (list, size) => {
      const text = JSON.stringify(list, undefined, size % 2)
      expect(await read(`\uFEFF${text}`, size)).toEqual(JSON.parse(text))
    }),
    { seed: 1, numRuns: 200 },
  )
})

test.each(['', '{"a":1,"b":2}', '[1,2', '[1,2]]'])('%j is refused', async (text) => {
  await expect(read(text, 2)).rejects.toThrow('JSON')
})
