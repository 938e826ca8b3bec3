// The utility process that lists other programs' windows. Each query blocks, and native code can crash.
import { Window } from 'node-screenshots'
import type { DesktopWindow } from '../../core/desktop/desktop.ts'
import { serveParent } from './parent-port.ts'

/** Its bounds are in the system's units: points on macOS, and physical pixels elsewhere. */
export type SystemWindow = Omit<DesktopWindow, 'isOwn'>

export interface WindowsProcess {
  /** From front to back. */
  list(): SystemWindow[]
}

function describe(window: Window): SystemWindow[] {
  try {
    return [
      {
        id: window.id(),
        title: window.title(),
        appName: window.appName(),
        bounds: { x: window.x(), y: window.y(), width: window.width(), height: window.height() },
        isMinimised: window.isMinimized(),
        isFocused: window.isFocused(),
      },
    ]
  } catch {
    // It closed after it was listed.
    return []
  }
}

const functions: WindowsProcess = { list: () => Window.all().flatMap(describe) }
serveParent(functions)
