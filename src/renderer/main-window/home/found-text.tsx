import { useRef, type ReactNode } from 'react'
import { areaWithin } from '../../../core/desktop/coordinates.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { wholeBox } from '../../../core/maths/geometry.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { useApp } from '../../shared/app-model.ts'
import { readRegions } from '../../shared/capture/read-regions.ts'
import type { Picture } from '../../shared/capture/sampler.ts'
import { atArea } from '../../shared/mount.tsx'
import { useLoaded } from '../components/use-loaded.ts'

const REFRESH_MS = 1500
const SURE = 0.85

/** The lines that the reader finds in the preview, with the confidence of those that it is unsure of. */
export function FoundText({ takePicture }: { takePicture: () => Picture }): ReactNode {
  const { profile, settings } = useApp()
  const { regions, from, to } = profile
  const last = useRef<Scene>(undefined)
  const loaded = useLoaded(
    async () => {
      // While the user is in the game, the reader is the game's.
      if (!last.current || document.hasFocus())
        last.current = await readRegions(takePicture(), { regions, pair: { from, to } })
      return last.current
    },
    [regions, from, settings.reading, profile.recogniser],
    REFRESH_MS,
  )
  if (loaded.kind !== 'done') return undefined
  const scene = loaded.value
  return (
    <ul className="found" aria-label={t`Text found`}>
      {scene.blocks
        .flatMap(({ lines }) => lines)
        .map(({ box, text, confidence }, index) => {
          const area = areaWithin(box, wholeBox(scene))
          return (
            <li key={index} aria-label={text} data-sure={confidence >= SURE} style={area && atArea(area)}>
              {confidence < SURE && <span>{Math.round(confidence * 100)}%</span>}
            </li>
          )
        })}
    </ul>
  )
}
