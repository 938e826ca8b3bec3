import { useSyncExternalStore, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { catalogue } from '../../core/language/interface/catalogue.ts'
import type { Box } from '../../core/maths/geometry.ts'
import type { Observable } from '../../core/observable.ts'
import { hear, request } from './bridge.ts'

/** Nothing is drawn before the catalogue is here, so that no English flashes by. */
export function mount(page: ReactNode): void {
  const root = document.getElementById('root')
  catalogue.subscribe(({ locale }) => (document.documentElement.lang = locale))
  hear('catalogue', (next) => catalogue.set(next))
  void request('page:catalogue').then((first) => {
    catalogue.set(first)
    if (root) createRoot(root).render(page)
  })
}

export function useObservable<Value>(observable: Observable<Value>): Value {
  return useSyncExternalStore(observable.subscribe, observable.get)
}

export interface Position {
  left: string
  top: string
  width: string
  height: string
}

const position = ({ x, y, width, height }: Box, unit: (length: number) => string): Position => ({
  left: unit(x),
  top: unit(y),
  width: unit(width),
  height: unit(height),
})

/** The style that puts an element at a box of CSS pixels, or at an area of its parent. */
export const atBox = (box: Box): Position => position(box, (length) => `${length}px`)
export const atArea = (area: Box): Position => position(area, (length) => `${length * 100}%`)
