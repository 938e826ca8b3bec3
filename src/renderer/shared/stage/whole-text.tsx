import { useEffect, useRef, useState, type ReactNode } from 'react'
import { containsPoint, relativeTo, type Box, type Point, type Size } from '../../../core/maths/geometry.ts'
import { request } from '../bridge.ts'

const POINTER_POLL_MS = 200
/** In CSS pixels. */
const TIP = { width: 440, gap: 6 }

/** A translation that was shortened. Its box is in CSS pixels of the stage. */
export interface Shortened {
  box: Box
  text: string
}

/** Calls `onPoint` with the pointer's place in the page, until the result is called. */
function followPointer(onPoint: (point: Point) => void): () => void {
  if (location.pathname.includes('/overlay/')) {
    const timer = setInterval(() => void request('app:pointer').then(onPoint, () => undefined), POINTER_POLL_MS)
    return () => clearInterval(timer)
  }
  const onMove = ({ clientX: x, clientY: y }: PointerEvent): void => onPoint({ x, y })
  window.addEventListener('pointermove', onMove)
  return () => window.removeEventListener('pointermove', onMove)
}

/** Shows a shortened translation whole, while the pointer rests on it. */
export function WholeText({
  shortened,
  language,
  size,
}: {
  shortened: Shortened[]
  language: string
  size: Size
}): ReactNode {
  const layer = useRef<HTMLDivElement>(null)
  const [pointer, setPointer] = useState<Point>()

  useEffect(
    () =>
      followPointer((point) => {
        const corner = layer.current?.getBoundingClientRect()
        if (corner) setPointer(relativeTo({ ...point, width: 0, height: 0 }, corner))
      }),
    [],
  )

  const under = pointer && shortened.find(({ box }) => containsPoint(box, pointer))
  // It opens towards the middle, where there is most room.
  const place = ({ x, y, width, height }: Box): object => ({
    maxWidth: Math.min(TIP.width, size.width),
    ...(x + TIP.width < size.width
      ? { left: x }
      : { right: Math.max(0, Math.min(size.width - x - width, size.width - TIP.width)) }),
    ...(2 * y < size.height ? { top: y + height + TIP.gap } : { bottom: size.height - y + TIP.gap }),
  })
  return (
    <div ref={layer} className="whole-text-layer">
      {under && (
        <p role="tooltip" className="whole-text" lang={language} dir="auto" style={place(under.box)}>
          {under.text}
        </p>
      )}
    </div>
  )
}
