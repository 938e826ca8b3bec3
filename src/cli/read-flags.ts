import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Box } from '../core/maths/geometry.ts'
import { readOptionsSchema, type ReadOptions, type RecogniserId } from '../core/ocr/read-options.ts'
import type { Reader } from '../core/ocr/reader.ts'
import type { Witness } from '../core/ocr/witness.ts'
import { UserError } from '../core/user-error.ts'
import { RECOGNISERS } from '../engine/ocr/registry.ts'
import { homeFolder } from '../engine/paths.ts'
import { notify, type Terminal } from './terminal.ts'

export interface ReadFlags {
  ocr: RecogniserId
  minConfidence: number
  allowlist?: string
  keepFurigana?: boolean
  ocrModel?: string
  ocrDictionary?: string
  accelerate?: boolean
  threads?: number
}

/** A parser for a flag whose value is a number from `low` to `high`. */
export function numberBetween(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text)
    if (value >= low && value <= high) return value
    throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`)
  }
}

function parseRegion(text: string): Box {
  const parts = /^(-?\d+),(-?\d+),(\d+),(\d+)$/.exec(text.replaceAll(' ', '')) ?? []
  const [, x = 0, y = 0, width = 0, height = 0] = parts.map(Number)
  if (width > 0 && height > 0) return { x, y, width, height }
  throw new InvalidArgumentError('Give X,Y,W,H in whole pixels, such as 0,720,1920,360.')
}

/** Its value is a `Box`. */
export const regionOption = (): Option =>
  new Option('--region <x,y,w,h>', 'read only this part, in pixels').argParser(parseRegion)

export function addReadFlags(command: Command): Command {
  const defaults = readOptionsSchema.parse({})
  const engines = RECOGNISERS.map(({ id, description }) => `${id}: ${description}`).join(' ')
  return command
    .addOption(new Option('--ocr <engine>', engines).choices(RECOGNISERS.map(({ id }) => id)).default(defaults.engine))
    .option(
      '--min-confidence <0..1>',
      'drop lines read with less confidence',
      numberBetween(0, 1),
      defaults.minConfidence,
    )
    .option('--allowlist <characters>', 'read no characters but these')
    .option('--keep-furigana', 'keep the small kana over kanji')
    .option('--ocr-model <file>', 'your own PP-OCR recogniser, in ONNX format')
    .option('--ocr-dictionary <file>', "that model's characters: one a line, or its inference.yml")
    .option('--accelerate', 'try DirectML or CoreML for reading (untried; falls back to the CPU)')
    .option('--threads <count>', 'CPU threads for reading', (text) => Math.round(numberBetween(1, 64)(text)))
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  if (flags.ocrDictionary && !flags.ocrModel) {
    throw new UserError('--ocr-dictionary belongs to a model of your own.', 'Give --ocr-model too.', { fault: 'call' })
  }
  const { ocr: engine, ocrModel: customModel, ocrDictionary: customDictionary } = flags
  return readOptionsSchema.parse({ ...flags, engine, customModel, customDictionary })
}

/** The caller disposes of the reader. */
export async function openReader(flags: ReadFlags, terminal: Terminal, witness?: Witness): Promise<Reader> {
  const { createReader } = await import('../engine/ocr/create-reader.ts')
  return createReader(readOptionsOf(flags), {
    home: homeFolder(terminal.env),
    env: terminal.env,
    threads: flags.threads,
    witness,
    onNotice: (text) => notify(terminal, text),
  })
}
