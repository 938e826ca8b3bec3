import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import { PAGES } from './src/core/ipc/request-parts.ts'

// The oldest runtimes that we run on: Node 20 for the command line, and Electron 33.
const NODE = 'node20.18'
const CHROMIUM = 'chrome130'

/** One entry a process. They share chunks, and all lie in out/main. */
const PROCESSES = {
  index: 'src/main/index.ts',
  cli: 'src/cli/index.ts',
  'start-process': 'src/engine/workers/start-process.ts',
  'reader-process': 'src/engine/workers/reader-process.ts',
  'translator-process': 'src/engine/workers/translator-process.ts',
  'import-process': 'src/engine/workers/import-process.ts',
  'gguf-process': 'src/engine/workers/gguf-process.ts',
  'engine-process': 'src/server/engine/engine-process.ts',
  'server-process': 'src/server/engine/app-server-process.ts',
  'windows-process': 'src/engine/workers/windows-process.ts',
}

export default defineConfig({
  main: { build: { target: NODE, rollupOptions: { input: PROCESSES } } },
  // A sandboxed preload script cannot be an ES module.
  preload: { build: { target: NODE, rollupOptions: { output: { format: 'cjs' } } } },
  renderer: {
    plugins: [react()],
    html: { cspNonce: 'CSP_NONCE' },
    build: {
      target: CHROMIUM,
      minify: true,
      license: { fileName: 'licences.md' },
      chunkSizeWarningLimit: 1000,
      rollupOptions: {
        input: Object.fromEntries(PAGES.map((page) => [page, resolve(`src/renderer/${page}/index.html`)])),
      },
    },
  },
})
