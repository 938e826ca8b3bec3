// Logs hold what the app did, never screen text or a key.
import { join } from 'node:path'
import logger from 'electron-log/node'
import { homeFolder } from '../engine/paths.ts'

logger.transports.file.resolvePathFn = () => join(homeFolder(process.env), 'logs', 'kasane.log')
logger.transports.console.level = false

/** One entry is one line, whatever a message holds. */
export function log(level: 'info' | 'warn' | 'error', message: string): void {
  logger[level]('%s', message.replace(/\p{Cc}+/gu, ' '))
}
