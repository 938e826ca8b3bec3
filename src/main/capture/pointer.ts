import { screen } from 'electron'
import type { Point } from '../../core/maths/geometry.ts'
import { reply, XConnection } from '../../engine/desktop/x-connection.ts'
import { hasXServer } from '../platform.ts'

async function askXServer(): Promise<Point> {
  const x = await XConnection.open()
  const { rootX, rootY } = await reply<{ rootX: number; rootY: number }>((done) =>
    x.client.QueryPointer(x.root, done),
  ).finally(() => x.close())
  const { scaleFactor } = screen.getPrimaryDisplay()
  return { x: rootX / scaleFactor, y: rootY / scaleFactor }
}

/** Where the pointer is. On X11, Electron knows only where it last met one of our windows. */
export async function exactPointer(): Promise<Point> {
  const asked = hasXServer ? await askXServer().catch(() => undefined) : undefined
  const { x, y } = asked ?? screen.getCursorScreenPoint()
  return { x: Math.floor(x), y: Math.floor(y) }
}

/** A point on the display under the pointer. */
export async function findPointer(): Promise<Point> {
  return screen.getAllDisplays().length > 1 ? exactPointer() : screen.getCursorScreenPoint()
}
