import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import type { Box } from '../../../core/maths/geometry.ts'
import { Observable } from '../../../core/observable.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import { imageOf } from '../capture/sampler.ts'
import { atArea, atBox, useObservable } from '../mount.tsx'
import { Toasts } from '../stage/toasts.tsx'
import './region-picker.css'
import { useDrag } from './use-drag.ts'

interface Pick {
  picture: Frame
  bounds: Box
  finish: (area?: Box) => void
}

const current = new Observable<Pick | undefined>(undefined)

/** Shows a frozen picture at `bounds` of the page. Resolves with the dragged area, or with nothing on Esc. */
export function pickArea(picture: Frame, bounds: Box): Promise<Box | undefined> {
  current.get()?.finish()
  return new Promise((resolve) => {
    const finish = (area?: Box): void => {
      current.set(undefined)
      resolve(area)
    }
    current.set({ picture, bounds, finish })
  })
}

export const cancelPick = (): void => current.get()?.finish()

function FrozenPicture({ picture, bounds, finish }: Pick): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const { area, handlers } = useDrag(finish)

  useLayoutEffect(() => canvas.current?.getContext('2d')?.putImageData(imageOf(picture), 0, 0), [picture])
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') finish()
    }
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [finish])

  return (
    <div className="picker" style={atBox(bounds)} {...handlers} onContextMenu={() => finish()}>
      <canvas ref={canvas} width={picture.width} height={picture.height} />
      <div className="picker-area" data-dragging={Boolean(area)} style={area && atArea(area)} />
      {!area && <Toasts toasts={[{ tone: 'busy', text: t`Drag around the text to translate. Esc cancels.` }]} />}
    </div>
  )
}

/** Blank until `pickArea` is called. */
export function RegionPicker(): ReactNode {
  const pick = useObservable(current)
  return pick && <FrozenPicture {...pick} />
}
