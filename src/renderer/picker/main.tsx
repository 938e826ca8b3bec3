import '../shared/bare-page.css'
import { listen } from '../shared/bridge.ts'
import { HeldPicture } from '../shared/capture/held-picture.ts'
import '../shared/load-fonts.ts'
import { mount } from '../shared/mount.tsx'
import { pickArea, RegionPicker } from '../shared/picking/region-picker.tsx'

const held = new HeldPicture()

mount(<RegionPicker />)
listen({
  grab: (feed) => held.grab(feed),
  pick: async (bounds) => bounds && pickArea(await held.get(), bounds),
  read: (job) => held.read(job),
  'read-rest': () => held.readRest(),
  guard: (job) => held.guard(job),
})
