import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Environment } from '../../engine/paths.ts'
import { removeLeftovers, withScratchFolder } from '../../engine/storage/scratch-folder.ts'
import { probeVideo } from '../../engine/video/probe.ts'
import { transcribe } from '../../engine/video/transcribe.ts'
import { reportVideo } from '../../engine/video/video-report.ts'
import type { ServerEngine } from '../engine/server-engine.ts'
import { reportPicture, translatePicture, translatorFor } from '../pictures/translate-upload.ts'
import type { RunJob } from './job.ts'

export function jobRunner(engine: ServerEngine, env: Environment): RunJob {
  removeLeftovers()
  return async (bytes, options, { signal, onProgress }) => {
    if (options.kind === 'picture') return reportPicture(await translatePicture(engine, bytes, options, signal))

    const started = performance.now()
    return withScratchFolder(async (folder) => {
      // ffmpeg cannot read an MP4 from a pipe.
      await writeFile(join(folder, 'video'), bytes)
      const video = await probeVideo(join(folder, 'video'), { env, signal })
      const transcription = await transcribe(video, {
        env,
        signal,
        pair: options,
        reader: engine,
        translate: translatorFor(engine, options),
        onProgress: (seconds) => onProgress(video.seconds > 0 ? Math.min(1, seconds / video.seconds) : 0),
      })
      return { ...reportVideo(transcription, performance.now() - started), problems: transcription.problems }
    })
  }
}
