import { ActionIcon, Button, Group, Select, Text } from '@mantine/core'
import { Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { MAX_REGIONS, type Region } from '../../../core/settings/profile.ts'
import { useApp } from '../../shared/app-model.ts'
import { Hint } from '../components/card.tsx'
import { changeProfile } from '../feedback.tsx'
import { addRegion, removeRegion } from './region-editor.tsx'

const uses = (): { value: Region['use']; label: string }[] => [
  { value: 'read', label: t`Translate` },
  { value: 'newest-line', label: t`Newest line only` },
  { value: 'ignore', label: t`Ignore` },
]

/** Where most games put their dialogue. */
const NEW_AREA = { x: 0.05, y: 0.65, width: 0.9, height: 0.3 }

export function RegionList({ regions }: { regions: Region[] }): ReactNode {
  const { facts, profile } = useApp()
  const hasPicture = !facts.isWayland || profile.source.kind === 'camera'
  return (
    <Group gap="sm">
      <Button
        size="xs"
        variant="default"
        leftSection={<Plus />}
        disabled={regions.length >= MAX_REGIONS}
        onClick={() => addRegion(regions, NEW_AREA)}
      >{t`Add region`}</Button>
      {regions.length === 0 && hasPicture && (
        <Hint>{t`All of it is read. Drag on the picture to read only a part.`}</Hint>
      )}
      {regions.map((region, index) => (
        <Group key={index} gap={2} wrap="nowrap">
          <Select
            size="xs"
            w={190}
            aria-label={t`Use of region ${index + 1}`}
            leftSection={<Text size="xs">{index + 1}</Text>}
            data={uses()}
            value={region.use}
            onChange={(use) => use && changeProfile({ regions: regions.with(index, { ...region, use }) })}
          />
          <ActionIcon
            variant="subtle"
            aria-label={t`Delete region ${index + 1}`}
            onClick={() => removeRegion(regions, index)}
          >
            <Trash2 />
          </ActionIcon>
        </Group>
      ))}
    </Group>
  )
}
