import { capitalise } from '../../core/translation/normalise.ts'
import { westernMarks } from '../../core/translation/passage.ts'
import { wordList } from '../../core/translation/word-list.ts'
import { ClauseLine, type Noun, type Predicate } from './clause-line.ts'
import { ROLES } from './common-words.ts'
import { conjugate, participle, personOf, plural, titleCase, verbOf, type Person } from './english.ts'
import { gameWord, joinMakingVerbs, keyOf } from './game-words.ts'
import { counterOf, meaningOf } from './gloss-word.ts'
import { setPhrase } from './set-phrases.ts'
import { formOf, impliedSubject, isConditional, joinHelpers, sayVerb } from './verb-endings.ts'
import { isAction, isNoun, isNumber, isVerb, HONORIFIC, type JapaneseWord } from './words.ts'

// に, で and の are not here: what they become depends on the words beside them, and was counted in games.
const PREPOSITIONS =
  wordList(`へ=to; から=from; まで=until; より=than; だけ しか のみ=only; について に関して=about; として=as
によって により による=by; に対して に対する=against; にとって=for; とともに と共に=with`)
const CONJUNCTIONS = wordList('が けど けれど けれども のに=but; から ので=so; ながら=meanwhile; し=and')
const LIST_WORDS = wordList('と や=and; か=or')

/** Words that follow a verb only to tie its clause to the next. */
const CLAUSE_NOUNS = wordList(
  '前 まえ=before; 後 あと=after; 時 とき 際=when; 場合=if; 間 あいだ うち=while; ため 為=to; ほう=better; こと 事 の ん もの もん=',
)
/** Nouns of place, by their meaning, which English makes prepositions of. */
const PLACES = wordList(
  'inside=in; above=on; below=under; nearby=near; outside=outside; around=around; before=before; after=after; for=for',
)

/** A word among its neighbours. */
interface Place {
  words: readonly JapaneseWord[]
  index: number
  isLabel: boolean
}

const beside = ({ words, index }: Place, offset: number): JapaneseWord | undefined => words[index + offset]
const isPlainNoun = (word?: JapaneseWord): boolean => isNoun(word) && !/非自立|接尾/.test(word?.kind ?? '')
const placeOf = (word?: JapaneseWord): string | undefined =>
  word && isNoun(word) ? PLACES.get(meaningOf(word)) : undefined

/** Nouns that take no article. */
const BARE_NOUNS = /代名詞|固有名詞|副詞可能|形容動詞|数|非自立/
const DETERMINER = /^(?:\d|(?:my|every|each|some|any|all|no|this|that|such|wh\w+|one|many|another)\b)/

function asNoun(word: JapaneseWord, gloss: string): Noun {
  const { kind, entry } = word
  const isPlain =
    kind.startsWith('名詞') &&
    !BARE_NOUNS.test(kind) &&
    !entry?.senses[0]?.tags.some((tag) => /^(?:pn|adv|n-adv|n-t|adj-na)$/.test(tag))
  return {
    takesArticle: isPlain && /^(?!s?he$|we$|they|you|every|some|any)[a-z-]+(?: [a-z]+)?$/.test(gloss),
    isDetermined: DETERMINER.test(gloss) || isNumber(word),
    place: /形容動詞|代名詞/.test(kind) ? undefined : (gameWord('で', gloss.split(' ').at(-1) ?? '') ?? 'in'),
  }
}

/** For の: "of", where games turn these nouns around. */
function linkOf(place: Place): string | undefined {
  const [owner, rest] = [beside(place, -1), place.words.slice(place.index + 1)]
  const end = rest.findIndex((word) => !isNoun(word))
  const owned = rest.slice(0, end < 0 ? undefined : end).at(-1)
  if (!owner || !owned || isNumber(owner) || isNumber(beside(place, -2))) return undefined
  const [before, after] = [gameWord('の', keyOf(owner)), gameWord('のあと', keyOf(owned))]
  const usual = place.isLabel ? '' : (before ?? (isPlainNoun(owned) ? 'of' : ''))
  return before === '' ? undefined : (after ?? usual) || undefined
}

