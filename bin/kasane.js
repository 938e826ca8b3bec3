#!/usr/bin/env node
import { existsSync } from 'node:fs'

const cli = new URL('../out/main/cli.js', import.meta.url)
if (existsSync(cli)) {
  await import(cli.href)
} else {
  console.error('kasane: Kasane is not built yet. Run "npm run setup" in its folder.')
  process.exitCode = 1
}
