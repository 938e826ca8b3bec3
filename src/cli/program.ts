import { Command } from 'commander'
import { description, version } from '../../package.json'
import { ctlCommand } from './commands/ctl.ts'
import { desktopCommand } from './commands/desktop.ts'
import { doctorCommand } from './commands/doctor.ts'
import { imageCommand } from './commands/image.ts'
import { modelsCommand } from './commands/models.ts'
import { correctionsCommand, packsCommand } from './commands/packs.ts'
import { serveCommand } from './commands/serve.ts'
import { textCommand } from './commands/text.ts'
import { languagesCommand, translatorsCommand } from './commands/translators.ts'
import { videoCommand } from './commands/video.ts'
import { workerCommand } from './commands/worker.ts'
import type { Terminal } from './terminal.ts'

const COMMANDS = [
  ctlCommand,
  imageCommand,
  videoCommand,
  textCommand,
  serveCommand,
  workerCommand,
  modelsCommand,
  packsCommand,
  correctionsCommand,
  translatorsCommand,
  languagesCommand,
  doctorCommand,
]

export function createProgram(terminal: Terminal): Command {
  const program = new Command('kasane').description(description).version(version)
  program.addCommand(desktopCommand(terminal), { isDefault: true })
  for (const command of COMMANDS) program.addCommand(command(terminal))
  return program
}
