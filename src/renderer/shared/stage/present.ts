import { flushSync } from 'react-dom'
import type { Presentation } from '../../../core/ipc/presentation.ts'
import { Observable } from '../../../core/observable.ts'
import { fontAdvice } from '../../../core/paint/fonts.ts'
import { Silence } from '../../../core/silence.ts'
import { tidyLater } from '../../../core/tidy-later.ts'
import { request } from '../bridge.ts'
import { isFontInstalled, loadFontsFor } from '../load-fonts.ts'

/** A window that is covered or hidden may get no frames at all. */
const LONGEST_WAIT_FOR_FRAME_MS = 500
const STUCK_AFTER_MS = 8000

export const presentation = new Observable<Presentation | undefined>(undefined)

let latest: Presentation | undefined

/** The page goes on answering when the graphics process is stuck, and only its frames stop. */
const withoutFrames = new Silence(() => STUCK_AFTER_MS)
withoutFrames.isTooLong.subscribe((isStuck) => void request('page:no-frames', isStuck))

const checkedLanguages = new Set<string>()

function checkFont({ scene, look }: Presentation): void {
  if (!scene || checkedLanguages.has(scene.to)) return
  checkedLanguages.add(scene.to)
  const advice = fontAdvice(scene.to, look.font, isFontInstalled)
  if (advice) void request('app:inform', advice)
}

function nextFrame(): Promise<unknown> {
  const frame = withoutFrames.during(new Promise(requestAnimationFrame)).then(() => withoutFrames.heard())
  return Promise.race([frame, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_FOR_FRAME_MS))])
}

/** Resolves once a frame with this presentation or a newer one has been drawn. Of several in one frame, only the last is painted. */
export async function present(next: Presentation): Promise<undefined> {
  latest = next
  checkFont(next)
  if (next.scene) await loadFontsFor(next.scene, next.look.showOriginal)
  await nextFrame()
  if (next === latest) flushSync(() => presentation.set(next))
  await nextFrame()
  tidyLater()
  return undefined
}
