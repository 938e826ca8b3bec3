import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { callCancellable } from '../../core/ipc/rpc.ts'
import { parseSettings } from '../../core/settings/parse-settings.ts'
import { profileForLabel } from '../../core/settings/profiles.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { homeFolder, type Environment } from '../../engine/paths.ts'
import { decodePicture } from '../../engine/picture/decode-picture.ts'
import { ChildEngine } from '../../engine/workers/child-engine.ts'
import { HUNG_AFTER_MS } from '../../engine/workers/heartbeat.ts'
import type { ReaderChild, TranslatorChild } from './engine-process.ts'
import type { ServerEngine } from './server-engine.ts'

/** This reader also decodes and composes, for pictures of up to two 8K screens. */
const READER_HUNG_AFTER_MS = 3 * HUNG_AFTER_MS.reader

export interface EngineSetUp {
  pair: LanguagePair
  reading: ReadOptions
  threads?: number | undefined
  translation: TranslateOptions
  glossary: GlossaryEntry[]
}

export interface ChildContext {
  env: Environment
  onNotice: (text: string) => void
}

export interface OpenEngine extends ServerEngine {
  dispose(): Promise<void>
}

/** The engine of `kasane serve` and `kasane worker`. A wrong option fails here, not at the first request. */
export async function openEngine(setUp: EngineSetUp, context: ChildContext): Promise<OpenEngine> {
  const { pair, reading, threads, translation, glossary } = setUp
  const plan = {
    entry: 'src/server/engine/engine-process.ts',
    env: context.env,
    functions: { notice: context.onNotice },
  }
  const reader = new ChildEngine<ReaderChild>({
    ...plan,
    hungAfterMs: READER_HUNG_AFTER_MS,
    setUp: (child) => child.openReader(reading, threads),
  })
  const translator = new ChildEngine<TranslatorChild>({
    ...plan,
    hungAfterMs: HUNG_AFTER_MS.translator,
    setUp: (child) => child.openTranslator(translation, glossary),
  })
  async function dispose(): Promise<void> {
    await Promise.all([reader.stop(), translator.stop()])
  }
  try {
    await Promise.all([
      reader.call(() => Promise.resolve()),
      translator.call(async (child) => pair.from === 'auto' || child.check(pair)),
    ])
  } catch (error) {
    await dispose()
    throw error
  }

  return {
    dispose,
    decode: decodePicture,
    readPictureFile: (bytes, languages) => reader.call((child) => child.readPictureFile(bytes, languages)),
    read: (frame, from) => reader.call((child) => child.read(frame, from)),
    detect: (frame) => reader.call((child) => child.detect(frame)),
    recognise: (frame, boxes, from) => reader.call((child) => child.recognise(frame, boxes, from)),
    translate: (request, signal) =>
      translator.call((child) => callCancellable(signal, (id) => child.translate(id, request), child.cancel)),
    defaults: () => ({ ...pair, translator: translation.translator }),
    trouble() {
      const [name] = Object.entries({ reader, translator }).find(([, child]) => child.isStalled) ?? []
      return name && `The ${name} is not answering. It is replaced if that goes on.`
    },
    async profileFor(label) {
      // Read each time, so that a change in the app shows at the next key press.
      const stored = await readFile(join(homeFolder(context.env), 'settings.json')).catch(() => undefined)
      const profile = stored && profileForLabel(parseSettings(stored).settings, label)
      return profile ? { ...profile, glossary: [...glossary, ...profile.glossary] } : undefined
    },
  }
}
