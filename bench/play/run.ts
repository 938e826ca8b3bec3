// Plays real games with the whole app. Debian or Ubuntu only.
// npm run bench:play [-- wesnoth cataclysm dense ja zh-Hans ko …] [--only live|hotkey] [--against BUILT_CHECKOUT]
// A language code stands for the visual novel in that language.
import { parseArgs } from 'node:util'
import { buildIfStale } from '../../scripts/setup/build.ts'
import { ELECTRON_LIBRARIES, ensureSystemPackages, TEST_TOOLS } from '../../scripts/setup/system-packages.ts'
import { measureHotkey, measureKeepingUp } from './dense-screen.ts'
import { GAMES } from './games.ts'
import { playNovel } from './play-novel.ts'
import { PICTURES } from './report.ts'
import { tourGame } from './tour-game.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    lines: { type: 'string' },
    panel: { type: 'boolean' },
    against: { type: 'string' },
  },
})
const displayMode = values.panel ? 'panel' : 'in-place'

function play(name: string, mode: 'live' | 'hotkey'): Promise<void> {
  const game = GAMES[name]
  if (game) return tourGame(name, game, mode, { displayMode })
  if (name === 'dense') return mode === 'live' ? measureKeepingUp() : measureHotkey(values.against)
  return playNovel({ from: name, displayMode }, mode, Number(values.lines ?? Infinity))
}

ensureSystemPackages([...ELECTRON_LIBRARIES, ...TEST_TOOLS])
await buildIfStale()
for (const name of positionals.length > 0 ? positionals : ['ja', 'zh-Hans', ...Object.keys(GAMES), 'dense']) {
  for (const mode of ['live', 'hotkey'] as const) {
    if (mode !== (values.only ?? mode)) continue
    console.log(`${name}, ${mode} (targets in brackets)`)
    await play(name, mode)
  }
}
console.log(`Screenshots are in ${PICTURES}`)
