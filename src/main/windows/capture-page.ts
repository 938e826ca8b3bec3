import type { AppState } from '../app-state.ts'
import { Page } from '../ipc/page.ts'
import { KeptPage } from './kept-page.ts'

/** The hidden page that holds streams. It is always there, so it also listens to gamepads. */
export function openCapturePage(state: AppState): KeptPage {
  return new KeptPage(() => {
    const page = new Page('capture', { width: 1, height: 1, skipTaskbar: true })
    const unsubscribe = state.settings.watch(
      ({ gamepad }) => gamepad,
      (isOn) => page.send('gamepad', isOn),
    )
    void page.closed.then(unsubscribe)
    return page
  }, state)
}
