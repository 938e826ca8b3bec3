import { Command } from 'commander'
import { formatSize } from '../../core/maths/format-size.ts'
import {
  downloadModel,
  findModel,
  importModel,
  MODELS,
  modelStatus,
  removeModel,
  type ModelContext,
  type ModelStatus,
} from '../../engine/models/index.ts'
import { homeFolder } from '../../engine/paths.ts'
import { failedCheck, modelFault, translatorOfModel } from '../../engine/translators/check-model.ts'
import { openTranslation } from '../translate-flags.ts'
import { notify, print, printJson, type Terminal } from '../terminal.ts'

/** How often progress is written to a log rather than a terminal. */
const LOG_INTERVAL_MS = 10_000

function describe(status: ModelStatus): string {
  if (status.state === 'partial') return `paused at ${Math.floor((100 * status.received) / status.total)}%`
  return status.state === 'installed' ? 'installed' : 'not installed'
}

async function list(terminal: Terminal, context: ModelContext, json: boolean): Promise<void> {
  for (const { id, name, bytes, licence, terms } of MODELS) {
    const status = await modelStatus(id, context)
    const fault = await modelFault(id, context.home)
    if (json) printJson(terminal, { id, name, bytes, licence, ...status, fault })
    else
      print(
        terminal,
        `${id.padEnd(10)}${(fault ? 'failed check' : describe(status)).padEnd(15)}${name}, ${formatSize(bytes)}, ${licence} (${terms})`,
      )
  }
}

/** Gives whether it passed. `onAnswer` gets each test sentence. */
async function check(id: string, terminal: Terminal, onAnswer?: (line: string) => void): Promise<boolean> {
  const service = await openTranslation({ translator: translatorOfModel(id), from: 'ja', to: 'en' }, terminal)
  const { fault, answers } = await service.checkModel().finally(service.dispose)
  for (const { text, translation, isRight } of answers)
    onAnswer?.(`${isRight ? 'right' : 'wrong'}  ${text}  ${translation}`)
  if (fault) notify(terminal, `${failedCheck(id, fault)} To try again, run "kasane models check ${id}".`)
  return !fault
}

async function add(id: string, terminal: Terminal, context: ModelContext): Promise<void> {
  const { name, bytes, licence, terms } = findModel(id, context.env)
  if ((await modelStatus(id, context)).state === 'installed') return print(terminal, `${name} is already installed.`)
  notify(
    terminal,
    `Downloading ${name}: ${formatSize(bytes)}, under ${licence} (${terms}). If it stops, run this again to resume.`,
  )
  const { SingleBar } = await import('cli-progress')
  const bar = new SingleBar({
    stream: terminal.stderr,
    format: '{bar} {percentage}%, {eta_formatted} left',
    noTTYOutput: true,
    notTTYSchedule: LOG_INTERVAL_MS,
    linewrap: true,
  })
  let isStarted = false
  try {
    await downloadModel(id, {
      ...context,
      onProgress({ received, total }) {
        if (isStarted) bar.update(received)
        else bar.start(total, received)
        isStarted = true
      },
      onWait(seconds) {
        bar.stop()
        isStarted = false
        notify(terminal, `The site is limiting downloads from your network. Waiting ${seconds} s, as it asks.`)
      },
    })
  } finally {
    bar.stop()
  }
  print(terminal, `${name} is installed.`)
  await check(id, terminal)
}

export function modelsCommand(terminal: Terminal): Command {
  const context = { home: homeFolder(terminal.env), env: terminal.env }
  const ids = MODELS.map((model) => model.id).join(', ')
  const models = new Command('models').description('download, import and remove translation models')
  models
    .command('list', { isDefault: true })
    .description('show each model with its size, licence and state')
    .option('--json', 'print a line of JSON for each')
    .action((flags: { json?: boolean }) => list(terminal, context, flags.json ?? false))
  models
    .command('add')
    .description('download a model, or resume its download; HF_ENDPOINT names a mirror')
    .argument('[model]', ids, 'nllb')
    .action((id: string) => add(id, terminal, context))
  models
    .command('import')
    .description('install a model from a folder, for a machine with no network')
    .usage('[model] <folder>')
    .argument('<model>', `${ids}; nllb when only a folder is given`)
    .argument('[folder]', "the folder that holds the model's files, or a GGUF model's one file")
    .action(async (first: string, second?: string) => {
      const [id, folder] = second === undefined ? ['nllb', first] : [first, second]
      await importModel(id, folder, context)
      print(terminal, `${findModel(id).name} is installed.`)
      await check(id, terminal)
    })
  models
    .command('check')
    .description('have a model translate known sentences; auto passes over one that fails')
    .argument('<model>', ids)
    .action(async (id: string) => {
      if (!(await check(id, terminal, (line) => print(terminal, line)))) terminal.exitCode = 1
    })
  models
    .command('remove')
    .description('delete a model, or its paused download')
    .argument('<model>', ids)
    .action(async (id: string) => {
      const { state } = await modelStatus(id, context)
      await removeModel(id, context)
      print(terminal, `${findModel(id).name} ${state === 'missing' ? 'was not installed' : 'is removed'}.`)
    })
  return models
}
