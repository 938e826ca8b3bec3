import { EyeOff, Pencil, RotateCw, ScanEye, TriangleAlert, Undo2, UserPen, X } from 'lucide-react'
import { useState, type CSSProperties, type ReactNode } from 'react'
import type { LineView } from '../../../core/ipc/panel.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { bottom, clamp, type Box } from '../../../core/maths/geometry.ts'
import type { CastMember } from '../../../core/translation/story.ts'
import type { Translation } from '../../../core/translation/translation.ts'
import { messageOf } from '../../../core/user-error.ts'
import { request } from '../bridge.ts'
import { LookUpText } from '../look-up/look-up-text.tsx'
import { CorrectionForm, NameForm } from './forms.tsx'
import { Translated } from './translated.tsx'

/** In CSS pixels. */
const SIZE = { width: 560, leastHeight: 300, gap: 12 }
/** A label of more characters is no name. */
const LONGEST_NAME = 10

/** Another translation or reading, which the player may take or leave. */
interface Offer {
  title: string
  original?: string
  translation: Translation
  take(): Promise<unknown>
}

/** On the side of its block that has more room. Without room on either, or without a block, in the middle. */
function placeBeside(block: Box | undefined): CSSProperties {
  const { gap, leastHeight } = SIZE
  const width = Math.min(SIZE.width, innerWidth - 2 * gap)
  const [above, below] = block ? [block.y - 2 * gap, innerHeight - bottom(block) - 2 * gap] : [0, 0]
  const maxHeight = Math.max(above, below)
  if (!block || maxHeight < leastHeight)
    return { width, left: '50%', top: '50%', translate: '-50% -50%', maxHeight: innerHeight - 2 * gap }
  const left = clamp(block.x, gap, innerWidth - width - gap)
  return {
    width,
    left,
    maxHeight,
    ...(above > below ? { bottom: innerHeight - block.y + gap } : { top: bottom(block) + gap }),
  }
}

/** A name plate is sometimes taken for a label, so a short label can be made a name too. */
function namesOf({ names, line }: LineView): CastMember[] {
  const mayBeName = names.length === 0 && line.role === 'label' && line.text.length <= LONGEST_NAME
  return mayBeName ? [{ source: line.text, target: line.translation?.text ?? line.text }] : names
}

function Action({ icon, onClick, children }: { icon: ReactNode; onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <button type="button" onClick={onClick}>
      {icon}
      {children}
    </button>
  )
}

interface ActionsProps {
  view: LineView
  attempt: (work: Promise<unknown>) => void
  onOffer: (offer: Offer) => void
}

function Actions({ view, attempt, onOffer }: ActionsProps): ReactNode {
  const { area, isCorrected, canReadAgain, translators, names } = view
  const tryAgain = async ({ id, name }: LineView['translators'][number]): Promise<void> => {
    const translation = await request('panel:try-again', id)
    onOffer({ title: t`${localise(name)} says`, translation, take: () => request('panel:correct', translation.text) })
  }
  const readAgain = async (): Promise<void> => {
    const { text, translation } = await request('panel:read-again')
    onOffer({ title: t`The model reads`, original: text, translation, take: () => request('panel:fix-misread', text) })
  }
  return (
    <>
      <div className="actions">
        <Action
          icon={<Pencil />}
          onClick={() => attempt(request('panel:edit', { kind: 'translation' }))}
        >{t`Correct`}</Action>
        {isCorrected && (
          <Action icon={<Undo2 />} onClick={() => attempt(request('panel:correct', ''))}>{t`Undo correction`}</Action>
        )}
        {namesOf(view).map(({ source, target }) => (
          <Action
            key={source}
            icon={<UserPen />}
            onClick={() => attempt(request('panel:edit', { kind: 'name', source }))}
          >
            {names.length > 0 ? t`Rename ${target}` : t`This is a name`}
          </Action>
        ))}
        {canReadAgain && <Action icon={<ScanEye />} onClick={() => attempt(readAgain())}>{t`Read again`}</Action>}
        {area && (
          <Action icon={<EyeOff />} onClick={() => attempt(request('panel:ignore'))}>{t`Ignore this place`}</Action>
        )}
      </div>
      {translators.length > 0 && (
        <div className="actions" role="group" aria-label={t`Try again with`}>
          <span className="aside">{t`Try again with`}</span>
          {translators.map((translator) => (
            <Action key={translator.id} icon={<RotateCw />} onClick={() => attempt(tryAgain(translator))}>
              {localise(translator.name)}
            </Action>
          ))}
        </div>
      )}
    </>
  )
}

const Warning = ({ text }: { text: string | undefined }): ReactNode =>
  text && (
    <p className="warning">
      <TriangleAlert />
      {localise(text)}
    </p>
  )

/** One line: what it says, who translated it, and every way to put it right. */
export function LinePanel({ view, block }: { view: LineView; block?: Box }): ReactNode {
  const { line, editing, madeBy, game } = view
  const [work, setWork] = useState<{ isBusy?: boolean; fault?: string }>({})
  const [offer, setOffer] = useState<Offer>()
  const attempt = (promise: Promise<unknown>): void => {
    setOffer(undefined)
    setWork({ isBusy: true })
    promise.then(
      () => setWork({}),
      (error: unknown) => setWork({ fault: messageOf(error) }),
    )
  }
  const renamed = editing?.kind === 'name' && namesOf(view).find(({ source }) => source === editing.source)

  return (
    <section
      className="sheet line-panel"
      role="dialog"
      aria-label={t`This line`}
      aria-busy={work.isBusy}
      style={placeBeside(block)}
    >
      <header>
        <span>{work.isBusy ? t`Working…` : localise(madeBy)}</span>
        <button
          type="button"
          className="plain"
          aria-label={t`Close this line`}
          onClick={() => void request('panel:close')}
        >
          <X />
        </button>
      </header>
      <div className="original">
        <LookUpText
          text={line.text}
          language={line.from}
          translation={line.translation && { text: line.translation.text, language: line.to }}
        />
      </div>
      {editing?.kind === 'translation' ? (
        <CorrectionForm view={view} attempt={attempt} />
      ) : (
        <Translated translation={line.translation} language={line.to} />
      )}
      <Warning text={line.translation?.warning} />
      {renamed && <NameForm member={renamed} game={game} attempt={attempt} />}
      {!editing && <Actions view={view} attempt={attempt} onOffer={setOffer} />}
      {offer && (
        <div className="other-answer" role="status">
          <span className="aside">{offer.title}</span>
          {offer.original && <div lang={line.from}>{offer.original}</div>}
          <Translated translation={offer.translation} language={line.to} />
          <Warning text={offer.translation.warning} />
          <button type="button" className="primary" onClick={() => attempt(offer.take())}>{t`Use this`}</button>
        </div>
      )}
      <div role="alert">
        <Warning text={work.fault} />
      </div>
    </section>
  )
}
