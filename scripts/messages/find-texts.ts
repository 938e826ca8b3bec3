// Finds the texts that a player may see: those for the catalogues, and those that a page shows without a mark.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSync, type ESTree } from 'vite'
import { PLACEHOLDER, pluralId, sentencesOf, templateId } from '../../src/core/language/interface/message-id.ts'
import { packageFolder } from '../../src/engine/paths.ts'

type Node = ESTree.Node

export interface Found {
  /** `too-early`: it is translated when its module loads, before the language is known. */
  kind: 'label' | 'notice' | 'unmarked' | 'too-early'
  id: string
  file: string
}

/** These write on the screen themselves. All other code hands them English sentences. */
const SHOWS_TEXT = /\.tsx$|^src\/main\/tray\.ts$/

/** Their sentences are for a terminal, a log, another program or a language model. */
const NOT_FOR_PLAYERS = [
  /^src\/(cli|server\/(?!start-server))/,
  /^src\/main\/(index|ipc\/gateway|describe-app)\.ts/,
  /^src\/core\/(language|subtitles|learning|translation\/(game-terms|chat-answer|guard))/,
  /^src\/engine\/(video|picture|control-socket|pipeline|dictionary\/(?!imported|open-)|diagnostics\/(?!load-))/,
  /^src\/engine\/translators\/(chat-instructions|gguf\/(examples|prompts)|seq2seq\/onnx)/,
]

/** So are the sentences in calls and declarations of these names. */
const NOT_SHOWN = /^(log|pictureMessage|OUR_MARK|\w*SAMPLES?)$/

/** The same in every language. */
const NAMES = new Set(['Kasane', 'Anki', 'EDICT', 'http://', 'Template'])
const TEXT_PROPERTIES = /^(aria-label|label|title|description|placeholder|alt|text|word)$/
const CODE_PROPERTIES = /^(key|classNames?|style|rel|aria-keyshortcuts|maxHeight|translate)$/
const LOOKS_LIKE_WORDS = /^[A-Z][a-z]+\b|(^|\s)[A-Za-z]{2,}[,.:]? [a-z{]|\} [a-z]{2,}/
const IS_SENTENCE = /^(["{A-Z]|llama).*[.?…]$/s

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value

function* walk(node: Node, above: readonly Node[] = []): Generator<[Node, readonly Node[]]> {
  yield [node, above]
  const path = [node, ...above]
  for (const child of Object.values(node).flat()) if (isNode(child)) yield* walk(child, path)
}

function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'JSXText') return node.value.trim()
  if (node?.type === 'TemplateLiteral') return templateId(node.quasis.map(({ value }) => value.cooked ?? ''))
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The name of the function, tag, property or attribute that a node stands for. */
function nameOf(node: Node | undefined): string {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression') return nameOf(node.callee)
  if (node?.type === 'TaggedTemplateExpression') return nameOf(node.tag)
  if (node?.type === 'VariableDeclarator' || node?.type === 'FunctionDeclaration') return nameOf(node.id ?? undefined)
  if (node?.type === 'JSXAttribute') return nameOf(node.name)
  return node?.type === 'Property' ? (textOf(node.key) ?? nameOf(node.key)) : ''
}

function isForPlayers(node: Node, text: string, above: readonly Node[]): boolean {
  const [parent] = above
  if (NAMES.has(text) || !/\p{L}{2}/u.test(text)) return false
  if (node.type === 'JSXText') return true
  if (parent?.type === 'Property' && parent.key === node) return false
  if (parent?.type === 'BinaryExpression' && parent.operator !== '+') return false
  if (parent?.type === 'ArrayExpression' && above[1]?.type === 'MemberExpression') return false
  if (above.some((each) => each.type === 'TSLiteralType' || CODE_PROPERTIES.test(nameOf(each)))) return false
  return TEXT_PROPERTIES.test(nameOf(parent)) || LOOKS_LIKE_WORDS.test(text)
}

/** A placeholder before a sentence stands for an earlier one. Each sentence numbers its own from 0. */
function noticesIn(text: string): string[] {
  return sentencesOf(text.trim()).map((sentence) =>
    templateId(sentence.replace(/^\{\d+\} ?(?=[A-Z{])/, '').split(PLACEHOLDER)),
  )
}

export function* textsIn(file: string, source: string): Generator<Found & { node: Node; above: readonly Node[] }> {
  const hasNotices = !NOT_FOR_PLAYERS.some((pattern) => pattern.test(file))
  for (const [node, above] of walk(parseSync(file, source).program)) {
    const text = textOf(node)
    if (!text) continue
    const [parent] = above
    const mark = parent?.type === 'TaggedTemplateExpression' || parent?.type === 'CallExpression' ? nameOf(parent) : ''
    const isWithin = (name: RegExp): boolean => above.some((each) => name.test(nameOf(each)))
    const found = (kind: Found['kind'], id = text) => ({ kind, id, file, node, above })
    const label = above.some(({ type }) => type.includes('Function')) ? 'label' : 'too-early'

    if (mark === 't' || mark === 'rich') yield found(label)
    else if (mark === 'plural' && parent?.type === 'CallExpression') {
      if (node === parent.arguments[1]) yield found(label, pluralId(text, textOf(parent.arguments[2]) ?? ''))
    } else if (mark === 'msg') yield found('notice')
    else if (SHOWS_TEXT.test(file) && !isWithin(/^UserError$/)) {
      if (isForPlayers(node, text, above)) yield found('unmarked')
    } else if (hasNotices && !isWithin(NOT_SHOWN)) {
      for (const id of noticesIn(text)) if (IS_SENTENCE.test(id) && /[A-Za-z]{3}/.test(id)) yield found('notice', id)
    }
  }
}

export function findTexts(): Found[] {
  return readdirSync(join(packageFolder, 'src'), { recursive: true, encoding: 'utf8' })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((file) => /\.tsx?$/.test(file))
    .sort()
    .flatMap((file) => [...textsIn(file, readFileSync(join(packageFolder, file), 'utf8'))])
}
