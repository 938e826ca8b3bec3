import type { Frame } from '../../src/core/picture/frame.ts'

/** One example for a model. All of a model's lessons have the same size, which train/reader/learner knows. */
export interface Lesson {
  picture: Frame
  answers: Uint8Array
}
