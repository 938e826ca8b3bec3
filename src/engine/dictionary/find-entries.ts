import { canConjugate, deinflect, type BaseForm } from '../../core/learning/deinflect.ts'
import type { DictionaryEntry } from '../../core/learning/dictionary-entry.ts'
import { isSameData } from '../../core/observable.ts'
import { toHiragana } from '../../core/translation/kana.ts'
import type { Term, TermSource } from './term-source.ts'

/** A proverb, or a verb with a long tail of endings. */
const LONGEST_MATCH = 24

interface Hit {
  term: Term
  dictionary: string
  matched: string
  form: BaseForm
}

/** The entry that the sentence's grammar points to. */
export type Likeliest = Pick<Term, 'headword' | 'reading'>

const keyOf = ({ headword, reading }: Likeliest): string => `${headword} ${toHiragana(reading)}`

/** Games write words in katakana or in half width for effect, and stretch their vowels. */
function spellingsOf(text: string): Set<string> {
  const folded = text.normalize('NFKC')
  return new Set([text, folded, toHiragana(folded), toHiragana(folded).replace(/(?<=.)[ー〜~]+(?=.)/g, '')])
}

async function hitsOfForm(matched: string, form: BaseForm, sources: readonly TermSource[]): Promise<Hit[]> {
  const hits: Hit[] = []
  for (const source of sources) {
    for (const term of await source.find(form.word)) {
      if ('codes' in term && canConjugate(form, term.codes))
        hits.push({ term, dictionary: source.title, matched, form })
    }
  }
  return hits
}

/** As in Yomitan, a redirect leads into every dictionary, and one step only. */
async function hitsFor(matched: string, sources: readonly TermSource[]): Promise<Hit[]> {
  const hits: Hit[] = []
  for (const form of [...spellingsOf(matched)].flatMap(deinflect))
    hits.push(...(await hitsOfForm(matched, form, sources)))
  const redirected = hits.flatMap(({ term: { redirects = [] }, form }) =>
    redirects.map(({ word, conjugation }) => ({ word, conjugation: [...conjugation, ...form.conjugation] })),
  )
  for (const form of redirected) hits.push(...(await hitsOfForm(matched, form, sources)))
  return hits.filter(({ term }) => term.meanings.length > 0)
}

/** The first hit of an entry is its longest and plainest. */
function groupHits(hits: readonly Hit[]): [Hit, ...Hit[]][] {
  const groups = new Map<string, [Hit, ...Hit[]]>()
  for (const hit of hits) {
    const group = groups.get(keyOf(hit.term))
    if (!group) groups.set(keyOf(hit.term), [hit])
    else if (hit.form === group[0].form) group.push(hit)
  }
  return [...groups.values()]
}

/** Lower comes first, by the first figure that differs. */
function rankOf(group: [Hit, ...Hit[]], likeliest?: Likeliest): number[] {
  const [{ term, matched, form }] = group
  return [
    -matched.length,
    -Number(likeliest !== undefined && keyOf(term) === keyOf(likeliest)),
    -Number(group.some((hit) => hit.term.isCommon)),
    form.conjugation.length,
    -Number(term.headword === form.word),
    -term.score,
  ]
}

async function entryOf(group: [Hit, ...Hit[]], sources: readonly TermSource[]): Promise<DictionaryEntry> {
  const [{ term, matched, form }] = group
  const { headword, reading } = term
  const listings = await Promise.all(sources.map((source) => source.find(headword)))
  const notes = listings
    .flat()
    .flatMap((each) =>
      'note' in each && toHiragana(each.reading ?? reading) === toHiragana(reading) ? [each.note] : [],
    )
  const definitions = sources
    .map(({ title }) => ({
      dictionary: title,
      meanings: group.filter((hit) => hit.dictionary === title).flatMap((hit) => hit.term.meanings),
    }))
    .filter(({ meanings }) => meanings.length > 0)
  const isCommon = group.some((hit) => hit.term.isCommon)
  return {
    headword,
    reading,
    otherSpellings: [],
    matched,
    conjugation: form.conjugation,
    isCommon,
    notes: [...new Set(notes)],
    definitions,
  }
}

/** Dictionaries list each spelling of a word apart, with the same meanings. */
function mergeSpellings(entries: readonly DictionaryEntry[]): DictionaryEntry[] {
  const gist = ({ reading, matched, definitions }: DictionaryEntry): unknown => [
    reading,
    matched,
    definitions.map(({ meanings }) => meanings.map(({ content }) => content)),
  ]
  const merged: DictionaryEntry[] = []
  for (const entry of entries) {
    const same = merged.find((earlier) => earlier.reading === entry.reading && isSameData(gist(earlier), gist(entry)))
    if (same) same.otherSpellings.push(entry.headword)
    else merged.push(entry)
  }
  return merged
}

/** Every entry that the start of `text` may be a form of, the longest match first. */
export async function findEntries(
  text: string,
  sources: readonly TermSource[],
  likeliest?: Likeliest,
): Promise<DictionaryEntry[]> {
  const characters = Array.from(text.slice(0, 2 * LONGEST_MATCH)).slice(0, LONGEST_MATCH)
  const hits: Hit[] = []
  for (let length = characters.length; length > 0; length--) {
    hits.push(...(await hitsFor(characters.slice(0, length).join(''), sources)))
  }
  const ranked = groupHits(hits)
    .map((group) => ({ group, rank: rankOf(group, likeliest) }))
    .sort((a, b) => a.rank.map((figure, index) => figure - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
  return mergeSpellings(await Promise.all(ranked.map(({ group }) => entryOf(group, sources))))
}
