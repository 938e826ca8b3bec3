import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { GameScreen } from '../../support/game-screen.ts'

/** A game's picture with these lines in the place that DIALOGUE names. */
export function dialogueScene(...lines: string[]) {
  return new GameScreen(960, 540, '#3b5b4c')
    .panel({ x: 32, y: 376, width: 896, height: 138 }, '#141a45', '#ece6d2')
    .text(lines, 62, 400, { size: 32, pitch: 50 })
}

export const CAVE = '北の洞窟に竜が住んでいる。'
export const CHEST = '宝箱を開けた。'

export function storedHistory(home: string): { text: string; translation: string; translator: string }[] {
  const path = join(home, 'history.jsonl')
  const [, ...lines] = (existsSync(path) ? readFileSync(path, 'utf8') : '').trim().split('\n')
  return lines.map((line) => JSON.parse(line))
}
