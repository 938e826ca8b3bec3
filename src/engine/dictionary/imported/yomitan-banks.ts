// The rows of a Yomitan dictionary's files, in its formats 1 to 3.
import { z } from 'zod'
import type { Listing } from '../term-source.ts'
import { contentOf } from './yomitan-content.ts'

const names = z
  .string()
  .nullish()
  .transform((list) => list?.split(' ').filter(Boolean) ?? [])
const key = z.string().max(1000)

export const indexSchema = z.object({
  title: z.string().trim().min(1).max(200),
  revision: z.coerce.string().default(''),
  format: z.int().optional(),
  version: z.int().optional(),
  attribution: z.string().nullish(),
})

const tagRow = z.tuple([z.string(), z.string(), z.unknown(), z.string()], z.unknown())
const termRow = z.tuple([key, key, names, names, z.number()], z.unknown())
const kanjiRow = z.tuple([key, names, names, names], z.unknown())
const metaRow = z.tuple([key, z.string(), z.unknown()], z.unknown())

const glossaryList = z.array(z.unknown())
const redirect = z
  .tuple([key.min(1), z.array(z.string().max(100)).max(20).catch([])], z.unknown())
  .transform(([word, conjugation]) => ({ word, conjugation }))

const figure = z.union([
  z.union([z.string(), z.number()]).transform(String),
  z
    .object({ value: z.number(), displayValue: z.string().optional() })
    .transform((each) => each.displayValue ?? String(each.value)),
])
const frequency = z.union([
  z.object({ reading: z.string(), frequency: figure }),
  figure.transform((each) => ({ reading: undefined, frequency: each })),
])
const pitch = z.object({
  reading: z.string(),
  pitches: z.array(z.object({ position: z.union([z.number(), z.string()]) })),
})

/** A longer note explains a tag rather than naming it. */
const LONGEST_LABEL = 32

export interface BankContext {
  title: string
  format: number
  tags: Map<string, { category: string; notes: string }>
}

export function readTag(row: unknown, { tags }: BankContext): Listing[] {
  const [name, category, , notes] = tagRow.parse(row)
  tags.set(name, { category, notes })
  return []
}

function labelOf(name: string, { tags }: BankContext): string {
  const notes = tags.get(name)?.notes.replace(/ *\(.*\)/, '')
  return notes && notes.length <= LONGEST_LABEL ? notes : name
}

export function readTerm(row: unknown, context: BankContext): Listing[] {
  const [headword, reading, senseTags, codes, score, ...rest] = termRow.parse(row)
  const glossary = context.format === 1 ? rest : glossaryList.parse(rest[0])
  const content = contentOf(glossary)
  const redirects = glossary.flatMap((gloss) => (Array.isArray(gloss) && redirect.safeParse(gloss).data) || [])
  const termTags = context.format === 1 ? [] : names.parse(rest[2])
  const isMarkOfCommon = (name: string): boolean =>
    /^[P⭐★]$/u.test(name) || context.tags.get(name)?.category === 'popular'
  // A sense's number is one of its tags.
  const labels = senseTags
    .filter((name) => !isMarkOfCommon(name) && !/^\d+$/.test(name))
    .map((name) => labelOf(name, context))
  const isCommon = [...senseTags, ...termTags].some(isMarkOfCommon)
  const term = { headword, reading: reading || headword, codes, isCommon, score }
  const meanings = content.length > 0 ? [{ labels, content }] : []
  if (redirects.length > 0) return [{ ...term, meanings, redirects }]
  return meanings.length > 0 ? [{ ...term, meanings }] : []
}

export function readKanji(row: unknown, { format }: BankContext): Listing[] {
  const [headword, on, kun, , ...rest] = kanjiRow.parse(row)
  const content = contentOf(format === 1 ? rest : glossaryList.parse(rest[0]))
  const reading = [...on, ...kun].join('、') || headword
  return [{ headword, reading, codes: [], isCommon: false, score: -1e6, meanings: [{ labels: ['kanji'], content }] }]
}

export function readMeta(row: unknown, { title }: BankContext): Listing[] {
  const [headword, kind, data] = metaRow.parse(row)
  if (kind === 'freq') {
    const { reading, frequency: rank } = frequency.parse(data)
    return [{ headword, reading, note: `${title} ${rank}` }]
  }
  if (kind !== 'pitch') return []
  const { reading, pitches } = pitch.parse(data)
  return [{ headword, reading, note: `pitch ${pitches.map(({ position }) => `[${position}]`).join('')}` }]
}
