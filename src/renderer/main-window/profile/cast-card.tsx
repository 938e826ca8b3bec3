import { ActionIcon, Select, Table, Textarea } from '@mantine/core'
import { Trash2, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { MAX_TERM_LENGTH } from '../../../core/translation/glossary.ts'
import {
  MAX_GAME_NOTES_LENGTH,
  MAX_NOTE_LENGTH,
  PRONOUNS,
  withMember,
  type CastMember,
} from '../../../core/translation/story.ts'
import { useApp } from '../../shared/app-model.ts'
import { pronounLabel } from '../../shared/pronoun-label.ts'
import { Card } from '../components/card.tsx'
import { Placeholder } from '../components/placeholder.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { changeProfile } from '../feedback.tsx'

function MemberRow({ member }: { member: CastMember }): ReactNode {
  const { cast = [], from } = useApp().profile
  const { source, target, pronoun, note = '' } = member
  const change = (changes: Partial<CastMember>): void =>
    changeProfile({ cast: withMember(cast, { ...member, ...changes, isEdited: true }) })
  return (
    <Table.Tr>
      <Table.Td lang={from}>{source}</Table.Td>
      <Table.Td>
        <TextSetting
          aria-label={t`Spelling of ${target}`}
          maxLength={MAX_TERM_LENGTH}
          value={target}
          onCommit={(value) => value.trim() && change({ target: value })}
        />
      </Table.Td>
      <Table.Td>
        <Select<(typeof PRONOUNS)[number]>
          aria-label={t`Pronoun of ${target}`}
          data={PRONOUNS.map((value) => ({ value, label: pronounLabel(value) }))}
          allowDeselect
          value={pronoun ?? null}
          onChange={(value) => change({ pronoun: value ?? undefined })}
        />
      </Table.Td>
      <Table.Td>
        <TextSetting
          aria-label={t`Note on ${target}`}
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onCommit={(value) => change({ note: value })}
        />
      </Table.Td>
      <Table.Td>
        <ActionIcon
          variant="subtle"
          aria-label={t`Forget ${target}`}
          onClick={() => changeProfile({ cast: cast.filter((each) => each !== member) })}
        >
          <Trash2 />
        </ActionIcon>
      </Table.Td>
    </Table.Tr>
  )
}

export function CastCard(): ReactNode {
  const { name, cast = [], notes = '' } = useApp().profile
  return (
    <Card
      title={t`Cast`}
      description={t`Your spelling holds for every translator. A language model is also told the pronouns and notes.`}
    >
      {cast.length === 0 ? (
        <Placeholder
          icon={<Users />}
          title={t`Nobody met yet`}
        >{t`Each speaker appears here as you play, while the history is on.`}</Placeholder>
      ) : (
        <Table layout="fixed" borderColor="var(--line)" className="wraps" horizontalSpacing={4}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th w="18%">{t`In the game`}</Table.Th>
              <Table.Th w="24%">{t`Spelling`}</Table.Th>
              <Table.Th w={120}>{t`Pronoun`}</Table.Th>
              <Table.Th>{t`Note`}</Table.Th>
              <Table.Td w={40} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {cast.map((member) => (
              <MemberRow key={member.source} member={member} />
            ))}
          </Table.Tbody>
        </Table>
      )}
      <Textarea
        key={name}
        label={t`Notes on the game`}
        placeholder={t`A detective story in 1980s Tokyo. The narrator is a young man.`}
        rows={3}
        maxLength={MAX_GAME_NOTES_LENGTH}
        defaultValue={notes}
        onBlur={({ currentTarget: { value } }) => value !== notes && changeProfile({ notes: value })}
      />
    </Card>
  )
}
