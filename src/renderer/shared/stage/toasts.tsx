import type { ReactNode } from 'react'
import './toasts.css'

export interface Toast {
  tone: 'info' | 'busy' | 'problem'
  text: string
}

export function Toasts({ toasts }: { toasts: readonly Toast[] }): ReactNode {
  return (
    <div className="toasts" aria-live="polite">
      {toasts.map(({ tone, text }) => (
        <div key={text} className="toast" data-tone={tone}>
          {text}
        </div>
      ))}
    </div>
  )
}
