// Makes the two models in resources/models.
import { copyFile, mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { writeFile } from 'atomically'
import { Command, Option } from 'commander'
import { Dice } from '../../scripts/language/dice.ts'
import { numberBetween } from '../../src/cli/read-flags.ts'
import { runCommand } from '../../src/cli/run-command.ts'
import { notify } from '../../src/cli/terminal.ts'
import { TRAINED_FILES } from '../../src/engine/ocr/model-files.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { withProgress } from '../progress.ts'
import { openArt } from '../screens/art.ts'
import { openTypefaces } from '../screens/typefaces.ts'
import { openVoices } from '../screens/words.ts'
import { CHARACTERS, classOf, KANJI } from './characters.ts'
import { finderLessons } from './finder-lessons.ts'
import { learn, type Job } from './learn.ts'
import { recogniserLessons } from './recogniser-lessons.ts'

interface Flags {
  only?: Job['model']
  steps?: number
  minutes?: number
  further?: boolean
  threads: number
}

const RUNS = join(packageFolder, '.cache', 'training', 'reader')
const STEPS = { finder: 14_000, recogniser: 7000 }
const terminal = { stdout: process.stdout, stderr: process.stderr, env: process.env, exitCode: 0 }
const onNotice = (text: string): void => notify(terminal, text)

async function train({ only, further, minutes, threads, ...flags }: Flags): Promise<void> {
  await mkdir(RUNS, { recursive: true })
  const [art, typefaces] = [await openArt(onNotice), await openTypefaces(onNotice)]
  for (const model of only ? [only] : (['finder', 'recogniser'] as const)) {
    const studio = { art, typefaces, findVoice: await openVoices(KANJI, model === 'finder') }
    const lessonsFrom = (step: number) =>
      model === 'finder' ? finderLessons(studio, new Dice(step)) : recogniserLessons(studio, classOf, new Dice(step))
    const steps = flags.steps ?? STEPS[model]
    const start = further ? TRAINED_FILES[model] : undefined
    const job = { model, start, steps, threads, classes: CHARACTERS.length, checkpoint: join(RUNS, `${model}.pt`) }
    onNotice(`Training the ${model}. To start afresh, delete ${job.checkpoint}.`)
    const reached = await withProgress(terminal, { steps, minutes }, (onProgress) =>
      learn(job, lessonsFrom, onProgress),
    )
    if (reached < steps) return onNotice(`Paused at step ${reached} of ${steps}. Run the same command to go on.`)
    await copyFile(join(RUNS, `${model}.onnx`), TRAINED_FILES[model])
    if (model === 'recogniser') await writeFile(TRAINED_FILES.characters, CHARACTERS.join(''))
  }
}

const whole = (high: number) => (text: string) => Math.round(numberBetween(1, high)(text))
const command = new Command('npm run train:reader --')
  .description('Trains the bundled line finder and pixel recogniser on generated screens.')
  .addOption(new Option('--only <model>', 'train one of the two').choices(Object.keys(STEPS)))
  .option('--steps <count>', 'how long to train each', whole(10_000_000))
  .option('--further', 'start from the bundled models instead of from nothing')
  .option('--minutes <count>', 'pause after this long; the same command goes on', numberBetween(0, 100_000))
  .option('--threads <count>', 'CPU threads', whole(64), 1)
  .action(train)
process.exitCode = await runCommand(command, process.argv.slice(2), terminal)
