// kuromoji's own loader inflates its files in JavaScript, and its tokenizer hides the lattice. So we use its parts.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'

export interface LatticeNode {
  /** The word's id in its lexicon. */
  name: number
  type: string
  /** In code points, from 1. */
  start_pos: number
  length: number
  cost: number
  left_id: number
  right_id: number
  surface_form: string
  shortest_cost: number
}

export interface Lattice {
  append(node: LatticeNode): void
}

interface Lexicon {
  target_map: Record<number, number[]>
  /** At a word's id stand its left context, right context and cost, two bytes each. */
  dictionary: { getShort(offset: number): number }
  /** IPADIC's row: spelling, four levels of word class, two of inflection, dictionary form, reading, sound. */
  getFeatures(id: number): string
}

export interface Kuromoji {
  token_info_dictionary: Lexicon
  unknown_dictionary: Lexicon
  getLattice(text: string): Lattice
  viterbi_searcher: { search(lattice: Lattice): LatticeNode[] }
}

interface Loader {
  loadArrayBuffer(path: string, done: (error: unknown, bytes?: ArrayBufferLike) => void): void
  load(done: (error: unknown, dictionaries: unknown) => void): void
}

const load = createRequire(import.meta.url)

async function inflate(path: string): Promise<ArrayBufferLike> {
  const packed = await readFile(path)
  // A gzip file ends with its unpacked size. Inflating in one piece saves holding it twice.
  const size = packed.readUInt32LE(packed.length - 4)
  const { buffer, byteOffset } = await promisify(gunzip)(packed, { chunkSize: size })
  return buffer.byteLength === size ? buffer : buffer.slice(byteOffset, byteOffset + size)
}

export async function loadKuromoji(): Promise<Kuromoji> {
  const DictionaryLoader = load('kuromoji/src/loader/DictionaryLoader.js') as new (folder: string) => Loader
  const Tokenizer = load('kuromoji/src/Tokenizer.js') as new (dictionaries: unknown) => Kuromoji
  const loader = new DictionaryLoader(load.resolve('kuromoji/package.json').replace(/package\.json$/, 'dict'))
  loader.loadArrayBuffer = (path, done) => void inflate(path).then((bytes) => done(null, bytes), done)
  return new Tokenizer(await promisify(loader.load.bind(loader))())
}
