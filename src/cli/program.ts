import { Command } from 'commander'
import { description, version } from '../../package.json'
import { ctlCommand } from './commands/ctl.ts'
import { desktopCommand } from './commands/desktop.ts'
import type { Terminal } from './terminal.ts'

const COMMANDS = [ctlCommand]

export function createProgram(terminal: Terminal): Command {
  const program = new Command('kasane').description(description).version(version)
  program.addCommand(desktopCommand(terminal), { isDefault: true })
  for (const command of COMMANDS) program.addCommand(command(terminal))
  return program
}
