// The utility process that lists other programs' windows. Each query blocks, and native code can crash.
import { LRUCache } from 'lru-cache'
import { Window } from 'node-screenshots'
import type { DesktopWindow } from '../../core/desktop/desktop.ts'
import { serveParent } from './parent-port.ts'

/** Its bounds are in the system's units: points on macOS, and physical pixels elsewhere. */
export type SystemWindow = Omit<DesktopWindow, 'isOwn'>

export interface WindowsProcess {
  /** From front to back. Each fact about a window is a query of its own, so it can stop at the one that matters. */
  list(downTo?: number): SystemWindow[]
}

/** Windows reads it from the program's file each time, and may be refused. */
const appNames = new LRUCache<number, string>({ max: 500 })

function appNameOf(window: Window): string {
  const id = window.id()
  try {
    if (!appNames.has(id)) appNames.set(id, window.appName())
  } catch {
    appNames.set(id, '')
  }
  return appNames.get(id) ?? ''
}

function describe(window: Window): SystemWindow[] {
  try {
    return [
      {
        id: window.id(),
        title: window.title(),
        appName: appNameOf(window),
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

const functions: WindowsProcess = {
  list(downTo) {
    const windows = Window.all()
    const last = windows.findIndex((window) => window.id() === downTo)
    return (last < 0 ? windows : windows.slice(0, last + 1)).flatMap(describe)
  },
}

serveParent(functions)
