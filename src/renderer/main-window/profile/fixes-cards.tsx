import { ActionIcon, Table } from '@mantine/core'
import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { changeProfile } from '../feedback.tsx'

interface Props {
  title: string
  description: string
  headings: [string, string]
  rows: (readonly [string, string])[]
  onForget: (index: number) => void
}

function FixesCard({ title, description, headings, rows, onForget }: Props): ReactNode {
  if (rows.length === 0) return undefined
  return (
    <Card title={title} description={description}>
      <Table layout="fixed" borderColor="var(--line)" className="wraps">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{headings[0]}</Table.Th>
            <Table.Th>{headings[1]}</Table.Th>
            <Table.Td w={48} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(([before, after], index) => (
            <Table.Tr key={index}>
              <Table.Td>{before}</Table.Td>
              <Table.Td>{after}</Table.Td>
              <Table.Td>
                <ActionIcon variant="subtle" aria-label={t`Forget ${before}`} onClick={() => onForget(index)}>
                  <Trash2 />
                </ActionIcon>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Card>
  )
}

export function FixesCards(): ReactNode {
  const { corrections = [], mends = [] } = useApp().profile
  return (
    <>
      <FixesCard
        title={t`Corrections`}
        description={t`You made these over the game. They hold for this profile.`}
        headings={[t`The game says`, t`Your translation`]}
        rows={corrections.map(({ text, translation }) => [text, translation])}
        onForget={(index) => changeProfile({ corrections: corrections.toSpliced(index, 1) })}
      />
      <FixesCard
        title={t`Fixed misreads`}
        description={t`You made these in the history, or with “Read again”.`}
        headings={[t`Read as`, t`The game says`]}
        rows={mends.map(({ read, text }) => [read, text])}
        onForget={(index) => changeProfile({ mends: mends.toSpliced(index, 1) })}
      />
    </>
  )
}
