import { LRUCache } from 'lru-cache'
import { FLAWS } from '../../core/translation/check-draft.ts'
import {
  finishedSentences,
  translateGuarded,
  translateTogether,
  type Guarded,
  type Outcome,
} from '../../core/translation/guard.ts'
import { closeSpaces } from '../../core/translation/normalise.ts'
import { protectTerms } from '../../core/translation/protect-terms.ts'
import type { TranslatorId } from '../../core/translation/translate-options.ts'
import type { Translation } from '../../core/translation/translation.ts'
import { hasDictionary, needDictionary, openDictionary } from '../dictionary/open-dictionary.ts'
import { wordByWord } from '../dictionary/word-by-word.ts'
import { openChatJudge } from './chat-judge.ts'
import { isLanguageModel, supportsPair, translatorInfo } from './registry.ts'
import { RecentLines } from './recent-lines.ts'
import { digest } from './stores/digest.ts'
import type { TranslationMemory } from './stores/memory.ts'
import type { Task } from './task.ts'
import type { Job, Translator } from './translator.ts'
import { WorkQueue } from './work-queue.ts'

const REMEMBERED_FLAWS = 200
/** A cloud service is slow only by distance. A model on one machine is no faster for being asked twice at once. */
const CLOUD_CONCURRENCY = 4

/** Translates normalised sentences into text that may be shown. */
export interface SentenceEngine {
  id: TranslatorId
  translate(sentences: readonly string[], task: Task): Promise<Translation[]>
  /** For a model that does better with a speech whole. Undefined when its answer is flawed. `onText` gets finished sentences. */
  translateSpeech?(speech: string, task: Task, onText: (soFar: string) => void): Promise<Translation | undefined>
}

async function glossSentence(sentence: string, { findTerms, isLabel }: Task): Promise<Translation> {
  const splitWords = await openDictionary()
  const marked = protectTerms(sentence, findTerms(sentence), 'mark')
  const text = wordByWord(marked.text, splitWords, isLabel)
  return { text: marked.restore(text) || sentence, translator: 'dictionary' }
}

export const dictionaryEngine: SentenceEngine = {
  id: 'dictionary',
  async translate(sentences, task) {
    needDictionary()
    return Promise.all(sentences.map((sentence) => glossSentence(sentence, task)))
  },
}

/** For languages that only a pack covers. What the pack lacks stays as it is. */
export const packOnlyEngine: SentenceEngine = {
  id: 'none',
  translate: (sentences) =>
    Promise.resolve(
      sentences.map((text) => ({
        text,
        translator: 'none',
        warning: 'No pack has this line, and no translator is installed.',
      })),
    ),
}

async function present(outcome: Outcome, sentence: string, id: TranslatorId, task: Task): Promise<Translation> {
  const warning = outcome.flaw ? FLAWS[outcome.flaw].warning : outcome.warning
  if (outcome.text !== undefined)
    return { text: outcome.text, translator: outcome.isWordByWord ? 'dictionary' : id, warning }
  // Word by word is poor and the original is no help, but neither is made up.
  const canGloss = supportsPair(translatorInfo('dictionary'), task) && hasDictionary()
  return { ...(canGloss ? await glossSentence(sentence, task) : { text: sentence, translator: id }), warning }
}

/** Puts the queue, the guards and the memory around a translator. `identity` tells its server and model from others. */
export function guardedEngine(translator: Translator, identity: string, memory?: TranslationMemory): SentenceEngine {
  const { id } = translator
  const { place, isChat } = translatorInfo(id)
  const queue = new WorkQueue(place === 'cloud' ? CLOUD_CONCURRENCY : 1)
  const recent = new RecentLines()
  const flawedSpeeches = new LRUCache<string, true>({ max: REMEMBERED_FLAWS })

  async function guarded(task: Task, onText?: Job['onText']): Promise<Guarded> {
    const job = { ...task, recent: recent.before(task), onText }
    return {
      ...task,
      takesHints: isLanguageModel(id),
      chat: isChat ? await openChatJudge(task) : undefined,
      draft: (texts, isRetry) => translator.translate(texts, { ...job, isRetry }),
    }
  }

  async function keyOf(sentence: string, { from, to, findTerms, story, signal }: Task): Promise<string> {
    const model = await translator.findModel?.(signal)
    const terms = findTerms(sentence).map(({ source, target }) => [source, target])
    return digest(id, identity + (model ?? ''), from, to, closeSpaces(sentence), terms, ...(story ? [story] : []))
  }

  async function recall(
    sentences: readonly string[],
    task: Task,
    results: Map<string, Translation>,
  ): Promise<string[]> {
    for (const sentence of task.isFresh ? [] : sentences) {
      const text = await memory?.get(await keyOf(sentence, task))
      if (text !== undefined) results.set(sentence, { text, translator: id })
    }
    return sentences.filter((sentence) => !results.has(sentence))
  }

  async function translateAnew(
    sentences: readonly string[],
    task: Task,
    results: Map<string, Translation>,
  ): Promise<void> {
    for (const [index, outcome] of (await translateGuarded(sentences, await guarded(task))).entries()) {
      const sentence = sentences[index] ?? ''
      const result = await present(outcome, sentence, id, task)
      results.set(sentence, result)
      if (result.translator === id && !result.warning && !task.isFresh)
        memory?.set(await keyOf(sentence, task), result.text)
    }
  }

  async function translate(sentences: readonly string[], task: Task): Promise<Translation[]> {
    const results = new Map<string, Translation>()
    const missing = await recall([...new Set(sentences)], task, results)
    // While it waited its turn, the same text may have been translated for another block.
    const work = async (): Promise<void> => translateAnew(await recall(missing, task, results), task, results)
    if (missing.length > 0) await queue.run(missing.join('').length, task.signal, work)
    for (const [sentence, { text, warning }] of results) if (!warning) recent.add(sentence, text, task)
    return sentences.flatMap((sentence) => results.get(sentence) ?? [])
  }

  async function translateSpeech(
    speech: string,
    task: Task,
    onText: (soFar: string) => void,
  ): Promise<Translation | undefined> {
    const key = await keyOf(speech, task)
    const remembered = async (): Promise<string | undefined> => (task.isFresh ? undefined : memory?.get(key))
    async function work(): Promise<string | undefined> {
      const known = await remembered()
      if (known !== undefined || (flawedSpeeches.has(key) && !task.isFresh)) return known
      const job: Guarded = await guarded(task, (soFar) => onText(finishedSentences(soFar, speech, job)))
      const text = await translateTogether(speech, job)
      if (text === undefined) flawedSpeeches.set(key, true)
      else if (!task.isFresh) memory?.set(key, text)
      return text
    }
    const text = (await remembered()) ?? (await queue.run(speech.length, task.signal, work))
    if (text === undefined) return undefined
    recent.add(speech, text, task)
    return { text, translator: id }
  }

  return { id, translate, ...(isLanguageModel(id) && { translateSpeech }) }
}
