import type { GlossaryEntry } from './glossary.ts'
import { normalise } from './normalise.ts'
import type { Span } from './sentences.ts'
import { isInsideWord } from './word-edges.ts'

export interface TermMatch extends Span, GlossaryEntry {}

/** The glossary terms in a normalised text, from left to right. Where two overlap, the longer wins. */
export type FindTerms = (text: string) => TermMatch[]

export function termFinder(glossary: readonly GlossaryEntry[]): FindTerms {
  // Spaces are ignored, as OCR adds and drops them. Games also shout names in capitals.
  const keyed = glossary.map((entry) => [normalise(entry.source).replaceAll(' ', ''), entry] as const)
  const entries = new Map([...keyed.map(([key, entry]) => [key.toUpperCase(), entry] as const), ...keyed])
  const lengths = [...new Set(Array.from(entries.keys(), (key) => key.length))].filter(Boolean).sort((a, b) => b - a)

  return (text) => {
    const positions = Array.from(text.matchAll(/[^ ]/g), (match) => match.index)
    const compact = text.replaceAll(' ', '')
    const taken = new Uint8Array(compact.length)
    const matches: TermMatch[] = []
    for (const length of lengths) {
      for (let index = 0; index + length <= compact.length; index++) {
        const entry = entries.get(compact.slice(index, index + length))
        if (!entry || taken.subarray(index, index + length).includes(1)) continue
        const [start, end] = [positions[index] ?? 0, (positions[index + length - 1] ?? 0) + 1]
        if (isInsideWord(text, start, end)) continue
        taken.fill(1, index, index + length)
        matches.push({ ...entry, start, end })
      }
    }
    return matches.sort((a, b) => a.start - b.start)
  }
}

/** The terms of several finders. Where two overlap, the earlier finder wins. */
export function inOrderOfTrust(...finders: FindTerms[]): FindTerms {
  return (text) => {
    const found: TermMatch[] = []
    for (const match of finders.flatMap((find) => find(text))) {
      if (!found.some(({ start, end }) => start < match.end && match.start < end)) found.push(match)
    }
    return found.sort((a, b) => a.start - b.start)
  }
}
