// A speech beside 60 labels at 1080p: how soon the hotkey paints it, and whether live mode keeps up.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { median } from '../../src/core/maths/statistics.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { GameScreen } from '../../test/support/game-screen.ts'
import { withApp } from '../app/running-app.ts'
import { SECONDS_A_LINE, SIZES, whileShown, withSlides, type Slides } from '../app/slides.ts'
import { fold } from './score.ts'
import { startStandIn } from './stand-in.ts'
import { recordScenes } from './taps.ts'

const SIZE = SIZES['1080p']
const SPEECHES = 12
/** The labels change with each slide, and the speech with every second one. */
const SLIDES_A_SPEECH = 2
/** About what a small local model needs for a sentence, beside a game. */
const TRANSLATOR_MS = 2000
const PRESSES = 4
const KINDS = ['炎', '氷', '雷', '風', '光', '闇', '鉄', '銀', '金', '竜', '王']
const GEAR = ['剣', '盾', '槍', '弓', '杖', '鎧', '兜', '靴', '指輪', '腕輪', '首飾り', '帽子', '手袋']

const speechOf = (index: number): string => `北の洞窟で金貨を${index + 2}枚見つけたので、村へ戻ろう。`

function drawSlides({ folder }: Slides, count: number): void {
  for (let slide = 0; slide < count; slide++) {
    const screen = new GameScreen(SIZE.width, SIZE.height, '#203040')
      .panel({ x: 120, y: 820, width: 1680, height: 200 }, '#141a45', '#ece6d2')
      .text(speechOf(Math.floor(slide / SLIDES_A_SPEECH)), 170, 870, { size: 44 })
    for (let label = 0, item = 60 * slide; label < 60; label++, item++) {
      const text = `${KINDS[item % KINDS.length]}の${GEAR[item % GEAR.length]}`
      screen.text(text, 140 + 280 * Math.floor(label / 10), 120 + 62 * (label % 10), { size: 28 })
    }
    writeFileSync(join(folder, `${slide}.png`), screen.png())
  }
}

/** Milliseconds from each press until the overlay has drawn the speech. The first press also loads the dictionary, and is left out. */
function timePresses({ env }: Slides, folder: string): Promise<number[]> {
  return withApp({ env, profile: {}, folder }, async ({ app, ctl, until }) => {
    const times = []
    for (let press = 0; press <= PRESSES; press++) {
      const started = performance.now()
      await ctl('translate')
      await until(({ painted }) => painted > 0)
      const overlay = app.windows().findLast((page) => page.url().includes('/overlay/'))
      await overlay?.locator('canvas p', { hasText: /cave/i }).waitFor({ state: 'attached' })
      times.push(performance.now() - started)
      await until(({ activity }) => activity === 'idle')
      await ctl('hide')
      await sleep(1000)
    }
    return times.slice(1)
  })
}

/** `against` is another built checkout. The two take turns, so that they meet the same load. */
export function measureHotkey(against: string | undefined): Promise<void> {
  return withSlides(SIZE, 0, (slides) => {
    drawSlides(slides, 1)
    return whileShown(slides, async () => {
      const [ours, theirs] = [[] as number[], [] as number[]]
      for (let round = 0; round < (against ? 2 : 1); round++) {
        ours.push(...(await timePresses(slides, packageFolder)))
        if (against) theirs.push(...(await timePresses(slides, against)))
      }
      const ratio = `, against ${median(theirs).toFixed(0)} ms (0.5): ${(median(ours) / median(theirs)).toFixed(2)}`
      console.log(`  Hotkey to painted speech: ${median(ours).toFixed(0)} ms${against ? ratio : ''}`)
    })
  })
}

export async function measureKeepingUp(): Promise<void> {
  const settings = await startStandIn(TRANSLATOR_MS)
  await withSlides(SIZE, 0, (slides) => {
    drawSlides(slides, SPEECHES * SLIDES_A_SPEECH)
    return withApp({ env: slides.env, profile: {}, settings }, async (kasane) => {
      const shown = await recordScenes(kasane)
      await kasane.ctl('live')
      await whileShown(slides, () => sleep(1000 * SECONDS_A_LINE * (SPEECHES * SLIDES_A_SPEECH + 1)))
      const texts = (await shown.texts()).map(fold)
      const painted = Array.from({ length: SPEECHES }, (_, index) => fold(speechOf(index))).filter((speech) =>
        texts.includes(speech),
      )
      console.log(`  Speeches translated beside 60 changing labels (11): ${painted.length} of ${SPEECHES}`)
    })
  })
}
