// Accuracy and speed of reading, for Kasane and its peers, on a folder of screenshots with a manifest.json.
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Option, program } from 'commander'
import { sum } from '../../src/core/maths/statistics.ts'
import { homeFolder } from '../../src/engine/paths.ts'
import { peakMemoryAt4k } from './at-4k.ts'
import { readCorpus, type Attempt, type Contender, type Screen } from './corpus.ts'
import { enlarged } from './enlarge.ts'
import { openKasane } from './kasane.ts'
import { openFasterPaddle, openRapidOcr } from './python-peers.ts'
import { isJapanese, percent, table, type Attempts } from './report.ts'
import { openTesseractAlone } from './tesseract-alone.ts'

/** The peers' threads spin for a while after each call, which would slow whoever comes next. */
const SETTLE_MS = 250

const flags = program
  .argument('<folder>', 'screenshots and their manifest.json')
  .option('--threads <count>', 'for ONNX Runtime, in every reader', Number, Math.min(4, availableParallelism()))
  .addOption(new Option('--only <half>', 'the screens with such numbers in their names').choices(['odd', 'even']))
  .option('--enlarged', 'also read each retro Japanese screen smoothed to 1080p, as JPEG')
  .option('--alone', 'leave out the peers')
  .option('--no-tesseract', 'leave out Tesseract, the slowest peer')
  .option('--ocr-model <file>', 'another recogniser for Kasane, such as one from npm run train:ocr')
  .option('--readings <file>', "write Kasane's lines for each picture, as JSON")
  .parse()
  .opts<{
    threads: number
    only?: string
    enlarged?: boolean
    alone?: boolean
    tesseract: boolean
    ocrModel?: string
    readings?: string
  }>()
const halfOf = ({ file }: Screen): string => (/[13579]\.\w+$/.test(file) ? 'odd' : 'even')
const originals = (await readCorpus(program.args[0] ?? '')).filter(
  (screen) => !flags.only || halfOf(screen) === flags.only,
)
const scratch = await mkdtemp(join(tmpdir(), 'kasane-bench-'))
const retro = originals.filter((screen) => flags.enlarged && isJapanese(screen) && screen.kind === 'retro')
const screens = [...originals, ...(await Promise.all(retro.map((screen) => enlarged(screen, scratch))))]
const context = { home: homeFolder(process.env), env: process.env, threads: flags.threads, onNotice: console.error }

function enter<T extends Attempt>(contender: Contender<T>): { contender: Contender<T>; attempts: Attempts<T> } {
  return { contender, attempts: new Map<Screen, T>() }
}
const kasane = enter(await openKasane(context, flags.ocrModel))
const peers = flags.alone ? [] : [enter(openFasterPaddle(flags.threads)), enter(openRapidOcr(flags.threads))]
const tesseract = flags.alone || !flags.tesseract ? [] : [enter(openTesseractAlone(context))]
const entries: { contender: Contender; attempts: Attempts }[] = [kasane, ...peers, ...tesseract]

const firstOfEachLanguage = screens.filter((screen) => screen === screens.find(({ lang }) => lang === screen.lang))
for (const screen of firstOfEachLanguage) for (const { contender } of [kasane, ...peers]) await contender.read(screen)

// The readers take turns on each screen, so that a busy moment on the machine falls on all of them.
for (const [index, screen] of screens.entries()) {
  if (process.stderr.isTTY) process.stderr.write(`${index + 1}/${screens.length}\r`)
  for (const { contender, attempts } of entries) {
    const attempt = await contender.read(screen)
    if (attempt) attempts.set(screen, attempt)
    if (peers.some((peer) => peer.contender === contender)) await sleep(SETTLE_MS)
  }
}
for (const { contender } of entries) await contender.close()
await rm(scratch, { recursive: true })

const japanese = [...kasane.attempts].filter(([screen]) => isJapanese(screen)).map(([, attempt]) => attempt)
const total = (field: 'milliseconds' | 'inRuntime' | 'composing'): number =>
  sum(japanese.map((attempt) => attempt[field]))
const outside = total('milliseconds') - total('inRuntime')
const onBlankScreens = sum([...kasane.attempts].map(([{ kind }, { toPaint }]) => (kind === 'notext' ? toPaint : 0)))

console.log(`${cpus()[0]?.model.trim()}, ${flags.threads} threads, Node ${process.versions.node}\n`)
console.log(`${table(screens, new Map(entries.map(({ contender, attempts }) => [contender.name, attempts])))}\n`)
console.log(`Time outside ONNX Runtime, Japanese screens: ${percent(outside, total('milliseconds'))}`)
console.log(
  `  with sampling for the painter: ${percent(outside + total('composing'), total('milliseconds') + total('composing'))}`,
)
console.log(`Blocks to paint on screens with no text: ${onBlankScreens}`)
console.log(`Peak memory at 4K: ${Math.round(await peakMemoryAt4k(originals, flags.threads))} MB`)
if (flags.readings) {
  await writeFile(
    flags.readings,
    JSON.stringify(Object.fromEntries(originals.map((screen) => [screen.file, kasane.attempts.get(screen)?.lines]))),
  )
}
