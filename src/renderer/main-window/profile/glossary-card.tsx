import { ActionIcon, Button, Table, TextInput } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { BookOpen, Search, Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { Placeholder } from '../components/placeholder.tsx'
import { attempt, changeProfile } from '../feedback.tsx'
import { ImportButtons, ImportResult, useImport } from './importing.tsx'
import { TermDialog } from './term-dialog.tsx'

const ROWS_SHOWN = 50

function Terms(): ReactNode {
  const { glossary } = useApp().profile
  const [query, setQuery] = useState('')
  const found = glossary.filter(({ source, target }) =>
    `${source}\n${target}`.toLowerCase().includes(query.toLowerCase()),
  )
  return (
    <>
      <TextInput
        type="search"
        aria-label={t`Search the glossary`}
        placeholder={t`Search`}
        leftSection={<Search />}
        onChange={(event) => setQuery(event.currentTarget.value)}
      />
      <Table layout="fixed" borderColor="var(--line)" className="wraps">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t`In the game`}</Table.Th>
            <Table.Th>{t`Translation`}</Table.Th>
            <Table.Td w={48} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {found.slice(0, ROWS_SHOWN).map((entry) => (
            <Table.Tr key={entry.source}>
              <Table.Td>{entry.source}</Table.Td>
              <Table.Td>{entry.target}</Table.Td>
              <Table.Td>
                <ActionIcon
                  variant="subtle"
                  aria-label={t`Remove ${entry.source}`}
                  onClick={() => changeProfile({ glossary: glossary.filter((each) => each !== entry) })}
                >
                  <Trash2 />
                </ActionIcon>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {found.length > ROWS_SHOWN && <Hint>{t`${found.length - ROWS_SHOWN} more. Search to find them.`}</Hint>}
    </>
  )
}

export function GlossaryCard(): ReactNode {
  const isEmpty = useApp().profile.glossary.length === 0
  const [isAdding, adding] = useDisclosure()
  const importing = useImport((kind) => request('glossary:import', kind))
  const actions = (
    <>
      <ImportButtons label={t`Import…`} importing={importing} />
      <Button
        variant="default"
        disabled={isEmpty}
        onClick={() => attempt(request('glossary:export'))}
      >{t`Export…`}</Button>
      <Button onClick={adding.open}>{t`Add term`}</Button>
    </>
  )
  return (
    <Card title={t`Glossary`} description={t`These come out exactly as you write them.`} actions={actions}>
      <ImportResult importing={importing} />
      {isEmpty ? (
        <Placeholder
          icon={<BookOpen />}
          title={t`No terms yet`}
        >{t`Add the names of characters and places, or import a name list: a table, JSON or lines such as ミナ->Myna.`}</Placeholder>
      ) : (
        <Terms />
      )}
      {isAdding && <TermDialog onClose={adding.close} />}
    </Card>
  )
}
