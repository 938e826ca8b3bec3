// Pictures and sprites of free games, for scenery and icons. None of them is shipped, and none has text in it.
import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { writeFile } from 'atomically'
import sharp from 'sharp'
import { withDebianPackage } from '../../scripts/setup/sources.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { packageFolder } from '../../src/engine/paths.ts'

/** Unlike other frames, these may be transparent in places. */
export interface Art {
  /** Landscapes, portraits, textures and sheets of tiles. */
  pictures: Frame[]
  /** Items and figures, with no margin round them. */
  sprites: Frame[]
}

const CACHE = join(packageFolder, '.cache', 'training', 'art')
const LONGEST_SIDE = { pictures: 640, sprites: 64 }
/** For each pattern. */
const MOST_FILES = 160

/** By Debian package. */
const SOURCES: Record<string, Record<keyof Art, RegExp[]>> = {
  'wesnoth-1.16-data': {
    pictures: [/core\/images\/portraits\//, /core\/images\/story\//],
    sprites: [/core\/images\/(attacks|icons)\//, /core\/images\/(items|scenery)\//, /core\/images\/units\//],
  },
  'crawl-tiles-data': { pictures: [/tiles\/(feat|floor|main|player|wall)\.png/, /tiles\/title_/], sprites: [] },
  'freeciv-data': { pictures: [/(amplio2|hexemplio|trident)\/(terrain|units|cities|water)/], sprites: [] },
  'pingus-data': { pictures: [/images\/textures\//], sprites: [/groundpieces\/(ground|solid)\//] },
  'renpy-demo': { pictures: [/images\/(bg (cave|panorama|wash|white)|concert|eileen|lucy)/], sprites: [] },
  'mate-backgrounds': { pictures: [/nature\//, /abstract\//], sprites: [] },
}

async function decoded(path: string, kind: keyof Art): Promise<Frame> {
  const side = LONGEST_SIDE[kind]
  const picture = kind === 'sprites' ? sharp(path).trim() : sharp(path)
  const { data, info } = await picture
    .resize(side, side, { fit: kind === 'sprites' ? 'inside' : 'outside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  return { width: info.width, height: info.height, data: new Uint8ClampedArray(data) }
}

async function artIn(folder: string, patterns: Record<keyof Art, RegExp[]>): Promise<Art> {
  const files = (await readdir(folder, { recursive: true })).filter((file) => /\.(png|jpg|webp)$/.test(file)).sort()
  const art: Art = { pictures: [], sprites: [] }
  for (const kind of ['pictures', 'sprites'] as const) {
    for (const pattern of patterns[kind]) {
      const matching = files.filter((file) => pattern.test(file))
      const stride = Math.ceil(matching.length / MOST_FILES)
      for (const file of matching.filter((_, i) => i % stride === 0))
        art[kind].push(await decoded(join(folder, file), kind))
    }
  }
  return art
}

/** One collection for each package, so that a large one does not crowd out the others. */
export async function openArt(onNotice: (text: string) => void): Promise<Art[]> {
  const collections: Art[] = []
  for (const [name, patterns] of Object.entries(SOURCES)) {
    const path = join(CACHE, name)
    if (!existsSync(path)) {
      onNotice(`Fetching pictures from ${name}…`)
      await writeFile(path, serialize(await withDebianPackage(name, (folder) => artIn(folder, patterns))))
    }
    const art: Art = deserialize(await readFile(path))
    const owned = (frame: Frame): Frame => ({ ...frame, data: frame.data.slice() })
    collections.push({ pictures: art.pictures.map(owned), sprites: art.sprites.map(owned) })
  }
  return collections
}
