import { Button, Group, Modal, Stack } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { ImageOff } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { UserError } from '../../../core/user-error.ts'
import { useApp } from '../../shared/app-model.ts'
import { Hint } from '../components/card.tsx'
import { Placeholder } from '../components/placeholder.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { copy } from '../feedback.tsx'
import { PaintedPicture } from './painted-picture.tsx'
import { loadPicture, opaqueCanvas, translatePicture } from './translate-picture.ts'

interface Dropped {
  name: string
  url: string
}

/** `url` is the picture as it was read, with its backdrop. */
async function translateDropped({ name, url }: Dropped, pair: LanguagePair): Promise<{ scene: Scene; url: string }> {
  const image = await loadPicture(url).catch((cause: unknown) => {
    throw new UserError(`${name} is not a picture that Kasane can open.`, 'Use PNG, JPEG, WebP, BMP or GIF.', { cause })
  })
  const canvas = opaqueCanvas(image)
  const scene = await translatePicture(canvas, pair)
  return { scene, url: URL.createObjectURL(await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 })) }
}

function Result({ dropped }: { dropped: Dropped }): ReactNode {
  const { from, to } = useApp().profile
  const loaded = useLoaded(() => translateDropped(dropped, { from, to }), [from, to])
  useEffect(() => (loaded.kind === 'done' ? () => URL.revokeObjectURL(loaded.value.url) : undefined), [loaded])
  if (loaded.kind === 'loading') return <Placeholder title={t`Reading and translating…`} />
  if (loaded.kind === 'failed') {
    return (
      <Placeholder icon={<ImageOff />} title={t`That did not work`}>
        {localise(loaded.message)}
      </Placeholder>
    )
  }
  const { scene, url } = loaded.value
  const lines = scene.blocks.flatMap(({ translation }) => translation?.text ?? [])
  return (
    <Stack>
      <PaintedPicture picture={{ ...scene, url }} description={dropped.name} scene={scene} maxHeight="62vh" />
      <Group justify="flex-end" gap="xs">
        {lines.length === 0 && <Hint>{t`No text to translate was found. Check the source language.`}</Hint>}
        <Button
          variant="default"
          disabled={scene.blocks.length === 0}
          onClick={() => copy(scene.blocks.map(({ text }) => text).join('\n'))}
        >{t`Copy original`}</Button>
        <Button
          variant="default"
          disabled={lines.length === 0}
          onClick={() => copy(lines.join('\n'))}
        >{t`Copy translation`}</Button>
      </Group>
    </Stack>
  )
}

/** Translates a picture that is dropped or pasted anywhere in the window. */
export function DroppedPicture(): ReactNode {
  const [dropped, setDropped] = useState<Dropped>()
  const show = (file?: File): void => {
    if (dropped) URL.revokeObjectURL(dropped.url)
    setDropped(file && { name: file.name, url: URL.createObjectURL(file) })
  }
  const take = (event: Event, data: DataTransfer | null): void => {
    const file = data?.files[0]
    if (!file) return
    event.preventDefault()
    show(file)
  }
  useWindowEvent('dragover', (event) => event.preventDefault())
  useWindowEvent('drop', (event) => take(event, event.dataTransfer))
  useWindowEvent('paste', (event) => take(event, event.clipboardData))

  return (
    <Modal
      opened={Boolean(dropped)}
      onClose={() => show()}
      title={dropped?.name}
      size="85%"
      classNames={{ title: 'wraps' }}
    >
      {dropped && <Result key={dropped.url} dropped={dropped} />}
    </Modal>
  )
}
