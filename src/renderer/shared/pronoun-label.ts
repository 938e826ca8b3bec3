import { t } from '../../core/language/interface/labels.ts'

export const pronounLabel = (pronoun: 'he' | 'she' | 'they' | 'it'): string =>
  ({ he: t`he`, she: t`she`, they: t`they`, it: t`it` })[pronoun]
