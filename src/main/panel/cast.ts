// The names of a game, as they are met and as the player edits them.
import type { Profile } from '../../core/settings/profile.ts'
import { termFinder } from '../../core/translation/find-terms.ts'
import { MAX_TERM_LENGTH } from '../../core/translation/glossary.ts'
import { hasLetters, normalise } from '../../core/translation/normalise.ts'
import { splitPassage } from '../../core/translation/passage.ts'
import { isSameName, withMember, type CastMember } from '../../core/translation/story.ts'
import type { Translate, TranslationRequest } from '../../core/translation/translation.ts'
import type { AppState } from '../app-state.ts'

/** Those on a name plate, and those that stand before a quotation in the text itself. */
export function speakersOf({ text, role, speaker }: TranslationRequest): string[] {
  const inText = role === 'label' || role === 'number' ? [] : splitPassage(normalise(text)).map((part) => part.speaker)
  const names = [role === 'speaker' ? text : speaker, ...inText].flatMap((name) => (name ? normalise(name) : []))
  return [...new Set(names)].filter((name) => hasLetters(name) && name.length <= MAX_TERM_LENGTH)
}

export const memberOf = ({ cast }: Profile, name: string): CastMember | undefined =>
  cast?.find(({ source }) => isSameName(source, name))

export function namesIn(
  line: TranslationRequest,
  profile: Profile,
  spellingOf: (name: string) => string | undefined,
): CastMember[] {
  const mentioned = termFinder(profile.cast ?? [])(normalise(line.text)).map(({ source }) => source)
  return [...new Set([...speakersOf(line), ...mentioned])].map((source) => {
    const member = memberOf(profile, source)
    return member?.isEdited ? member : { source, target: spellingOf(source) ?? member?.target ?? source }
  })
}

/** Lists each speaker in the profile. With the history off, nothing that a game said is stored unasked. */
export async function meetSpeakers(line: TranslationRequest, state: AppState, translate: Translate): Promise<void> {
  const { name: game } = state.profile
  if (!state.settings.get().keepHistory || line.role === 'speaker') return
  for (const source of speakersOf(line)) {
    const { text, warning } = await translate({ text: source, role: 'speaker', from: line.from, to: line.to })
    const [known, target] = [memberOf(state.profile, source), text.trim().slice(0, MAX_TERM_LENGTH)]
    const isNews = !known || (!known.isEdited && !warning && known.target !== target)
    if (target && isNews && state.profile.name === game)
      state.changeProfile({ cast: withMember(state.profile.cast ?? [], { source, target }) })
  }
}
