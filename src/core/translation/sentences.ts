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
const SENTENCE_END = new RegExp(
  [
    String.raw`[${STOP_MARKS}](?:[。!?]|\.\.\.)*${CLOSERS}(?:"(?= |$))?`,
    // After Japanese, dots end a sentence only where its grammar has ended. Elsewhere they are a pause.
    String.raw`(?<=[だたすかなねよわぞぜるいうんのゃ])\.\.\.[!?]*${CLOSERS}`,
    String.raw`(?<!\b(?:Mrs?|Ms|Dr|St|Mt|Lv|No|Sr|Jr|Prof|Capt|Lt|Sgt|vs|\p{Lu}))\.${CLOSERS}"?(?= [^\p{Ll}\d])`,
    '[」』]+(?![。!?、.])',
  ].join('|'),
  'gu',
)

/** A quotation that the sentence carries on from, as in 「行こう。」と言った, or a mark that it does: 何!と言った. */
const EMBEDDED = /[「『(][^「『(」』)]*[」』)] ?[とをがはにのもでへっやだ]|[!?](?:って|と[言い思聞叫])/gu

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
  const embedded = Array.from(text.matchAll(EMBEDDED), ({ index, 0: { length } }) => ({
    start: index,
    end: index + length,
  }))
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
