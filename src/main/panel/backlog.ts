import { isStartOf, isStory } from '../../core/history/story.ts'
import type { PanelLine } from '../../core/ipc/panel.ts'
import { Observable } from '../../core/observable.ts'

const KEPT_LINES = 50
/** A text box and its choices are read again whenever live mode starts anew. */
const REPEATS_LOOKED_BACK = 6

/** The last lines of the story. They are never written to disk, so they are there with the history off too. */
export class Backlog {
  /** Oldest first. */
  readonly lines = new Observable<readonly PanelLine[]>([])

  /** A line comes when it has been read, and again with its translation. */
  add(line: PanelLine): void {
    if (!isStory(line)) return
    const lines = this.lines.get()
    const earlier = lines
      .slice(-REPEATS_LOOKED_BACK)
      .findLast(
        (each) =>
          (each.text === line.text && (each.speaker ?? line.speaker) === (line.speaker ?? each.speaker)) ||
          (each === lines.at(-1) && isStartOf(each, line)),
      )
    if (earlier?.text === line.text && !line.translation) return
    const merged = { ...line, speaker: line.speaker ?? earlier?.speaker }
    this.lines.set(
      earlier ? lines.map((each) => (each === earlier ? merged : each)) : [...lines, line].slice(-KEPT_LINES),
    )
  }

  /** For a line that was misread. */
  replaceText(read: string, text: string): void {
    this.lines.set(this.lines.get().map((line) => (line.text === read ? { ...line, text } : line)))
  }

  clear(): void {
    this.lines.set([])
  }
}
