import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core'
import type { ReactNode, SubmitEvent } from 'react'
import { t } from '../../../core/language/interface/labels.ts'

interface Props<Field extends string> {
  title: string
  note?: ReactNode
  fields: readonly { name: Field; label: string; initial?: string; maxLength?: number }[]
  submit: string
  onSubmit: (values: Record<Field, string>) => void
  onClose: () => void
}

/** A few required text fields. It is open for as long as it is rendered. */
export function FormDialog<Field extends string>({
  title,
  note,
  fields,
  submit,
  onSubmit,
  onClose,
}: Props<Field>): ReactNode {
  const onFormSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault()
    onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<Field, string>)
    onClose()
  }
  return (
    <Modal opened onClose={onClose} title={title} size="lg">
      <form onSubmit={onFormSubmit}>
        <Stack>
          {note && <Text className="wraps">{note}</Text>}
          {fields.map(({ initial, ...field }) => (
            <TextInput
              key={field.name}
              {...field}
              defaultValue={initial}
              required
              withAsterisk={false}
              pattern=".*\S.*"
              data-autofocus
            />
          ))}
          <Group justify="flex-end">
            <Button variant="default" onClick={onClose}>{t`Cancel`}</Button>
            <Button type="submit">{submit}</Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  )
}
