import { useWindowEvent } from '@mantine/hooks'
import { Pencil } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { areaOf } from '../../../core/desktop/coordinates.ts'
import type { Editing, OpenLine } from '../../../core/ipc/panel.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { clamp, scale, wholeBox, type Size } from '../../../core/maths/geometry.ts'
import { fontStack } from '../../../core/paint/fonts.ts'
import type { Scene, SceneBlock } from '../../../core/scene/scene.ts'
import { requestFor } from '../../../core/scene/translate-scene.ts'
import { request } from '../bridge.ts'
import { LookUpText } from '../look-up/look-up-text.tsx'

const NARROWEST_EMS = 8

interface Props {
  scene: Scene
  size: Size
  /** The line that the panel shows. */
  opened?: OpenLine
}

function LookUpBlock({ block, scene, size, opened }: Props & { block: SceneBlock }): ReactNode {
  const { box, text, lines, appearance, translation, direction, role = 'speech' } = block
  const zoom = size.width / scene.width
  const { x, y, width, height } = scale(box, zoom)
  const fontSize = clamp(appearance.glyphSize * zoom, 16, 48)
  // Our font may be wider than the game's, and a row must still fit in one row.
  const ems = Math.max(NARROWEST_EMS, ...(scene.from === 'ja' ? lines.map((line) => line.text.length) : []))
  const wanted = Math.max(direction === 'vertical' ? 0 : width, ems * fontSize) + fontSize / 2
  const maxWidth = Math.min(size.width - x, wanted)
  // With its translation, a block at the bottom moves up to stay on the screen.
  const translate = `0 min(0px, ${size.height - y}px - 100% - 4px)`
  // A menu has no room between its items, so theirs are on the card alone.
  const showsTranslation = role === 'speech' || scene.from !== 'ja'

  const open = ({ target }: MouseEvent): void => {
    const clicked = target as Element
    if (clicked.closest('.word-card')) return
    const editing: Editing | undefined = clicked.closest('.correct') ? { kind: 'translation' } : undefined
    // A hooked line has no rows, and no place on the screen.
    const area = lines.length > 0 ? areaOf(box, wholeBox(scene)) : undefined
    void request('panel:open', { line: { ...requestFor(block, scene), translation }, area, editing })
  }
  return (
    <div
      className="look-up-block"
      data-shows-translation={showsTranslation}
      data-open={opened?.line.text === text}
      style={{ left: x, top: y, minWidth: width, minHeight: height, maxWidth, fontSize, translate }}
      onClick={open}
    >
      {opened ? (
        // The panel has the words now. A card from here would cover it.
        <div lang={scene.from} className="look-up-text">
          {text}
        </div>
      ) : (
        <LookUpText
          text={text}
          language={scene.from}
          translation={translation && { text: translation.text, language: scene.to }}
        />
      )}
      {translation && showsTranslation && (
        <small lang={scene.to} dir="auto" style={{ fontFamily: fontStack(scene.to) }}>
          {translation.text}
          <button type="button" className="correct" aria-label={t`Correct this translation`}>
            <Pencil />
          </button>
        </small>
      )}
    </div>
  )
}

/** The original text in its place, as words to point at and lines to open. A click beside them goes back a step. */
export function LookUpLayer(props: Props): ReactNode {
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && void request('app:act', 'lookUp'))
  const goBack = (): void => void (props.opened ? request('panel:close') : request('app:act', 'lookUp'))
  return (
    <div className="look-up-layer" onClick={({ target, currentTarget }) => target === currentTarget && goBack()}>
      {props.scene.blocks
        .filter((block) => block.translatable)
        .map((block) => (
          <LookUpBlock key={`${block.box.x},${block.box.y}`} block={block} {...props} />
        ))}
    </div>
  )
}
