// One form for marks that look the same. No letter is changed here: only the language model chooses between letters.
import { scriptOf } from '../../language/scripts.ts'

type Rule = readonly [pattern: RegExp, replacement: string]

const JAPANESE: readonly Rule[] = [
  [/(?<=[ァ-ヺ])[-−–—―─－](?![-−–—―─－\d])/g, 'ー'],
  [/[.·・…‥]*[.·・‥][.·・…‥]+|…+[.·・‥]|‥/g, '…'],
  [/(?<=[ぁ-ー\p{sc=Han}])[,，]/gu, '、'],
  [/(?<=[ぁ-ー\p{sc=Han}])[.．](?!\w)/gu, '。'],
  [/·/g, '・'],
  // Some fonts give a voicing mark a square of its own.
  [/(?<=[か-とは-ほウカ-トハ-ホ]) ?゛/g, '\u3099'],
  [/(?<=[は-ほハ-ホ]) ?[゜°]/g, '\u309a'],
]

/** The abbreviations of games, which a model for Cyrillic gives in its own letters. */
const CYRILLIC: readonly Rule[] = [
  [/(?<!\p{L})НР(?!\p{L})/gu, 'HP'],
  [/(?<!\p{L})МР(?!\p{L})/gu, 'MP'],
]

const ANY_LANGUAGE: readonly Rule[] = [
  // Three dots, of which one was lost or some were read twice. Russian writes two beside ! and ?.
  [/(?<=\p{L} ?)(\.\.(?![.!?…])|\.+ ?…\.*|…\.+)/gu, '...'],
  // Specks before a line.
  [/^[`´^@,‚:;：ㆍ]+ ?|^[.‘] ?(?=\p{L})(?!.*’)/gu, ''],
]

const BY_SCRIPT: Readonly<Record<string, readonly Rule[]>> = { Jpan: JAPANESE, Cyrl: CYRILLIC }

export function inUsualForms(text: string, language: string): string {
  const rules = [...(BY_SCRIPT[scriptOf(language)] ?? []), ...ANY_LANGUAGE]
  const plain = text.replace(/[Ａ-Ｚａ-ｚ０-９\uff61-\uff9f]+/g, (run) => run.normalize('NFKC'))
  return rules.reduce((sofar, [pattern, replacement]) => sofar.replace(pattern, replacement), plain).normalize('NFC')
}
