// Counts what each word, counter and の becomes in English.
import { best, sum } from '../../src/core/maths/statistics.ts'
import { hasJapanese } from '../../src/core/translation/kana.ts'
import { bareGlosses } from '../../src/engine/dictionary/choose-sense.ts'
import { keyOf, type Use } from '../../src/engine/dictionary/game-words.ts'
import { isNoun, isNumber, isVerb } from '../../src/engine/dictionary/words.ts'
import { align, Counts } from './align.ts'
import { englishWords, type Line } from './catalogues.ts'
import type { English } from './english-forms.ts'

const PREPOSITIONS = new Set('in at on with by to for from into of as'.split(' '))
const FILLERS = new Set([
  ...PREPOSITIONS,
  ...`the a an be is are was you your i my it its this that and or not do have has will one's`.split(' '),
])
/** What an answer needs: votes, a share of its word's votes, and games that gave it. EDICT's own senses need least. */
const NEEDED = {
  listed: { votes: 0.8, share: 0.15, games: 1 },
  unlisted: { votes: 2.4, share: 0.35, games: 2 },
  grammar: { votes: 1.4, share: 0.35, games: 1 },
}
/** A preposition stands at most this many words before its noun. */
const LONGEST_PHRASE = 3
/** The least chance at which an English word is taken to come from a Japanese one. */
const SURE_ENOUGH = 0.3

type Vote = [use: Use, key: string, answer: string]

/** A line, and for each of its Japanese words the place of its English. */
interface Aligned extends Line {
  places: (number | undefined)[]
}

function prepositionOf({ english, places }: Aligned, index: number): string {
  const at = places[index] ?? 0
  const stops = places.filter((_, each) => each > index)
  for (let before = at - 1; before >= Math.max(0, at - LONGEST_PHRASE) && !stops.includes(before); before--) {
    if (PREPOSITIONS.has(english[before]!)) return english[before]!
  }
  return ''
}

/** For の: whether English turns its two nouns around, and with which preposition. */
function linkVotes(line: Aligned, index: number): Vote[] {
  const { japanese, places } = line
  const [word, particle, at] = [japanese[index]!, japanese[index + 1], places[index]]
  if (at === undefined || !isNoun(word) || particle?.surface !== 'の') return []
  const [key, preposition] = [keyOf(word), prepositionOf(line, index)]
  const owned = japanese.findIndex((_, later) => later > index + 1 && !isNoun(japanese[later + 1]))
  const ownedAt = isNoun(japanese[owned]) ? places[owned] : undefined
  if (ownedAt === undefined || Math.abs(at - ownedAt) > LONGEST_PHRASE + 1 || (ownedAt <= at && !preposition)) return []
  const link = ownedAt < at ? preposition : ''
  return [
    ['の', key, link],
    ['のあと', keyOf(japanese[owned]!), link],
  ]
}

function senseVotes({ japanese, english, places, isLabel }: Aligned, index: number, { plain, verbs }: English): Vote[] {
  const [word, previous, at] = [japanese[index]!, japanese[index - 1], places[index]]
  if (!/^(?:名詞|動詞|形容詞|副詞|接頭詞|連語)/.test(word.kind) || !hasJapanese(word.surface)) return []
  const isCounter = isNumber(previous) && word.kind.includes('助数詞')
  const [use, key] = [isCounter ? 'counter' : isVerb(word) ? 'verb' : isLabel ? 'label' : 'word', keyOf(word)] as const
  if (at === undefined) return [[use, key, '']]
  // A gloss counts whole and in its own case, where the line has all of it.
  const whole = ` ${english.map(plain).join(' ')} `
  const glosses = (word.entry ? bareGlosses(word.entry) : []).filter((gloss) => {
    const words = englishWords(gloss).map(plain)
    return words.includes(plain(english[at]!)) && whole.includes(` ${words.join(' ')} `)
  })
  const gloss = best(glosses, (each) => each.split(' ').length + Number(each === english[at]) / 2)
  if (use !== 'verb') return [[use, key, gloss ?? english[at]!]]
  const verb = gloss?.includes(' ') && word.kind.startsWith('動詞') ? gloss : plain(english[at]!)
  return [[use, key, verb.includes(' ') || verbs.has(verb) ? verb : '']]
}

/** Lines of `use key, English`. */
export function countSenses(lines: readonly Line[], english: English): string[] {
  const words = new Map(lines.flatMap(({ japanese }) => japanese.map((word) => [keyOf(word), word])))
  const glosses = new Map([...words].map(([key, { entry }]) => [key, entry ? bareGlosses(entry) : []]))
  const glossWords = new Map(
    [...glosses].map(([key, own]) => [key, new Set(own.flatMap(englishWords).map(english.plain))]),
  )
  const shares = align(
    lines.map((line) => ({ japanese: line.japanese.map(keyOf), english: line.english.map(english.plain) })),
    (key, word) => key === word || (glossWords.get(key)?.has(word) ?? false),
  )

  const byGame = new Counts()
  for (const [number, line] of lines.entries()) {
    const candidates = [...line.english.entries()].flatMap(([at, word]) =>
      FILLERS.has(word) || /\d/.test(word) ? [] : at,
    )
    const places = line.japanese.map((_, index) => {
      const shareAt = (at: number): number => shares[number]![at]![index]!
      return best(
        candidates.filter((at) => shareAt(at) >= SURE_ENOUGH),
        shareAt,
      )
    })
    for (const index of places.keys()) {
      const votes = [...senseVotes({ ...line, places }, index, english), ...linkVotes({ ...line, places }, index)]
      for (const [use, key, answer] of votes) byGame.add(`${use} ${key}\t${line.game}`, answer)
    }
  }

  // Each game votes with the root of its count, so that one game's habit does not become the rule.
  const [votes, games] = [new Counts(), new Counts()]
  for (const [rowOfGame, answers] of byGame.rows()) {
    const [[row = ''], total] = [rowOfGame.split('\t'), sum([...answers.values()])]
    for (const [answer, count] of answers) {
      votes.add(row, answer, count / Math.sqrt(total))
      games.add(row, answer)
    }
  }

  return votes.rows().flatMap(([row, answers]) => {
    const [use = '', key = ''] = row.split(' ')
    const isLink = use.startsWith('の')
    const isListed = (answer: string): boolean =>
      glosses.get(key)?.some((gloss) => gloss === answer || english.plain(gloss) === answer) ?? false
    const fits = [...answers].filter(([answer, given]) => {
      const needed = NEEDED[isLink || use === 'counter' ? 'grammar' : isListed(answer) ? 'listed' : 'unlisted']
      const hasShare = given >= needed.share * sum([...answers.values()])
      return (isLink || answer !== '') && hasShare && given >= needed.votes && games.get(row, answer) >= needed.games
    })
    const [answer] = best(fits, ([, given]) => given) ?? []
    return answer === undefined ? [] : [`${row}\t${answer}`]
  })
}
