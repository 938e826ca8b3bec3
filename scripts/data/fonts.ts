// Noto Sans, by the Noto Project (SIL Open Font Licence 1.1), as whole TrueType files from pinned npm packages.
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { writeFile } from 'atomically'
import { BUNDLED_FONTS, type BundledFont } from '../../src/core/paint/fonts.ts'
import { dataPath } from '../../src/engine/paths.ts'
import { firstThatWorks, withNpmPackage, type BundledData } from '../setup/sources.ts'

const PINS: Readonly<Record<string, { version: string; integrity: string }>> = {
  'Noto Sans': {
    version: '0.4.2',
    integrity: 'sha512-zYD8G2ijWLxqmquoQgghNh/x9p0yxWwArD0oxO1oXY1qx5vOd4t0Kbhnu/Cx8RTy08OgA8RtxuULZFaXwVPnPw==',
  },
  'Noto Sans JP': {
    version: '0.4.3',
    integrity: 'sha512-Fl+Z6vtD24HFAYsvzB0S9Nery1ly16B9PesdY0wBd+wEHAvkNglnkTUspU0HqGOubkmoa8zusJrKv6vDx1o70A==',
  },
  'Noto Sans SC': {
    version: '0.4.3',
    integrity: 'sha512-9rAwdFTFHbO/u6Cs0gj2jZbW74TGIiaFNQnXYH2s5wA1bzVkwbaviL4t8YUV642eGYjg86eH6DkAEQmfNHDncQ==',
  },
  'Noto Sans KR': {
    version: '0.4.3',
    integrity: 'sha512-EVS/uJPcf1TgJtjmQmrFr0oGdcl7ml09CSu0E/AyGzR0UfzdR2pBbzWWPsnuzZiGUl643ODYwYiXK5+B+fLjhQ==',
  },
  'Noto Sans Arabic': {
    version: '0.4.3',
    integrity: 'sha512-YvtxyuegxPegu2g5urXJ+gQxRp8i798nQswTmEjwXOWR/fqy0Gvey6h5IoNRBrc43SxRxPezqCiR9ivpfPAXSg==',
  },
  'Noto Sans Hebrew': {
    version: '0.4.1',
    integrity: 'sha512-NR3vP6GT/hSINLrk4JHJBQnuzh/C1mlMrphNlI2dQaO53a3oTjSRoG4JyYb1B6bHadjsGh0wPZbT4kMJBKjT/w==',
  },
  'Noto Sans Thai': {
    version: '0.4.2',
    integrity: 'sha512-PGBBBDGfJJ/5y2hNweLBZWD4YmVT4uOO4chsOPXyl0TktaBJamDKVKv/WbGiDTeBGdkegLiytsWo+lhnkHP5qA==',
  },
  'Noto Sans Devanagari': {
    version: '0.4.2',
    integrity: 'sha512-tYN501LDwk9bVc4HlHjAG2l2du08rvjexMdf3bO6u4idUk4mI1QxdnCaOfBq+U27RHM33CR5PmYfXcgEHXrovg==',
  },
}

const isFetched = ({ file }: BundledFont): boolean => existsSync(dataPath('fonts', file))

async function fetchFont({ family, file }: BundledFont): Promise<void> {
  const pin = PINS[family]
  if (!pin) throw new Error(`No package is pinned for ${family}.`)
  const spec = `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}@${pin.version}`
  const unpack = async (folder: string): Promise<void> => {
    await writeFile(dataPath('fonts', 'licences', `${family}.txt`), await readFile(join(folder, 'LICENSE_FONT')))
    await writeFile(dataPath('fonts', file), await readFile(join(folder, '500Medium', file)))
  }
  await firstThatWorks(`the font ${family}`, { [spec]: () => withNpmPackage(spec, pin.integrity, unpack) })
}

export const fonts: BundledData = {
  name: 'Noto Sans fonts',
  isPresent: async () => BUNDLED_FONTS.every(isFetched),
  async fetch() {
    for (const font of BUNDLED_FONTS) if (!isFetched(font)) await fetchFont(font)
  },
}
