// npm run bench:translate: NLLB's speed and memory at full size, on random weights, inside Electron.
import { existsSync } from 'node:fs'
import { cp, rm } from 'node:fs/promises'
import { cpus, getPriority } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'
import { ensurePython, fixtureScript } from '../../scripts/fixtures/python.ts'
import { ensureElectron } from '../../scripts/setup/electron.ts'
import { run } from '../../scripts/setup/run.ts'
import { startVirtualDisplay } from '../../scripts/setup/virtual-display.ts'
import { hasDisplay, sandboxFlags } from '../../src/cli/desktop/launch.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { readPairs } from '../../src/engine/tables/read-pairs.ts'
import { CONTENDERS } from './contenders.ts'
import type { Contender, Job, Measurement } from './job.ts'

type Result = Measurement | { failure: string }

const HERE = join(packageFolder, 'bench', 'translate')
const FIXTURES = join(packageFolder, 'test', 'fixtures', 'models')
const MODEL = join(packageFolder, '.cache', 'full-size-model')
const SCRATCH = join(packageFolder, 'out', 'bench-translate')
const JOB: Job = {
  folder: join(MODEL, 'nllb'),
  sentence: '夜になる前に村へ戻ろう。',
  tokens: 16,
  rounds: 3,
  priority: getPriority(),
}

const NAMES: Record<Contender, string> = {
  kasane: 'Kasane',
  stock: 'Stock pipeline, arena off',
  'stock-with-arena': 'Stock pipeline, default options',
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
const firstJsonLine = (output: string): Result => JSON.parse(/^{.*/m.exec(output)?.[0] ?? '') as Result

function printRow(name: string, result: Result): void {
  if ('failure' in result) return console.log(`| ${name} | ${result.failure} | | | |`)
  const { loadMs, sentenceMs, processorMs, peakBytes } = result
  const cells = [
    `${(loadMs / 1000).toFixed(1)} s`,
    `${Math.round(median(sentenceMs) / JOB.tokens)} ms`,
    `${Math.round(processorMs / JOB.rounds / JOB.tokens)} ms`,
    `${(peakBytes / 1e9).toFixed(2)} GB`,
  ]
  console.log(`| ${name} | ${cells.join(' | ')} |`)
}

async function measureInElectron(): Promise<Map<string, Result>> {
  const input = [join(HERE, 'main.ts'), join(HERE, 'utility.ts')]
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { external: true },
    build: { ssr: true, outDir: SCRATCH, rollupOptions: { input } },
  })
  const electron = await ensureElectron()
  const display = hasDisplay(process.env) ? undefined : await startVirtualDisplay()
  const results = new Map<string, Result>()
  try {
    for (const [contender, name] of Object.entries(NAMES)) {
      const args = [join(SCRATCH, 'main.js'), ...sandboxFlags(), JSON.stringify({ ...JOB, contender })]
      const result = firstJsonLine(run(electron, args, { env: display?.env }))
      printRow(name, result)
      results.set(contender, result)
    }
  } finally {
    await display?.stop()
  }
  return results
}

/** Random weights prefer no token to another, so sameness is shown on the small trained model. */
async function compareTokens(): Promise<string> {
  const folder = join(SCRATCH, 'small-model')
  await cp(join(FIXTURES, 'nllb'), folder, { recursive: true })
  const [ours, theirs] = [await CONTENDERS.kasane(folder), await CONTENDERS.stock(folder)]
  const rows = await readPairs(join(FIXTURES, 'sentences.tsv'))
  let same = 0
  for (const { source } of rows) same += Number(String(await ours(source, 64)) === String(await theirs(source, 64)))
  return `${same} of ${rows.length}`
}

const python = ensurePython()
if (!existsSync(join(JOB.folder, 'tokenizer.json'))) {
  console.error('Building the full-size model, once. It takes about ten minutes and 16 GB of memory.')
  run(python, [fixtureScript('full_size_model.py'), MODEL])
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}; ${JOB.tokens} tokens a sentence; median of ${JOB.rounds}\n`)
console.log('| Runtime | Load | A token | Processor time a token | Peak memory |\n| --- | --: | --: | --: | --: |')
const results = await measureInElectron()
printRow(
  'CTranslate2 int8, in Python',
  firstJsonLine(run(python, [join(HERE, 'ctranslate2_peer.py'), JSON.stringify(JOB)])),
)

const [ours, stock] = [results.get('kasane'), results.get('stock')]
if (!ours || 'failure' in ours) process.exitCode = 1
else if (stock && 'sentenceMs' in stock)
  console.log(
    `\nSpeed against the stock pipeline: ${(median(stock.sentenceMs) / median(ours.sentenceMs)).toFixed(1)} times`,
  )
console.log(`Sentences with the stock pipeline's very tokens, on the small test model: ${await compareTokens()}`)
await rm(SCRATCH, { recursive: true })
