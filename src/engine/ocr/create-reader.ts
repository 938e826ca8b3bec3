import { inTurn } from '../../core/in-turn.ts'
import { wholeBox, type Box } from '../../core/maths/geometry.ts'
import { assemble } from '../../core/ocr/assemble.ts'
import { isPartOfLine, liesOn, outOfPatch, slantedPatches } from '../../core/ocr/finding/slanted-patches.ts'
import { withRoles } from '../../core/ocr/grouping/roles.ts'
import { checkLineCount } from '../../core/ocr/limits.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import type { LineBox, Reader, Reading } from '../../core/ocr/reader.ts'
import { buttonName, faceOf } from '../../core/ocr/recognising/badges.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { turnedCrop } from '../../core/picture/turn.ts'
import type { Block } from '../../core/text/text-block.ts'
import { openDetector } from './detector.ts'
import { findLines } from './find-lines.ts'
import { languageModelOf } from './language-models.ts'
import { openRecognisers } from './recognisers.ts'
import type { ScriptModelContext } from './script-models.ts'

export interface ReaderContext extends ScriptModelContext {
  threads?: number | undefined
}

export async function createReader(options: ReadOptions, context: ReaderContext): Promise<Reader> {
  const runtime = { ...context, accelerate: options.accelerate }
  const recognisers = await openRecognisers(options, runtime)
  const detector = await openDetector(runtime).catch(async (error: unknown) => {
    await recognisers.dispose()
    throw error
  })

  async function nameButton(frame: Frame, badge: Box): Promise<string> {
    const face = faceOf(frame, badge)
    return buttonName(await recognisers.readSign(face, wholeBox(face)))
  }

  async function readUpright(frame: Frame, boxes: readonly LineBox[], from: string): Promise<Reading> {
    const upright = boxes.filter(({ slant }) => !slant)
    const { language, readings } = await recognisers.readAll(frame, upright, from)
    const assembly = { ...options, frame, language, modelOf: languageModelOf }
    return { language, blocks: await assemble(readings, { ...assembly, nameButton: (box) => nameButton(frame, box) }) }
  }

  async function recognise(frame: Frame, boxes: readonly LineBox[], from: string): Promise<Reading> {
    checkLineCount(boxes.length)
    const slanted: Block[] = []
    let slantedLanguage = from
    for (const patch of slantedPatches(boxes)) {
      const picture = { ...turnedCrop(frame, patch.box, patch.degrees), lineHeight: patch.lineHeight }
      const { language, blocks } = await readUpright(picture, await findLines(detector, picture), slantedLanguage)
      const unseen = outOfPatch(blocks, patch).filter(({ box }) => !slanted.some((block) => liesOn(box, block)))
      if (unseen.length > 0) slantedLanguage = language
      slanted.push(...unseen)
    }
    const rest = boxes.filter((box) => !slanted.some((block) => liesOn(box, block)))
    const upright = await readUpright(frame, rest, from)
    const apart = slanted.filter((block) => !isPartOfLine(block, upright.blocks))
    const language = upright.blocks.length < apart.length ? slantedLanguage : upright.language
    return { language, blocks: withRoles([...upright.blocks, ...apart], language) }
  }

  const run = inTurn()
  return {
    read: (frame, from) => run(async () => recognise(frame, await findLines(detector, frame), from)),
    detect: (frame) => run(() => findLines(detector, frame)),
    recognise: (frame, boxes, from) => run(() => recognise(frame, boxes, from)),
    dispose: () =>
      run(async () => {
        await Promise.all([detector.dispose(), recognisers.dispose()])
      }),
  }
}
