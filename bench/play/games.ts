// Wesnoth and Cataclysm in Japanese, from Debian's packages, each with a tour of its screens.
import { execFile, spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { ensureSystemPackages } from '../../scripts/setup/system-packages.ts'
import { stopProcess } from '../../scripts/setup/virtual-display.ts'
import type { Box } from '../../src/core/maths/geometry.ts'
import type { XConnection } from '../../src/engine/desktop/x-connection.ts'
import { activeWindow, type GameWindow } from './eyes.ts'

const WESNOTH_TEXTS = '/usr/share/games/wesnoth/1.16/locale/ja/LC_MESSAGES'
const LONGEST_LOAD_MS = 300_000
const LONGEST_FADE_MS = 10_000
const LOOK_EVERY_MS = 700

/** One screen of a tour. */
export interface Stop {
  name: string
  /** What xdotool does to get there from the stop before. */
  input: string
  /** A part of the window that has light text once the screen is there. */
  text: Box
  /** The game loads for a long time first. */
  loads?: boolean
  /** The hotkey is pressed ten times here. */
  isRepeated?: boolean
}

export interface Game {
  packages: string[]
  command: [string, ...string[]]
  catalogues: () => string[]
  tour: Stop[]
}

const STORY: Box = { x: 20, y: 690, width: 1300, height: 60 }
const SPEECH: Box = { x: 10, y: 850, width: 1000, height: 45 }
const HELP: Box = { x: 350, y: 100, width: 1100, height: 600 }
const TITLE: Box = { x: 300, y: 780, width: 1300, height: 110 }
const SIDEBAR: Box = { x: 1570, y: 0, width: 350, height: 140 }
const DIALOG: Box = { x: 330, y: 800, width: 640, height: 100 }

const pages = (name: string, count: number, text: Box): Stop[] =>
  Array.from({ length: count }, (_, page) => ({ name: `${name}-${page + 1}`, input: 'key space', text }))

export const GAMES: Readonly<Record<string, Game>> = {
  wesnoth: {
    packages: ['wesnoth-1.16-core', 'wesnoth-1.16-data', 'wesnoth-1.16-ttb'],
    command: [
      '/usr/games/wesnoth-1.16',
      ...'--language ja_JP --nosound --windowed --resolution 1600x900'.split(' '),
      ...'--campaign=Two_Brothers --campaign-difficulty=1'.split(' '),
    ],
    catalogues: () => readdirSync(WESNOTH_TEXTS).map((name) => join(WESNOTH_TEXTS, name)),
    tour: [
      { name: 'story', input: 'mousemove 0 0', text: STORY, loads: true },
      ...pages('story', 3, STORY),
      { name: 'speech', input: 'key Escape', text: SPEECH, loads: true },
      ...pages('speech', 8, SPEECH).map((stop, page) => ({ ...stop, isRepeated: page === 2 })),
      { name: 'objectives', input: 'key space', text: { x: 480, y: 270, width: 420, height: 350 } },
      {
        name: 'help',
        input:
          'key space sleep 4 key F1 sleep 6 mousemove 320 604 sleep 1 click 1 sleep 3 mousemove 580 269 sleep 1 click 1',
        text: HELP,
      },
      { name: 'help-scrolled', input: 'mousemove 1700 600 sleep 0.5 click 5', text: HELP },
    ],
  },
  cataclysm: {
    packages: ['cataclysm-dda-sdl'],
    command: ['/usr/games/cataclysm-tiles'],
    catalogues: () => ['/usr/share/locale/ja/LC_MESSAGES/cataclysm-dda.mo'],
    tour: [
      { name: 'title', input: 'mousemove 0 0', text: TITLE, loads: true },
      { name: 'new-game', input: 'key Return', text: TITLE },
      { name: 'shelter', input: 'key --delay 400 Right Right Right Return', text: SIDEBAR, loads: true },
      { name: 'sheet', input: 'key at', text: { x: 0, y: 0, width: 600, height: 300 } },
      { name: 'dialogue', input: 'key --delay 900 Escape C t', text: DIALOG, isRepeated: true },
      { name: 'answer', input: 'key b', text: DIALOG },
    ],
  },
}

export interface RunningGame extends GameWindow {
  /** Gives the stop's input. */
  leaveFor: (stop: Stop) => Promise<unknown>
  /** Resolves once its text is there and holds still. */
  arriveAt: (stop: Stop) => Promise<void>
  stop: () => Promise<void>
}

export async function startGame(game: Game, env: NodeJS.ProcessEnv, x: XConnection): Promise<RunningGame> {
  ensureSystemPackages(['locales', ...game.packages])
  const home = mkdtempSync(join(tmpdir(), 'kasane-game-'))
  for (const folder of ['.local/share', '.config']) mkdirSync(join(home, folder), { recursive: true })
  await promisify(execFile)('localedef', ['-i', 'ja_JP', '-f', 'UTF-8', join(home, 'ja_JP.UTF-8')])
  const japanese = { LANG: 'ja_JP.UTF-8', LANGUAGE: 'ja', LOCPATH: home }
  const quiet = { HOME: home, SDL_AUDIODRIVER: 'dummy', SDL_RENDER_DRIVER: 'software', LP_NUM_THREADS: '1' }
  const [program, ...args] = game.command
  const child = spawn(program, args, { env: { ...env, ...japanese, ...quiet }, stdio: 'ignore' })

  async function arriveAt({ name, text, loads }: Stop): Promise<void> {
    let before = 0
    for (const end = performance.now() + (loads ? LONGEST_LOAD_MS : LONGEST_FADE_MS); performance.now() < end;) {
      await sleep(LOOK_EVERY_MS)
      // A game may make its window anew while it starts.
      const light = await activeWindow(env)
        .then((window) => x.pixels(Object.assign(running, window).windowId, text))
        .then((pixels) => pixels.filter((level, at) => at % 4 === 1 && level > 170).length)
        .catch(() => 0)
      if (light > 100 && Math.abs(light - before) < 0.02 * light) return
      before = light
    }
    if (loads) throw new Error(`${program} did not get to its ${name}. Check that it runs on this machine.`)
  }

  const running: RunningGame = {
    windowId: 0,
    origin: { x: 0, y: 0 },
    arriveAt,
    leaveFor: ({ input }) => promisify(execFile)('sh', ['-c', asCommands(input)], { env }),
    async stop() {
      // Asked politely, it would ask the player in turn.
      child.kill('SIGKILL')
      await stopProcess(child)
      rmSync(home, { recursive: true, force: true })
    },
  }
  return running
}

/** xdotool's `key` takes all that follows for more keys. */
const asCommands = (input: string): string => `xdotool ${input.replaceAll(' sleep', '; xdotool sleep')}`
