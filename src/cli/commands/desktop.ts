import { Command } from 'commander'
import { UserError } from '../../core/user-error.ts'
import { launchDesktop } from '../desktop/launch.ts'
import type { Terminal } from '../terminal.ts'

export function desktopCommand(terminal: Terminal): Command {
  return new Command('app')
    .description('open the desktop app (the default); flags that it does not know go to Electron')
    .option('--hidden', 'start in the tray, with no window')
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (flags: { hidden?: true }, { args }: Command) => {
      const word = args.find((argument) => !argument.startsWith('-'))
      if (word) throw new UserError(`There is no command "${word}".`, 'See "kasane --help".', { fault: 'call' })
      await launchDesktop([...(flags.hidden ? ['--hidden'] : []), ...args], terminal)
    })
}
