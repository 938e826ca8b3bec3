// The shapes in the OpenAPI document. Replies are checked against them.
import { z } from 'zod'
import { BLOCK_ROLES } from '../../core/text/text-block.ts'
import { wishesSchema } from '../http/request-options.ts'
import { base64Schema } from '../http/upload.ts'

const box = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() })
const slant = z.number().optional().describe('In degrees, clockwise.')

export const textRequestSchema = z.strictObject({ text: z.string().optional(), ...wishesSchema.shape })

export const textSchema = z.object({
  text: z.string(),
  translation: z.string().nullable(),
  translator: z.string().nullable(),
  warning: z.string().optional(),
})

export const pictureSchema = z.object({
  width: z.number(),
  height: z.number(),
  language: z.string(),
  blocks: z.array(
    z.object({
      box,
      direction: z.enum(['horizontal', 'vertical']),
      role: z.enum(BLOCK_ROLES).optional(),
      slant,
      lines: z.array(z.object({ text: z.string(), box, slant, confidence: z.number() })),
      ...textSchema.shape,
    }),
  ),
  timings: z.record(z.string(), z.number()).describe('In milliseconds.'),
})

const engines = z.array(z.looseObject({ id: z.string(), name: z.string(), description: z.string() }))

export const enginesSchema = z.object({
  defaults: z.object({ from: z.string(), to: z.string(), translator: z.string() }),
  ocr: engines,
  translators: engines,
  languages: z.array(z.string()),
})

const file = z.string().meta({ format: 'binary' })

export const UPLOAD = {
  content: {
    'application/octet-stream': { schema: z.toJSONSchema(file) },
    'multipart/form-data': { schema: z.toJSONSchema(z.object({ file })) },
    'application/json': { schema: z.toJSONSchema(base64Schema) },
  },
}
