import { letterOf, scriptOf } from '../scripts.ts'
import type { Alphabet } from './ctc.ts'

/** Games in every language use Latin letters, digits and punctuation. */
const COMMON = /^[\p{N}\p{P}\p{S}\p{Zs}A-Za-zＡ-Ｚａ-ｚ]$/u
const PICTOGRAPH = /\p{Emoji_Presentation}/u

/** The two-byte codes of a legacy encoding, which lists the characters that one region really uses. */
function repertoire(encoding: string): Set<string> {
  const bytes: number[] = []
  for (let lead = 0x81; lead <= 0xea; lead++) {
    for (let trail = 0x40; trail <= 0xfc; trail++) bytes.push(lead, trail, 0x0a)
  }
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)))
}

/** Tells whether text in `language` may hold a character. An allowlist, if given, decides alone. */
export function characterFilter(language: string, allowlist: string): (character: string) => boolean {
  if (allowlist) {
    const listed = new Set(` ${allowlist}${allowlist.normalize('NFKC')}`)
    return (character) => listed.has(character) || listed.has(character.normalize('NFKC'))
  }
  if (language === 'auto') return (character) => !PICTOGRAPH.test(character)
  const letter = letterOf(language)
  // This keeps Chinese forms, such as 变 for 変, out of Japanese.
  const regional = scriptOf(language) === 'Jpan' ? repertoire('shift_jis') : undefined
  return (character) =>
    letter.test(character)
      ? (regional?.has(character) ?? true)
      : (COMMON.test(character) || /\p{M}/u.test(character)) && !PICTOGRAPH.test(character)
}

/** A PP-OCR model's classes are a blank, then its dictionary, then a space. */
export function alphabetOf(dictionary: readonly string[], isAllowed: (character: string) => boolean): Alphabet {
  const characters = ['', ...dictionary, ' ']
  return { characters, allowed: Uint8Array.from(characters, (character) => Number(!character || isAllowed(character))) }
}
