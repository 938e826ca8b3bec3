import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { UserError } from '../../core/user-error.ts'

const BYTE_ORDER_MARKS = {
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
}
const OTHER_FILES = { '504b0304': 'a workbook or an archive', d0cf11e0: 'an Excel workbook', '25504446': 'a PDF' }
const REMEDY = 'Save it as "CSV UTF-8".'
/** Below this the detector is guessing. */
const SURE_CONFIDENCE = 80

/** Every table holds delimiters and line ends, and in UTF-16 half of their bytes are zero. */
function utf16Order(bytes: Buffer): string | undefined {
  const zeros = bytes.reduce((count, byte) => count + Number(byte === 0), 0)
  // A stray zero does not make valid UTF-8 into something else.
  if (zeros === 0 || (zeros < bytes.length / 4 && isUtf8(bytes))) return undefined
  const delimitersIn = (order: string): number => iconv.decode(bytes, order).match(/[\t,;\n]/g)?.length ?? 0
  return delimitersIn('utf-16le') >= delimitersIn('utf-16be') ? 'utf-16le' : 'utf-16be'
}

/** Other code pages also decode as Shift-JIS without an error, but not into full-width Japanese standing apart from Latin words. */
function readsAsJapanese(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const stray = count(/[\uFF61-\uFF9F]|(?<=[a-z])\p{sc=Han}|\p{sc=Han}(?=[a-z])/gu)
  const isSound = !/[\uFFFD\uE000-\uF8FF]/.test(text)
  return isSound && (count(/[ぁ-ヺ\p{sc=Han}]/gu) > 3 * stray || count(/[ぁ-ヺ]/g) > 2)
}

function legacyEncoding(bytes: Buffer): string | undefined {
  if (readsAsJapanese(iconv.decode(bytes, 'shift_jis'))) return 'shift_jis'
  const isEucJp = /[ぁ-ヺ]{2}/.test(iconv.decode(bytes, 'euc-jp'))
  const [guess] = analyse(bytes)
  if (guess && guess.confidence >= SURE_CONFIDENCE && iconv.encodingExists(guess.name)) return guess.name
  return isEucJp ? 'euc-jp' : undefined
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length

/** Decodes a text file as spreadsheets and editors save it. `name` is for messages. */
export function decodeText(bytes: Buffer, name: string): string {
  const head = bytes.toString('hex', 0, 4)
  const otherKind = Object.entries(OTHER_FILES).find(([signature]) => head === signature)?.[1]
  if (otherKind) throw new UserError(`${name} is ${otherKind}, not a text table.`, REMEDY)

  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => head.startsWith(mark))?.[0]
  const encoding = marked ?? utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes))
  // Some DOS-era editors end a file with Ctrl+Z.
  const text = iconv
    .decode(bytes, encoding ?? 'utf-8')
    .replaceAll('\uFEFF', '')
    .replace(/\p{Cc}$/u, '')
  const damage = text.search(encoding === 'utf-8' && isUtf8(bytes) ? /\0/ : /[\uFFFD\0]/)
  if (damage < 0) return text
  const cause =
    text[damage] === '\0'
      ? 'there is a NUL character, which text does not have'
      : "the text's encoding cannot be told for sure"
  throw new UserError(`${name}, line ${lineAt(text, damage)}: ${cause}.`, REMEDY)
}