function addParticle(line: ClauseLine, { surface, kind }: JapaneseWord, place: Place): void {
  const [previous, next] = [beside(place, -1), beside(place, 1)]
  const conjunction = kind.includes('接続助詞') ? CONJUNCTIONS.get(surface) : undefined
  const joinsNouns =
    (kind.includes('並立助詞') || (surface === 'と' && !kind.includes('引用'))) && isNoun(previous) && isNoun(next)
  if (conjunction) line.endClause(',', conjunction)
  else if (surface === 'の') {
    if (isCommand({ ...place, index: place.index + 1 })) line.closePhrase('を')
    else if (!placeOf(next)) line.linkToNext(linkOf(place))
  } else if (joinsNouns) line.add(LIST_WORDS.get(surface) ?? '')
  else if (
    surface === 'と' &&
    isNoun(previous) &&
    !kind.includes('引用') &&
    !/^(?:なる|する|いう|言う|呼ぶ)$/.test(next?.base ?? '')
  )
    line.closePhrase(surface, 'with')
  else if (!kind.includes('副詞化')) {
    line.closePhrase(surface, PREPOSITIONS.get(surface))
    if (/^に.+る$/.test(surface)) line.linkToNext()
  }
}

function verbMeaning(word: JapaneseWord): string {
  const state = word.base.endsWith('にする') ? word.parts?.[0] : undefined
  if (state) return gameWord('verb', word.base) ?? `make ${meaningOf(state)}`
  if (!word.kind.startsWith('名詞')) return meaningOf(word)
  return gameWord('verb', keyOf(word)) ?? verbOf(meaningOf(word, 'word'))
}

function addVerb(line: ClauseLine, word: JapaneseWord, place: Place): void {
  const [next, afterNext] = [beside(place, 1), beside(place, 2)]
  const forbids = word.inflection === '基本形' && next?.surface === 'な' && !/^(?:ある|いる)$/.test(word.base)
  const isWhen = next?.surface === 'と' && next.kind.includes('接続助詞')
  const opener = isConditional(word) ? 'if' : isWhen ? 'when' : CLAUSE_NOUNS.get(next?.base ?? '')
  const [meaning, form] = [verbMeaning(word), formOf(word)]
  const isQuestion = /^[か?]$/.test(next?.surface ?? '')
  const isLast = !next || /^(?:記号|助詞,(?:終|副助詞|接続))/.test(next.kind)
  const say = (person: Person | undefined): string => {
    if (forbids) return `don't ${meaning}`
    const subject = person || !isLast ? undefined : impliedSubject(word, isQuestion)
    const said = sayVerb(word, meaning, subject ? personOf(subject) : person)
    if (subject)
      return `${subject === 'you' && isQuestion && !form.isNegative && !form.isPast ? 'do you' : subject} ${said}`
    return said === 'is' && !person ? '' : said
  }
  const isExistence = meaning === 'be'
  const prepositionOf = (hasObject: boolean): string =>
    form.isPassive ? 'by' : isExistence ? 'in' : (gameWord(hasObject ? 'をに' : 'に', meaning) ?? 'to')
  const predicate: Predicate = { say, opener, isExistence, place: prepositionOf }
  const goesOn =
    /^[てで]$/.test(word.endings.at(-1) ?? '') ||
    (word.inflection === '連用形' && word.endings.length === 0) ||
    word.surface.endsWith('し')
  const isNominal = /^(?:こと|事|の)$/.test(next?.base ?? '') && /^[はがを]$/.test(afterNext?.surface ?? '')

  if (isNominal) line.addInner(predicate, form.isPast || form.isNegative || form.isPassive ? 'that' : 'to')
  else if (next?.surface === 'と' && next.kind.includes('引用') && isVerb(afterNext)) line.addInner(predicate, '')
  else if (isPlainNoun(next) && /^(?:ongoing|done)$/.test(word.endings.at(-1) ?? '')) line.add(say(undefined))
  else if (isPlainNoun(next) && opener === undefined && !goesOn) {
    const isDone = (form.isPassive || form.isPast) && !form.isNegative && !isExistence
    line.describeNext({ ...predicate, isExistence: false }, isDone ? participle(meaning) : undefined)
  } else {
    line.addVerb(predicate)
    if (goesOn && next && !opener && (next.surface === '、' ? afterNext : !isLast && !next.kind.startsWith('助詞')))
      line.endClause('and')
  }
}

