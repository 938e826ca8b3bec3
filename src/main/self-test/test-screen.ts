import { screen, type BrowserWindow } from 'electron'
import type { SelfTestStep } from '../../core/ipc/self-test-step.ts'
import { msg } from '../../core/msg.ts'
import { messageOf } from '../../core/user-error.ts'
import { findPointer } from '../capture/pointer.ts'
import { hasXwayland, isWayland } from '../platform.ts'
import type { Services } from '../services.ts'
import { showSample } from './sample-window.ts'
import { ScreenTrial } from './screen-trial.ts'

/** Wayland has no picture of the screen to check the overlay in, and its desktop asks what to share. */
const STEPS: Readonly<Record<string, (trial: ScreenTrial) => Promise<string>>> = isWayland
  ? {
      ...(hasXwayland && { [msg`Capture window`]: (trial: ScreenTrial) => trial.readWindow() }),
      [msg`Capture`]: (trial) => trial.captureShared(),
      [msg`Read capture`]: (trial) => trial.readShared(),
    }
  : {
      [msg`Capture`]: (trial) => trial.captureScreen(),
      [msg`Read capture`]: (trial) => trial.readScreen(),
      [msg`Capture window`]: (trial) => trial.readWindow(),
      [msg`Overlay`]: (trial) => trial.paint(),
    }

const CLOSED = 'The sample’s window was closed. Try again, and leave it open.'

async function runSteps(services: Services): Promise<SelfTestStep[]> {
  const steps: SelfTestStep[] = []
  let name = msg`Show sample`
  let window: BrowserWindow | undefined
  try {
    const display = isWayland ? screen.getPrimaryDisplay() : screen.getDisplayNearestPoint(await findPointer())
    window = await showSample(display)
    steps.push({ name, ok: true, message: 'Opened a window with the sample scene.' })
    const trial = new ScreenTrial(services, window, display)
    for (const [next, step] of Object.entries(STEPS)) {
      name = next
      steps.push({ name, ok: true, message: await step(trial) })
    }
  } catch (error) {
    steps.push({ name, ok: false, message: window?.isDestroyed() ? CLOSED : messageOf(error) })
  }
  if (window && !window.isDestroyed()) window.destroy()
  return steps
}

let running: Promise<SelfTestStep[]> | undefined

/** Shows a known picture, captures it, reads it, and checks that the overlay lands on it. Live mode waits meanwhile. */
export function testScreen(services: Services): Promise<SelfTestStep[]> {
  if (running) return running
  const { actions } = services
  const wasLive = actions.live.isOn
  actions.live.stop()
  actions.perform('hide')
  return (running = runSteps(services).finally(() => {
    running = undefined
    if (wasLive) actions.live.start()
  }))
}
