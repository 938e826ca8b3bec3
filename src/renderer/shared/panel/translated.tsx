import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { fontStack } from '../../../core/paint/fonts.ts'
import type { Translation } from '../../../core/translation/translation.ts'

export function Translated({ translation, language }: { translation?: Translation; language: string }): ReactNode {
  if (!translation?.text) return <span className="translated aside">{t`Not translated yet`}</span>
  return (
    <span
      className="translated"
      lang={language}
      dir="auto"
      data-doubtful={Boolean(translation.warning)}
      style={{ fontFamily: fontStack(language) }}
    >
      {translation.text}
    </span>
  )
}
