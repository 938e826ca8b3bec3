// A model of Hy-MT3 1.8B's shape, with random weights, on the processor.
import { existsSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ensurePython, fixtureScript } from '../../scripts/fixtures/python.ts'
import { run } from '../../scripts/setup/run.ts'
import { median } from '../../src/core/maths/statistics.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { hyMtPrompt } from '../../src/engine/translators/gguf/prompts.ts'
import type { BesideGame, GgufJob, Speed } from './gguf-job.ts'
import { inElectron, type Outcome } from './in-electron.ts'
import { buildLlamaBench, llamaTokenMs } from './llama-bench.ts'

const JOB: Omit<GgufJob, 'task'> = {
  path: join(packageFolder, '.cache', 'full-size-hy-mt.gguf'),
  lines: [
    '夜になる前に村へ戻らないと、みんなが心配しちゃう。',
    '北の洞窟には昔から大きな竜が住んでいるらしいんだ。',
    'この石橋は先月の大雨で壊れてしまったままなのです。',
  ],
  tokens: 20,
}
/** The two take turns, as the machine's speed wanders. */
const TURNS = 3

function buildModel(): void {
  if (existsSync(JOB.path)) return
  const prompt = hyMtPrompt({ text: '', from: 'ja', to: 'en', terms: [], context: [], isRetry: false })
  run(ensurePython(), [fixtureScript('full_size_gguf.py'), `${JOB.path}.partial`, prompt, ...JOB.lines])
  renameSync(`${JOB.path}.partial`, JOB.path)
}

function succeeded<Result extends object>(outcome: Outcome<Result>): Result {
  if ('failure' in outcome) throw new Error(`The model could not be timed: ${outcome.failure}`)
  return outcome
}

function printRatio(name: string, over: number[], under: number[]): void {
  const [a, b] = [median(over), median(under)]
  console.log(`| ${name} | ${(a / b).toFixed(2)} | ${Math.round(a)} ms over ${Math.round(b)} ms |`)
}

export async function measureGguf(): Promise<void> {
  buildModel()
  buildLlamaBench()
  await inElectron<Speed | BesideGame>('gguf-utility', (start) => {
    const speeds: Speed[] = []
    const peer: number[] = []
    for (let turn = 0; turn < TURNS; turn++) {
      const speed = succeeded(start({ ...JOB, task: 'speed' })) as Speed
      speeds.push(speed)
      const { threads, promptTokens: depth, tokenMs } = speed
      const theirs = llamaTokenMs(JOB.path, { ...JOB, threads, depth, rounds: JOB.lines.length })
      peer.push(...theirs)
      console.error(
        `ms a token: Kasane ${tokenMs.map(Math.round).join(' ')}, llama-bench ${theirs.map(Math.round).join(' ')}`,
      )
    }
    const all = (key: 'tokenMs' | 'firstTokenMs' | 'firstTokenAfreshMs' | 'loadMs' | 'peakBytes'): number[] =>
      speeds.flatMap((speed) => speed[key])
    console.log('| | Measured | Medians |\n| --- | --: | --- |')
    printRatio('Tokens a second, against llama-bench', peer, all('tokenMs'))
    printRatio('First token, against no prompt reuse', all('firstTokenMs'), all('firstTokenAfreshMs'))
    const { size } = statSync(JOB.path)
    console.log(
      `| Peak memory beyond the file | ${Math.round((Math.max(...all('peakBytes')) - size) / 1e6)} MB | The file has ${Math.round(size / 1e6)} MB |`,
    )
    console.log(
      `| Load | ${(median(all('loadMs')) / 1000).toFixed(1)} s | ${speeds[0]?.threads} threads, ${speeds[0]?.promptTokens} tokens a prompt |`,
    )
    const { idle, busy, busyOnAllThreads } = succeeded(start({ ...JOB, task: 'beside-a-game' })) as BesideGame
    printRatio('A line with one core busy, against idle', busy, idle)
    printRatio('The same if all threads were kept', busyOnAllThreads, idle)
  })
}
