// Ren'Py's sample novel, "The Question", from Debian's package.
import { execFile, spawn } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { ELECTRON_LIBRARIES, ensureSystemPackages, TEST_TOOLS } from '../../scripts/setup/system-packages.ts'
import { stopProcess } from '../../scripts/setup/virtual-display.ts'
import type { Box, Point } from '../../src/core/maths/geometry.ts'
import { activeWindow, type GameWindow } from './eyes.ts'

const RENPY = '/usr/share/games/renpy'
const LETTERS_A_SECOND = 30
const LONGEST_WAIT_MS = 60_000

/** The novel's name for each of its languages. */
export const NOVEL_LANGUAGES: Readonly<Record<string, string>> = {
  ja: 'japanese',
  'zh-Hans': 'schinese',
  'zh-Hant': 'tchinese',
  ko: 'korean',
  ru: 'russian',
  uk: 'ukrainian',
  fr: 'french',
  es: 'spanish',
  ms: 'malay',
}

/** In pixels of the game's window. */
export const SPEECH_ROW: Box = { x: 268, y: 582, width: 744, height: 34 }

export interface NovelState {
  /** Counts the lines of dialogue. */
  number: number
  text: string
  isWritten: boolean
  isTitle: boolean
  buttons: { text: string; box: Box; screen: string }[]
}

export interface Novel extends GameWindow {
  /** Every string of the game, in its language and in English. */
  texts: string[]
  until: (isReached: (state: NovelState) => boolean) => Promise<NovelState>
  pointAt: (point: Point) => Promise<unknown>
  click: (button?: number) => Promise<unknown>
  press: (keys: string) => Promise<unknown>
  stop: () => Promise<void>
}

export const installNovel = (): void =>
  ensureSystemPackages(['renpy-thequestion', ...ELECTRON_LIBRARIES, ...TEST_TOOLS])

function copyTo(folder: string, language: string): void {
  installNovel()
  const game = join(folder, 'game')
  cpSync(join(RENPY, 'the_question'), folder, { recursive: true, dereference: true })
  cpSync(join(RENPY, 'sdk-fonts'), game, { recursive: true, dereference: true })
  cpSync(join(import.meta.dirname, 'hooks.rpy'), join(game, '00hooks.rpy'))
  const choices = [`config.language = "${language}"`, `config.default_text_cps = ${LETTERS_A_SECOND}`]
  writeFileSync(join(game, 'choices.rpy'), choices.map((choice) => `define 999 ${choice}\n`).join(''))
  const options = readFileSync(join(game, 'options.rpy'), 'utf8')
  writeFileSync(join(game, 'options.rpy'), options.replace(/^default preferences\.text_cps.*$/m, ''))
}

function stringsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.rpy'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(/"((?:[^"\\\n]|\\.)+)"/g)])
    .map(([, quoted]) => quoted!.replace(/\{.*?\}|\\n|\\/g, ''))
}

export async function startNovel(code: string, env: NodeJS.ProcessEnv): Promise<Novel> {
  const language = NOVEL_LANGUAGES[code]
  if (!language) throw new Error(`The novel has no "${code}". It has: ${Object.keys(NOVEL_LANGUAGES).join(', ')}.`)
  const folder = mkdtempSync(join(tmpdir(), 'kasane-novel-'))
  copyTo(folder, language)
  const quiet = { HOME: folder, SDL_AUDIODRIVER: 'dummy', RENPY_PERFORMANCE_TEST: '0', LP_NUM_THREADS: '1' }
  const game = spawn('/usr/games/renpy', [folder], { env: { ...env, ...quiet }, stdio: 'ignore' })
  const run = async (program: string, ...args: (string | number)[]): Promise<string> =>
    (await promisify(execFile)(program, args.map(String), { env })).stdout
  const stop = async (): Promise<void> => {
    // Asked politely, it would ask the player in turn.
    game.kill('SIGKILL')
    await stopProcess(game)
    rmSync(folder, { recursive: true, force: true })
  }

  const until: Novel['until'] = async (isReached) => {
    const path = join(folder, 'state.json')
    let state: NovelState | false = false
    for (const end = performance.now() + LONGEST_WAIT_MS; performance.now() < end; await sleep(25)) {
      state = existsSync(path) && (JSON.parse(readFileSync(path, 'utf8')) as NovelState)
      if (state && isReached(state)) return state
    }
    await stop()
    throw new Error(`The novel stopped going on, at ${JSON.stringify(state)}. Check that "renpy" runs on this machine.`)
  }

  await until(({ isTitle, buttons }) => isTitle && buttons.length > 0)
  const { windowId, origin } = await activeWindow(env)
  return {
    windowId,
    origin,
    texts: [join(folder, 'game'), join(folder, 'game', 'tl', language)].flatMap(stringsIn),
    until,
    pointAt({ x, y }) {
      const [left, top] = [Math.round(origin.x + x), Math.round(origin.y + y)]
      // The game takes no notice of the move that enters its window.
      return run('xdotool', 'mousemove', left - 1, top, 'sleep', 0.02, 'mousemove', left, top)
    },
    click: (button = 1) => run('xdotool', 'click', button),
    press: (keys) => run('xdotool', 'key', keys),
    stop,
  }
}
