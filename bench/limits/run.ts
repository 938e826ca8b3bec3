// Time and memory at the usual size and at ten times it, each in a new `kasane` process: npm run bench:limits
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildIfStale } from '../../scripts/setup/build.ts'
import { GameScreen } from '../../test/support/game-screen.ts'

const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`
const SENTENCE = '北の洞窟に竜が住んでいる。'

await buildIfStale()
const folder = mkdtempSync(join(tmpdir(), 'kasane-bench-'))

function file(name: string, content: Buffer | string): string {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const painted = (screen: GameScreen): string[] => [
  'image',
  file('in.png', screen.png()),
  '--out',
  join(folder, 'out.png'),
]

/** For each limit, the arguments of a call that is `times` the usual size. */
const CASES: Record<string, (times: number) => string[]> = {
  'Pixels and file size (1080p)'(times) {
    const zoom = Math.sqrt(times)
    const screen = new GameScreen(Math.round(1920 * zoom), Math.round(1080 * zoom)).scenery()
    return painted(screen.text(SENTENCE, 200 * zoom, 900 * zoom, { size: Math.round(48 * zoom), outline: '#000' }))
  },
  'Blocks in a frame (20)'(times) {
    const screen = new GameScreen(1920, 1080, '#141a45')
    for (let index = 0; index < 20 * times; index++)
      screen.text('回復の薬', 30 + 190 * (index % 10), 20 + 52 * Math.floor(index / 10), { size: 22 })
    return painted(screen)
  },
  'Text (1,900 characters)': (times) => [
    'text',
    Array.from({ length: 100 * times }, (_, index) => `${10_000 + index}年、${SENTENCE}`.slice(1)).join(''),
  ],
  'Glossary (5,000 rows)'(times) {
    const rows = Array.from({ length: 5000 * times }, (_, index) => `竜の${index}番,Dragon ${index}`)
    return ['text', SENTENCE, '--glossary', file('glossary.csv', rows.join('\n'))]
  },
}

function measure(args: string[]): { seconds: number; megabytes: number } {
  const env = { ...process.env, KASANE_HOME: mkdtempSync(join(folder, 'home-')) }
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, 'bin/kasane.js', ...args], {
    env,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(stderr)
  const usage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as NodeJS.ResourceUsage
  return { seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 }
}

try {
  for (const [name, argumentsAt] of Object.entries(CASES)) {
    const [usual, large] = [measure(argumentsAt(1)), measure(argumentsAt(10))]
    const time = `${usual.seconds.toFixed(1)} s, then ${large.seconds.toFixed(1)} s of processor time`
    console.log(`${name}: ${time}; ${usual.megabytes.toFixed(0)} MB, then ${large.megabytes.toFixed(0)} MB`)
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
