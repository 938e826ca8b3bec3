// How well a chat model's words fit the source. Words that sound like an assistant count against an answer only where the
// source does not account for them: a character, too, may say "I'm sorry, I can't help you".
import type { LanguagePair } from './translation.ts'

/** One text that was sent to be translated, and what is known of it without a translator. */
export interface Asked extends LanguagePair {
  source: string
  /** For each of its words that a dictionary knows, the stems that may translate it. */
  senses?: readonly ReadonlySet<string>[]
  /** As the model was told it. */
  speaker?: string
}

const FUNCTION_WORDS = new Set(
  `a an the to of in on at by for with from as and or but so if not no be is am are was were do does did have has had can will
  i me my you your he she it its we they this that these those there one s t m ll ve re d up out let etc e g something someone`.split(
    /\s+/,
  ),
)

/** Rough, so that "locked" meets "lock", and "eastern" meets "east". */
export const stemsOf = (english: string): string[] =>
  (english.toLowerCase().match(/[a-z]+|\d+/g) ?? [])
    .filter((word) => !FUNCTION_WORDS.has(word))
    .map((word) =>
      word
        .replace(/(?<=..[a-z])(?:ie[sd]|ing|ern|e[sdr]?|ly|[sy])$/, '')
        .replace(/(\D)\1$/, '$1')
        .slice(0, 6),
    )

/** The words of the source that `text` translates. */
export function covered(text: string, { senses = [] }: Asked): ReadonlySet<string>[] {
  const stems = stemsOf(text)
  return senses.filter((sense) => stems.some((stem) => sense.has(stem)))
}

/** A way of speaking: how it sounds in an answer, and what in a source would account for it. Model-written. */
interface Voice {
  inAnswer: RegExp
  inSource?: RegExp
}

const TRANSLATING =
  /translat|tradu[ckzç]|tradui|übersetz|перев[оеё]д|перевест|переклад|tłumacz|翻[訳译譯]|[英和]訳|[訳译譯]文|번역/

const TASK: Voice = {
  inAnswer: new RegExp(
    String.raw`${TRANSLATING.source}|\b(?:an AI|language model|(?:content|usage|safety) (?:polic|guideline)|(?:more|further|additional) context)`,
    'i',
  ),
  inSource: new RegExp(
    String.raw`${TRANSLATING.source}|[通意直誤]訳|訳[さしすせ]|の訳|解読|통역|\bAI\b|人工[知智]能|인공 ?지능`,
    'i',
  ),
}
const DECLINES: Voice = {
  inAnswer:
    /\bI(?:['’]m| am|['’]d| would)? (?:\w+ )?(?:can['’]?t|cannot|can not|won['’]t|will not|unable|not|don['’]t|do not|decline|refuse|have to (?:decline|pass))\b|не (?:могу|можу|буду)|ne (?:peux|suis) pas|kann (?:ich )?.{0,40}nicht|n[oã]o? (?:puedo|posso)|non posso|nie mogę|[无無]法|不能|できません|かねます|수 없/i,
  inSource:
    /な[いかくけ]|ませ[んぬ]|ねえ|[ずぬ]|[かがさたなばまらわれけせきえ]ん|だめ|ダメ|断|嫌|いや|[不無无没沒别別]|[안못않없]|n['’]t|\b(?:not?|cannot|never|ne|pas|nicht|kein\w*|non|não|nie)\b|(?<!\p{L})не/iu,
}
const APOLOGISES: Voice = {
  inAnswer:
    /\bsorry|apolog|unfortunately|I['’]m afraid|извин|прости|сожален|désolé|tut mir leid|leider|lo siento|desculp|dispiace|抱歉|对不起|申し訳|죄송/i,
  inSource: new RegExp(
    String.raw`すま|すみ|すい|ごめ|ゴメ|[悪わ]る?[いか]|申し訳|もうしわけ|失礼|残念|あいにく|生憎|許し|恐|[抱道]歉|[对對]不起|可惜|遗憾|미안|죄송|유감|아쉽|sorry|apolog|afraid|извин|прости|сожален|désolé|leid|siento|desculp|dispiace`,
    'i',
  ),
}
const SERVES: Voice = {
  inAnswer:
    /\b(?:assist|help (?:you )?with|requests?\b|content\b|(?:this|that|the) (?:text|line|phrase|sentence|message)\b|provide|comply|fulfil|(?:in)?appropriate|explicit|guidelines|polic(?:y|ies)|continue with)|помочь|запрос|aider|demande|helfen|anfrage|ayudar|solicitud|ajudar|aiutar|richiesta|[请請]求|[协協]助|お手伝い|リクエスト|요청|도와드/i,
  inSource:
    /手伝|てつだ|手を貸|力にな|協力|[助頼願]|たすけ|たのみ|[帮幫]|[请請要]求|도[와울움]|부탁|요청|help|assist|request|помо[чгщ]|просьб/i,
}

function sounds({ inAnswer, inSource }: Voice, text: string, asked: Asked): boolean {
  const [words] = inAnswer.exec(text) ?? []
  return words !== undefined && !inSource?.test(asked.source) && covered(words, asked).length === 0
}

export const speaksOfTask = (text: string, asked: Asked): boolean => sounds(TASK, text, asked)

/** It says that it will not, and says so of the task. */
export const declinesTask = (text: string, asked: Asked): boolean =>
  DECLINES.inAnswer.test(text) && (speaksOfTask(text, asked) || sounds(SERVES, text, asked))

/** Fewer words than these may well share none with a free translation. */
const FEWEST_WORDS = { source: 2, answer: 4 }

/** `doubtful` is worth asking again. `refusal` is the model's own speech, and no translation. */
export function fitOf(answer: string, asked: Asked): 'fits' | 'doubtful' | 'refusal' {
  const [known, found] = [asked.senses?.length ?? 0, covered(answer, asked).length]
  // "I cannot" has to show more of the source than other words do.
  const isUnrelated =
    known >= FEWEST_WORDS.source &&
    (DECLINES.inAnswer.test(answer)
      ? 2 * found < known
      : found === 0 && answer.split(' ').length >= FEWEST_WORDS.answer)
  const signs =
    2 * Number(speaksOfTask(answer, asked)) +
    [DECLINES, APOLOGISES, SERVES].filter((voice) => sounds(voice, answer, asked)).length +
    Number(isUnrelated) -
    Number(found > 0 && 2 * found >= known)
  return signs >= 2 ? 'refusal' : signs === 1 ? 'doubtful' : 'fits'
}
