// Counts the tables in resources/language that the dictionary chooses senses and loan words by. Needs Debian's apt-get.
import { readFileSync, writeFileSync } from 'node:fs'
import { ENTRIES_FILE, parseEntry } from '../../src/engine/dictionary/entry.ts'
import { GAME_WORDS_FILE } from '../../src/engine/dictionary/game-words.ts'
import { ENGLISH_FILE, SPELLINGS_FILE } from '../../src/engine/dictionary/loan-sounds.ts'
import { sortLines } from '../../src/engine/dictionary/sorted-lines.ts'
import { dataPath } from '../../src/engine/paths.ts'
import { catalogueLines, cataloguePairs } from './catalogues.ts'
import { countPrepositions } from './count-prepositions.ts'
import { countSenses } from './count-senses.ts'
import { countEnglish, countSpellings } from './count-sounds.ts'
import { englishOf, glossesOf } from './english-forms.ts'

function write(path: string, lines: string[]): void {
  writeFileSync(path, sortLines(lines))
  console.log(`${path}: ${lines.length} lines`)
}

// An entry is also listed under its reading, and then names its headword.
const entries = readFileSync(dataPath('dictionary', ENTRIES_FILE), 'utf8')
  .split('\n')
  .filter((line) => /^[^\t]+\t\t/.test(line))
  .map(parseEntry)

const messages = cataloguePairs().map(({ english }) => english)
const [glosses, forms] = [entries.flatMap(glossesOf), englishOf(entries)]

write(SPELLINGS_FILE, countSpellings(entries))
write(ENGLISH_FILE, countEnglish(glosses, messages))
write(GAME_WORDS_FILE, [
  ...countSenses(await catalogueLines(), forms),
  ...countPrepositions([...messages, ...glosses], forms),
])
