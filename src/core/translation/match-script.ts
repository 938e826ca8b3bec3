import { distance } from 'fastest-levenshtein'
import { lettersOf, templateMatcher, type TranslateValue } from './match-template.ts'
import { NearLines } from './near-lines.ts'
import { normalise } from './normalise.ts'
import { gapBetween, VARIABLE, withoutCodes, withTagsMarked, type ScriptLine } from './script-codes.ts'

/** One slip is forgiven in this many characters, so short lines must match exactly. */
const CHARACTERS_A_SLIP = 8
const MOST_SLIPS = 4
/** A shorter line may turn up by chance inside a sentence, so it counts only as a sentence of its own. */
const SHORTEST_ROW = 5
/** More than a text box holds. */
const LONGEST_RUN_OF_LINES = 400

/** What a line cannot differ in and still be the same line, however close the rest is. */
const DECISIVE = new RegExp(
  [
    // A digit between letters, as in o1d, is itself a slip.
    String.raw`(?!(?<=[a-z])\d[a-z])[-+]?\d+(?:[.,]\d+)*|[〇零一二三四五六七八九十百千万億半两兩]`,
    'ひと[つり]|ふた[つり]|みっつ|よっつ|いつつ|むっつ|ななつ|やっつ|ここのつ',
    '(?:いち|いっ|に|さん|よん|ご|ろく|ろっ|なな|はち|はっ|きゅう|じゅう|じゅっ)(?=かい|にん|[ひびぴ]き|[ほぼぽ]ん|まい|ねん|にち|ばん|まん|こ|[ひびぴ]ゃく|[せぜ]ん)',
    String.raw`\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w+ty|hundred|thousand|[ivx]+)\b`,
    'な[いかくけきさ]|ませ[んぬ]|ね[えぇー]|[ずぬ]|まい|[かがさたなばまらわれけせ]ん|[うくぐすつぶむる]な|[だダ][めメ]',
    '[不無非未没沒别別勿无否안못않없]',
    String.raw`n['’]t\b|\b(?:not?|never|cannot|none|nothing|nobody|nor|without|ne|pas|nicht|kein\w*|nie|non|nunca|não)\b`,
    String.raw`\b(?:un|im|in|dis)(?=\w{4})|(?<!\p{L})н[еи]`,
    '[左右上下東西南北]',
    // The speaker, whose name is in the translation too.
    '^[^「『。!?]{1,14}(?=[「『])',
  ].join('|'),
  'gu',
)

interface Key {
  /** With its marks, which tell the name ミナ from the line ミナ……。 */
  text: string
  letters: string
  decisive: string
  isQuestion: boolean
}

function keyOf(text: string): Key {
  // OCR reads the long-vowel mark as the numeral one.
  const folded = normalise(text)
    .toLowerCase()
    .replace(/(?<=\p{sc=Katakana})一/gu, 'ー')
  const closed = folded.replace(/(?<=[^\p{ASCII}\p{sc=Latin}\p{sc=Cyrillic}]) /gu, '')
  return {
    text: closed,
    letters: lettersOf(folded),
    decisive: closed.match(DECISIVE)?.join(' ') ?? '',
    isQuestion: folded.includes('?'),
  }
}

type Line = Key & { translation: string }

/** Lines by their length and their decisive words, which is all that a slip cannot change much. */
class Shelves {
  readonly #shelves = new Map<string, NearLines<Line>>()
  readonly byLetters = new Map<string, Line[]>()

  add(source: string, translation: string): void {
    const line = { ...keyOf(source), translation }
    const name = `${line.letters.length} ${line.decisive}`
    const shelf = this.#shelves.get(name) ?? new NearLines()
    this.#shelves.set(name, shelf)
    shelf.add(line)
    const same = this.byLetters.get(line.letters)
    if (same) same.push(line)
    else this.byLetters.set(line.letters, [line])
  }

  exact({ text, letters, decisive, isQuestion }: Key): string | undefined {
    const same = this.byLetters
      .get(letters)
      ?.filter((line) => line.decisive === decisive && line.isQuestion === isQuestion)
    return (same?.find((line) => line.text === text) ?? same?.[0])?.translation
  }

  /** The fewest slips are tried first, since few lines come that close. */
  near(key: Key): string | undefined {
    const { length } = key.letters
    const allowed = Math.min(MOST_SLIPS, Math.floor(length / CHARACTERS_A_SLIP))
    for (let slips = 1; slips <= allowed; slips++) {
      let best: string | undefined
      for (let nearLength = length - slips; nearLength <= length + slips; nearLength++) {
        for (const line of this.#shelves.get(`${nearLength} ${key.decisive}`)?.candidates(key.letters, slips) ?? []) {
          if (distance(line.letters, key.letters) + Number(line.isQuestion !== key.isQuestion) > slips) continue
          if (best !== undefined && best !== line.translation) return undefined
          best = line.translation
        }
      }
      if (best !== undefined) return best
    }
    return undefined
  }
}

/** A text that is several whole lines, one after another. Many scripts list each row of a box as a line. */
function asRunOfLines(text: string, shelves: Shelves): string | undefined {
  // A letter each, with the marks that belong to it.
  const atoms = text.match(/[^\p{L}\p{N}]*[\p{L}\p{N}](?:[^\p{L}\p{N}「『(]|[「『(](?!.*[\p{L}\p{N}]))*/gu) ?? []
  if (atoms.length > LONGEST_RUN_OF_LINES) return undefined
  const letters = atoms.map(lettersOf)
  const endsSentence = (at: number): boolean => at === 0 || at === atoms.length || /[。.!?]/.test(atoms[at - 1] ?? '')
  // By where it starts, the translation of the rest of the text.
  const rests = new Map([[atoms.length, '']])
  for (let start = atoms.length - 1; start >= 0; start--) {
    // What stands before a quotation is its speaker.
    if (!endsSentence(start) && /^[「『]/.test(atoms[start] ?? '')) continue
    for (const [end, rest] of rests) {
      const isLongEnough = end - start >= SHORTEST_ROW || (endsSentence(start) && endsSentence(end))
      const isListed = isLongEnough && shelves.byLetters.has(letters.slice(start, end).join(''))
      const line = isListed && shelves.exact(keyOf(atoms.slice(start, end).join('')))
      if (!line) continue
      rests.set(start, rest ? line + gapBetween(line, rest) + rest : line)
      break
    }
  }
  return rests.get(0)
}

/** `translateValue` is asked about a name that the game filled in, and that the script does not list. */
export type MatchScript = (text: string, translateValue?: TranslateValue) => string | undefined

/** Finds a text's translation in a script, through OCR slips but never across a changed number or negation. */
export function scriptMatcher(lines: readonly ScriptLine[]): MatchScript {
  const shelves = new Shelves()
  const templates: ScriptLine[] = []
  for (const line of lines) {
    const [source, translation] = withoutCodes(line)
    const tagged = withTagsMarked([source, translation])
    if (tagged) templates.push(tagged)
    if (source.search(VARIABLE) >= 0) templates.push([source, translation])
    else if (translation) shelves.add(source, translation)
  }
  const matchTemplate = templateMatcher(templates)

  return (text, translateValue) => {
    const [key, plain] = [keyOf(text), normalise(text)]
    if (key.letters.length === 0) return undefined
    const valueOf: TranslateValue = (value) =>
      /\p{L}/u.test(value) ? (shelves.exact(keyOf(value)) ?? translateValue?.(value)) : value
    return shelves.exact(key) ?? asRunOfLines(plain, shelves) ?? matchTemplate(plain, valueOf) ?? shelves.near(key)
  }
}
