import { inTurn } from '../../core/in-turn.ts'
import { wholeBox, type Box } from '../../core/maths/geometry.ts'
import { assemble } from '../../core/ocr/assemble.ts'
import { withRivals } from '../../core/ocr/finding/contests.ts'
import { lineBoxesOf } from '../../core/ocr/finding/line-boxes.ts'
import { isSign } from '../../core/ocr/finding/line-map.ts'
import { isPartOfLine, liesOn, outOfPatch, slantedPatches } from '../../core/ocr/finding/slanted-patches.ts'
import { withRoles } from '../../core/ocr/grouping/roles.ts'
import { checkLineCount, checkPixels } from '../../core/ocr/limits.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import type { LineBox, Reader, Reading, TextFrame } from '../../core/ocr/reader.ts'
import { buttonName, faceOf } from '../../core/ocr/recognising/buttons.ts'
import type { Witness } from '../../core/ocr/witness.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { turnedCrop } from '../../core/picture/turn.ts'
import type { Block } from '../../core/text/text-block.ts'
import { openDetectors } from './detectors.ts'
import { languageModelOf } from './language-models.ts'
import { readLines } from './read-lines.ts'
import { openRecognisers } from './recognisers.ts'
import type { ScriptModelContext } from './script-models.ts'

export interface ReaderContext extends ScriptModelContext {
  threads?: number | undefined
  witness?: Witness | undefined
}

/** If the finder saw a slant and PP-OCR's detector did not, the detector's line is read in its place. */
const uprightViewsOf = (line: LineBox): LineBox[] =>
  line.slant
    ? line.rivals.flatMap((rival) => (rival.slant || rival.contests > 1 ? [] : { ...rival, contests: 0 }))
    : [line]

export async function createReader(options: ReadOptions, context: ReaderContext): Promise<Reader> {
  const runtime = { ...context, accelerate: options.accelerate }
  const recognisers = await openRecognisers(options, runtime)
  const detectors = await openDetectors(runtime).catch(async (error: unknown) => {
    await recognisers.dispose()
    throw error
  })

  const { witness } = context

  async function find(frame: TextFrame): Promise<LineBox[]> {
    checkPixels(frame)
    const { finds, map, part } = await detectors.find(frame)
    const detected = await detectors.detect(frame)
    checkLineCount(Math.max(finds.length, detected.length))
    witness?.found(frame, map, part, [...finds, ...detected])
    return withRivals(lineBoxesOf(finds), lineBoxesOf([...detected, ...finds.filter(isSign)]))
  }

  async function nameButton(frame: Frame, badge: Box): Promise<string> {
    const face = faceOf(frame, badge)
    return buttonName(await recognisers.readSign(face, wholeBox(face)))
  }

  async function readUpright(frame: Frame, boxes: readonly LineBox[], from: string): Promise<Reading> {
    const { language, readings } = await readLines(recognisers, frame, boxes.flatMap(uprightViewsOf), from)
    for (const { box, glyphs } of readings) witness?.read(frame, box, 'result', glyphs)
    const assembly = { ...options, frame, language, witness, modelOf: languageModelOf }
    return { language, blocks: await assemble(readings, { ...assembly, nameButton: (box) => nameButton(frame, box) }) }
  }

  async function recognise(frame: TextFrame, boxes: readonly LineBox[], from: string): Promise<Reading> {
    checkLineCount(boxes.length)
    const slanted: Block[] = []
    let slantedLanguage = from
    for (const patch of slantedPatches(boxes.flatMap((box) => [box, ...box.rivals]))) {
      const picture = { ...turnedCrop(frame, patch.box, patch.degrees), cutFrom: frame.cutFrom ?? frame }
      const { language, blocks } = await readUpright(picture, await find(picture), slantedLanguage)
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
    read: (frame, from) => run(async () => recognise(frame, await find(frame), from)),
    detect: (frame) => run(() => find(frame)),
    recognise: (frame, boxes, from) => run(() => recognise(frame, boxes, from)),
    dispose: () =>
      run(async () => {
        await Promise.all([detectors.dispose(), recognisers.dispose()])
      }),
  }
}
