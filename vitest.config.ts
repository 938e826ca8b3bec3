import { defineConfig } from 'vitest/config'

// Time limits only catch a hang. Real models on a busy two-core machine need this much room.
const limits = { testTimeout: 180_000, hookTimeout: 180_000 }

// Tests ask nothing of the model hub. The workers, and the programs that they start, inherit this.
process.env.KASANE_OCR_DOWNLOADS = 'off'

const onDesktop = { expect: { poll: { timeout: 40_000, interval: 150 } } }

/** These need what the tests install from Debian: ffmpeg, Redis, fonts, Tesseract's data, a software graphics card. */
const NEED_DEBIAN = [
  'test/cli/{serve,video}.test.ts',
  'test/engine/ocr/{screens,kinds,script-models,options,tessdata}.test.ts',
  'test/engine/translators/gguf/graphics-card.test.ts',
]
const leftOut = process.platform === 'linux' ? [] : NEED_DEBIAN

export default defineConfig({
  test: {
    // Each file has its own display, homes and ports, and much of its time is spent waiting.
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...limits,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{e2e,release,smoke}/**', ...leftOut],
        },
      },
      { test: { ...limits, ...onDesktop, name: 'smoke', include: ['test/smoke/*.test.ts'], testTimeout: 600_000 } },
      {
        test: {
          ...limits,
          ...onDesktop,
          name: 'e2e',
          include: ['test/e2e/*.test.ts'],
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...limits,
          ...onDesktop,
          name: 'release',
          include: ['test/release/*.test.ts'],
          testTimeout: 900_000,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
})
