import { join, parse } from 'node:path'
import { Command } from 'commander'
import type { Box } from '../../core/maths/geometry.ts'
import { lookSchema } from '../../core/paint/look.ts'
import { reportBlocks } from '../../core/scene/scene-report.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import type { Explanation } from '../../engine/ocr/explanation.ts'
import { planOutputs, readPictureFile, type Output } from '../../engine/picture/picture-files.ts'
import type { Engines } from '../../engine/pipeline.ts'
import { addReadFlags, numberBetween, openReader, regionOption, type ReadFlags } from '../read-flags.ts'
import { notify, print, printJson, type Terminal } from '../terminal.ts'
import { addTranslateFlags, withTranslation, type TranslateFlags } from '../translate-flags.ts'

interface ImageFlags extends ReadFlags, TranslateFlags {
  out?: string
  region?: Box
  json?: boolean
  explain?: string
  scale: number
  font?: string
  textScale?: number
  showOriginal?: boolean
}

interface Result {
  scene: Scene
  timings: Record<string, number>
}

async function translateFile(
  file: string,
  output: Output | undefined,
  engines: Engines,
  flags: ImageFlags,
): Promise<Result> {
  const { decodePicture } = await import('../../engine/picture/decode-picture.ts')
  const { renderScene, saveRendering } = await import('../../engine/picture/render-scene.ts')
  const { stopwatch, translateFrame } = await import('../../engine/pipeline.ts')

  const [whole, lap] = [stopwatch(), stopwatch()]
  const frame = await decodePicture(await readPictureFile(file))
  const decode = lap()
  const { scene, timings } = await translateFrame(frame, engines, flags)
  lap()
  if (output)
    await saveRendering(renderScene(scene, { frame, look: lookSchema.parse(flags), scale: flags.scale }), output)
  return { scene, timings: { decode, ...timings, ...(output && { paint: lap() }), total: whole() } }
}

function printBlocks(terminal: Terminal, { blocks }: Scene): void {
  for (const { text, translation } of blocks) {
    print(terminal, text)
    if (translation) print(terminal, `  → ${translation.text}${translation.warning ? ` (${translation.warning})` : ''}`)
  }
}

async function translateFiles(
  files: string[],
  outputs: Output[],
  { explanation, ...engines }: Engines & { explanation: Explanation | undefined },
  flags: ImageFlags,
  terminal: Terminal,
): Promise<void> {
  for (const [index, file] of files.entries()) {
    const output = outputs[index]
    try {
      explanation?.clear()
      const { scene, timings } = await translateFile(file, output, engines, flags)
      if (flags.explain)
        await explanation?.save(join(flags.explain, files.length > 1 ? `${index + 1}-${parse(file).name}` : ''))
      const { width, height, from: language } = scene
      if (flags.json) {
        printJson(terminal, { file, width, height, language, blocks: reportBlocks(scene), timings, out: output?.path })
        continue
      }
      if (files.length > 1) print(terminal, `${index > 0 ? '\n' : ''}${file}:`)
      printBlocks(terminal, scene)
      if (scene.blocks.length === 0) notify(terminal, `No text found in ${file}. Check --from, or try a --region.`)
      if (output) notify(terminal, `Wrote ${output.path}`)
    } catch (error) {
      // With `auto`, a language that cannot be translated is the fault of one picture, not of the call.
      if (error instanceof UserError && error.fault === 'call' && flags.from !== 'auto') throw error
      terminal.exitCode = 1
      if (flags.json) printJson(terminal, { file, error: messageOf(error) })
      notify(terminal, `kasane: ${file}: ${messageOf(error)}`)
    }
  }
}

export function imageCommand(terminal: Terminal): Command {
  const command = new Command('image')
    .description('translate the text in pictures')
    .argument('<file...>', 'PNG, JPEG, WebP, BMP, GIF, TIFF or AVIF files')
    .option('--out <file|folder>', 'write the picture with the translation painted in')
    .addOption(regionOption())
    .option('--json', 'print a line of JSON for each file')
    .option('--explain <folder>', 'write what each stage of reading saw')
    .option('--scale <times>', 'enlarge the written picture, for sharp text on a small one', numberBetween(1, 8), 1)
    .option('--font <family>', 'paint with an installed font')
    .option('--text-scale <0.5..2>', "the translation's size against the original's", numberBetween(0.5, 2))
    .option('--show-original', 'paint the original in small letters under its translation')
  return addReadFlags(addTranslateFlags(command)).action((files: string[], flags: ImageFlags) => {
    const outputs = flags.out === undefined ? [] : planOutputs(files, flags.out)
    return withTranslation(flags, terminal, async ({ check, translate }) => {
      if (flags.from !== 'auto') await check(flags)
      const advice =
        flags.out && (await import('../../engine/picture/render-scene.ts')).missingFont(flags.to, flags.font)
      if (advice) notify(terminal, advice)
      const explanation = flags.explain
        ? new (await import('../../engine/ocr/explanation.ts')).Explanation()
        : undefined
      const reader = await openReader(flags, terminal, explanation)
      await translateFiles(files, outputs, { reader, translate, explanation }, flags, terminal).finally(() =>
        reader.dispose(),
      )
    })
  })
}
