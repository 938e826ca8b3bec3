import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Placeholder } from '../components/placeholder.tsx'
import { Screen } from '../components/screen.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { SourceFault } from '../source/source-fault.tsx'
import { useFeed } from '../source/use-feed.ts'
import { FoundText } from './found-text.tsx'
import './preview.css'
import { RegionEditor } from './region-editor.tsx'
import { OwnWindowCover, withoutOwnWindow } from './without-own-window.tsx'

/** The source may be a window that is not open yet. */
const LOOK_AGAIN_MS = 2000
/** Kasane's own window may be moving. */
const OWN_WINDOW_MS = 700

export function Preview(): ReactNode {
  const { source, regions } = useApp().profile
  const [video, setVideo] = useState<HTMLVideoElement | null>(null)
  const [id] = useState(Math.random)
  const feed = useLoaded(() => request('sources:current', id), source, LOOK_AGAIN_MS)
  const { state, size } = useFeed(video, feed.kind === 'done' ? feed.value : undefined)
  const loadedOwn = useLoaded(() => request('sources:own-window', id), source, OWN_WINDOW_MS)
  const own = loadedOwn.kind === 'done' ? loadedOwn.value : undefined
  const [behind, setBehind] = useState<HTMLVideoElement | null>(null)
  const behindState = useFeed(behind, own?.behind?.feed).state
  const isComplete = loadedOwn.kind !== 'loading' && !(own?.behind && behindState.kind === 'opening')
  const fault = feed.kind === 'failed' ? feed.message : state.kind === 'failed' && state.message
  const isPlaying = !fault && state.kind === 'playing'

  return (
    <div className="preview">
      {fault ? <SourceFault message={fault} /> : !isPlaying && <Placeholder title={t`Opening the source…`} />}
      <div hidden={!isPlaying}>
        <Screen shape={size} maxHeight="max(200px, 100vh - 345px)">
          <video ref={setVideo} muted aria-label={t`Preview of the source`} />
          {own && <OwnWindowCover own={own} onVideo={setBehind} />}
          {isPlaying && isComplete && video && <FoundText takePicture={() => withoutOwnWindow(video, own, behind)} />}
          <RegionEditor regions={regions} />
        </Screen>
      </div>
    </div>
  )
}
