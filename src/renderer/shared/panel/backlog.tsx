import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { BacklogLine } from '../../../core/ipc/panel.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { request } from '../bridge.ts'
import { Translated } from './translated.tsx'

function Row({ speakerName, ...line }: BacklogLine): ReactNode {
  return (
    <li>
      <button type="button" data-role={line.role} onClick={() => void request('panel:open', { line })}>
        {line.speaker && <b>{speakerName ?? line.speaker}</b>}
        <Translated translation={line.translation} language={line.to} />
        <small lang={line.from}>{line.text}</small>
      </button>
    </li>
  )
}

export function Backlog({ lines, onClose }: { lines: readonly BacklogLine[]; onClose: () => void }): ReactNode {
  return (
    <section className="sheet backlog" role="dialog" aria-label={t`Backlog`}>
      <header>
        <h2>{t`Backlog`}</h2>
        <span>{t`Click a line to fix it. Esc goes back to the game.`}</span>
        <button type="button" className="plain" aria-label={t`Close the backlog`} onClick={onClose}>
          <X />
        </button>
      </header>
      {/* Laid out from the bottom, so that it opens at the newest line and stays there. */}
      <div className="backlog-lines">
        <ol>
          {lines.map((line, index) => (
            <Row key={index} {...line} />
          ))}
        </ol>
        {lines.length === 0 && <p className="aside">{t`No lines yet. They appear here as Kasane reads them.`}</p>}
      </div>
    </section>
  )
}
