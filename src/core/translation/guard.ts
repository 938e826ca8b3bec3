import { answerIn, mayBeOwnVoice } from './chat-answer.ts'
import { checkDraft, FLAWS, type Draft, type Flaw } from './check-draft.ts'
import type { FindTerms } from './find-terms.ts'
import { fitOf, stemsOf, type Asked } from './fit.ts'
import { closeSpaces, hasLetters } from './normalise.ts'
import { isUnspaced } from './passage.ts'
import { betweenTerms, protectTerms, type Protection } from './protect-terms.ts'
import { splitClauses, splitSentences } from './sentences.ts'
import type { LanguagePair } from './translation.ts'

/** What is needed to tell a chat model's translation from its own speech. */
export interface ChatJudge {
  asked(source: string): Asked
  /** For a language that shares its script with the one that was asked for. */
  isOtherLanguage(answer: string): boolean
}

export interface Guarded extends LanguagePair {
  /** One draft a sentence, in order. */
  draft(sentences: string[], isRetry: boolean): Promise<Draft[]>
  findTerms: FindTerms
  /** The translator can be told the glossary, and so needs no marks at first. */
  takesHints: boolean
  /** For a translator whose drafts are a chat model's replies. */
  chat?: ChatJudge
}

/** Without `text`, nothing came back that may be shown. */
export type Outcome = Pick<Draft, 'warning' | 'isWordByWord'> &
  ({ text: string; flaw?: Flaw } | { text?: undefined; flaw: Flaw })

/** The translation in a draft, and what is wrong with it. */
function judge(source: string, given: Draft, job: Omit<Guarded, 'draft'>): { draft: Draft; flaw?: Flaw } {
  const terms = job.findTerms(source).map(({ target }) => target)
  if (!job.chat) return { draft: given, flaw: checkDraft(source, given, job, terms) }
  const asked = job.chat.asked(source)
  const { text, hasNotes } = answerIn(given.text, asked)
  // A limit that fell in the notes left the answer whole.
  const draft = { ...given, text, stopped: hasNotes && given.stopped !== 'refused' ? undefined : given.stopped }
  const [fit, flaw] = [fitOf(text, asked), checkDraft(source, draft, job, terms)]
  if (fit === 'refusal') return { draft, flaw: 'refused' }
  if (flaw && !FLAWS[flaw].usable) return { draft, flaw }
  if (job.chat.isOtherLanguage(terms.reduce((rest, term) => rest.replaceAll(term, ''), text)))
    return { draft, flaw: 'language' }
  return { draft, flaw: fit === 'doubtful' ? 'unrelated' : flaw }
}

async function attempt(
  sentences: string[],
  job: Guarded,
  protection: Protection,
  isRetry: boolean,
): Promise<Outcome[]> {
  if (sentences.length === 0) return []
  const inputs = sentences.map((sentence) => protectTerms(sentence, job.findTerms(sentence), protection))
  const sources = inputs.map((input) => input.text)
  const drafts = await job.draft(sources, isRetry)
  return inputs.map((input, index) => {
    const { draft, flaw } = judge(input.text, drafts[index] ?? { text: '' }, job)
    if (flaw && !FLAWS[flaw].usable) return { flaw }
    const text = input.restore(draft.text.replace(/\s+/g, ' ').trim())
    return text === undefined
      ? { flaw: 'term-lost' }
      : { text, flaw, warning: draft.warning, isWordByWord: draft.isWordByWord }
  })
}

function combine(outcomes: readonly Outcome[], to: string): Outcome {
  const failure = outcomes.find((outcome) => outcome.text === undefined)
  if (failure) return failure
  const text = outcomes.map((outcome) => outcome.text).join(isUnspaced(to) ? '' : ' ')
  return { ...outcomes.find((outcome) => outcome.flaw ?? outcome.warning ?? outcome.isWordByWord), text }
}

/** The same input would bring the same answer, so it goes clause by clause, or with its full stop added or taken off. */
function reword(sentence: string, { from, findTerms }: Guarded): string[] {
  const clauses = splitClauses(sentence)
  if (clauses.length > 1 && clauses.flatMap(findTerms).length === findTerms(sentence).length) return clauses
  if (/[^.][。.]$/.test(sentence)) return [sentence.slice(0, -1)]
  return [/[\p{L}\d]$/u.test(sentence) ? sentence + (isUnspaced(from) ? '。' : '.') : sentence]
}

