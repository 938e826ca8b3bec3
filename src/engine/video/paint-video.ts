import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { scenesOf, type Transcript } from '../../core/subtitles/cue.ts'
import { UserError } from '../../core/user-error.ts'
import { renderScene } from '../picture/render-scene.ts'
import { renamePatiently } from '../storage/patiently.ts'
import { withScratchFolder } from '../storage/scratch-folder.ts'
import { fileUrl, inputArguments, lastComplaint, startFfmpeg, type FfmpegContext } from './ffmpeg.ts'
import { VIDEO_STREAM, type Video } from './probe.ts'

export interface PaintOptions extends FfmpegContext {
  onProgress?(seconds: number): void
}

/** Writes one transparent picture for each change of text, and a list that tells ffmpeg how long each shows. */
async function writeOverlays(transcript: Transcript, folder: string, signal?: AbortSignal): Promise<string> {
  const rows = ['ffconcat version 1.0']
  let [blank, previous] = ['', -1]
  for (const { start, scene } of scenesOf(transcript)) {
    signal?.throwIfAborted()
    const name = scene.blocks.length === 0 && blank ? blank : `${rows.length}.png`
    if (name !== blank) await writeFile(join(folder, name), await renderScene(scene).encode())
    if (scene.blocks.length === 0) blank = name
    if (previous >= 0) rows.push(`duration ${(start - previous).toFixed(3)}`)
    rows.push(`file ${name}`)
    previous = start
  }
  const list = join(folder, 'overlays.txt')
  await writeFile(list, rows.join('\n'))
  return list
}

function encodingArguments(video: Video, overlays: string, path: string): string[] {
  const { width, height, colours, frameRateOption } = video
  const graph = [
    `[${VIDEO_STREAM}]scale=${width}:${height},pad=ceil(iw/2)*2:ceil(ih/2)*2[picture]`,
    // A cover matches its box only if it is converted as the picture was.
    `[1]scale=out_color_matrix=${colours.matrix}:out_range=${colours.range},format=yuva420p[text]`,
    '[picture][text]overlay,format=yuv420p[out]',
  ]
  const isWebm = extname(path).toLowerCase() === '.webm'
  return [
    ['-v', 'error', '-progress', 'pipe:1', '-y'],
    inputArguments(video.path),
    ['-f', 'concat', '-i', fileUrl(overlays)],
    ['-filter_complex', graph.join(';'), '-map', '[out]', '-map', '0:a?'],
    // Every frame keeps its own time, whatever the frame rate does.
    [frameRateOption, 'vfr', '-enc_time_base:v', '1/60000'],
    isWebm ? ['-crf', '30', '-b:v', '0', '-cpu-used', '5'] : ['-crf', '18', '-preset', 'veryfast'],
  ].flat()
}

/** Writes the video again with its translations painted in. The file appears only once it is whole. */
export async function paintVideo(
  video: Video,
  transcript: Transcript,
  path: string,
  options: PaintOptions,
): Promise<void> {
  const partial = join(dirname(path), `.kasane-${randomUUID()}${extname(path)}`)
  await withScratchFolder(async (folder) => {
    const encoding = encodingArguments(video, await writeOverlays(transcript, folder, options.signal), path)
    async function encode(sound: readonly string[]): Promise<{ ok: boolean; log: string }> {
      const ffmpeg = startFfmpeg([...encoding, ...sound, fileUrl(partial)], options)
      for await (const line of createInterface(ffmpeg.output)) {
        const microseconds = /^out_time_us=(\d+)/.exec(line)?.[1]
        if (microseconds) options.onProgress?.(Number(microseconds) / 1e6)
      }
      return ffmpeg.ended
    }
    // The sound is copied untouched, unless the new container cannot hold its codec.
    const copied = await encode(['-c:a', 'copy'])
    const { ok, log } = copied.ok ? copied : await encode([])
    if (!ok) {
      throw new UserError(
        `ffmpeg could not write ${path}: ${lastComplaint(log)}.`,
        'Check the free space, or try .mkv.',
      )
    }
    await renamePatiently(partial, path)
  }).finally(() => rm(partial, { force: true }))
}
