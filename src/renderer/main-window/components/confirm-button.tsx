import { Button, Group, Modal, Text, type ButtonProps } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'

interface Props extends ButtonProps {
  label: string
  question: string
  consequence: string
  onConfirm: () => void
}

/** For what cannot be undone. */
export function ConfirmButton({ label, question, consequence, onConfirm, ...button }: Props): ReactNode {
  const [isAsking, { open, close }] = useDisclosure()
  const confirm = (): void => {
    close()
    onConfirm()
  }
  return (
    <>
      <Button variant="default" {...button} onClick={open}>
        {label}
      </Button>
      <Modal opened={isAsking} onClose={close} title={question} classNames={{ title: 'wraps' }}>
        <Text size="sm">{consequence}</Text>
        <Group justify="flex-end" mt="lg">
          <Button variant="default" onClick={close} data-autofocus>{t`Cancel`}</Button>
          <Button color="red" onClick={confirm}>
            {label}
          </Button>
        </Group>
      </Modal>
    </>
  )
}
