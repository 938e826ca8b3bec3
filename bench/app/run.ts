// The figures that need the whole app in real Electron. Linux only: npm run bench:app [-- still viewer memory]
import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildIfStale } from '../../scripts/setup/build.ts'
import { run } from '../../scripts/setup/run.ts'
import { startVirtualDisplay, stopProcess } from '../../scripts/setup/virtual-display.ts'
import { GameScreen } from '../../test/support/game-screen.ts'
import { withApp, type RunningApp } from './running-app.ts'

const SCREEN = { width: 1920, height: 1080 }
const LINES = [
  '北の洞窟に竜が住んでいる。',
  '夜になる前に村へ戻ろう。',
  '宝箱を開けた。',
  '明日の朝、港で会いましょう。',
]
const SECONDS_A_LINE = 3
const CARD = { size: '1280x720', rate: 30 }
const WINDOW_SECONDS = LINES.length * SECONDS_A_LINE

await buildIfStale()
const folder = mkdtempSync(join(tmpdir(), 'kasane-bench-'))
const display = await startVirtualDisplay(SCREEN)
const { env } = display

LINES.forEach((line, index) => {
  const screen = new GameScreen(SCREEN.width, SCREEN.height).scenery()
  screen.panel({ x: 120, y: 780, width: 1680, height: 240 }, '#141a45', '#ece6d2').text(line, 170, 830, { size: 54 })
  writeFileSync(join(folder, `${index}.png`), screen.png())
})
const slides = ['-framerate', `1/${SECONDS_A_LINE}`, '-i', join(folder, '%d.png')]

/** ffplay is the game: another process's window that fills the display. */
async function overGame(input: string[], work: (running: RunningApp) => Promise<void>): Promise<void> {
  const game = spawn('ffplay', ['-v', 'error', '-fs', '-an', ...input], { env, stdio: 'ignore' })
  await withApp({ env, profile: {} }, work).finally(() => stopProcess(game))
}

async function cpuShare({ cpuSeconds }: RunningApp): Promise<string> {
  const before = await cpuSeconds()
  await sleep(WINDOW_SECONDS * 1000)
  return `${((100 * ((await cpuSeconds()) - before)) / WINDOW_SECONDS).toFixed(1)}% of one core`
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN

const benchmarks: Record<string, () => Promise<void>> = {
  still: () =>
    overGame([join(folder, '0.png')], async (running) => {
      const { ctl, until } = running
      const presses = []
      for (let press = 0; press < 7; press++) {
        const started = performance.now()
        await ctl('translate')
        const { timings } = await until(({ activity }) => activity === 'idle')
        presses.push({ whole: performance.now() - started, read: timings.read ?? NaN })
      }
      const [whole, read] = [median(presses.map((each) => each.whole)), median(presses.map((each) => each.read))]
      console.log(`Hotkey to painted, 1080p: ${whole.toFixed(0)} ms, of which reading takes ${read.toFixed(0)} ms`)
      await ctl('hide')
      await sleep(5000)
      console.log(`CPU in the tray: ${await cpuShare(running)}`)
      await ctl('live')
      await until(({ painted }) => painted > 0)
      await sleep(5000)
      console.log(`CPU in live mode on a still 1080p screen, after 5 s: ${await cpuShare(running)}`)
      await sleep((30 - WINDOW_SECONDS) * 1000)
      console.log(`The same after 35 s: ${await cpuShare(running)}`)
    }),

  async viewer() {
    const clip = join(folder, 'card.y4m')
    run('ffmpeg', ['-v', 'error', ...slides, '-vf', `scale=${CARD.size},fps=${CARD.rate}`, '-pix_fmt', 'yuv420p', clip])
    const args = ['--use-fake-device-for-media-stream', `--use-file-for-fake-video-capture=${clip}`]
    const profile = { source: { kind: 'camera', video: { id: '', label: clip } } }
    await withApp({ env, profile, args }, async ({ app, ctl, until }) => {
      await ctl('live')
      await until(({ painted }) => painted > 0)
      const viewer = app.windows().find((page) => page.url().includes('/viewer/'))
      const shown = async (): Promise<number> =>
        Number(
          await viewer?.evaluate(
            `new Promise((done) => document.querySelector('video').requestVideoFrameCallback((_, frame) => done(frame.presentedFrames)))`,
          ),
        )
      const rates = { on: [] as number[], off: [] as number[] }
      for (const mode of ['on', 'off', 'on', 'off', 'on', 'off'] as const) {
        await sleep(2000)
        const [before, started] = [await shown(), performance.now()]
        await sleep(WINDOW_SECONDS * 1000)
        rates[mode].push((1000 * ((await shown()) - before)) / (performance.now() - started))
        await ctl('live')
      }
      const [on, off] = [median(rates.on), median(rates.off)]
      console.log(
        `Viewer: ${on.toFixed(1)} frames a second translating, ${off.toFixed(1)} not: ${((100 * on) / off).toFixed(0)}%`,
      )
    })
  },

  memory: () =>
    overGame(['-loop', '0', ...slides], async ({ ctl, megabytes }) => {
      await ctl('live')
      // The median of a dozen seconds, because garbage comes and goes.
      const settledAfter = async (seconds: number): Promise<number> => {
        await sleep((seconds - WINDOW_SECONDS) * 1000)
        const samples = []
        for (let second = 0; second < WINDOW_SECONDS; second++) samples.push(await sleep(1000).then(megabytes))
        return median(samples)
      }
      const [early, late] = [await settledAfter(60), await settledAfter(540)]
      console.log(
        `Memory in live mode: ${early.toFixed(0)} MB after 1 minute, ${late.toFixed(0)} MB after 10: ${(late / early).toFixed(2)} times`,
      )
    }),
}

try {
  const wanted = process.argv.slice(2)
  for (const [name, benchmark] of Object.entries(benchmarks))
    if (wanted.length === 0 || wanted.includes(name)) await benchmark()
} finally {
  await display.stop()
  rmSync(folder, { recursive: true, force: true })
}
