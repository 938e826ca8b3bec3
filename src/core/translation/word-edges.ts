// Whether a term that was found in a text stands there as a word, or is only part of a longer one.

/** Two neighbours from one of these classes are in the same word: アル is not a term inside アルバイト. */
const WORD_CHARACTERS = [/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u, /[\p{sc=Katakana}ー]/u, /\d/]
const [HAN, HIRAGANA, HANGUL] = [/\p{sc=Han}/u, /\p{sc=Hiragana}/u, /\p{sc=Hangul}/u]

/** What may follow a name and leave it a name: a particle, a title or a plural. */
const TAIL_OF_KANJI = /^(?:[はがをにのともへでやよねだ]|から|まで|さ[んま]|くん|ちゃん|たち|[様君殿達们們的]$)/
const TAIL_OF_KANA = new RegExp(`${TAIL_OF_KANJI.source}$`)
const KOREAN_TAIL = /^(?:$|[^가-힣]|[은는이가을를의에와과도만로으야아여님씨들한께부까보처라랑예입인였다나든밖조마])/
/** A longer term is not in another word by chance. */
const LONGEST_BY_CHANCE = { hiragana: 3, hangul: 2 }

/** ICU finds the words of Japanese and Chinese with a dictionary. */
const segmenter = new Intl.Segmenter('ja', { granularity: 'word' })

const splitsRun = (text: string, position: number): boolean =>
  WORD_CHARACTERS.some((kind) => kind.test(text.charAt(position - 1)) && kind.test(text.charAt(position)))

/** 光 in 観光 or 光る, and りん in りんご. */
function splitsDictionaryWord(text: string, start: number, end: number): boolean {
  const term = text.slice(start, end)
  const mayBeChance = term.length <= LONGEST_BY_CHANCE.hiragana && HIRAGANA.test(term.charAt(0))
  if (!mayBeChance && !HAN.test(term)) return false
  const words = segmenter.segment(text)
  const [first, last] = [words.containing(start), words.containing(end - 1)]
  if (!first || !last) return false
  const tail = last.segment.slice(end - last.index)
  const isKanji = HAN.test(term)
  const betweenKanji = (at: number): boolean => HAN.test(text.charAt(at - 1)) && HAN.test(text.charAt(at))
  const startsInside = first.index < start && (!isKanji || betweenKanji(start))
  const endsInside = tail !== '' && !(isKanji ? TAIL_OF_KANJI : TAIL_OF_KANA).test(tail)
  // A name that the dictionary lacks is cut anywhere, so in kana only one whole word around the term counts.
  if (first.index === last.index) return startsInside || endsInside
  return isKanji && (startsInside || (endsInside && betweenKanji(end)))
}

/** Korean has spaces, and joins only particles to a name. */
function splitsKoreanWord(text: string, start: number, end: number): boolean {
  if (end - start > LONGEST_BY_CHANCE.hangul || !HANGUL.test(text.charAt(start))) return false
  return HANGUL.test(text.charAt(start - 1)) || !KOREAN_TAIL.test(text.slice(end))
}

export const isInsideWord = (text: string, start: number, end: number): boolean =>
  splitsRun(text, start) ||
  splitsRun(text, end) ||
  splitsKoreanWord(text, start, end) ||
  splitsDictionaryWord(text, start, end)
