// Plays one route of the visual novel with the whole app.
import { startVirtualDisplay } from '../../scripts/setup/virtual-display.ts'
import { XConnection } from '../../src/engine/desktop/x-connection.ts'
import { grabRoot } from '../../test/e2e/support/grab-root.ts'
import { withApp } from '../app/running-app.ts'
import { Eyes } from './eyes.ts'
import { startNovel } from './novel.ts'
import { playRoute, visitMenus, type Table } from './player.ts'
import { reportLingering, savePicture, spread } from './report.ts'
import { scoreRoute } from './score.ts'
import { startStandIn } from './stand-in.ts'
import { recordRequests } from './taps.ts'

const SCREEN = { width: 1440, height: 900 }
const HOTKEY_LINES = 8

async function playLive(table: Table, most: number): Promise<void> {
  await table.novel.press('alt+j')
  const { shown, lingering, highlighting } = await playRoute(table, { lines: most })
  const { lines, missed, strays } = scoreRoute(shown, await table.sent(), table.novel.texts)
  const reached = lines - missed.length
  console.log(`  Sent exactly, once (98%): ${reached} of ${lines}, ${((100 * reached) / lines).toFixed(1)}%`)
  for (const line of missed) console.log(`    missed: ${line}`)
  console.log(`  Sent, but not in the game (2): ${strays.length}`)
  for (const text of strays) console.log(`    stray: ${text}`)
  reportLingering(lingering)
  console.log(`  Follows a highlight (300 ms): ${spread(highlighting)}`)
}

async function playByHotkey(table: Table): Promise<void> {
  const { novel, kasane } = table
  const translate = async (): Promise<void> => {
    await novel.press('alt+q')
    await kasane.until(({ activity }) => activity !== 'idle')
    await kasane.until(({ activity }) => activity === 'idle')
  }
  await translate()
  // The main process sends a hotkey's texts itself, and `translate` has waited for them.
  const sent = async (): Promise<string[]> => novel.texts
  const { lingering, highlighting } = await playRoute({ ...table, sent }, { lines: HOTKEY_LINES, onLine: translate })
  reportLingering(lingering)
  console.log(`  Follows a highlight (300 ms): ${spread(highlighting)}`)
  await visitMenus(table, translate)
}

/** In live mode, it stops after so many `lines`. */
export async function playNovel(
  profile: { from: string; displayMode: string },
  mode: 'live' | 'hotkey',
  lines: number,
): Promise<void> {
  const { from } = profile
  const display = await startVirtualDisplay(SCREEN)
  const { env } = display
  // Only Japanese has a translator without a download.
  const settings = from === 'ja' ? {} : await startStandIn()
  const screenshot = async (name: string): Promise<void> =>
    savePicture(`${from}-${mode}-${name}`, await grabRoot(env.DISPLAY!, SCREEN))
  try {
    const [novel, x] = await Promise.all([startNovel(from, env), XConnection.open(env.DISPLAY)])
    await withApp({ env, profile, settings }, async (kasane) => {
      const table = { novel, kasane, screenshot, eyes: new Eyes(x, novel), sent: await recordRequests(kasane) }
      await (mode === 'live' ? playLive(table, lines) : playByHotkey(table))
    }).finally(async () => {
      x.close()
      await novel.stop()
    })
  } finally {
    await display.stop()
  }
}
