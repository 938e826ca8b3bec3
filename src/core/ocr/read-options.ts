import { z } from 'zod'

export const RECOGNISER_IDS = ['paddle', 'tesseract'] as const
export type RecogniserId = (typeof RECOGNISER_IDS)[number]

export const readOptionsSchema = z.object({
  engine: z.enum(RECOGNISER_IDS).default('paddle'),
  /** Lines that are read with less confidence, from 0 to 1, are dropped. */
  minConfidence: z.number().min(0).max(1).default(0.5),
  /** The only characters that may be read, or '' for all those of the source language. */
  allowlist: z.string().max(50_000).default(''),
  keepFurigana: z.boolean().default(false),
  /** The path of a PP-OCR recogniser in ONNX format, or '' for the bundled one. */
  customModel: z.string().default(''),
  /** The path of that model's characters: a list with one a line, or its `inference.yml`. */
  customDictionary: z.string().default(''),
  /** Tries DirectML on Windows and CoreML on macOS, and falls back to the CPU. */
  accelerate: z.boolean().default(false),
})

export type ReadOptions = z.infer<typeof readOptionsSchema>
