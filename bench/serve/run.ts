// npm run bench:serve. Starts the built `kasane serve` on a free loopback port, and loads it.
import { mkdtemp, rm } from 'node:fs/promises'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { measureCrowd, measureJobs } from './measure-load.ts'
import { measureOverhead } from './measure-overhead.ts'
import { startServe } from './start-serve.ts'

const home = await mkdtemp(join(tmpdir(), 'kasane-bench-'))
const server = await startServe(home)
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`)
try {
  await measureOverhead(server.url, home)
  await measureCrowd(server)
  await measureJobs(server.url)
} finally {
  await server.stop()
  await rm(home, { recursive: true })
}
