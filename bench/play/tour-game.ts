// Takes the whole app through a game's tour, in live mode or by hotkey.
import { setTimeout as sleep } from 'node:timers/promises'
import { startVirtualDisplay } from '../../scripts/setup/virtual-display.ts'
import { sum } from '../../src/core/maths/statistics.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import type { Scene } from '../../src/core/scene/scene.ts'
import { XConnection } from '../../src/engine/desktop/x-connection.ts'
import { renderScene } from '../../src/engine/picture/render-scene.ts'
import { grabRoot } from '../../test/e2e/support/grab-root.ts'
import { withApp, type RunningApp } from '../app/running-app.ts'
import { openCatalogues } from './catalogue.ts'
import { erasedInk } from './erased-ink.ts'
import { Eyes } from './eyes.ts'
import { startGame, type Game, type Stop } from './games.ts'
import { reportLingering, savePicture } from './report.ts'
import { recordRequests, recordScenes, type Shown } from './taps.ts'

const SCREEN = { width: 1920, height: 1080 }
const PRESSES = 10
/** The engines are done with a screen when they work less than this in a quiet wait. */
const IDLE_CPU_SECONDS = 0.025
const WAIT = { drawingMs: 800, quietMs: 2000, longestMs: 30_000 }

interface Seat {
  kasane: RunningApp
  shown: Shown
  grab: () => Promise<Frame>
}

/** What is done at each stop, and said at the end. */
interface Visitor {
  visit: (stop: Stop) => Promise<Frame>
  report: () => Promise<string[]>
}

async function inLiveMode({ kasane, grab }: Seat): Promise<Visitor> {
  const sent = await recordRequests(kasane)
  const work = async (): Promise<number> => {
    const costs = await kasane.costs()
    return sum(['reader', 'translator'].map((name) => costs.get(name)?.cpuSeconds ?? 0))
  }
  await kasane.ctl('live')
  return {
    async visit() {
      let before: number | undefined
      for (const end = performance.now() + WAIT.longestMs; performance.now() < end;) {
        await sleep(WAIT.quietMs)
        const now = await work()
        if (before !== undefined && now - before < IDLE_CPU_SECONDS) break
        before = now
      }
      return grab()
    },
    report: sent,
  }
}

function byHotkey({ kasane, shown, grab }: Seat): Visitor {
  const [erased, styles] = [[] as number[], new Map<string, Set<string>>()]

  async function press(): Promise<Scene | undefined> {
    await kasane.ctl('translate')
    await kasane.until(({ activity }) => activity === 'idle')
    await sleep(WAIT.drawingMs)
    return shown.scene()
  }

  async function bare(): Promise<Frame> {
    await kasane.ctl('hide')
    await sleep(WAIT.drawingMs)
    return grab()
  }

  function noteStyles(scene: Scene): void {
    for (const { index, style, lines } of renderScene(scene).painted) {
      const { text, box } = scene.blocks[index]!
      const key = `${text} at row ${Math.round(box.y / box.height / 3)}`
      styles.set(key, (styles.get(key) ?? new Set()).add(JSON.stringify({ ...style, size: lines[0]?.fontSize })))
    }
  }

  return {
    async visit({ name, isRepeated }) {
      const before = await bare()
      const scene = await press()
      const picture = await grab()
      if (!scene) return picture
      const painted = renderScene(scene).painted.flatMap(({ box, label }) => (label ? [box, label] : [box]))
      const counts = erasedInk([before, isRepeated ? await bare() : before], picture, scene, painted)
      for (const [box, pixels] of counts) console.log(`    ${name}: ${pixels} px erased in ${JSON.stringify(box)}`)
      erased.push(...counts.values())
      if (isRepeated) noteStyles(scene)
      for (let count = 1; isRepeated && count < PRESSES; count++) noteStyles((await press()) ?? scene)
      return picture
    },
    report() {
      const unsteady = [...styles].filter(([, looks]) => looks.size > 1)
      console.log(`  Ink erased with no translation for it (none): ${sum(erased)} px, in ${erased.length} places`)
      console.log(`  Blocks whose style changed in ${PRESSES} presses (none): ${unsteady.length} of ${styles.size}`)
      for (const [block, looks] of unsteady) console.log(`    ${block}: ${[...looks].join(' ')}`)
      return shown.texts()
    },
  }
}

function reportTexts(game: Game, sent: readonly string[]): void {
  const isOwn = openCatalogues(game.catalogues())
  const texts = [...new Set(sent)]
  const strays = texts.filter((text) => !isOwn(text))
  const own = texts.length - strays.length
  const share = ((100 * own) / texts.length).toFixed(1)
  console.log(`  Texts sent that are the game's own, whole (95%): ${own} of ${texts.length}, ${share}%`)
  console.log('    Our character models were fitted on this game, so expect less in others.')
  for (const text of strays) console.log(`    stray: ${text}`)
}

export async function tourGame(name: string, game: Game, mode: 'live' | 'hotkey', profile: object): Promise<void> {
  const display = await startVirtualDisplay(SCREEN)
  const { env } = display
  const x = await XConnection.open(env.DISPLAY)
  const running = await startGame(game, env, x)
  try {
    await running.arriveAt(game.tour[0]!)
    await withApp({ env, profile }, async (kasane) => {
      const seat = { kasane, shown: await recordScenes(kasane), grab: () => grabRoot(env.DISPLAY!, SCREEN) }
      const visitor = mode === 'live' ? await inLiveMode(seat) : byHotkey(seat)
      const [eyes, lingering] = [new Eyes(x, running), [] as number[]]
      for (const [at, stop] of game.tour.entries()) {
        const leave = (): Promise<unknown> => running.leaveFor(stop)
        const turnsPage = stop.input === 'key space' && stop.text === game.tour[at - 1]?.text
        const delay = turnsPage ? await eyes.lingering(stop.text, leave) : await leave().then(() => undefined)
        if (delay !== undefined) lingering.push(delay)
        await running.arriveAt(stop)
        savePicture(`${name}-${mode}-${stop.name}`, await visitor.visit(stop))
      }
      reportTexts(game, await visitor.report())
      reportLingering(lingering)
    })
  } finally {
    x.close()
    await running.stop()
    await display.stop()
  }
}