/** `endings` are those of an adjective, or the run of auxiliaries after a noun. */
function addCopula(line: ClauseLine, endings: string[]): void {
  const form = { ...formOf({ endings }), isPast: endings.includes('た') }
  const hedge = endings.includes('う') ? ' probably' : endings.includes('らしい') ? ' apparently' : ''
  const alone = `${hedge} ${form.isNegative ? 'not' : ''}`.trim()
  line.addCopula({ say: (person) => conjugate('be', { ...form, person }) + hedge, place: () => 'for' }, alone)
}

/** Politeness, and the nouns that only hold a clause. */
function isSilent({ base, kind }: JapaneseWord, previous?: JapaneseWord): boolean {
  if (isVerb(previous) && CLAUSE_NOUNS.has(base)) return true
  if (previous?.surface === 'で' && /^(?:ござる|ある)$/.test(base)) return true
  return (kind.includes('接尾') && HONORIFIC.test(base)) || (/非自立|^接頭詞/.test(kind) && /^[のんおご御]$/.test(base))
}

function addAuxiliaries(line: ClauseLine, { surface, base, endings }: JapaneseWord, previous?: JapaneseWord): void {
  // な ties a word to its noun, and a verb or an adjective has said "is" already.
  if (surface === 'な') return
  if (isVerb(previous) || previous?.kind.startsWith('形容詞')) line.add(endings.includes('う') ? 'probably' : '')
  else addCopula(line, [base, ...endings])
}

const isMany = (word?: JapaneseWord): boolean => isNumber(word) && !/^[1一]$/.test(word?.surface ?? '')
const isCountable = (gloss: string): boolean =>
  /^(?!(?:yen|gold|percent|damage|experience|feet)$)[a-z]{3,}$/.test(gloss)
const isCounter = (word?: JapaneseWord): boolean => word?.kind.includes('助数詞') === true

/** In 3匹の狼 the noun says what is counted, and in 3回 the counter does. */
function addCounter(line: ClauseLine, word: JapaneseWord, place: Place): void {
  const gloss = counterOf(word, beside(place, 1))
  line.add(isCountable(gloss) && isMany(beside(place, -1)) ? plural(gloss) : gloss, { place: 'in' })
}

function addPlainWord(line: ClauseLine, word: JapaneseWord, place: Place): void {
  const next = beside(place, 1)
  const counter = beside(place, -1)?.surface === 'の' ? beside(place, -2) : undefined
  const isCounted =
    isMany(beside(place, counter && isCounter(counter) && !counterOf(counter, beside(place, -1)) ? -3 : -1)) &&
    !isNoun(next) &&
    /一般|サ変/.test(word.kind)
  const meaning = meaningOf(word, place.isLabel && isNoun(word) ? 'label' : 'word')
  const gloss = isCounted && isCountable(meaning) ? plural(meaning) : meaning
  const describesNext =
    (isNoun(next) && !/^[のん]$/.test(next?.surface ?? '')) ||
    (word.inflection.startsWith('連用') && word.endings.length === 0)
  const previous = beside(place, -1)
  const followsName = previous && isNoun(previous) && /^[A-Z][a-z]+$/.test(meaningOf(previous))
  if (followsName && ROLES.has(word.base)) line.changeLast((name) => `${capitalise(gloss)} ${name}`)
  else if (/^副詞|副詞可能/.test(word.kind) && isPlainNoun(next) && !next?.kind.includes('形容動詞'))
    line.addAdverb(gloss)
  else if (!word.kind.startsWith('形容詞') || describesNext)
    line.add(formOf(word).isNegative ? `not ${gloss}` : gloss, asNoun(word, gloss))
  else if (word.base === 'ない' || gloss === 'no')
    line.addVerb({
      say: (person) => conjugate('be', { ...formOf(word), person, isNegative: true }),
      isExistence: true,
      place: () => 'in',
    })
  else {
    line.add(word.endings.some((ending) => /^(?:すぎる|過ぎる)$/.test(ending)) ? `too ${gloss}` : gloss)
    addCopula(line, word.endings)
  }
}

