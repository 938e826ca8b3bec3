// npm run bench:live [-- clips|memory]. Replays generated clips with known text and timing to the live tracker.
import { cpus, tmpdir } from 'node:os'
import { readOptionsSchema } from '../../src/core/ocr/read-options.ts'
import { createReader } from '../../src/engine/ocr/create-reader.ts'
import { measureClips } from './measure-clips.ts'
import { measureLiveMemory, measureVideoMemory } from './measure-memory.ts'

const [only] = process.argv.slice(2)
const reader = await createReader(readOptionsSchema.parse({}), { home: tmpdir(), env: {}, onNotice: console.error })
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`)
if (only !== 'clips') await measureLiveMemory(reader)
if (only !== 'memory') await measureClips(reader)
await reader.dispose()
if (only !== 'clips') await measureVideoMemory()
