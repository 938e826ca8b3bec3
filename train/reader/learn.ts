// Drives train/reader/learner, the Python program that changes the weights.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { UserError } from '../../src/core/user-error.ts'
import { answerSchema, findPython, type Progress } from '../tuning.ts'
import type { Lesson } from './lesson.ts'

export interface Job {
  model: 'finder' | 'recogniser'
  classes: number
  /** The model so far is written beside it, as ONNX. */
  checkpoint: string
  /** A finished model to go on from, when there is no checkpoint. */
  start?: string
  steps: number
  threads: number
}

/** Without these, glibc hands each step's memory back to the system, and takes it anew for the next. */
const KEEP_MEMORY = { MALLOC_TRIM_THRESHOLD_: '4000000000', MALLOC_MMAP_THRESHOLD_: '1000000000' }

/** Trains from the job's checkpoint, if there is one, for as long as `onProgress` agrees. Gives the step that it reached. */
export async function learn(
  job: Job,
  lessonsFrom: (step: number) => AsyncIterable<Lesson>,
  onProgress: (progress: Progress) => boolean,
): Promise<number> {
  const learner = spawn(findPython(), ['-m', 'learner', JSON.stringify(job)], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...KEEP_MEMORY },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const closed = once(learner, 'close')
  // A learner that has died is reported by its exit code.
  learner.stdin.on('error', () => undefined)
  const state = { step: 0, goesOn: true }
  async function feed(): Promise<void> {
    try {
      for await (const { picture, answers } of lessonsFrom(state.step)) {
        if (!state.goesOn || !learner.stdin.writable) break
        await new Promise((resolve) =>
          learner.stdin.write(Buffer.concat([new Uint8Array(picture.data), answers]), resolve),
        )
      }
    } finally {
      learner.stdin.end()
    }
  }

  let feeding: Promise<void> | undefined
  createInterface(learner.stdout).on('line', (line) => {
    const progress = answerSchema.parse(JSON.parse(line))
    state.step = progress.step
    state.goesOn = onProgress(progress)
    feeding ??= feed()
  })
  await closed
  await feeding
  if (learner.exitCode === 0) return state.step
  throw new UserError(
    'Training stopped with the error above.',
    `Run the command again to go on from ${job.checkpoint}.`,
  )
}
