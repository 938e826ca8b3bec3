import { Button, Group, Stack, Text } from '@mantine/core'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { messageOf } from '../../../core/user-error.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { rich } from '../../shared/rich.ts'
import { Keys } from '../components/keys.tsx'
import { PaintedPicture } from '../picture/painted-picture.tsx'
import { SAMPLE_SCENE, translateSample } from '../picture/translate-picture.ts'
import { rehearsals } from '../signals.ts'

type Trial = { kind: 'untried' | 'working' } | { kind: 'done'; scene: Scene } | { kind: 'failed'; message: string }

export function TryStep(): ReactNode {
  const { profile, status } = useApp()
  const [trial, setTrial] = useState<Trial>({ kind: 'untried' })
  const run = (): void => {
    setTrial({ kind: 'working' })
    translateSample(profile.to).then(
      (scene) => setTrial({ kind: 'done', scene }),
      (error: unknown) => setTrial({ kind: 'failed', message: messageOf(error) }),
    )
  }
  const onHotkey = useEffectEvent(run)

  useEffect(() => {
    void request('hotkeys:rehearse', true)
    const unsubscribe = rehearsals.subscribe(() => onHotkey())
    return () => {
      unsubscribe()
      void request('hotkeys:rehearse', false)
    }
  }, [])

  const words = {
    untried: localise(status.hotkeyFaults.translate) ?? rich`Press ${(<Keys action="translate" />)} now.`,
    working: t`Reading and translating…`,
    done: rich`That is all. It works over any game, and ${(<Keys action="hide" />)} hides it.`,
  }
  return (
    <Stack gap="sm">
      <PaintedPicture
        picture={SAMPLE_SCENE}
        description={t`A game scene with Japanese dialogue and a menu`}
        scene={trial.kind === 'done' ? trial.scene : undefined}
        maxHeight="max(170px, 100vh - 340px)"
      />
      <Group justify="space-between" wrap="nowrap">
        <Text role="status" size="sm" className="wraps">
          {trial.kind === 'failed' ? localise(trial.message) : words[trial.kind]}
        </Text>
        <Button variant="default" size="xs" flex="none" onClick={run}>{t`Try without the hotkey`}</Button>
      </Group>
    </Stack>
  )
}
