import type { ReactNode } from 'react'
import { offerBox } from '../../../core/ipc/presentation.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { request } from '../bridge.ts'
import './toasts.css'

export interface Toast {
  tone: 'info' | 'busy' | 'problem'
  text: string
  offersWholeSource?: boolean
  offersProfile?: boolean
}

const OFFER_SIZE = { width: offerBox(0).width, height: offerBox(0).height }

export function Toasts({ toasts }: { toasts: readonly Toast[] }): ReactNode {
  const offer = toasts.findLast((toast) => toast.offersWholeSource ?? toast.offersProfile)
  return (
    <div className="toasts" aria-live="polite">
      {offer && (
        <button
          type="button"
          className="offer"
          style={OFFER_SIZE}
          onClick={() => void request(offer.offersProfile ? 'profile:accept-offer' : 'app:use-whole-source')}
        >
          {offer.offersProfile ? t`Make a profile` : t`Use the whole screen`}
        </button>
      )}
      {toasts.map(({ tone, text }) => (
        <div key={text} className="toast" data-tone={tone}>
          {localise(text)}
        </div>
      ))}
    </div>
  )
}
