import type { InferenceSession } from 'onnxruntime-node'
import { z } from 'zod'
import { loadTransformers } from './load-transformers.ts'

const configSchema = z.object({
  decoder_start_token_id: z.number(),
  eos_token_id: z.number(),
  pad_token_id: z.number(),
  d_model: z.number(),
  decoder_attention_heads: z.number(),
})

export interface Vocabulary {
  /** Without language or end tokens. */
  encode(text: string): number[]
  decode(tokens: number[]): string
  idOf(token: string): number | undefined
}

/** An encoder-decoder model as transformers.js loaded it. */
export interface Seq2Seq {
  config: z.infer<typeof configSchema>
  vocabulary: Vocabulary
  encoder: InferenceSession
  decoder: InferenceSession
  dispose(): Promise<unknown>
}

const SESSION_OPTIONS: InferenceSession.SessionOptions = {
  // The arena grows by doubling, and Chromium's allocator ends a process that asks for 2 GB at once.
  enableCpuMemArena: false,
}

export async function loadModel(folder: string): Promise<Seq2Seq> {
  const { AutoModelForSeq2SeqLM, AutoTokenizer } = loadTransformers()
  const tokenizer = await AutoTokenizer.from_pretrained(folder)
  const model = await AutoModelForSeq2SeqLM.from_pretrained(folder, {
    dtype: 'q8',
    device: 'cpu',
    session_options: { ...SESSION_OPTIONS },
  })
  const sessions = model.sessions as Record<'model' | 'decoder_model_merged', InferenceSession>
  return {
    config: configSchema.parse(model.config),
    vocabulary: {
      encode: (text) => tokenizer.encode(text, { add_special_tokens: false }),
      decode: (tokens) => (tokens.length > 0 ? tokenizer.decode(tokens, { skip_special_tokens: true }) : ''),
      idOf: (token) => tokenizer.convert_tokens_to_ids(token),
    },
    encoder: sessions.model,
    decoder: sessions.decoder_model_merged,
    dispose: () => model.dispose(),
  }
}
