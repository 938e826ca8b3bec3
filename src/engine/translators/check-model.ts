// A downloaded model proves itself before `auto` takes it: a file can be whole and still not suit our runtime or prompt.
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { TRANSLATOR_IDS, type TranslatorId } from '../../core/translation/translate-options.ts'
import { messageOf } from '../../core/user-error.ts'
import { findModel } from '../models/catalogue.ts'
import { modelFolder } from '../models/model-store.ts'
import { writeAtomically } from '../storage/stored-file.ts'
import type { SentenceEngine } from './sentence-engine.ts'

/** Model-written. Each has the words that any fair English translation of it holds. */
const KNOWN_SENTENCES: readonly (readonly [string, ...RegExp[]])[] = [
  ['宝箱を開けた。', /open/i, /chest|box|treasure/i],
  ['北の洞窟に竜が住んでいる。', /dragon/i, /cave/i],
  ['扉には鍵がかかっている。', /door|gate/i, /lock|key/i],
  ['雨が降ってきた。', /rain/i],
]
/** Even a good model has an odd answer now and then. */
const MISSES_ALLOWED = 1

export interface ModelCheck {
  /** Why it failed, in a sentence. */
  fault?: string
  answers: { text: string; translation: string; isRight: boolean }[]
}

/** It lies in the model's folder, so a new download starts without it. */
const faultFile = (id: string, home: string): string => join(modelFolder(id, home), 'failed-check.txt')

/** Why the model failed its last check, if it did. */
export const modelFault = (id: string, home: string): Promise<string | undefined> =>
  readFile(faultFile(id, home), 'utf8').catch(() => undefined)

export const noteFault = (id: string, home: string, fault: string | undefined): Promise<void> =>
  fault
    ? writeAtomically(faultFile(id, home), fault, 'the result of the check')
    : rm(faultFile(id, home), { force: true })

export function translatorOfModel(id: string): TranslatorId {
  const { id: known } = findModel(id)
  return TRANSLATOR_IDS.find((each) => each === known)!
}

async function examine(engine: SentenceEngine, signal: AbortSignal): Promise<ModelCheck> {
  const answers: ModelCheck['answers'] = []
  for (const [text, ...words] of KNOWN_SENTENCES) {
    // As a label it has no lines before it, which could give the answer away.
    const [result] = await engine.translate([text], {
      from: 'ja',
      to: 'en',
      findTerms: () => [],
      isLabel: true,
      signal,
    })
    // After a flawed answer the dictionary stands in, and it has every key word.
    const translation = result?.translator === engine.id ? result.text : `(${result?.warning})`
    answers.push({ text, translation, isRight: words.every((word) => word.test(translation)) })
  }
  const missed = answers.filter(({ isRight }) => !isRight)
  const fault = `It got ${missed.length} of ${answers.length} test sentences wrong: ${missed[0]?.text} became "${missed[0]?.translation}".`
  return { answers, fault: missed.length > MISSES_ALLOWED ? fault : undefined }
}

/** `engine` must have no memory. A model that cannot be loaded fails too. */
export async function checkModel(engine: SentenceEngine, home: string, signal: AbortSignal): Promise<ModelCheck> {
  const check = await examine(engine, signal).catch((error: unknown): ModelCheck => {
    signal.throwIfAborted()
    return { answers: [], fault: messageOf(error) }
  })
  await noteFault(engine.id, home, check.fault)
  return check
}

export const failedCheck = (id: string, fault: string): string =>
  `${findModel(id).name} failed its check, so Kasane does not choose it by itself. ${fault}`