/** A label such as ゲームを保存 ends in a noun that stands for its verb. So does 項目の選択, where games say "select" for both. */
function isCommand({ words, index, isLabel }: Place): boolean {
  const [previous, word, next] = [words[index - 1], words[index], words[index + 1]]
  if (!word || !isAction(word) || isVerb(word) || (next && next.kind !== '記号')) return false
  if (previous?.surface === 'の') return isLabel && meaningOf(word, 'label') === gameWord('verb', keyOf(word))
  const particle = words.slice(0, index).findLast(({ kind }) => kind.startsWith('助詞'))
  return /^[をにへ]$/.test(particle?.surface ?? '') && (isLabel || previous === particle)
}

const JOINING_MARK = /^[/%+&×-]$/

function addWord(line: ClauseLine, word: JapaneseWord, place: Place): void {
  const { surface, base, kind } = word
  const previous = beside(place, -1)
  const preposition = previous?.surface === 'の' ? placeOf(word) : undefined
  // A comma after a topic is a breath, and its verb is still to come.
  if (surface === '、' && line.isWaiting) return
  if (JOINING_MARK.test(surface) && isNoun(previous)) line.add(westernMarks(surface))
  else if (kind === '記号') line.endClause(westernMarks(surface))
  else if (kind.startsWith('接続詞') && line.isEmpty) line.endClause(meaningOf(word))
  else if (kind.startsWith('助詞')) addParticle(line, word, place)
  else if (kind.startsWith('助動詞')) addAuxiliaries(line, word, previous)
  else if (isSilent(word, previous)) line.add(formOf(word).isNegative ? 'not' : '')
  else if (preposition) line.placeBy(preposition)
  else if (isNumber(previous) && isCounter(word)) addCounter(line, word, place)
  else if (kind.includes('接尾') && /^(?:たち|達|ら|ども)$/.test(base)) line.changeLast(plural)
  else if (kind.includes('助動詞語幹') || base === 'みたい')
    line.add(/^[にな]$/.test(beside(place, 1)?.surface ?? '') ? '' : 'it seems')
  else if (isVerb(word) || isCommand(place)) addVerb(line, word, place)
  else addPlainWord(line, word, place)
}

/** Speech draws words out, as in すごーい and ありがとー. The dictionary has すごい and ありがとう. */
const undrawl = (text: string): string =>
  text.replace(/(?<=[おこそとのほもよろどょ])ー(?!い)/g, 'う').replace(/(?<=[ぁ-ん])ー/g, '')

/** A run of auxiliaries after a noun, as in でし and た, is one word here. */
function joinAuxiliaries(words: readonly JapaneseWord[]): JapaneseWord[] {
  const joined: JapaneseWord[] = []
  for (const [index, given] of words.entries()) {
    // じゃない and ではない are "is not", though kuromoji finds particles in them.
    const deniesNoun = /^(?:じゃ|では?|は)(?:は)?(?:な[いかく]|ありません)/.test(
      words
        .slice(index, index + 3)
        .map(({ surface }) => surface)
        .join(''),
    )
    const isInCopula = deniesNoun && (given.surface !== 'は' || joined.at(-1)?.surface === 'で')
    const word =
      isInCopula || (joined.at(-1)?.kind === '助動詞' && /^(?:ない|ありません)$/.test(given.surface))
        ? { ...given, kind: '助動詞' }
        : given
    const last = word.kind.startsWith('助動詞') && joined.at(-1)?.kind.startsWith('助動詞') ? joined.pop() : undefined
    joined.push(last ? { ...last, endings: [...last.endings, word.base, ...word.endings] } : word)
  }
  return joined
}

