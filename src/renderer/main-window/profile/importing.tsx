// Glossaries and packs are imported alike: from a file or a folder, and the first pairs are shown afterwards.
import { Alert, Button, Stack, Text } from '@mantine/core'
import { CircleCheck } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { FileOrFolder, ImportReport } from '../../../core/ipc/library-requests.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { Hint } from '../components/card.tsx'
import { attempt } from '../feedback.tsx'

const PROBLEMS_SHOWN = 3

interface Importing {
  busy?: FileOrFolder
  report?: ImportReport
  start: (kind: FileOrFolder) => void
  dismiss: () => void
}

export function useImport(work: (kind: FileOrFolder) => Promise<ImportReport | undefined>): Importing {
  const [state, setState] = useState<Pick<Importing, 'busy' | 'report'>>({})
  const dismiss = (): void => setState({})
  const start = (kind: FileOrFolder): void => {
    setState({ busy: kind })
    const done = work(kind).then((report) => setState({ report }))
    done.catch(dismiss)
    attempt(done)
  }
  return { ...state, start, dismiss }
}

export function ImportButtons({
  label,
  importing: { busy, start },
}: {
  label: string
  importing: Importing
}): ReactNode {
  return (
    <Button.Group>
      <Button variant="default" loading={busy === 'file'} onClick={() => start('file')}>
        {label}
      </Button>
      <Button variant="default" loading={busy === 'folder'} onClick={() => start('folder')}>{t`Folder…`}</Button>
    </Button.Group>
  )
}

export function ImportResult({ importing: { report, dismiss } }: { importing: Importing }): ReactNode {
  if (!report) return undefined
  const { summary, first, skipped } = report
  return (
    <Alert
      role="status"
      icon={<CircleCheck />}
      title={localise(summary)}
      withCloseButton
      closeButtonLabel={t`Dismiss`}
      onClose={dismiss}
    >
      <Stack gap={4}>
        {first.map((line, index) => (
          <Text key={index} size="sm" lineClamp={2} className="wraps">
            {line.join(' → ')}
          </Text>
        ))}
        {skipped.slice(0, PROBLEMS_SHOWN).map((problem) => (
          <Hint key={problem}>{t`Left out: ${localise(problem)}`}</Hint>
        ))}
        {skipped.length > PROBLEMS_SHOWN && <Hint>{t`${skipped.length - PROBLEMS_SHOWN} more were left out.`}</Hint>}
      </Stack>
    </Alert>
  )
}
