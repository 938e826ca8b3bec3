// Copied into the fallback Electron, which has no default app. Runs the app folder or script named first.
import { readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { app } from 'electron'

let entry = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.')
if (statSync(entry).isDirectory()) {
  const manifest = JSON.parse(readFileSync(join(entry, 'package.json'), 'utf8'))
  app.setName(manifest.productName ?? manifest.name)
  entry = join(entry, manifest.main)
}
Object.defineProperty(process, 'defaultApp', { value: true })
await import(pathToFileURL(entry).href)
