import { z } from 'zod'
import type { Appearance } from '../appearance/appearance.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'

export const boxSchema = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() })

export const translationSchema = z.object({
  text: z.string(),
  translator: z.string(),
  warning: z.string().optional(),
  terms: z.array(z.object({ source: z.string(), target: z.string() })).optional(),
})

export const sceneBlockSchema: z.ZodType<SceneBlock> = z.looseObject({
  box: boxSchema,
  direction: z.enum(['horizontal', 'vertical']),
  text: z.string(),
  lines: z.array(z.looseObject({ text: z.string(), box: boxSchema, confidence: z.number() })),
  // The main process only passes this on to a page's painter.
  appearance: z.custom<Appearance>((value) => typeof value === 'object' && value !== null),
  translatable: z.boolean(),
  translation: translationSchema.optional(),
})

export const sceneSchema: z.ZodType<Scene> = z.object({
  width: z.number(),
  height: z.number(),
  from: z.string(),
  to: z.string(),
  blocks: z.array(sceneBlockSchema),
})
