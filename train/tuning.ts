// Drives train/tuner, the Python program that changes the weights.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { z } from 'zod'
import { pythonWith } from '../scripts/setup/python.ts'
import { messageOf, UserError } from '../src/core/user-error.ts'
import { packageFolder } from '../src/engine/paths.ts'
import type { Batch } from './course/batches.ts'

const FOLDER = join(packageFolder, 'train')
/** The tuner measures its layers on these before its first step. */
const CALIBRATION_BATCHES = 5

export const answerSchema = z.object({ step: z.number(), loss: z.number().nullable() })
export type Progress = z.infer<typeof answerSchema>

export interface Job {
  model: string
  /** Where the tuner keeps its state, and where it leaves what it has changed so far. */
  checkpoint: string
  difference: string
  twins: number[]
  steps: number
  threads: number
}

export interface Lessons {
  batchesFrom(step: number): AsyncIterator<Batch, never>
  /** Answers whether to go on. */
  onProgress(progress: Progress): boolean
}

export function findPython(): string {
  try {
    return pythonWith('training', join(FOLDER, 'requirements.txt'))
  } catch (cause) {
    const remedy = 'Training needs Python 3.11 or later with pip and venv, and the network once.'
    throw new UserError(`PyTorch could not be set up: ${messageOf(cause)}`, remedy, { cause })
  }
}

function encoded({ pictures, labels }: Batch): Buffer {
  const { width, height } = pictures[0]!
  const header = `${JSON.stringify({ width, height, labels })}\n`
  return Buffer.concat([Buffer.from(header), ...pictures.map(({ data }) => new Uint8Array(data))])
}

/** Trains from the job's checkpoint, if there is one. Gives the step that it reached, and saved. */
export async function tune(job: Job, lessons: Lessons): Promise<number> {
  const tuner = spawn(findPython(), ['-m', 'tuner'], { cwd: FOLDER })
  const closed = once(tuner, 'close')
  let complaints = ''
  tuner.stderr.on('data', (text: Buffer) => (complaints += text.toString()))
  // A tuner that has died is reported by its exit code.
  tuner.stdin.on('error', () => undefined)
  tuner.stdin.write(`${JSON.stringify({ ...job, calibrationBatches: CALIBRATION_BATCHES })}\n`)

  let step = 0
  let batches: AsyncIterator<Batch, never> | undefined
  let ready: Batch | undefined
  try {
    for await (const line of createInterface(tuner.stdout)) {
      const progress = answerSchema.parse(JSON.parse(line))
      step = progress.step
      if (!lessons.onProgress(progress) || step >= job.steps) break
      batches ??= lessons.batchesFrom(step)
      for (let count = step === 0 ? CALIBRATION_BATCHES + 1 : 1; count > 0; count--) {
        const batch = ready ?? (await batches.next()).value
        await new Promise((resolve) => tuner.stdin.write(encoded(batch), resolve))
        // Drawn while the tuner works.
        ready = (await batches.next()).value
      }
    }
  } finally {
    tuner.stdin.end()
    await closed
  }
  if (tuner.exitCode === 0) return step
  throw new UserError(
    `Training stopped: ${complaints.trim().split('\n').at(-1) || `Python was ended by ${tuner.signalCode}`}.`,
    `Run the command again to go on from the last checkpoint, or delete ${job.checkpoint} to start afresh.`,
  )
}
