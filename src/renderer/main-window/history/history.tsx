import { Button, Checkbox, Group, Menu, Pagination, Select, TextInput, Title } from '@mantine/core'
import { useDebouncedValue } from '@mantine/hooks'
import { ChevronDown, History as HistoryIcon, Search, TriangleAlert } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { HISTORY_PAGE_SIZE, type HistoryFilter, type HistoryPage } from '../../../core/history/history-entry.ts'
import { plural, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { useObservable } from '../../shared/mount.tsx'
import { Hint } from '../components/card.tsx'
import { ConfirmButton } from '../components/confirm-button.tsx'
import { Placeholder } from '../components/placeholder.tsx'
import { Toggle } from '../components/toggle.tsx'
import { useLoaded, type Loaded } from '../components/use-loaded.ts'
import { attempt, changeSettings } from '../feedback.tsx'
import { historyChanges } from '../signals.ts'
import { HistoryRow } from './history-row.tsx'
import './history.css'

const TYPING_PAUSE_MS = 120
/** No profile has an empty name. */
const allGames = () => ({ value: '', label: t`All games` })
const UNFILTERED: { filter: HistoryFilter; page: number } = { filter: { query: '' }, page: 0 }

function Lines({ loaded, query }: { loaded: Loaded<HistoryPage>; query: string }): ReactNode {
  const { keepHistory } = useApp().settings
  if (loaded.kind === 'loading') return <Placeholder title={t`Opening the history…`} />
  if (loaded.kind === 'failed') {
    return (
      <Placeholder icon={<TriangleAlert />} title={t`The history could not be opened`}>
        {localise(loaded.message)}
      </Placeholder>
    )
  }
  if (loaded.value.matches > 0) {
    return (
      <ul className="history card divided" aria-label={t`Lines`}>
        {loaded.value.entries.map((entry) => (
          <HistoryRow key={entry.id} entry={entry} />
        ))}
      </ul>
    )
  }
  if (loaded.value.hidden > 0) {
    return (
      <Placeholder
        icon={<Search />}
        title={t`Only labels here`}
      >{t`Choose “Show labels” to see menu items and fragments.`}</Placeholder>
    )
  }
  return query ? (
    <Placeholder icon={<Search />} title={t`No line matches`}>{t`Try fewer words, in either language.`}</Placeholder>
  ) : (
    <Placeholder
      icon={<HistoryIcon />}
      title={keepHistory ? t`Nothing here yet` : t`History is off`}
    >{t`Translated lines are kept here, to search, correct and learn from. Only text is kept, never a screenshot.`}</Placeholder>
  )
}

export function History(): ReactNode {
  const { keepHistory } = useApp().settings
  const [search, setSearch] = useState(UNFILTERED)
  const [{ filter, page }] = useDebouncedValue(search, TYPING_PAUSE_MS)
  const loaded = useLoaded(
    () => request('history:search', { filter, page }),
    [filter, page, useObservable(historyChanges)],
  )
  const { matches = 0, hidden = 0, games = [] } = loaded.kind === 'done' ? loaded.value : {}
  const pages = Math.ceil(matches / HISTORY_PAGE_SIZE)
  const narrow = (changes: Partial<HistoryFilter>): void =>
    setSearch({ filter: { ...search.filter, ...changes }, page: 0 })
  const clear = (): void => {
    setSearch(UNFILTERED)
    attempt(request('history:clear'))
  }

  return (
    <>
      <Group justify="space-between">
        <Title order={1}>{t`History`}</Title>
        <Toggle label={t`Keep history`} isOn={keepHistory} onChange={(isOn) => changeSettings({ keepHistory: isOn })} />
      </Group>
      <Group gap="xs">
        <TextInput
          flex={1}
          type="search"
          aria-label={t`Search the history`}
          placeholder={t`Search in either language`}
          leftSection={<Search />}
          maxLength={1000}
          value={search.filter.query}
          onChange={(event) => narrow({ query: event.currentTarget.value })}
        />
        <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
          <Menu.Target>
            <Button variant="default" rightSection={<ChevronDown />} disabled={matches === 0}>{t`Export`}</Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item
              onClick={() => attempt(request('history:export', { filter, format: 'csv' }))}
            >{t`CSV for a spreadsheet`}</Menu.Item>
            <Menu.Item
              onClick={() => attempt(request('history:export', { filter, format: 'anki' }))}
            >{t`TSV for Anki`}</Menu.Item>
          </Menu.Dropdown>
        </Menu>
        <ConfirmButton
          label={t`Clear`}
          disabled={games.length === 0}
          question={t`Clear the whole history?`}
          consequence={t`Every line is deleted, not only those that match the search, and so is the translation memory. Your corrections and glossaries stay.`}
          onConfirm={clear}
        />
      </Group>
      <Group>
        <Select
          size="xs"
          aria-label={t`Game`}
          data={[allGames(), ...new Set([...games, search.filter.game ?? ''].filter(Boolean))]}
          value={search.filter.game ?? allGames().value}
          onChange={(game) => narrow({ game: game || undefined })}
        />
        <Checkbox
          size="xs"
          label={hidden > 0 ? t`Show labels (${hidden})` : t`Show labels`}
          checked={search.filter.withLabels ?? false}
          onChange={(event) => narrow({ withLabels: event.currentTarget.checked })}
        />
      </Group>
      <Lines loaded={loaded} query={filter.query} />
      {matches > 0 && (
        <Group justify="space-between">
          <Hint>
            {plural(matches, '# line', '# lines')} · {t`Point at a Japanese word to look it up.`}
          </Hint>
          <Pagination
            size="sm"
            hideWithOnePage
            total={pages}
            value={Math.min(search.page + 1, pages)}
            getControlProps={(control) => ({ 'aria-label': control === 'previous' ? t`previous page` : t`next page` })}
            onChange={(number) => setSearch({ ...search, page: number - 1 })}
          />
        </Group>
      )}
    </>
  )
}
