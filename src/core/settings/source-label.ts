import { localise } from '../language/interface/localise.ts'
import { describeSource, type Source } from './profile.ts'

/** A window's title is not ours to translate. */
export const sourceLabel = (source: Source): string =>
  source.kind === 'window' ? describeSource(source) : localise(describeSource(source))
