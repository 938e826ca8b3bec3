import { closeSpaces } from '../../core/translation/normalise.ts'
import type { Task } from './task.ts'
import type { Exchange } from './translator.ts'

const KEPT_LINES = 6

/** The last lines of the story that is being translated. Another game, or other languages, start anew. */
export class RecentLines {
  #story = ''
  #lines: Exchange[] = []

  before(task: Task): Exchange[] {
    return task.isLabel || storyOf(task) !== this.#story ? [] : this.#lines
  }

  add(sentence: string, translation: string, task: Task): void {
    if (task.isLabel || task.isFresh) return
    const line = { source: closeSpaces(sentence), translation, speaker: task.story?.speaker?.target }
    this.#lines = [...this.before(task).filter(({ source }) => source !== line.source), line].slice(-KEPT_LINES)
    this.#story = storyOf(task)
  }
}

const storyOf = ({ game, from, to }: Task): string => JSON.stringify([game, from, to])
