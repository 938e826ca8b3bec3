import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { storyOf } from '../../../core/desktop/panel.ts'
import { t } from '../../../core/language/interface/labels.ts'
import type { Box, Size } from '../../../core/maths/geometry.ts'
import { fontStack } from '../../../core/paint/fonts.ts'
import type { Look } from '../../../core/paint/look.ts'
import type { Scene, SceneBlock } from '../../../core/scene/scene.ts'
import { atArea } from '../mount.tsx'

/** In CSS pixels. The wanted size follows the picture's height. */
const TEXT = { shareOfHeight: 1 / 28, smallest: 12, shrinkStep: 0.9 }

interface Props {
  scene: Scene
  look: Look
  area: Box
  /** Of the whole picture. */
  size: Size
}

function Row({ block, scene, look }: Pick<Props, 'scene' | 'look'> & { block: SceneBlock }): ReactNode {
  const { text, translation, role = 'speech' } = block
  return (
    <p data-role={role}>
      <span lang={scene.to} dir="auto" className={translation?.warning && 'doubtful'}>
        {translation?.text ?? text}
      </span>
      {look.showOriginal && translation && <small lang={scene.from}>{text}</small>}
    </p>
  )
}

export function SubtitlePanel({ scene, look, area, size: { width, height } }: Props): ReactNode {
  const panel = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    const element = panel.current
    if (!element) return
    let fontSize = Math.max(TEXT.smallest, height * TEXT.shareOfHeight * look.textScale)
    do {
      element.style.fontSize = `${fontSize}px`
      fontSize *= TEXT.shrinkStep
    } while (element.scrollHeight > element.clientHeight && fontSize >= TEXT.smallest)
  }, [scene, look, width, height])

  const { lines, choices, labels } = storyOf(scene)
  const shown = [...lines, ...choices, ...labels].filter(
    ({ translation, translatable }) => translation ?? !translatable,
  )
  if (shown.every(({ role }) => role === 'speaker')) return undefined
  const style = {
    fontFamily: fontStack(scene.to, look.font),
    color: look.textColour,
    backgroundColor: `rgb(16 17 30 / ${0.94 * look.opacity})`,
  }
  return (
    <div className="panel-room" style={atArea(area)} data-hangs={area.y >= 1}>
      <div ref={panel} className="panel" style={style}>
        {shown.map((block) => (
          <Row key={`${block.box.x},${block.box.y}`} block={block} scene={scene} look={look} />
        ))}
        {shown.some(({ translation }) => translation?.translator === 'dictionary') && (
          <footer>{t`word by word`}</footer>
        )}
      </div>
    </div>
  )
}