const CLOSING_MARKS = wordList(`「=」; 『=』; 【=】; (=); [=]; "="; '='; “=”`)

/** A name in quotation marks or brackets is one noun of its clause, and is given in English. */
function joinQuotedNames(words: readonly JapaneseWord[]): JapaneseWord[] {
  const joined: JapaneseWord[] = []
  for (const word of words) {
    const start = joined.findLastIndex(
      (each) => !isNoun(each) && each.surface !== 'の' && !each.kind.startsWith('接頭詞'),
    )
    const opening = joined[start]?.surface ?? ''
    if (CLOSING_MARKS.get(opening) === word.surface && start < joined.length - 1) {
      const name = glossWords(joined.splice(start).slice(1), /[「『【]/.test(opening))
      const surface = opening === '"' ? `“${name}”` : westernMarks(opening + name + word.surface)
      joined.push({ ...word, surface, base: surface, kind: '名詞,固有名詞', entry: undefined })
    } else {
      // kuromoji takes が after a mark or a space for "but".
      const isParticle =
        /^[がでと]$/.test(word.surface) &&
        isNoun(joined.at(-1)) &&
        !word.kind.startsWith('助動詞') &&
        !/^助詞,[格並]/.test(word.kind)
      joined.push(isParticle ? { ...word, kind: '助詞,格助詞' } : word)
    }
  }
  return joined
}

/** A longer text is a description, whatever its place. */
const LONGEST_TITLE = 3

/** `standsAlone`: it has no speaker and no full stop. It is a label unless its grammar is that of a sentence. */
export function glossWords(given: readonly JapaneseWord[], standsAlone = false): string {
  const words = joinAuxiliaries(
    joinHelpers(joinMakingVerbs(joinQuotedNames(given.filter((word) => word.surface.trim())))),
  )
  const isSpoken = ({ kind, endings, surface }: JapaneseWord): boolean =>
    /^[はが、]$/.test(surface) || kind.includes('終助詞') || /ます|です/.test([surface, ...endings].join())
  const isLabel = standsAlone && !words.some(isSpoken) && !words.at(-1)?.endings.some((ending) => ending !== 'する')
  const line = new ClauseLine(!isLabel && !words.some(({ endings }) => endings.includes('ongoing')))
  words.forEach((word, index) => addWord(line, word, { words, index, isLabel }))
  const english = line.finish()
  return isLabel && english.split(' ').length <= LONGEST_TITLE ? titleCase(english) : english
}

/** One sentence in rough English, with its punctuation. */
export function wordByWord(
  sentence: string,
  splitWords: (text: string) => JapaneseWord[],
  standsAlone = false,
): string {
  const text = undrawl(sentence)
  const pieces: string[] = []
  let start = 0
  const glossUpTo = (end: number): string => glossWords(splitWords(text.slice(start, end)), standsAlone)
  for (const { index, 0: whole, 1: clause = '', 2: marks = '' } of text.matchAll(/([^、。!?.]+)([、。!?.]*)/g)) {
    const phrase = setPhrase(clause)
    if (!phrase) continue
    const before = glossUpTo(index)
    pieces.push(text.charAt(index - 1) === '、' && before ? `${before},` : before, phrase + westernMarks(marks))
    start = index + whole.length
  }
  return capitalise([...pieces, glossUpTo(text.length)].filter(Boolean).join(' '))
}
