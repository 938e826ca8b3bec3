import { capitalise } from '../../core/translation/normalise.ts'
import { westernMarks } from '../../core/translation/passage.ts'
import { wordList } from '../../core/translation/word-list.ts'
import { ClauseLine } from './clause-line.ts'
import { glossWord, isConditional } from './gloss-word.ts'
import { HONORIFIC, type JapaneseWord } from './words.ts'

const POSSESSIVES = wordList('I=my; you=your; he=his; she=her; we=our; they=their; who=whose; oneself=own')
const PLURALS = wordList('I=we; he she=they; you=you; person=people; child=children; man=men; woman=women')

// Particles are dropped, but for the few whose loss would change what is said.
const PREPOSITIONS = wordList('へ=to; から=from; まで=until; より=than; だけ しか=only; について=about; として=as')
const CONJUNCTIONS = wordList('が けど けれど けれども のに=but; から ので=so; ながら=meanwhile; し=and')
const LIST_WORDS = wordList('と や=and; か=or')
const AUXILIARIES = wordList('ない ぬ ん=not; らしい=apparently; う=probably')

/** Nouns that follow a verb only to tie its clause to the next. */
const CLAUSE_NOUNS = wordList(
  '前 まえ=before; 後 あと=after; 時 とき=when; 間 あいだ うち=while; ため 為=to; ほう=better; こと 事 の ん もの もん=',
)

type Neighbours = Partial<Record<'previous' | 'next', JapaneseWord>>

const isVerb = (word?: JapaneseWord): boolean =>
  word !== undefined && (word.kind.startsWith('動詞') || (word.kind.startsWith('名詞') && word.endings.length > 0))
const isNoun = (word?: JapaneseWord): boolean => !isVerb(word) && word?.kind.startsWith('名詞') === true

const plural = (gloss: string): string =>
  PLURALS.get(gloss) ?? (/^[a-z]/.test(gloss) ? `${gloss}s` : `${gloss} and co.`)

function addParticle(line: ClauseLine, { surface, kind }: JapaneseWord, { previous, next }: Neighbours): void {
  const conjunction = kind.includes('接続助詞') ? CONJUNCTIONS.get(surface) : undefined
  const joinsNouns =
    (kind.includes('並立助詞') || (surface === 'と' && !kind.includes('引用'))) && isNoun(previous) && isNoun(next)
  if (conjunction) line.endClause(',', conjunction)
  else if (surface === 'の') line.changeLast((gloss) => POSSESSIVES.get(gloss) ?? gloss)
  else if (joinsNouns) line.add(LIST_WORDS.get(surface) ?? '')
  else if (!kind.includes('副詞化')) line.closePhrase(surface, PREPOSITIONS.get(surface))
}

function addVerb(line: ClauseLine, word: JapaneseWord, { next }: Neighbours): void {
  const forbids = word.inflection === '基本形' && next?.surface === 'な' && !/^(?:ある|いる)$/.test(word.base)
  const opener = isConditional(word) ? 'if' : CLAUSE_NOUNS.get(next?.base ?? '')
  line.addVerb(`${forbids ? "don't " : ''}${glossWord(word)}`, opener)
}

/** Politeness, and the nouns that only hold a clause. */
function isSilent({ base, kind }: JapaneseWord, { previous }: Neighbours): boolean {
  if (isVerb(previous) && CLAUSE_NOUNS.has(base)) return true
  if (previous?.surface === 'で' && /^(?:ござる|ある)$/.test(base)) return true
  return (kind.includes('接尾') && HONORIFIC.test(base)) || (/非自立|^接頭詞/.test(kind) && /^[のんおご御]$/.test(base))
}

function addWord(line: ClauseLine, word: JapaneseWord, neighbours: Neighbours): void {
  const { surface, base, kind, endings } = word
  if (kind === '記号') line.endClause(westernMarks(surface))
  else if (kind.startsWith('助詞')) addParticle(line, word, neighbours)
  else if (kind.startsWith('助動詞')) line.add(AUXILIARIES.get(base) ?? '')
  else if (isSilent(word, neighbours))
    line.add(endings.some((ending) => AUXILIARIES.get(ending) === 'not') ? 'not' : '')
  else if (kind.includes('接尾') && /^(?:たち|達|ら|ども)$/.test(base)) line.changeLast(plural)
  else if (kind.includes('助動詞語幹') || base === 'みたい')
    line.add(/^[にな]$/.test(neighbours.next?.surface ?? '') ? '' : 'it seems')
  else if (isVerb(word)) addVerb(line, word, neighbours)
  else line.add(glossWord(word))
}

/** Speech draws words out, as in すごーい and ありがとー. The dictionary has すごい and ありがとう. */
export const undrawl = (text: string): string =>
  text.replace(/(?<=[おこそとのほもよろどょ])ー(?!い)/g, 'う').replace(/(?<=[ぁ-ん])ー/g, '')

/** One sentence in dictionary forms, with its punctuation. */
export function wordByWord(words: readonly JapaneseWord[]): string {
  const line = new ClauseLine()
  const spoken = words.filter((word) => word.surface.trim())
  spoken.forEach((word, index) => addWord(line, word, { previous: spoken[index - 1], next: spoken[index + 1] }))
  return capitalise(line.finish())
}
