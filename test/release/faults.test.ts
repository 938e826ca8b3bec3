import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text as readText } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { AppStatus } from '../../src/core/ipc/app-status.ts'
import { intersection, wholeBox } from '../../src/core/maths/geometry.ts'
import { RESULTS, sharedDesktop } from '../e2e/support/desktop.ts'
import { DIALOGUE, GAME_TITLE, startGame } from '../e2e/support/game.ts'
import { startKasane } from '../e2e/support/kasane.ts'
import { dialogueScene } from '../e2e/support/scenes.ts'
import { serveOnLoopback } from '../support/loopback.ts'
import { smallDisk } from '../support/small-disk.ts'
import { faultsOf, type ServerState } from './faults/faults.ts'

const SEED = Number(process.env.KASANE_FAULT_SEED ?? 1)
/** To look into a failure: only the faults whose names match are played, once each. */
const ONLY = process.env.KASANE_FAULTS
const PLAY_MS = ONLY ? 0 : 600_000
const PATIENCE_MS = 20_000
const RECOVERY = { timeout: 90_000, interval: 500 }
const REPORT = join(RESULTS, 'faults.jsonl')

const desktop = sharedDesktop()

/** Most of them hang over an edge of the screen, but none so far that it hides the line. */
const places = fc.record({ x: fc.integer({ min: -30, max: 560 }), y: fc.integer({ min: -120, max: 290 }) })

/** All that the status says is wrong just now. */
function troublesIn({ live, reader, translator, problems, notice }: AppStatus): string[] {
  return [
    ...(live.kind === 'running' ? [] : ['reason' in live ? live.reason : 'Live mode is off.']),
    ...[reader, translator].flatMap((engine) => ('message' in engine ? engine.message : [])),
    ...problems,
    ...(notice?.tone === 'problem' && !notice.isOver ? [notice.text] : []),
  ]
}

async function startServer() {
  const server = { state: 'well' as ServerState }
  const url = await serveOnLoopback((request, response) => {
    void readText(request).then((body) => {
      const translatedText = `You found ${/\d+/.exec(JSON.parse(body).q)?.[0]} gold coins in the chest.`
      if (server.state === 'well') response.end(JSON.stringify({ translatedText }))
      else if (server.state === 'failing') response.writeHead(503).end()
      else if (server.state === 'hanging up') response.destroy()
    })
  })
  return { server, url }
}

test(
  `live mode plays for ten minutes through every fault, in the order of seed ${SEED}`,
  { timeout: 2_400_000 },
  async () => {
    const [{ server, url }, disk] = [await startServer(), await smallDisk()]
    const game = await startGame(desktop, { picture: dialogueScene().png() })
    const kasane = await startKasane(desktop, {
      home: disk.folder,
      settings: { translation: { translator: 'libretranslate', url } },
      profile: { source: { kind: 'window', title: GAME_TITLE, appName: await game.appName() } },
    })
    const faults = faultsOf({ kasane, desktop, gameId: game.id, server, disk }).filter(({ name }) =>
      name.match(ONLY ?? ''),
    )
    expect(faults).not.toEqual([])

    let coins = 233
    const showNextLine = () => game.show(dialogueScene(`宝箱から${(coins += 13)}枚の金貨を見つけた。`).png())
    /** By real OCR of the real screen. Gives the translation of the present line. */
    async function seen() {
      const blocks = await desktop.look(intersection(await game.where(DIALOGUE), wholeBox(desktop.size)))
      // An old translation that is stuck beside the new original reads as one line with it.
      const isPresent = (text: string) => text.match(/\d+/g)?.join() === `${coins}` && !/[宝箱枚金貨]/.test(text)
      return blocks.find(({ text }) => isPresent(text) && /[a-z]{4}/.test(text))?.text
    }

    /** The server's own translation is on the screen, and the status has no complaint left. */
    async function expectWell(after: string) {
      await showNextLine()
      await expect
        .poll(async () => (await seen()) ?? '', { ...RECOVERY, message: `a line after: ${after}` })
        .toMatch(/You ?found/)
      await expect
        .poll(async () => troublesIn(await kasane.status()), { ...RECOVERY, message: `the status after: ${after}` })
        .toEqual([])
    }

    /** The seconds until the next line is translated, or else what the status says when the player's patience ends. */
    async function outcomeOfNextLine(): Promise<{ seconds?: number; troubles?: string[] }> {
      await showNextLine()
      const shown = performance.now()
      // It has its own timer, because a look takes seconds on a busy machine.
      const atLast = sleep(PATIENCE_MS).then(kasane.status)
      atLast.catch(() => undefined)
      for (let waited = 0; waited < PATIENCE_MS; waited = performance.now() - shown) {
        if (await seen()) return { seconds: Math.round(waited / 100) / 10 }
        await sleep(250)
      }
      return { troubles: troublesIn(await atLast) }
    }

    writeFileSync(REPORT, '')
    await kasane.ctl('live')
    await expectWell('the start')
    const end = performance.now() + PLAY_MS
    for (let round = 0; round === 0 || performance.now() < end; round++) {
      const seed = 1000 * SEED + round
      const [order = []] = fc.sample(fc.shuffledSubarray(faults, { minLength: faults.length }), { seed, numRuns: 1 })
      const moves = fc.sample(fc.noBias(places), { seed, numRuns: order.length })
      for (const [index, fault] of order.entries()) {
        // The first round is played to its end, however long it takes.
        if (round > 0 && performance.now() > end) break
        const { x, y } = moves[index]!
        await desktop.xdotool('windowmove', '--', game.id, x, y)
        const endFault = await fault.begin()
        const outcome = await outcomeOfNextLine()
          .finally(() => desktop.screenshot(`fault ${fault.name}`))
          .finally(() => endFault?.())
        appendFileSync(REPORT, `${JSON.stringify({ fault: fault.name, x, y, ...outcome })}\n`)
        expect
          .soft(outcome, fault.name)
          .toSatisfy(({ troubles }: typeof outcome) => !troubles || fault.cause.test(troubles.join()))
        await expectWell(fault.name)
      }
    }
  },
)
