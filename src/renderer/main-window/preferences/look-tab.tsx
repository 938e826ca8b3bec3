import { ColorInput, Input, SegmentedControl, Select, SimpleGrid } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { fontStack } from '../../../core/paint/fonts.ts'
import type { Look } from '../../../core/paint/look.ts'
import { DISPLAY_MODE_NAMES, type Profile } from '../../../core/settings/profile.ts'
import type { Settings } from '../../../core/settings/settings.ts'
import { useApp } from '../../shared/app-model.ts'
import { installedFonts } from '../../shared/load-fonts.ts'
import { Card, Hint } from '../components/card.tsx'
import { PercentSlider } from '../components/percent-slider.tsx'
import { Toggle } from '../components/toggle.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { changeProfile, changeSettings } from '../feedback.tsx'
import { PaintedPicture } from '../picture/painted-picture.tsx'
import { SAMPLE_SCENE, translateSample } from '../picture/translate-picture.ts'

const modes = () =>
  (['in-place', 'panel', 'furigana'] as const).map((value) => ({ value, label: localise(DISPLAY_MODE_NAMES[value]) }))

const themes = () =>
  [
    { value: 'system', label: t`System` },
    { value: 'light', label: t`Light` },
    { value: 'dark', label: t`Dark` },
  ] as const

const builtInFont = () => ({ value: '', label: t`Noto Sans (built in)` })
const SWATCHES = ['#ffffff', '#ffe66d', '#ffb39c', '#9be8c0', '#8fd3ff', '#000000']

interface FieldProps {
  look: Look
  change: (changes: Partial<Look>) => void
}

function FontField({ look: { font }, change }: FieldProps): ReactNode {
  const fonts = useLoaded(installedFonts, undefined)
  // A profile from another machine may name one that this machine lacks.
  const families = new Set([font, ...(fonts.kind === 'done' ? fonts.value : [])].filter(Boolean).sort())
  return (
    <Select
      searchable
      label={t`Font`}
      nothingFoundMessage={t`No such font is installed`}
      data={[builtInFont(), ...families]}
      renderOption={({ option }) => <span style={{ fontFamily: fontStack('en', option.value) }}>{option.label}</span>}
      value={font}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onChange={(family) => change({ font: family ?? '' })}
    />
  )
}

function ColourField({ look: { textColour = '' }, change }: FieldProps): ReactNode {
  const [draft, setDraft] = useState<string>()
  const commit = (colour: string): void => {
    if (/^(?:#[\da-f]{6})?$/i.test(colour)) change({ textColour: colour || undefined })
  }
  const onChange = (colour: string): void => {
    setDraft(colour)
    if (!colour) commit('')
  }
  const reset = (): void => {
    setDraft(undefined)
    commit('')
  }
  return (
    <ColorInput
      label={t`Text colour`}
      placeholder={t`As in the game`}
      swatches={SWATCHES}
      withEyeDropper={false}
      rightSection={textColour && <Input.ClearButton aria-label={t`Use the game’s colours`} onClick={reset} />}
      rightSectionPointerEvents="all"
      value={draft ?? textColour}
      onChange={onChange}
      onChangeEnd={commit}
      onBlur={() => setDraft(undefined)}
    />
  )
}

function ThemeCard(): ReactNode {
  const { theme } = useApp().settings
  const control = (
    <SegmentedControl<Settings['theme']>
      aria-label={t`Theme`}
      data={[...themes()]}
      value={theme}
      onChange={(next) => changeSettings({ theme: next })}
    />
  )
  return (
    <Card title={t`Theme`} description={t`Of Kasane’s own window.`} actions={control}>
      {undefined}
    </Card>
  )
}

function TranslationLookCard(): ReactNode {
  const { name, look, displayMode, useViewer, to } = useApp().profile
  const sample = useLoaded(() => translateSample(to), to)
  const change = (changes: Partial<Look>): void => changeProfile({ look: { ...look, ...changes } })
  return (
    <Card title={t`How translations look`} description={t`For the profile ${name}.`}>
      <PaintedPicture
        picture={SAMPLE_SCENE}
        description={t`A preview on the sample scene`}
        scene={sample.kind === 'done' ? sample.value : undefined}
        maxHeight="36vh"
      />
      {sample.kind === 'failed' && <Hint>{localise(sample.message)}</Hint>}
      <SimpleGrid cols={2} spacing="xl" verticalSpacing="md">
        <Input.Wrapper label={t`Display mode`} labelElement="div" style={{ gridColumn: '1 / -1' }}>
          <SegmentedControl<Profile['displayMode']>
            fullWidth
            aria-label={t`Display mode`}
            data={modes()}
            value={displayMode}
            onChange={(mode) => changeProfile({ displayMode: mode })}
          />
        </Input.Wrapper>
        <FontField look={look} change={change} />
        <ColourField look={look} change={change} />
        <PercentSlider
          label={t`Text size`}
          range={[0.5, 2]}
          value={look.textScale}
          onCommit={(textScale) => change({ textScale })}
        />
        <PercentSlider
          label={t`Background opacity`}
          range={[0, 1]}
          value={look.opacity}
          onCommit={(opacity) => change({ opacity })}
        />
        <Toggle
          label={t`Show the original too`}
          isOn={look.showOriginal}
          onChange={(showOriginal) => change({ showOriginal })}
        />
        <Toggle
          label={t`Play in the viewer window`}
          description={t`Share that window in a call or stream.`}
          isOn={useViewer}
          onChange={(isOn) => changeProfile({ useViewer: isOn })}
        />
      </SimpleGrid>
    </Card>
  )
}

export function LookTab(): ReactNode {
  return (
    <>
      <TranslationLookCard />
      <ThemeCard />
    </>
  )
}
