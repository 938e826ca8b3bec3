import { basename } from 'node:path'
import type { HistoryEntry } from '../../core/history/history-entry.ts'
import { msg } from '../../core/msg.ts'
import type { MisreadFix } from '../../core/settings/learning-settings.ts'
import { withFix } from '../../core/learning/misread-fixes.ts'
import { withCorrection } from '../../core/translation/game-corrections.ts'
import { writeAtomically } from '../../engine/storage/stored-file.ts'
import { eraseMemory } from '../../engine/translators/stores/memory.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import type { Services } from '../services.ts'
import { exportHistory } from '../storage/history-export.ts'
import { chooseDestination } from './file-dialogs.ts'

export function historyHandlers(services: Services): HandlersOf<'history'> {
  const { state, home, history, translator, learning, panel } = services

  /** They go to the line's game. If that was renamed or deleted, they go to the one being played. */
  function storeFixes({ profile: name }: HistoryEntry, fixes: readonly MisreadFix[]): void {
    const { profiles } = state.settings.get()
    const game = profiles.find((profile) => profile.name === name) ?? state.profile
    const fixed = { ...game, mends: fixes.reduce(withFix, game.mends ?? []) }
    state.changeSettings({ profiles: profiles.map((profile) => (profile === game ? fixed : profile)) })
  }

  return {
    'history:search': ({ filter, page }) => history.page(filter, page),
    'history:copy': learning.copy,
    async 'history:correct'({ id, translation }, page) {
      const { text, from, to } = await history.change(id, { translation, translator: 'correction', warning: undefined })
      await translator.process.call((remote) => remote.correct({ text, from, to }, translation))
      // One that was made over the game would hide this one.
      const { corrections } = state.profile
      if (corrections) state.changeProfile({ corrections: withCorrection(corrections, { text, from, to }, '') })
      page.send('history-changed', undefined)
    },
    async 'history:fix-misread'({ id, text, speaker }, page) {
      const entry = await history.get(id)
      const { from, to, role, profile } = entry
      const name =
        entry.speaker && speaker && speaker !== entry.speaker ? { read: entry.speaker, text: speaker } : undefined
      storeFixes(entry, [...(text === entry.text ? [] : [{ read: entry.text, text }]), ...(name ? [name] : [])])
      await history.change(id, { text, speaker })
      page.send('history-changed', undefined)

      if (name) {
        const { text: translation, translator: by } = await translator.translate({
          text: name.text,
          role: 'speaker',
          from,
          to,
        })
        await history.add({ profile, from, to, text: name.text, role: 'speaker', translation, translator: by })
      }
      // A translation that the user wrote is better than any new one.
      if (entry.translator === 'correction') {
        await translator.process.call((remote) => remote.correct({ text, from, to }, entry.translation))
      } else {
        const made = await translator.translate({ text, role, speaker, from, to })
        await history.change(id, { translation: made.text, translator: made.translator, warning: made.warning })
      }
      page.send('history-changed', undefined)
    },
    async 'history:remove'(id, page) {
      await history.remove(id)
      page.send('history-changed', undefined)
    },
    async 'history:export'({ filter, format }, page) {
      const path = await chooseDestination(page, format === 'csv' ? 'Kasane history.csv' : 'Kasane cards.tsv')
      if (!path) return undefined
      await writeAtomically(path, exportHistory(await history.find(filter), format), msg`the history`)
      return `Saved ${basename(path)}.`
    },
    async 'history:clear'(_, page) {
      await history.clear()
      panel.backlog.clear()
      // The translation memory holds the same lines. A new service first lets go of those that it has read.
      translator.process.reconfigure()
      await translator.process.call(() => eraseMemory(home))
      page.send('history-changed', undefined)
    },
  }
}
