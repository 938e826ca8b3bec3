import { app } from 'electron'

/** The processor time that one of the app's processes has used. */
export const cpuSecondsOf = (id: number | undefined): number | undefined =>
  app.getAppMetrics().find(({ pid }) => pid === id)?.cpu.cumulativeCPUUsage
