// Electron's main process: starts the utility process, and prints what it reports or how it ended.
import { fileURLToPath } from 'node:url'
import { app, utilityProcess } from 'electron'

function report(result: unknown): void {
  process.stdout.write(`${JSON.stringify(result)}\n`, () => app.exit())
}

void app.whenReady().then(() =>
  utilityProcess
    .fork(fileURLToPath(import.meta.url.replace(/main\.js$/, 'utility.js')), process.argv.slice(-1))
    .once('message', report)
    .once('exit', (code) => report({ failure: `the process ended with code ${code}` })),
)