/** The last resort for a term: it is never shown to the translator. */
async function translateAroundTerms(sentence: string, job: Guarded): Promise<Outcome> {
  const terms = job.findTerms(sentence)
  const gaps = betweenTerms(sentence, terms)
  // A lone particle would only draw an invention.
  const isWorthSending = (gap: string): boolean => hasLetters(gap) && !/^\p{sc=Hiragana}\P{L}*$/u.test(gap)
  const translated = await attempt(gaps.filter(isWorthSending), job, 'hint', true)
  const pieces = gaps.flatMap((gap, index) => [
    ...(isWorthSending(gap) ? translated.splice(0, 1) : (gap.match(/\d+/g)?.map((text) => ({ text })) ?? [])),
    ...terms.slice(index, index + 1).map((term) => ({ text: term.target })),
  ])
  return { text: combine(pieces, job.to).text, flaw: 'term-lost' }
}

/** Flaws of a chat model's manner, which other wording would not cure, and a firmer instruction may. */
const OF_MANNER: readonly Flaw[] = ['refused', 'language', 'copied', 'unrelated', 'invented', 'runaway']

/** A free translation may share no word with the dictionary's. A model that gives it twice means it. */
async function askAgain(sentence: string, first: Outcome, job: Guarded): Promise<Outcome> {
  const [second = first] = await attempt([sentence], job, 'hint', true)
  if (first.text === undefined || !second.flaw) return second
  if (second.text === undefined) return second.flaw === 'refused' ? second : first
  const stems = stemsOf(second.text)
  const agrees = first.text === second.text || stemsOf(first.text).some((stem) => stems.includes(stem))
  return agrees ? { ...first, flaw: checkDraft(sentence, { text: first.text }, job) } : second
}

async function recover(sentence: string, first: Outcome, job: Guarded): Promise<Outcome> {
  if (job.chat && first.flaw && OF_MANNER.includes(first.flaw)) return askAgain(sentence, first, job)
  // The only other wording of one word is with a full stop, which asks for a sentence.
  if (first.flaw === 'invented') return first
  const protection = job.takesHints ? 'mark' : 'inline'
  const second = combine(await attempt(reword(sentence, job), job, protection, true), job.to)
  if (!second.flaw) return second
  const usable = [first, second].find((outcome) => outcome.text !== undefined)
  if (usable) return usable
  return second.flaw === 'term-lost' ? translateAroundTerms(sentence, job) : first
}

/** Translates normalised sentences, checks each result, and tries a flawed one once more in another way. */
export async function translateGuarded(sentences: readonly string[], job: Guarded): Promise<Outcome[]> {
  const sources = sentences.map(closeSpaces)
  const firsts = await attempt(sources, job, job.takesHints ? 'hint' : 'mark', false)
  const outcomes: Outcome[] = []
  for (const [index, first] of firsts.entries()) {
    outcomes.push(first.flaw ? await recover(sources[index] ?? '', first, job) : first)
  }
  return outcomes
}

/** One try at several sentences together. Anything doubtful is left to `translateGuarded`, a sentence at a time. */
export async function translateTogether(speech: string, job: Guarded): Promise<string | undefined> {
  const [outcome] = await attempt([closeSpaces(speech)], job, 'hint', false)
  if (!outcome || outcome.flaw || outcome.warning) return undefined
  // A translator may join two sentences. With only half of them left, it has more likely dropped some.
  return 2 * splitSentences(outcome.text).length > splitSentences(speech).length ? outcome.text : undefined
}

/** The sentences that a model has finished, of an answer that it is still writing. Empty unless they are fit to show. */
export function finishedSentences(soFar: string, speech: string, job: Guarded): string {
  const finished = splitSentences(soFar)
    .slice(0, -1)
    .join(isUnspaced(job.to) ? '' : ' ')
  const { draft, flaw } = judge(speech, { text: finished }, job)
  // "Sure!" and "I'm sorry." show what they are only by what follows.
  const mayOpenChat = job.chat !== undefined && mayBeOwnVoice(draft.text, job.chat.asked(speech))
  return mayOpenChat || (flaw && flaw !== 'short' && flaw !== 'number') ? '' : draft.text
}
