import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder that goes with the running test. Its name is awkward on purpose: users' paths are too. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kasane é 重ね '))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}
