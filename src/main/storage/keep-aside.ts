import { renameSync } from 'node:fs'
import { basename, extname } from 'node:path'

/** Renames `name.json` to `name.damaged-<time>.json`, and gives that name. */
export function keepAside(path: string): string {
  const extension = extname(path)
  const time = new Date().toISOString().replaceAll(':', '-')
  const aside = `${path.slice(0, -extension.length)}.damaged-${time}${extension}`
  renameSync(path, aside)
  return basename(aside)
}
