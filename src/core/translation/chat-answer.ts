// Finds the translation in what a chat model wrote. A piece is dropped only when it speaks in the model's own voice and
// translates nothing that the rest does not: a line break or a colon alone never cuts an answer.
import { languageName } from '../language/languages.ts'
import { letterOf, usesSpaces } from '../language/scripts.ts'
import { covered, declinesTask, speaksOfTask, stemsOf, type Asked } from './fit.ts'
import { splitSentences } from './sentences.ts'

/** Each keeps the white space before it. */
const PIECE_START =
  /(?<=[.!?…]["”'’»]?|:)(?=\s)|(?<=[。！？：])(?![」』”！？])|(?<!\s)(?=\s*\n|\s(?:[—–→]|-+>?|\/\/)\s)/u
const LEAD_IN = /^\s*(?:→|-+>)|^\s+[—–-] /
const BRACKETS = /\s*(?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|（[^（）]*）|【[^【】]*】)/g
const QUOTED = /^(?:["“„«「『]\s?([^"“”«»「」『』]*?)\s?["”“»」』]|'([^']*)'|\*([^*]+)\*|_([^_]+)_|`([^`]+)`)$/

const NOTE =
  /^\s*\/\/ |^[\s\p{P}]*(?:※|(?:\w+(?:['’]s)? )?(?:notes?|T\/?L?N|N\.?B\.?|literal(?:ly)?|explanation|breakdown|alternative(?:ly)?|context|nuance|or|original|source|r[oō]maji|romani[sz]ation|pinyin|reading|примечание|remarque|nota|anmerkung|hinweis|[注註][释釈意]?|참고)(?: \w+)? ?[:：]|(?:note that|lit\.|(?:more )?literally|alternatively,)(?:\W|$))/iu
const LABEL =
  /^\W*(?:answer|output|result|response|assistant|(?:this|that|it) means|[\w ]*(?:rendering|rendition|equivalent|phrasing) (?:is|would be)|(?:here|voici)(?:['’]s| is| it is| you (?:go|are))?(?: (?:it|(?:the|your|my) (?:line|text|sentence|result|answer|version)))?)\W*$/i
const OFFERS =
  /\b(?:(?:can|to|['’]ll|will) (?:help|assist)|hope (?:this|that)|let me know|anything else|feel free|would you like me|this (?:line|phrase|sentence|means)|the (?:phrase|sentence|speaker))\b|^\W*(?:sure|certainly)\b/i
const AGREES =
  /^\W*(?:of course|ok(?:ay)?|alright|absolutely|got it|understood|no problem|(?:great|good) question|конечно|bien sûr|natürlich|gerne?|claro|certo|好的|当然)(?!\p{L})/iu
/** A source that opens with a word of its own, as in もちろん、…, may well be translated with one. */
const OPENS_WITH_WORD = /^[^、。,.!?]{1,7}[、。,.!?]+ ?\p{L}/u
/** From this sum of signs on, a piece is the model's own. */
const ASIDE = 3

function withoutWrapping(content: string): string {
  return content
    .replace(/^[^]*<\/(?:think|thought)(?:ing)?>|<(?:think|thought)(?:ing)?>[^]*$/g, '')
    .replace(/```\w*|\*\*|<\/?(?:translation|answer|output)>|^\s*(?:#+ |> |[-*_]{3,}\s*$)/gim, '')
    .replace(/^\s*\{\s*"\w+"\s*:\s*"((?:[^"\\]|\\.)*)"[^]*\}\s*$/, (_, text: string) =>
      text.replace(/\\n/g, ' ').replace(/\\(.)/g, '$1'),
    )
    .replace(/^([^]*\n)?\s*(?:Option )?1[.):] ([^]*?)\n\s*(?:Option )?2[.):] [^]*/, '$2')
    .trim()
}

/** "English", or what the language calls itself, unless the source speaks of that language. */
function namesLanguage(text: string, language: string, { source, from, to }: Asked): boolean {
  const [code = language] = language.split('-')
  const nameIn = (locale: string): string =>
    (new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code).toLowerCase()
  const names = [nameIn('en'), nameIn(to), languageName(language).toLowerCase()]
  const lower = text.toLowerCase()
  const isNamed = names.some((name) => lower.includes(name)) || lower.replace(/\P{L}/gu, '') === code
  return isNamed && !source.toLowerCase().includes(nameIn(from))
}

/** It holds words of the original that the target language could not write. */
function quotesSource(text: string, { source, to }: Asked): boolean {
  const ours = letterOf(to)
  const foreign = text.match(/[^\P{L}\p{sc=Latin}]/gu)?.filter((letter) => !ours.test(letter)) ?? []
  return foreign.some((letter) => source.includes(letter)) || (source.length > 8 && text.includes(source))
}

const isLabel = (piece: string): boolean => /[:：]$/.test(piece)

/** A heading over something that is not the translation. */
const opensNote = (piece: string, asked: Asked): boolean =>
  (NOTE.test(piece) && !/[:※]/.test(asked.source)) ||
  (isLabel(piece) &&
    namesLanguage(piece, asked.from, asked) &&
    !namesLanguage(piece, asked.to, asked) &&
    !speaksOfTask(piece, asked))

/** How surely the piece is in the model's own voice, from 0 to `ASIDE`. */
function voiceOf(piece: string, asked: Asked): number {
  const isHeading =
    isLabel(piece) &&
    (LABEL.test(piece) || piece.slice(0, -1).trim() === asked.speaker || namesLanguage(piece, asked.to, asked))
  if (isHeading || speaksOfTask(piece, asked) || declinesTask(piece, asked) || quotesSource(piece, asked)) return ASIDE
  return OFFERS.test(piece) || LABEL.test(piece) ? 2 : Number(AGREES.test(piece))
}

export const mayBeOwnVoice = (text: string, asked: Asked): boolean => voiceOf(text, asked) > 0

/** 2 for a blank line, and 1 for a line break. A sentence that runs on across it has none. */
function breakBetween(before: string, after: string): number {
  if (/^\s*\p{Ll}/u.test(after) || !/[.!?…:。！？："”»」)]$/.test(before)) return 0
  return Math.min(2, /^\s*/.exec(after)![0].split('\n').length - 1)
}

/** Whether the first or the last of the pieces is no part of the translation. */
function isAside(pieces: readonly string[], at: number, asked: Asked): boolean {
  const piece = pieces[at] ?? ''
  const [before = '', after = ''] = at === 0 ? pieces : pieces.slice(at - 1)
  const rest = (at === 0 ? pieces.slice(1) : pieces.slice(0, at)).join('')
  const [own, others] = [covered(piece, asked), covered(rest, asked)]
  const voice = voiceOf(piece, asked)
  const isSetApart = at > 0 || isLabel(piece) || breakBetween(before, after) > 0
  if (isSetApart && speaksOfTask(piece, asked)) return true
  // A word has many senses, so a long remark meets one of them by chance.
  const byChance = voice > 1 && others.length > 0 ? stemsOf(piece).length / 3 : 0
  if (own.filter((word) => !others.includes(word)).length > byChance) return false
  if (voice === ASIDE) return true
  const isSurplus = pieces.length > splitSentences(asked.source).length
  const surplus = isSurplus ? Number(voice > 0) + Number(own.length === 0 && others.length > 0) : 0
  const mayOpen =
    at === 0 &&
    OPENS_WITH_WORD.test(asked.source) &&
    (voice === 0 || (piece.split(' ').length <= 2 && breakBetween(before, after) < 2))
  return voice + breakBetween(before, after) + surplus - 2 * Number(mayOpen) >= ASIDE
}

/** Brackets that explain a word, or that trail a finished sentence when the source has none. */
function withoutInlineNotes(text: string, asked: Asked): string {
  const mayHaveBrackets = /[([【]/.test(asked.source)
  const kept = text.replace(BRACKETS, (bracket: string, at: number) => {
    const [inside, before, after] = [bracket.trim().slice(1, -1), text.slice(0, at), text.slice(at + bracket.length)]
    const explains = NOTE.test(inside) || /\b(?:mean(?:s|ing)|refers? to|honorific|i\.e\.)|^or /i.test(inside)
    const isTag = at === 0 && namesLanguage(inside, asked.to, asked)
    if (explains || isTag || speaksOfTask(inside, asked) || (quotesSource(inside, asked) && !mayHaveBrackets)) return ''
    const trails = /[.!?…。！？]["”»」]?$/.test(before) && /^[.\s]*(?:$|\n)/.test(after)
    const adds = covered(inside, asked).some((word) => !covered(before + after, asked).includes(word))
    return trails && !mayHaveBrackets && !adds ? '' : bracket
  })
  return /\p{L}/u.test(kept) ? kept : text
}

function withoutPreamble(all: readonly string[], asked: Asked): string[] {
  // After "Here is the translation:", no "Certainly!" before it was a part of that.
  const firstPlain = all.findIndex((piece) => !mayBeOwnVoice(piece, asked))
  const heading = all
    .slice(0, firstPlain)
    .findLastIndex((piece) => isLabel(piece) && speaksOfTask(piece, asked) && !opensNote(piece, asked))
  let pieces = all.slice(heading + 1)
  while (pieces.length > 1) {
    const nextLine = pieces.findIndex((piece, index) => index > 1 && /^\s*\n/.test(piece))
    if (opensNote(pieces[0] ?? '', asked) && nextLine > 0) pieces = pieces.slice(nextLine)
    else if (isAside(pieces, 0, asked)) pieces = pieces.slice(1)
    else break
  }
  return pieces
}

function withoutNotes(pieces: readonly string[], asked: Asked): string[] {
  const start = pieces.findIndex(
    (piece, at) =>
      at > 0 &&
      !isLabel(pieces[at - 1] ?? '') &&
      (opensNote(piece, asked) || isAside(pieces.slice(0, at + 1), at, asked)),
  )
  return pieces.slice(0, start < 0 ? undefined : start)
}

function unquoted(text: string, asked: Asked): string {
  // The translation is "…".
  const [, told] =
    voiceOf(text, asked) === ASIDE && !declinesTask(text, asked) ? (/ ["“]([^"“”]+)["”]\.?$/.exec(text) ?? []) : []
  return told ?? QUOTED.exec(text)?.slice(1).find(Boolean) ?? text
}

/** A refusal is given whole, for the checks to find. `hasNotes`: the model went on after its answer. */
export function answerIn(content: string, asked: Asked): { text: string; hasNotes: boolean } {
  const all = withoutInlineNotes(withoutWrapping(content), asked).split(PIECE_START)
  const fromAnswer = withoutPreamble(all, asked)
  const answer = withoutNotes(fromAnswer, asked)
  const isAnnounced = isLabel(all[all.length - fromAnswer.length - 1] ?? '')
  const refuses = !isAnnounced && all.some((piece) => !answer.includes(piece) && declinesTask(piece, asked))
  const text = (refuses ? all : answer).join('').replace(LEAD_IN, '')
  return {
    text: unquoted(text.replace(/\s*\n\s*/g, usesSpaces(asked.to) ? ' ' : '').trim(), asked),
    hasNotes: answer.length < fromAnswer.length,
  }
}
