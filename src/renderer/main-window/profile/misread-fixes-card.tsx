import { ActionIcon, Table } from '@mantine/core'
import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { changeProfile } from '../feedback.tsx'

export function MisreadFixesCard(): ReactNode {
  const { mends: fixes = [] } = useApp().profile
  if (fixes.length === 0) return undefined
  return (
    <Card title="Fixed misreads" description="You made these in the history.">
      <Table layout="fixed" borderColor="var(--line)" className="wraps">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Read as</Table.Th>
            <Table.Th>The game says</Table.Th>
            <Table.Td w={48} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {fixes.map((fix) => (
            <Table.Tr key={fix.read}>
              <Table.Td>{fix.read}</Table.Td>
              <Table.Td>{fix.text}</Table.Td>
              <Table.Td>
                <ActionIcon
                  variant="subtle"
                  aria-label={`Forget ${fix.read}`}
                  onClick={() => changeProfile({ mends: fixes.filter((each) => each !== fix) })}
                >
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
