import { defineConfig } from 'vitest/config'

// Time limits only catch a hang. Real models on a busy two-core machine need this much room.
const limits = { testTimeout: 180_000, hookTimeout: 180_000 }

const onDesktop = { expect: { poll: { timeout: 40_000, interval: 150 } } }

export default defineConfig({
  test: {
    // Each file has its own display, homes and ports, and much of its time is spent waiting.
    maxWorkers: 2,
    projects: [
      { test: { ...limits, name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{e2e,release}/**'] } },
      { test: { ...limits, ...onDesktop, name: 'e2e', include: ['test/e2e/*.test.ts'], sequence: { groupOrder: 1 } } },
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
