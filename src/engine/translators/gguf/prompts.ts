import { Template } from '@huggingface/jinja'
import { languageName } from '../../../core/language/languages.ts'
import type { GlossaryEntry } from '../../../core/translation/glossary.ts'
import { isDescribed, tellStory, type Story } from '../../../core/translation/story.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { chatInstructions } from '../chat-instructions.ts'
import { exampleOf, examplesFor } from './examples.ts'

/** One text to translate, as plain data. */
export interface Question extends LanguagePair {
  text: string
  terms: readonly GlossaryEntry[]
  /** Earlier lines, oldest first. */
  context: readonly { source: string; translation: string; speaker?: string }[]
  /** The user wants Hy-MT to be shown them too. */
  useContext?: boolean
  story?: Story
  isRetry: boolean
  isFresh?: boolean
}

/** What stands around the user's turn. Only this is searched for special tokens. */
export interface Turn {
  before: string
  after: string
  /** The token that ends an answer, where the file's own word on that cannot be trusted. */
  end?: string
}

/** Tencent's templates. The two sizes differ. */
export const HY_MT_TURNS = {
  'hy-mt': {
    before: '<｜hy_begin▁of▁sentence｜><｜hy_User｜>',
    after: '<｜hy_Assistant｜>',
    end: '<｜hy_place▁holder▁no▁2｜>',
  },
  'hy-mt-7b': { before: '<|startoftext|>', after: '<|extra_0|>', end: '<|eos|>' },
} as const satisfies Record<string, Turn>

const HY_MT_NAMES: Readonly<Record<string, string>> = {
  'zh-Hans': 'Chinese',
  'zh-Hant': 'Traditional Chinese',
  tl: 'Filipino',
  nb: 'Norwegian',
  ku: 'Kurdish',
  // Its plain kk and mn are in Arabic and in the traditional script.
  kk: 'Cyrillic Kazakh',
  mn: 'Cyrillic Mongolian',
}

/** A file of the user's own may be a Hy-MT too. */
export const hyMtTurnLike = (turn: Turn): Turn | undefined =>
  Object.values(HY_MT_TURNS).find(({ after }) => turn.after.includes(after))

/**
 * The forms that Hy-MT was trained on, to the letter. None has both terms and a background. A line with terms gets their
 * own form, unless the player has written something about it: then they stand in the background.
 */
export function hyMtPrompt({ text, to, terms, context, useContext, story, isRetry }: Question): string {
  const language = HY_MT_NAMES[to] ?? languageName(to)
  const order = (rule: string): string =>
    `Translate the following text into ${language}. Note that you ${rule} output the translated result without any additional explanation:\n\n${text}`
  const hints = terms.map(({ source, target }) => `${source} translates to ${target}`)
  // A small model that has gone wrong is often translating its background, so a retry goes without.
  const told =
    story && !isRetry ? { ...story, cast: story.cast.filter(({ source }) => text.includes(source)) } : undefined
  const hasPlayersWords =
    told && (told.notes !== '' || told.cast.length > 0 || (told.speaker && isDescribed(told.speaker)))
  if (hints.length > 0 && !hasPlayersWords)
    return `Reference the following translations:\n${hints.join('\n')}\n\n${order('must ONLY')}`
  const background = [
    ...(told ? tellStory(told) : []),
    ...hints,
    ...(useContext ? context.map(({ source }) => source) : []),
  ]
  if (background.length === 0) return order('should only')
  return [
    `[Background Information]\n${background.join('\n')}`,
    `Please translate the following text into ${language}, taking the provided background information into consideration.`,
    `[Source Text]\n${text}`,
  ].join('\n\n')
}

/** For a general chat model. Many templates have no system turn, so all of it is in the user's. */
export function chatPrompt(question: Question): string {
  const { text, context } = question
  const said = context.map(
    ({ speaker, source, translation }) => `${speaker ? `${speaker}: ` : ''}${source} = ${translation}`,
  )
  return [
    ...chatInstructions(question),
    ...(said.length > 0 ? ['The lines before:', ...said] : []),
    `\nThe line to translate:\n${text}`,
  ].join('\n')
}

/** For a model without a chat template, which only carries on what it is shown. */
export function byExamples(question: Question): string {
  const known = [
    ...(question.useContext ? question.context : []),
    ...question.terms.map(({ source, target }) => ({ source, translation: target })),
  ]
  return [
    ...examplesFor(question),
    ...known.map(({ source, translation }) => exampleOf(question, source, translation)),
    exampleOf(question, question.text, '').trimEnd(),
  ].join('\n\n')
}

const SLOT = 'KASANE-USER-TURN'

/** Undefined for a template that cannot be run, or that leaves the user's turn out. */
export function turnOfTemplate(template: string, marks: { start: string; end: string }): Turn | undefined {
  let rendered: string
  try {
    rendered = new Template(template).render({
      messages: [{ role: 'user', content: SLOT }],
      add_generation_prompt: true,
      bos_token: marks.start,
      eos_token: marks.end,
      enable_thinking: false,
      thinking: false,
    })
  } catch {
    return undefined
  }
  const [before = '', after] = rendered.split(SLOT)
  // Some templates open a thought whatever they are told.
  return after === undefined ? undefined : { before, after: after.replace(/<think>\s*$/, '<think>\n\n</think>\n\n') }
}
