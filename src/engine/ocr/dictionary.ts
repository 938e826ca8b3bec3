import { z } from 'zod'

const paddleConfigSchema = z.object({ PostProcess: z.object({ character_dict: z.array(z.coerce.string()) }) })

/** A PP-OCR recogniser's characters, from a list with one a line or from PaddleOCR's `inference.yml`. */
export async function parseDictionary(text: string): Promise<string[]> {
  if (/^PostProcess:/m.test(text)) {
    const { parse } = await import('yaml')
    return paddleConfigSchema.parse(parse(text, { schema: 'failsafe' })).PostProcess.character_dict
  }
  return text.replace(/^\uFEFF|[\r\n]+$/g, '').split(/\r?\n/)
}
