import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const FILLER = 'These few plain words only take the place of a real translation here, so that something gets painted.'

/** It keeps the numbers, as a translator does. Otherwise Kasane would ask a second time. */
const fill = (text: string): string =>
  [FILLER.slice(0, Math.max(5, Buffer.byteLength(text) * 0.6)).trim(), ...(text.match(/\d+/g) ?? [])].join(' ')

/** Speaks LibreTranslate's protocol, and takes `delayMs` over each answer. Gives the settings that choose it. */
export async function startStandIn(delayMs = 0): Promise<object> {
  const server = createServer((request, response) => {
    void json(request).then(
      async (body) => {
        const { q } = body as { q: string | string[] }
        await sleep(delayMs)
        response.end(JSON.stringify({ translatedText: Array.isArray(q) ? q.map(fill) : fill(q) }))
      },
      () => response.end('[]'),
    )
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { translation: { translator: 'libretranslate', url } }
}
