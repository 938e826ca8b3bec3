import { Command } from 'commander'
import { addReadFlags, regionOption } from '../read-flags.ts'
import type { Terminal } from '../terminal.ts'
import { addTranslateFlags } from '../translate-flags.ts'
import type { VideoFlags } from '../video/translate-video.ts'

export function videoCommand(terminal: Terminal): Command {
  const command = new Command('video')
    .description('translate the text in a video, through ffmpeg')
    .argument('<file>', 'an .mp4, .mov, .mkv or .webm file')
    .option('--out <file>', 'write the video with the translations painted in, and its sound')
    .option('--subtitles <file>', 'write subtitles: .srt, .vtt, or .ass, which stand where the originals stood')
    .addOption(regionOption())
    .option('--json', 'print a line of JSON for each block, and a summary')
  return addReadFlags(addTranslateFlags(command)).action(async (file: string, flags: VideoFlags) => {
    const { translateVideo } = await import('../video/translate-video.ts')
    await translateVideo(file, flags, terminal)
  })
}
