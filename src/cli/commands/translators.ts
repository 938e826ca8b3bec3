import { Command } from 'commander'
import { languageName, LANGUAGES } from '../../core/language/languages.ts'
import { TRANSLATORS } from '../../engine/translators/registry.ts'
import { notify, print, type Terminal } from '../terminal.ts'
import { addTranslateFlags, withTranslation, type TranslateFlags } from '../translate-flags.ts'

export function translatorsCommand(terminal: Terminal): Command {
  const translators = new Command('translators').description('list the translators, or test one')
  translators
    .command('list', { isDefault: true })
    .description('show each translator and where it runs')
    .action(() => {
      for (const { id, place, description } of TRANSLATORS)
        print(terminal, `${id.padEnd(16)}${place.padEnd(8)}${description}`)
    })
  addTranslateFlags(translators.command('test'))
    .description('have a translator translate one sentence, with no fallback')
    .action((flags: TranslateFlags) =>
      withTranslation(flags, terminal, async (service) => {
        const { ok, message } = await service.test(flags)
        if (ok) return print(terminal, message)
        notify(terminal, message)
        terminal.exitCode = 1
      }),
    )
  addTranslateFlags(translators.command('models'))
    .description('list the models that a chat server or service offers')
    .action((flags: TranslateFlags) =>
      withTranslation(flags, terminal, async (service) => {
        for (const model of await service.listModels()) print(terminal, model)
      }),
    )
  return translators
}

export function languagesCommand(terminal: Terminal): Command {
  return new Command('languages').description('list the languages for --from and --to').action(() => {
    for (const code of LANGUAGES) print(terminal, `${code.padEnd(10)}${languageName(code)}`)
  })
}
