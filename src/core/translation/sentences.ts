import { CLOSING_MARKS, STOP_MARKS } from '../language/sentence-end.ts'
import { hasLetters } from './normalise.ts'
import { textWeight } from './text-weight.ts'

export interface Span {
  start: number
  end: number
}

/** About 70 English words. Models drop clauses well before they reach their own limit. */
const HEAVIEST_SENTENCE = 400

const CLOSERS = `[${CLOSING_MARKS}]*`
/** Titles and places that stand before a name. One without a vowel, such as Ft or Sgt, needs no listing. */
const ABBREVIATION = [
  String.raw`[B-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]{1,3}(?<!mm|hh|rr|zz|ch)|\p{Lu}|\p{Ll}\.\p{Ll}`,
  'Adm|Amb|Ave|Brig|Bros?|Capt|Chap|Col|Comm|Corp|Dept|Det|Dra|Ens|Fig|Gen|Gov|Hon|Insp|Lieut|Maj|Messrs|Mlle|Mme|No|Ofc|Pres',
  'Prof|Rep|Rev|Sec|Sen|Sra|Srta|Ste|Supt|Vol|MRS?|DR|GEN|COL|CAPT|SGT|LT|FT|MT|ST|approx|ca|cf|vs|г|ул|им|св|ген|тов|проф',
].join('|')

const SENTENCE_END = new RegExp(
  [
    String.raw`[${STOP_MARKS}](?:[。!?]|\.\.\.)*${CLOSERS}(?:"(?= |$))?`,
    // After Japanese, dots end a sentence only where its grammar has ended. Elsewhere they are a pause.
    String.raw`(?<=[だたすかなねよわぞぜるいうんのゃ])\.\.\.[!?]*${CLOSERS}`,
    String.raw`(?<!(?<![\p{L}'’])(?:${ABBREVIATION}))\.${CLOSERS}"?(?= [^\p{Ll}\d])`,
    '[」』]+(?![。!?、.])',
  ].join('|'),
  'gu',
)

/** One quotation or bracket, or several in a row, with what they hold. */
const QUOTATIONS = /(?:(?:「[^「」]*」|『[^『』]*』|\([^()]*\))[ ・]?)+/gu
const NEXT_SPEAKER = /^(?![とやをがはにのもでへ]|から|または)[\p{L}\p{N}・]{1,12} ?[「『]/u
/** A mark that the sentence carries on from: 何!と言った. */
const QUOTED_MARK = /[!?](?:って|と[言い思聞叫])/gu

/** Whether a quotation is a part of a sentence, as in 「行こう。」と言った and 「はい」ボタン, and not a speech of its own. */
function isEmbedded(before: string, quotation: string, after: string): boolean {
  if (!/^[\p{L}\p{N}、,・]/u.test(after)) return false
  if (/^(?![こそあ][のれうんし])[ぁ-ゖ、,]/.test(after) && !NEXT_SPEAKER.test(after)) return true
  if (quotation.startsWith('(')) return false
  const isMidSentence =
    /[\p{sc=Han}ァ-ー][ぁ-ゖ]{1,3}$|[、,]$/u.test(before) && !/(?:さん|さま|くん|ちゃん)$/.test(before)
  const isSpeech = /(?:[。!?.ー~♪]|[^「『]{3}[ぁ-ゖ])[」』] ?$/.test(quotation) || NEXT_SPEAKER.test(after)
  return isMidSentence || !isSpeech
}

function embeddedSpans(text: string): Span[] {
  const quotations = Array.from(text.matchAll(QUOTATIONS)).filter(({ 0: found, index }) =>
    isEmbedded(
      text.slice(Math.max(0, index - 8), index),
      found,
      text.slice(index + found.length, index + found.length + 16),
    ),
  )
  // One more, so that the place just after it is inside too.
  return [...quotations, ...text.matchAll(QUOTED_MARK)].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length + 1,
  }))
}

function cutAt(text: string, positions: readonly number[]): string[] {
  return [0, ...positions].map((start, index) => text.slice(start, positions[index]).trim()).filter(Boolean)
}

const endsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), (match) => match.index + match[0].length)

const outside = (spans: readonly Span[], position: number): boolean =>
  !spans.some(({ start, end }) => start < position && position < end)

/** Cuts at the comma nearest the middle, else at a space, else anywhere. */
function halve(text: string, { start, end }: Span, keepWhole: readonly Span[]): number[] {
  const part = text.slice(start, end)
  if (textWeight(part) <= HEAVIEST_SENTENCE) return []
  const offCentre = (position: number): number => Math.abs(position - (start + end) / 2)
  const usable = (position: number): boolean => offCentre(position) < part.length / 3 && outside(keepWhole, position)
  const cut = [/、|[,;:](?!\d)/g, / /g, /./gu]
    .flatMap((pattern) =>
      endsOf(part, pattern)
        .map((position) => start + position)
        .filter(usable)
        .sort((a, b) => offCentre(a) - offCentre(b)),
    )
    .at(0)
  if (cut === undefined) return []
  return [...halve(text, { start, end: cut }, keepWhole), cut, ...halve(text, { start: cut, end }, keepWhole)]
}

/** Splits normalised text, never inside a span of `keepWhole`. Only the spaces between sentences are lost. */
export function splitSentences(text: string, keepWhole: readonly Span[] = []): string[] {
  const embedded = embeddedSpans(text)
  const ends = endsOf(text, SENTENCE_END).filter(
    (end) => outside(embedded, end) && !keepWhole.some((span) => span.start < end && end <= span.end),
  )
  const cuts = [...ends, text.length].flatMap((end, index) => [
    ...halve(text, { start: ends[index - 1] ?? 0, end }, keepWhole),
    end,
  ])
  return cutAt(text, cuts)
}

/** A clause shorter than this means little alone, so it stays with the next. */
const LIGHTEST_CLAUSE = 10

export function splitClauses(sentence: string): string[] {
  const cuts: number[] = []
  for (const cut of endsOf(sentence, /、|[,;](?!\d)|\.\.\./g)) {
    const isWorthIt = textWeight(sentence.slice(cuts.at(-1), cut)) >= LIGHTEST_CLAUSE && hasLetters(sentence.slice(cut))
    if (isWorthIt) cuts.push(cut)
  }
  return cutAt(sentence, cuts)
}
