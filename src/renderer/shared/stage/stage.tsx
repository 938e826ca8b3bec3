import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { relativeTo } from '../../../core/maths/geometry.ts'
import { panelArea } from '../../../core/desktop/regions.ts'
import { OUTLINE_COLOUR } from '../../../core/desktop/overlay-probe.ts'
import type { Placement, Presentation } from '../../../core/ipc/presentation.ts'
import { FuriganaLayer } from '../learning/furigana-layer.tsx'
import { atArea, atBox } from '../mount.tsx'
import { PanelLayer } from '../panel/panel-layer.tsx'
import { LookUpLayer } from './look-up-layer.tsx'
import { SceneCanvas } from './scene-canvas.tsx'
import './stage.css'
import { SubtitlePanel } from './subtitle-panel.tsx'
import { Toasts, type Toast } from './toasts.tsx'

const lookUpHint = () => t`Point at a word to look it up. Click a line to fix it. Esc goes back to the game.`

function Translations({
  scene,
  look,
  panel,
  isLookingUp,
  gamePanel,
  showsFurigana,
  bounds,
  covered,
}: Presentation & Placement): ReactNode {
  if (!scene) return undefined
  if (isLookingUp) return <LookUpLayer scene={scene} size={bounds} opened={gamePanel?.line} />
  if (panel) return <SubtitlePanel scene={scene} look={look} area={panel} size={bounds} />
  if (!showsFurigana && !scene.blocks.some(({ translation }) => translation)) return undefined
  const Layer = showsFurigana ? FuriganaLayer : SceneCanvas
  return <Layer scene={scene} look={look} size={bounds} covered={covered.map((box) => relativeTo(box, bounds))} />
}

function toastsOf({ notices, progress, isLookingUp, gamePanel }: Presentation): Toast[] {
  if (gamePanel) return notices.filter(({ tone }) => tone === 'problem')
  if (isLookingUp) return [{ tone: 'info', text: lookUpHint() }, ...notices]
  return progress ? [{ tone: 'busy', text: progress }, ...notices] : notices
}

/** Draws a presentation. The overlays, the viewer and the previews in the main window all use it. */
export function Stage({ presentation, placement }: { presentation: Presentation; placement?: Placement }): ReactNode {
  return (
    <>
      {placement && (
        <div className="stage" style={atBox(placement.bounds)}>
          <Translations {...presentation} {...placement} />
          {presentation.caption && (
            <SubtitlePanel
              scene={presentation.caption}
              look={presentation.look}
              area={presentation.panel ?? panelArea([])}
              size={placement.bounds}
            />
          )}
          {presentation.outlines.map((area, index) => (
            <div
              key={index}
              className="outline"
              style={{ ...atArea(area), borderColor: `rgb(${OUTLINE_COLOUR.join()})` }}
            />
          ))}
        </div>
      )}
      {presentation.gamePanel && <PanelLayer view={presentation.gamePanel} source={placement?.bounds} />}
      <Toasts toasts={toastsOf(presentation)} />
    </>
  )
}
