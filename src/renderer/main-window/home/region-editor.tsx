import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { clamp, type Box, type Point } from '../../../core/maths/geometry.ts'
import { MAX_REGIONS, type Region } from '../../../core/settings/profile.ts'
import { atArea } from '../../shared/mount.tsx'
import { pointOn, useDrag } from '../../shared/picking/use-drag.ts'
import { changeProfile } from '../feedback.tsx'

type Gesture = 'move' | 'resize'

/** In fractions of the source: one press of an arrow key, and the smallest side. */
const STEP = 0.01
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
}

function adjust(area: Box, gesture: Gesture, by: Point): Box {
  const { x, y, width, height } = area
  return gesture === 'move'
    ? { ...area, x: clamp(x + by.x, 0, 1 - width), y: clamp(y + by.y, 0, 1 - height) }
    : { ...area, width: clamp(width + by.x, STEP, 1 - x), height: clamp(height + by.y, STEP, 1 - y) }
}

export const addRegion = (regions: Region[], area: Box): void =>
  changeProfile({ regions: [...regions, { area, use: 'read' as const }].slice(0, MAX_REGIONS) })

export const removeRegion = (regions: Region[], index: number): void =>
  changeProfile({ regions: regions.toSpliced(index, 1) })

function RegionBox({ regions, region, index }: { regions: Region[]; region: Region; index: number }): ReactNode {
  const drag = useRef<{ gesture: Gesture; from: Point }>(undefined)
  // Shown until the stored region has caught up.
  const [moved, setMoved] = useState<{ of: Region; area: Box }>()
  const area = moved?.of === region ? moved.area : region.area
  const save = (changed: Box): void => {
    setMoved({ of: region, area: changed })
    changeProfile({ regions: regions.with(index, { ...region, area: changed }) })
  }
  const pointOf = (event: PointerEvent): Point =>
    pointOn(event.currentTarget.parentElement ?? event.currentTarget, event)

  const onPointerDown = (event: PointerEvent): void => {
    event.stopPropagation()
    event.currentTarget.setPointerCapture(event.pointerId)
    const isCorner = (event.target as Element).classList.contains('region-corner')
    drag.current = { gesture: isCorner ? 'resize' : 'move', from: pointOf(event) }
  }
  const onPointerMove = (event: PointerEvent): void => {
    if (!drag.current) return
    const { gesture, from } = drag.current
    const { x, y } = pointOf(event)
    setMoved({ of: region, area: adjust(region.area, gesture, { x: x - from.x, y: y - from.y }) })
  }
  const onPointerUp = (): void => {
    drag.current = undefined
    if (area !== region.area) save(area)
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = ARROWS[event.key]
    if (by) {
      event.preventDefault()
      save(adjust(area, event.shiftKey ? 'resize' : 'move', by))
    }
    if (event.key === 'Delete' || event.key === 'Backspace') removeRegion(regions, index)
  }

  return (
    <button
      type="button"
      className="region"
      data-use={region.use}
      style={atArea(area)}
      aria-label={t`Region ${index + 1}. Arrow keys move it, with Shift they resize it, and Delete removes it.`}
      {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
    >
      <span className="region-number">{index + 1}</span>
      <span className="region-corner" />
    </button>
  )
}

/** Lies over the preview. Dragging on a free spot draws a new region. */
export function RegionEditor({ regions }: { regions: Region[] }): ReactNode {
  const { area, handlers } = useDrag((drawn) => addRegion(regions, drawn))
  return (
    <div className="region-surface" {...handlers}>
      {regions.map((region, index) => (
        <RegionBox key={index} {...{ regions, region, index }} />
      ))}
      {area && <div className="region" style={atArea(area)} />}
    </div>
  )
}
