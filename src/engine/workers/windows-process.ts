// The utility process that lists other programs' windows and takes their pixels. Each query blocks, and native code can crash.
import { LRUCache } from 'lru-cache'
import { Window } from 'node-screenshots'
import type { DesktopWindow } from '../../core/desktop/desktop.ts'
import type { DirectCapture, PointerQuestion, UnderPointer } from '../../core/desktop/desktop-link.ts'
import { connectRpc } from '../../core/ipc/rpc.ts'
import { freePixels } from '../../core/picture/free-pixels.ts'
import { underPointer } from '../desktop/under-pointer.ts'
import { XCamera } from '../desktop/x-camera.ts'
import { XWatch } from '../desktop/x-watch.ts'
import { portWire, serveParent, type NodePort } from './parent-port.ts'

/** Its bounds are in the system's units: points on macOS, and physical pixels elsewhere. */
export type SystemWindow = Omit<DesktopWindow, 'isOwn'>

export interface WindowsProcess {
  /** From front to back. Each fact about a window is a query of its own, so it can stop at the one that matters. */
  list(downTo?: number): SystemWindow[]
  underPointer(question: PointerQuestion): Promise<UnderPointer | undefined>
  /** Whether the X server can give frames itself. */
  canWatch(): Promise<boolean>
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
  underPointer,
  async canWatch() {
    const watch = await XWatch.open({ kind: 'display', box: { x: 0, y: 0, width: 1, height: 1 } }).catch(
      () => undefined,
    )
    const band = await watch?.next(0).catch(() => undefined)
    watch?.close()
    return band !== undefined
  },
}

const camera = new XCamera()

function serveFrames(port: NodePort): void {
  const watches = new Map<number, XWatch>()
  let opened = 0
  const capture: DirectCapture = {
    grab: (surface) => camera.take(surface),
    async open(surface) {
      const watch = await XWatch.open(surface)
      watches.set(++opened, watch)
      return opened
    },
    async next(id, patienceMs) {
      const band = await watches.get(id)?.next(patienceMs)
      // By then the answer has been copied.
      if (band) setImmediate(() => freePixels(band))
      return band
    },
    close(id) {
      watches.get(id)?.close()
      watches.delete(id)
    },
  }
  connectRpc(portWire(port), capture)
  port.on('close', () => watches.forEach((watch) => watch.close()))
}

serveParent(functions, serveFrames)
