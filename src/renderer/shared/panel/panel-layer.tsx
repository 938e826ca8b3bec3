import { useWindowEvent } from '@mantine/hooks'
import type { ReactNode } from 'react'
import { placeArea } from '../../../core/desktop/coordinates.ts'
import type { PanelView } from '../../../core/ipc/panel.ts'
import type { Box } from '../../../core/maths/geometry.ts'
import { request } from '../bridge.ts'
import { Backlog } from './backlog.tsx'
import { LinePanel } from './line-panel.tsx'
import './panel.css'

/** The backlog, and the open line beside its block. `source` is where the game lies in this window. */
export function PanelLayer({ view: { line, backlog }, source }: { view: PanelView; source?: Box }): ReactNode {
  const leaveBacklog = (): void => void request('app:act', 'backlog')
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && backlog && leaveBacklog())
  return (
    <>
      {backlog && (
        <div
          className="backlog-layer"
          onClick={({ target, currentTarget }) =>
            target === currentTarget && (line ? void request('panel:close') : leaveBacklog())
          }
        >
          <Backlog lines={backlog} onClose={leaveBacklog} />
        </div>
      )}
      {line && (
        <LinePanel key={line.line.text} view={line} block={line.area && source && placeArea(line.area, source)} />
      )}
    </>
  )
}
