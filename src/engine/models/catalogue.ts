import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { msg } from '../../core/msg.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import type { Environment } from '../paths.ts'

const fileSchema = z.object({
  path: z.string().regex(/^(?:onnx\/)?\w[\w.-]*\.\w+$/),
  bytes: z.number().int().positive(),
  /** Without it the file is small JSON, which is checked by parsing, and `bytes` is only a guide. */
  sha256: z.string().length(64).optional(),
})

export type ModelFile = z.infer<typeof fileSchema>

/** Plain data, so that it can be sent to a window. */
export interface ModelInfo {
  id: string
  name: string
  bytes: number
  licence: string
  /** What the licence means for the user, in a few words. */
  terms: string
  repository: string
  revision: string
  files: ModelFile[]
}

const withFiles = (model: Omit<ModelInfo, 'bytes' | 'files'>, files: ModelFile[]): ModelInfo => ({
  ...model,
  files,
  bytes: files.reduce((sum, file) => sum + file.bytes, 0),
})

// The small files are fixed by the revision. Their published hashes rest on one source, and a wrong pin would block everyone.
export const MODELS: readonly ModelInfo[] = [
  withFiles(
    {
      id: 'nllb',
      name: 'NLLB-200 distilled 600M',
      licence: 'CC-BY-NC-4.0',
      terms: msg`non-commercial use only`,
      repository: 'Xenova/nllb-200-distilled-600M',
      revision: '261c31d1a5732c67cdd16d80e8d6088507c7ccea',
    },
    [
      { path: 'config.json', bytes: 873 },
      { path: 'generation_config.json', bytes: 189 },
      { path: 'tokenizer_config.json', bytes: 544 },
      {
        path: 'tokenizer.json',
        bytes: 17_331_224,
        sha256: '8ac789ad7dabea44d41537822d48c516ba358374c51813e2cba78c006e150c94',
      },
      {
        path: 'onnx/encoder_model_quantized.onnx',
        bytes: 419_120_483,
        sha256: '5cde664eacba07a62f198857ec6c06e09572b1ebb77c8137f1fa99ac604a3a28',
      },
      {
        path: 'onnx/decoder_model_merged_quantized.onnx',
        bytes: 475_505_771,
        sha256: 'dd66608c2a4194e78f95548fa0e64f24302303698c5b09fa8e1f9e16ec00676b',
      },
    ],
  ),
  withFiles(
    {
      id: 'opus-mt',
      name: msg`OPUS-MT Japanese to English`,
      licence: 'Apache-2.0',
      terms: msg`free for any use`,
      repository: 'Xenova/opus-mt-ja-en',
      revision: '1a906cfaaf7c8f4193f67f5885c082aa6dbd9d16',
    },
    [
      { path: 'config.json', bytes: 1376 },
      { path: 'generation_config.json', bytes: 293 },
      { path: 'tokenizer_config.json', bytes: 280 },
      {
        path: 'tokenizer.json',
        bytes: 5_991_485,
        sha256: '770ff2855437cf44f1f110550c5a9dca773253a167aeac36076b2073d259aa3b',
      },
      {
        path: 'onnx/encoder_model_quantized.onnx',
        bytes: 50_705_822,
        sha256: '345262b16bcdda1468b0f3380c112b7ce79f731176b4b1d21f6edd5b2ae0d25c',
      },
      {
        path: 'onnx/decoder_model_merged_quantized.onnx',
        bytes: 58_001_744,
        sha256: 'b304d0014e4e1575437b6af95467b6cb54405d923732d8359113bd6dbbee93c0',
      },
    ],
  ),
  withFiles(
    {
      id: 'hy-mt',
      name: 'Hy-MT3 1.8B',
      licence: 'Apache-2.0',
      terms: msg`free for any use`,
      repository: 'tencent/Hy-MT3-1.8B-GGUF',
      revision: '4c4370b31f13ccac4ac71133e3a0967c88cc792c',
    },
    [
      {
        path: 'Hy-MT3-1.8B-Q4_K_M.gguf',
        bytes: 1_348_432_160,
        sha256: 'bae6e591103654ff43ef0de7d1492f6e6df1f955505f6bb2cc52e86fc399a942',
      },
    ],
  ),
  withFiles(
    {
      id: 'hy-mt-7b',
      name: 'Hy-MT3 7B',
      licence: 'Apache-2.0',
      terms: msg`free for any use`,
      repository: 'tencent/Hy-MT3-7B-GGUF',
      revision: 'f7f0f5c2d4be781b49ec2cbb4a37a9588e5f0b41',
    },
    [
      {
        path: 'Hy-MT3-7B-Q4_K_M.gguf',
        bytes: 5_145_531_232,
        sha256: 'e08a5098918c6615e1a84fbe714637237bfdc832e17761bdde4bb65878eb17c9',
      },
    ],
  ),
]

const pinsSchema = z.record(z.string(), z.array(fileSchema).min(1))

function readPins(path: string): z.infer<typeof pinsSchema> {
  try {
    return pinsSchema.parse(JSON.parse(readFileSync(path, 'utf8')))
  } catch (error) {
    throw new UserError(`KASANE_MODEL_PINS names ${path}, which cannot be used: ${messageOf(error)}`, 'Unset it.')
  }
}

/** `KASANE_MODEL_PINS` names a JSON file of other sizes and hashes, by model id. They are checked just as strictly. */
export function findModel(id: string, env: Environment = {}): ModelInfo {
  const model = MODELS.find((each) => each.id === id)
  if (!model) {
    const ids = MODELS.map((each) => each.id).join(', ')
    throw new UserError(`There is no model called "${id}".`, `Choose one of: ${ids}.`, { fault: 'call' })
  }
  const files = env.KASANE_MODEL_PINS ? readPins(env.KASANE_MODEL_PINS)[id] : undefined
  return files ? withFiles(model, files) : model
}
