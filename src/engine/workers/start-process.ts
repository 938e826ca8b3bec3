// Every utility process starts here, so that one whose code cannot be loaded can still say why.
import { pathToFileURL } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { messageOf } from '../../core/user-error.ts'
import { explainLoadFailure } from '../diagnostics/load-failure.ts'
import { sendToParent, type CannotLoad } from './parent-port.ts'

// For `tidyLater`. Only a context that is made afterwards gets the function.
setFlagsFromString('--expose-gc')
Object.assign(globalThis, { gc: runInNewContext('gc') as unknown })

// Newer Electron only warns of one. A process that ends is logged and replaced, and one that limps on is not.
process.on('unhandledRejection', (error) => {
  console.error(error)
  process.exit(1)
})

try {
  await import(pathToFileURL(process.argv.at(-1) ?? '').href)
} catch (error) {
  const cannotLoad = explainLoadFailure(error)?.message ?? `A part of Kasane failed to start (${messageOf(error)}).`
  sendToParent({ cannotLoad } satisfies CannotLoad)
}
