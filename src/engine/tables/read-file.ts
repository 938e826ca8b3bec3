import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { UserError } from '../../core/user-error.ts'
import { errorCode } from '../storage/write-failure.ts'
import { decodeText } from './decode-text.ts'
import { parseAssignments } from './formats/assignments.ts'
import { looksLikeCompiledGettext, looksLikeGettext, parseCompiledGettext, parseGettext } from './formats/gettext.ts'
import { looksLikeJson, parseJsonScript } from './formats/json.ts'
import { looksLikeRenpy, parseRenpy } from './formats/renpy.ts'
import { looksLikeArchive, readSheets } from './formats/workbook.ts'
import { counter, MAX_TEXT_LINES } from './limits.ts'
import { parseTable } from './parse-table.ts'
import type { Sheet } from './sheet.ts'

export function unreadable(path: string, error: unknown): never {
  const reason = errorCode(error) === 'ENOENT' ? 'does not exist' : 'cannot be read'
  throw new UserError(`${path} ${reason}.`, 'Give the path of a file of translations, or of a folder of them.')
}

/** A file's kind is told by what it holds, since most tools call theirs .txt. */
export async function readSheetsOf(path: string, languages: readonly string[]): Promise<Sheet[]> {
  const bytes = await readFile(path).catch((error: unknown) => unreadable(path, error))
  if (looksLikeArchive(bytes)) return readSheets(path)
  const extension = extname(path).toLowerCase()
  if (looksLikeCompiledGettext(bytes)) return [parseCompiledGettext(bytes, path)]
  if (extension === '.rpyc' || extension === '.rpa') {
    throw new UserError(`${path} is compiled.`, 'Load the .rpy files that it was made from.')
  }
  // A chat model's answer is often saved with the fence around it.
  const text = decodeText(bytes, path, languages).replace(/^\s*```\w*([^]*)```\s*$/, '$1')
  const countLine = counter(path, MAX_TEXT_LINES, 'lines')
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) countLine()
  if (looksLikeJson(text) || (extension === '.json' && text.trim())) return parseJsonScript(text, path)
  if (looksLikeRenpy(text)) return [parseRenpy(text)]
  if (looksLikeGettext(text)) return [parseGettext(text, path)]
  if (extension === '.rpy') {
    throw new UserError(`${path} has no "translate" blocks.`, 'Load the files in the game’s tl folder.')
  }
  const assignments = parseAssignments(text, extension === '.csv' || extension === '.tsv')
  if (assignments) return [assignments]
  const { delimiter, rows } = parseTable(text, path)
  return [{ rows, maySpill: delimiter !== '\t' }]
}
