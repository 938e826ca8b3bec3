// A game's script holds codes for its engine, which the player never sees.

/** One line of a game's script, with its translation. */
export type ScriptLine = [source: string, translation: string]

/** Stands for the nth variable of a line, such as the hero's name. Unicode sets these aside for a program's own use. */
const FIRST_VARIABLE = 0xfdd0
const MOST_VARIABLES = 32
export const VARIABLE = /[\uFDD0-\uFDEF]/g

const anyOf = (patterns: readonly RegExp[], flags: string): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags)

const RENPY_TAGS =
  'a|alpha|alt|art|b|clear|color|cps|done|fast|font|i|image|k|noalt|nw|outlinecolor|plain|rb|s|size|space|u|vspace|w'
const UNITY_TAGS =
  'align|alpha|b|center|color|cspace|em|font|i|indent|link|mark|material|nobr|noparse|quad|rb|ruby|s|size|space|speed|sprite|style|sub|sup|u|voffset|wait'

const FORMATTING = anyOf(
  [
    // Readings over kanji.
    /\{rt\}.*?\{\/rt\}|<r[tp]>.*?<\/r[tp]>/,
    // RPG Maker: a name box, a colour or icon, a pause or a size.
    /\\n[1-5crl]?<(?![^>]*=)(?![biu]>)[^>]{1,40}>|\\(?![npv]\[)(?:(?!n)[a-z]+)\[[^\]]*\]|\\[.|!<>^${}]|\\g(?![a-z])/,
    new RegExp(String.raw`\{(?:/?(?:${RENPY_TAGS})(?:=[^}]*)?|[#=][^}]*|/=?\w*)\}`),
    new RegExp(
      String.raw`<(?:(?:${UNITY_TAGS})(?: ?\w* ?=[^>]*)?|[a-z][\w-]*\\?=[^>]*|color_\w+|/[a-z][\w-]*|#[\da-f]{3,8})>`,
    ),
    // KiriKiri and TyranoScript.
    /\[(?:[lp]|cm|(?:ruby|font|wait) [^\]]*|resetfont)\]/,
  ],
  'gi',
)
const RUBY_WITH_BASE = /\\r(?:b|uby)?\[([^\],]*),[^\]]*\]/gi
const BREAKS = / *(?:(?:\\[nr](?!\[\d)|\\t|<br ?\/?>|\[r\]|\{p(?:=[^}]*)?\}) *)+/g

const ENGINE_VARIABLE = /\\[NPVnpv]\[\d+\]/g
const VARIABLES = anyOf(
  [
    ENGINE_VARIABLE,
    /\{\{\w+\}\}|\$?\{\w*(?::[^{}]*)?\}/,
    /(?<!\d)%(?:\d\$|\(\w+\))?[sd](?![a-z])|(?<!\d)%[1-9]/,
    // Ren'Py.
    /\[[a-z_][\w.]*(?:![a-z]+|:[\w.]+)?\]/,
  ],
  'g',
)

/** Games make up their own tags for the hero's name. The same forms may be a pause, or plain text, as in [Enter]. */
const TAGS = anyOf(
  [
    /<[\p{L}\d_:.=-]{1,24}>|＜[\p{L}\d_]{1,24}＞|\[\[?[\p{L}\d_:.=-]{1,24}\]\]?|【[\p{L}\d_]{1,24}】|\$?\{+[\p{L}\d_.]+\}+/u,
    /([%#@$&])[A-Za-z_]\w*\1|\$[A-Za-z_]\w*(?:\.\w+)*\|?|[@#][A-Za-z_]\w*|(?<!\d)%[A-Za-z_]\w{2,}|\([A-Z_]{4,}\d?\)/,
  ],
  'gu',
)
/** In an original alone, only a form that no writer would use as text. */
const IS_SURELY_TAG = /^(?:<\w{2,}>|\[[A-Z\d_]{4,}\]|[$%].*)$/

const UNSPACED = /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\uff01-\uff60]/u

/** What goes between two pieces of a text that were on separate rows. */
export const gapBetween = (before = '', after = ''): string =>
  UNSPACED.test(before.slice(-1)) && UNSPACED.test(after.charAt(0)) ? '' : ' '

/** Joins rows that were broken to fit the game's own box. */
export const unwrap = (text: string, breaks = /\s*[\r\n]\s*/g): string =>
  text.replace(breaks, (found: string, at: number) => gapBetween(text[at - 1], text[at + found.length])).trim()

const withoutFormatting = (text: string): string =>
  unwrap(text.replace(RUBY_WITH_BASE, '$1').replace(FORMATTING, ''), BREAKS)
    .replace(/\\(["'])/g, '$1')
    .replace(/ {2,}/g, ' ')

/** Names each variable so that the second `%s` of a translation is the second of its original. */
function markVariables(text: string, markOf: (name: string, token: string) => string): string {
  let unnamed = 0
  return text.replace(VARIABLES, (token) =>
    markOf(/^(?:%[sd]|\{\})$/.test(token) ? String(unnamed++) : token.toLowerCase(), token),
  )
}

/** A line as the player sees it, with a `VARIABLE` mark wherever the game fills something in. */
export function withoutCodes(line: ScriptLine): ScriptLine {
  if (!line.some((text) => /[\\<{[%]/.test(text))) return line
  const names: string[] = []
  const mark = (name: string): string => String.fromCharCode(FIRST_VARIABLE + names.indexOf(name))
  const source = markVariables(withoutFormatting(line[0]), (name) => {
    if (!names.includes(name) && names.length < MOST_VARIABLES) names.push(name)
    return names.includes(name) ? mark(name) : ''
  })
  // In a translation alone, "[sighs]" is more likely text than a variable.
  const translation = markVariables(withoutFormatting(line[1]), (name, token) =>
    names.includes(name) ? mark(name) : token.replace(ENGINE_VARIABLE, ''),
  )
  return [source, translation.trim()]
}

/** A line as `withoutCodes` gives it, with a `VARIABLE` mark for each of the game's own tags too. Undefined without one. */
export function withTagsMarked([source, translation]: ScriptLine): ScriptLine | undefined {
  const taken = new Set(source.match(VARIABLE)).size
  const tags = [...new Set(source.match(TAGS))]
    .filter((tag) => translation.includes(tag) || IS_SURELY_TAG.test(tag))
    .slice(0, MOST_VARIABLES - taken)
  const marked = (text: string): string =>
    text.replace(TAGS, (tag) =>
      tags.includes(tag) ? String.fromCharCode(FIRST_VARIABLE + taken + tags.indexOf(tag)) : tag,
    )
  return tags.length > 0 ? [marked(source), marked(translation)] : undefined
}

/** A line for a person to read. */
export function shownLine(line: ScriptLine): ScriptLine {
  const [source, translation] = withoutCodes(line)
  return [source.replace(VARIABLE, '…'), translation.replace(VARIABLE, '…')]
}
