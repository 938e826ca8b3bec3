// Translations that the user supplies: corrections and packs. They are asked before any translator.
import { toRomaji } from 'wanakana'
import { scriptOf } from '../../../core/language/scripts.ts'
import type { FindTerms } from '../../../core/translation/find-terms.ts'
import type { GameCorrection } from '../../../core/translation/game-corrections.ts'
import { capitalise } from '../../../core/translation/normalise.ts'
import type { LanguagePair, Translation, TranslationRequest } from '../../../core/translation/translation.ts'
import { resolveRequest } from '../resolve-request.ts'
import { Corrections } from './corrections.ts'
import { Packs, type ImportedPack, type PackInfo } from './packs.ts'

export type FindSupplied = (text: string) => Promise<Translation | undefined>

export interface LibraryFunctions {
  /** From now on this text is translated so. An empty translation takes the correction back. */
  correct: (request: TranslationRequest, translation: string) => Promise<void>
  /** Writes a CSV or TSV file that `importPack` reads, and gives the number of corrections. */
  exportCorrections: (path: string, pair: LanguagePair, ofGame?: readonly GameCorrection[]) => Promise<number>
  importPack: (path: string, pair: LanguagePair, name?: string) => Promise<ImportedPack>
  listPacks: () => Promise<PackInfo[]>
  removePack: (name: string) => Promise<void>
}

export interface Library {
  functions: LibraryFunctions
  hasPack(pair: LanguagePair): Promise<boolean>
  /** Finds what is supplied for this request's text, or for a piece of it. */
  supplier(request: TranslationRequest, findTerms?: FindTerms): Promise<FindSupplied>
}

/** The name that the player gave the hero. Anything else is better left to a translator, with its sentence. */
function filledInName(value: string, to: string, findTerms?: FindTerms): string | undefined {
  const [term] = findTerms?.(value) ?? []
  if (term && term.end - term.start === value.length) return term.target
  if (/^[\p{sc=Latin}\d.'-]+(?: \p{Lu}\p{L}*)?$/u.test(value)) return value
  const isKanaName = /^(?:[ァ-ヺー]+|[ぁ-ゖー]{1,4})$/.test(value)
  return isKanaName && scriptOf(to) === 'Latn' ? capitalise(toRomaji(value)) : undefined
}

export function openLibrary(home: string, onNotice: (text: string) => void): Library {
  const corrections = new Corrections(home, onNotice)
  const packs = new Packs(home, onNotice)
  return {
    functions: {
      correct: async (request, translation) => {
        const { text, from, to } = resolveRequest(request)
        return corrections.save({ text, from, to }, translation)
      },
      exportCorrections: (path, pair, ofGame) => corrections.export(path, pair, ofGame),
      importPack: (path, pair, name) => packs.import(path, pair, name),
      listPacks: () => packs.list(),
      removePack: (name) => packs.remove(name),
    },
    hasPack: async (pair) => (await packs.list()).some(({ from, to }) => from === pair.from && to === pair.to),
    async supplier({ from, to }, findTerms) {
      const matchPack = await packs.matcher({ from, to })
      return async (text) => {
        const corrected = await corrections.find({ from, to, text })
        if (corrected) return { text: corrected, translator: 'correction' }
        const line = matchPack(text, (value) => filledInName(value, to, findTerms))
        return line ? { text: line, translator: 'pack' } : undefined
      }
    },
  }
}
