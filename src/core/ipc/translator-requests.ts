import { z } from 'zod'
import { TRANSLATOR_IDS } from '../translation/translate-options.ts'
import type { Translation } from '../translation/translation.ts'
import { id, line, MAIN_WINDOW, nothing, TRANSLATING, type RequestTable } from './request-parts.ts'

export const TRANSLATOR_REQUESTS = {
  'text:translate': { from: TRANSLATING, input: z.object({ id, request: z.object(line) }) },
  'text:cancel': { from: TRANSLATING, input: id },
  'model:download': { from: MAIN_WINDOW, input: id },
  'model:check': { from: MAIN_WINDOW, input: id },
  'model:pause': { from: MAIN_WINDOW, input: id },
  'model:import': { from: MAIN_WINDOW, input: id },
  'model:remove': { from: MAIN_WINDOW, input: id },
  'translator:choose-file': { from: MAIN_WINDOW, input: nothing },
  'translator:models': { from: MAIN_WINDOW, input: z.enum(TRANSLATOR_IDS) },
  'translator:test': { from: MAIN_WINDOW, input: nothing },
  'translator:set-key': {
    from: MAIN_WINDOW,
    input: z.object({ translator: z.enum(TRANSLATOR_IDS), key: z.string().max(4000) }),
  },
} as const satisfies RequestTable

export interface TranslatorResults {
  'text:translate': Translation
  'translator:models': string[]
  'translator:test': { ok: boolean; message: string }
}
