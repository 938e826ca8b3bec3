import { randomInt } from 'node:crypto'
import { TokenBias, type LlamaContext, type LlamaContextSequence, type LlamaModel, type Token } from 'node-llama-cpp'
import { heaviestTranslation, type Draft } from '../../../core/translation/check-draft.ts'
import { allowedRepeats, longestRepeat } from '../../../core/translation/repeats.ts'
import { textWeight } from '../../../core/translation/text-weight.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import {
  byExamples,
  chatPrompt,
  hyMtPrompt,
  hyMtTurnLike,
  turnOfTemplate,
  type Question,
  type Turn,
} from './prompts.ts'
import { tokenise } from './tokenise.ts'

/** Decoding is greedy, so a retry needs a push to leave the path that failed. */
const RETRY_REPEAT_PENALTY = 1.15
/** For another try that the player asks for. These are Tencent's values for Hy-MT. */
const SAMPLING = { temperature: 0.7, topP: 0.6, topK: 20 }
/** Room for a chat model's "Here is the translation:". */
const PREAMBLE_WEIGHT = 80

export interface Listener {
  signal?: AbortSignal
  /** The answer so far, after each token. */
  onText?: (text: string) => void
}

function ownTurn({ fileInfo, tokens }: LlamaModel): Turn | undefined {
  const template = fileInfo.metadata.tokenizer.chat_template
  return template ? turnOfTemplate(template, { start: tokens.bosString ?? '', end: tokens.eosString ?? '' }) : undefined
}

function tokenOf(model: LlamaModel, mark = ''): Token | undefined {
  const tokens = model.tokenize(mark, true, 'trimLeadingSpace')
  return tokens.length === 1 ? tokens[0] : undefined
}

function banThinking(model: LlamaModel): TokenBias | undefined {
  const token = tokenOf(model, '<think>')
  return token === undefined ? undefined : TokenBias.for(model).set(token, 'never')
}

/** A loaded GGUF model. It answers one question at a time. */
export class LanguageModel {
  readonly #model: LlamaModel
  readonly #sequences: Record<'plain' | 'other', LlamaContextSequence>
  readonly #turn: Turn | undefined
  readonly #write: (question: Question) => string
  readonly #endToken: Token | undefined
  readonly #tokenBias: TokenBias | undefined
  readonly #freeCores: () => number

  /** Without a `turn`, the file's own chat template is used, and without that, examples. */
  constructor(context: LlamaContext, turn: Turn | undefined, freeCores: () => number) {
    this.#model = context.model
    this.#sequences = { plain: context.getSequence(), other: context.getSequence() }
    this.#turn = turn ?? ownTurn(context.model)
    const hyMt = this.#turn && hyMtTurnLike(this.#turn)
    this.#write = hyMt ? hyMtPrompt : this.#turn ? chatPrompt : byExamples
    this.#endToken = tokenOf(context.model, hyMt?.end)
    this.#tokenBias = banThinking(context.model)
    this.#freeCores = freeCores
  }

  /** Puts the plain prompt's fixed start in the cache. */
  async warmUp(pair: LanguagePair): Promise<void> {
    const steps = this.generate({ ...pair, text: '', terms: [], context: [], isRetry: false })
    await steps.next()
    await steps.return()
  }

  async answer(question: Question, { signal, onText }: Listener): Promise<Draft> {
    const [mostRepeats, heaviest] = [allowedRepeats(question.text), heaviestTranslation(question.text)]
    const preamble = this.#write === chatPrompt ? PREAMBLE_WEIGHT : 0
    const tokens: Token[] = []
    let text = ''
    for await (const token of this.generate(question, signal)) {
      if (this.#isEnd(token)) return { text }
      tokens.push(token)
      // With special tokens on, a "$" that the file takes for one is kept.
      text = this.#model.detokenize(tokens, this.#endToken !== undefined).trimStart()
      // A model that is shown examples would go on to write the next one.
      if (!this.#turn && text.includes('\n')) return { text: text.slice(0, text.indexOf('\n')) }
      if (longestRepeat(text) > mostRepeats) return { text, stopped: 'loop' }
      if (Math.max(textWeight(text), tokens.length / 3) > heaviest + preamble) break
      onText?.(text)
    }
    return { text, stopped: 'runaway' }
  }

  /** Greedy tokens, up to the end token or the end of the context. What the last prompt shares with this one is not computed again. */
  async *generate(question: Question, signal?: AbortSignal): AsyncGenerator<Token, void> {
    const { terms, context, useContext, story } = question
    const hasOwnStart = terms.length > 0 || story !== undefined || (useContext === true && context.length > 0)
    const isPlain = this.#write !== hyMtPrompt || !hasOwnStart
    const sequence = this.#sequences[isPlain ? 'plain' : 'other']
    const prompt = this.#prompt(question, sequence.contextSize)
    if (prompt.length >= sequence.contextSize - 1) return
    // One token must be left to evaluate, as that is what gives the next.
    await sequence.adaptStateToTokens(prompt.slice(0, -1), false)
    const nextStep = (): void => {
      signal?.throwIfAborted()
      this.#model.llama.maxThreads = this.#freeCores()
    }
    const { batchSize } = sequence.context
    for (nextStep(); prompt.length - sequence.nextTokenIndex > batchSize; nextStep()) {
      await sequence.evaluateWithoutGeneratingNewTokens(prompt.slice(sequence.nextTokenIndex).slice(0, batchSize))
    }
    const punishTokens = (): Token[] => sequence.contextTokens.slice(prompt.length)
    const repeatPenalty = question.isRetry ? { punishTokens, penalty: RETRY_REPEAT_PENALTY } : undefined
    const options = {
      ...(question.isFresh ? { ...SAMPLING, seed: randomInt(2 ** 31) } : { temperature: 0 }),
      yieldEogToken: true,
      tokenBias: this.#tokenBias,
      repeatPenalty,
    }
    for await (const token of sequence.evaluate(prompt.slice(sequence.nextTokenIndex), options)) {
      yield token
      if (sequence.nextTokenIndex >= sequence.contextSize - 2) return
      nextStep()
    }
  }

  dispose(): Promise<void> {
    return this.#model.dispose()
  }

  /** One file of Hy-MT is reported to mark "$" as its end. With the template's end known, only a mark ends an answer. */
  #isEnd(token: Token): boolean {
    if (token === this.#endToken) return true
    const isMark = this.#endToken === undefined || /^<.+>$/.test(this.#model.detokenize([token], true))
    return isMark && this.#model.isEogToken(token)
  }

  /** Earlier lines are dropped, then the cast and the notes, until half of the context is left for the answer. */
  #prompt(question: Question, contextSize: number): Token[] {
    const prompt = tokenise(this.#model, this.#write(question), this.#turn)
    if (prompt.length <= contextSize / 2) return prompt
    const { context, story } = question
    if (context.length > 0) return this.#prompt({ ...question, context: context.slice(1) }, contextSize)
    if (!story || (story.cast.length === 0 && story.notes === '')) return prompt
    const notes = story.cast.length > 0 ? story.notes : story.notes.slice(0, story.notes.length / 2)
    return this.#prompt({ ...question, story: { ...story, cast: story.cast.slice(0, -1), notes } }, contextSize)
  }
}
