import { Command } from 'commander'
import { parseLanguage } from '../../core/language/languages.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import type { PackInfo } from '../../engine/translators/stores/packs.ts'
import type { TranslationService } from '../../engine/translators/translation-service.ts'
import { notify, print, type Terminal } from '../terminal.ts'
import { withTranslation } from '../translate-flags.ts'

const withLanguages = (command: Command): Command =>
  command
    .option('--from <language>', 'the language of the originals', parseLanguage, 'ja')
    .option('--to <language>', 'the language of the translations', parseLanguage, 'en')

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`
const describe = ({ name, from, to, lines }: PackInfo): string => `${name}: ${count(lines, 'line')}, ${from} to ${to}`

/** Runs `work` on the stores of the home folder, and prints the lines that it gives. */
function report(terminal: Terminal, work: (service: TranslationService) => Promise<string[]>): Promise<void> {
  return withTranslation({ from: 'ja', to: 'en', translator: 'none' }, terminal, async (service) => {
    for (const line of await work(service)) print(terminal, line)
  })
}

export function packsCommand(terminal: Terminal): Command {
  const packs = new Command('packs').description("use a game's script with its translations, ahead of any translator")
  packs
    .command('list', { isDefault: true })
    .description('show the packs in use')
    .action(() => report(terminal, async (service) => (await service.listPacks()).map(describe)))
  withLanguages(packs.command('add'))
    .description(
      "load lines and their translations: a table, XUnity text, JSON, .po, .mo, Ren'Py files, or a folder of them",
    )
    .argument('<file>')
    .option('--name <name>', "instead of the file's name")
    .action((file: string, flags: LanguagePair & { name?: string }) =>
      report(terminal, async (service) => {
        const pack = await service.importPack(file, flags, flags.name)
        for (const problem of pack.skipped) notify(terminal, `Left out: ${problem}`)
        for (const line of pack.first) notify(terminal, `  ${line.join(' → ').replace(/\s+/g, ' ')}`)
        return [describe(pack)]
      }),
    )
  packs
    .command('remove')
    .description('stop using a pack')
    .argument('<name>')
    .action((name: string) =>
      report(terminal, (service) => service.removePack(name).then(() => [`${name} is removed.`])),
    )
  return packs
}

export function correctionsCommand(terminal: Terminal): Command {
  const corrections = new Command('corrections').description('set your own translation of a text, which always wins')
  withLanguages(corrections.command('add'))
    .description('correct a text; an empty translation takes the correction back')
    .argument('<text>')
    .argument('<translation>')
    .action((text: string, translation: string, { from, to }: LanguagePair) =>
      report(terminal, (service) => service.correct({ text, from, to }, translation).then(() => ['Saved.'])),
    )
  withLanguages(corrections.command('export'))
    .description('write your corrections as a pack, in CSV or TSV')
    .argument('<file>')
    .action((file: string, pair: LanguagePair) =>
      report(terminal, async (service) => [
        `${file}: ${count(await service.exportCorrections(file, pair), 'correction')}`,
      ]),
    )
  return corrections
}
