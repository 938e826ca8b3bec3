// What a language model is told about the game, besides the line.
import { z } from 'zod'
import { glossaryEntrySchema } from './glossary.ts'
import { normalise } from './normalise.ts'

const MOST_UNEDITED = 200
export const MAX_NOTE_LENGTH = 200
export const MAX_GAME_NOTES_LENGTH = 1000
export const PRONOUNS = ['he', 'she', 'they', 'it'] as const

/** `source` is the name as the game writes it, and `target` its spelling in the translation. */
export const castMemberSchema = glossaryEntrySchema.extend({
  pronoun: z.enum(PRONOUNS).optional(),
  note: z.string().trim().max(MAX_NOTE_LENGTH).optional(),
  /** The player has edited it. Until then its spelling follows the translator's. */
  isEdited: z.boolean().optional(),
})

export type CastMember = z.infer<typeof castMemberSchema>

const compact = (name: string): string => normalise(name).replaceAll(' ', '')
export const isSameName = (a: string, b: string): boolean => compact(a) === compact(b)

/** Adds a member, or replaces the one of its name. A full cast forgets the oldest name that the player has not edited. */
export function withMember(cast: readonly CastMember[], member: CastMember): CastMember[] {
  const index = cast.findIndex(({ source }) => isSameName(source, member.source))
  if (index >= 0) return cast.with(index, member)
  const unedited = cast.filter(({ isEdited }) => !isEdited)
  return [...cast.filter((each) => unedited.length < MOST_UNEDITED || each !== unedited[0]), member]
}

/** Few enough for a small model to heed. */
const MOST_DESCRIBED = 12

export interface Story {
  /** Who says the line. */
  speaker?: CastMember
  /** Others who have a pronoun or a note, those that the line names first. */
  cast: readonly CastMember[]
  notes: string
}

export const isDescribed = ({ pronoun, note }: CastMember): boolean => Boolean(pronoun ?? note)

export function storyFor(
  line: string,
  speaker: CastMember | undefined,
  cast: readonly CastMember[],
  notes: string,
): Story {
  const isNamed = ({ source }: CastMember): number => Number(line.includes(source))
  const others = cast.filter((member) => isDescribed(member) && member.source !== speaker?.source)
  return { speaker, cast: others.sort((a, b) => isNamed(b) - isNamed(a)).slice(0, MOST_DESCRIBED), notes: notes.trim() }
}

const describe = ({ source, target, pronoun, note }: CastMember): string =>
  `${target} (${[source, pronoun && `pronoun: ${pronoun}`, note].filter(Boolean).join('; ')})`

/** In English, a fact a line. The speaker comes last, as a model keeps the start of its prompt from one line to the next. */
export function tellStory({ speaker, cast, notes }: Story): string[] {
  return [
    ...(notes ? [`About the game: ${notes}`] : []),
    ...cast.map((member) => `Character: ${describe(member)}`),
    ...(speaker ? [`Speaker: ${describe(speaker)}`] : []),
  ]
}
