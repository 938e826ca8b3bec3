import { Option, type Command } from 'commander'
import { parseLanguage, parseSourceLanguage } from '../core/language/languages.ts'
import { TRANSLATOR_IDS, translateOptionsSchema, type TranslateOptions } from '../core/translation/translate-options.ts'
import type { LanguagePair } from '../core/translation/translation.ts'
import { homeFolder } from '../engine/paths.ts'
import type { TranslationService } from '../engine/translators/translation-service.ts'
import { notify, type Terminal } from './terminal.ts'

export interface TranslateFlags extends LanguagePair {
  translator: TranslateOptions['translator']
  translatorUrl?: string
  translatorModel?: string
  glossary?: string
  gpu?: boolean
  context?: boolean
}

export function addTranslateFlags<T extends Command>(command: T): T {
  const translator = new Option(
    '--translator <name>',
    'auto is the best installed model, else the dictionary; a key goes in KASANE_API_KEY',
  )
  return command
    .option('--from <language>', 'the language of the text, or auto', parseSourceLanguage, 'ja')
    .option('--to <language>', 'the language to translate into', parseLanguage, 'en')
    .addOption(translator.choices(['auto', ...TRANSLATOR_IDS]).default('auto'))
    .option('--translator-url <url>', "the address of the translator's server")
    .option('--translator-model <name>', 'the model to ask that server for, or the file for gguf')
    .option('--no-gpu', 'keep Hy-MT or a GGUF model off the graphics card')
    .option('--context', 'show Hy-MT the lines before, as a chat model always is')
    .option('--glossary <file>', 'a file or folder of terms and their exact translations')
}

export const translateOptionsOf = (flags: TranslateFlags): TranslateOptions =>
  translateOptionsSchema.parse({
    translator: flags.translator,
    url: flags.translatorUrl,
    model: flags.translatorModel,
    useGraphicsCard: flags.gpu,
    useContext: flags.context,
  })

/** The caller disposes it. */
export async function openTranslation(flags: TranslateFlags, terminal: Terminal): Promise<TranslationService> {
  const { createTranslationService } = await import('../engine/translators/translation-service.ts')
  const { readGlossary } = await import('../engine/translators/read-glossary.ts')
  const { env } = terminal
  return createTranslationService(translateOptionsOf(flags), {
    home: homeFolder(env),
    env,
    apiKey: env.KASANE_API_KEY,
    glossary:
      flags.glossary === undefined
        ? []
        : await readGlossary(flags.glossary, flags, (problem) => notify(terminal, `Left out: ${problem}`)),
    onNotice: (text) => notify(terminal, text),
  })
}

export async function withTranslation(
  flags: TranslateFlags,
  terminal: Terminal,
  work: (service: TranslationService) => Promise<void>,
): Promise<void> {
  const service = await openTranslation(flags, terminal)
  try {
    await work(service)
  } finally {
    await service.dispose()
  }
}
