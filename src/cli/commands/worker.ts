import { Command } from 'commander'
import { addReadFlags, type ReadFlags } from '../read-flags.ts'
import { notify, type Terminal } from '../terminal.ts'
import { addTranslateFlags, type TranslateFlags } from '../translate-flags.ts'

interface WorkerFlags extends ReadFlags, TranslateFlags {
  redis: string
}

export function workerCommand(terminal: Terminal): Command {
  const command = new Command('worker')
    .description('take the jobs that "kasane serve --redis" queues')
    .requiredOption('--redis <url>', 'the same Redis as the server, such as redis://127.0.0.1:6379')
  return addReadFlags(addTranslateFlags(command)).action(async (flags: WorkerFlags) => {
    const { runUntilStopped } = await import('../run-until-stopped.ts')
    const { startWorker } = await import('../../server/jobs/redis-worker.ts')
    const { jobRunner } = await import('../../server/jobs/run-job.ts')
    await runUntilStopped(flags, terminal, async (engine) => {
      const worker = await startWorker(flags.redis, jobRunner(engine, terminal.env), (text) => notify(terminal, text))
      return { ...worker, greeting: 'Waiting for jobs.' }
    })
  })
}
