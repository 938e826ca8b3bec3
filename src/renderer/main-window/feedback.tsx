import { Button, Notification } from '@mantine/core'
import { useEffect, type ReactNode } from 'react'
import type { Notice } from '../../core/ipc/app-status.ts'
import { t } from '../../core/language/interface/labels.ts'
import { localise } from '../../core/language/interface/localise.ts'
import { Observable } from '../../core/observable.ts'
import type { Profile } from '../../core/settings/profile.ts'
import type { Settings } from '../../core/settings/settings.ts'
import { messageOf } from '../../core/user-error.ts'
import { request } from '../shared/bridge.ts'
import { useObservable } from '../shared/mount.tsx'
import { section } from './signals.ts'

const SHOWN_MS = { info: 4000, undo: 12_000 }

interface Said extends Notice {
  undo?: () => void
}

const feedback = new Observable<Said | undefined>(undefined)

export const tell = (notice: Said): void => feedback.set(notice)

function forgetProblem(): void {
  if (feedback.get()?.tone === 'problem') feedback.set(undefined)
}

section.subscribe(forgetProblem)

/** Shows why a piece of work failed, or the sentence that it ends with. */
export function attempt(work: Promise<string | void>): void {
  const before = feedback.get()
  work.then(
    (text) => (typeof text === 'string' ? tell({ tone: 'info', text }) : feedback.get() === before && forgetProblem()),
    (error: unknown) => tell({ tone: 'problem', text: messageOf(error) }),
  )
}

export const changeSettings = (changes: Partial<Settings>): void => attempt(request('settings:change', changes))
export const changeProfile = (changes: Partial<Profile>): void => attempt(request('profile:change', changes))

export function copy(text: string): void {
  attempt(request('app:copy', text).then(() => t`Copied.`))
}

/** A problem stays until it is closed, the next thing that is tried works, or the page is left. */
export function Feedback(): ReactNode {
  const notice = useObservable(feedback)
  useEffect(() => {
    const timer =
      notice?.tone === 'info'
        ? setTimeout(() => feedback.set(undefined), SHOWN_MS[notice.undo ? 'undo' : 'info'])
        : undefined
    return () => clearTimeout(timer)
  }, [notice])

  return (
    notice && (
      <Notification
        className="feedback wraps"
        withBorder
        color={notice.tone === 'problem' ? 'red' : 'ink'}
        onClose={() => feedback.set(undefined)}
        closeButtonProps={{ 'aria-label': t`Dismiss` }}
      >
        {localise(notice.text)}
        {notice.undo && (
          <Button
            ml="sm"
            size="compact-sm"
            variant="default"
            onClick={() => {
              feedback.set(undefined)
              notice.undo?.()
            }}
          >{t`Undo`}</Button>
        )}
      </Notification>
    )
  )
}
