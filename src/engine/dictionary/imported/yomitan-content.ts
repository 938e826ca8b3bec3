// A dictionary is a stranger's file. Its content is rebuilt from a fixed list of elements, with no attribute of its own.
import { isContentTag, type Content, type ContentTag } from '../../../core/learning/dictionary-entry.ts'

type Fields = Record<string, unknown>

/** Real dictionaries nest about a dozen deep. */
const DEEPEST = 40
const WIDEST_CELL = 50

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {})

/** The element that does what a span's style was meant to. */
function tagForStyle(element: Fields): ContentTag | undefined {
  const [style, data] = [fieldsOf(element.style), fieldsOf(element.data)]
  if (data.class === 'tag' || 'code' in data || 'backgroundColor' in style || 'borderStyle' in style) return 'mark'
  if (style.verticalAlign === 'super') return 'sup'
  if (style.verticalAlign === 'sub') return 'sub'
  if (style.fontWeight === 'bold') return 'b'
  if (style.fontStyle === 'italic') return 'i'
  return typeof style.fontSize === 'string' && /^0?\.|^\d\d%|small/.test(style.fontSize) ? 'small' : undefined
}

const spanOf = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) > 1 ? Math.min(Number(value), WIDEST_CELL) : undefined

function rebuild(node: unknown, depth: number): Content[] {
  if (typeof node === 'string') return node ? [node] : []
  if (depth > DEEPEST) return []
  if (Array.isArray(node)) return node.flatMap((child) => rebuild(child, depth + 1))
  if (!isFields(node)) return []
  // Pictures are not shown. Those that stand for a rare character or a label often say which.
  if (node.tag === 'img') return rebuild(node.alt ?? node.title ?? node.description, depth + 1)
  const tag = node.tag === 'span' ? tagForStyle(node) : node.tag
  const children = rebuild(node.content, depth + 1)
  // A link, or an element that we do not know, leaves its text.
  if (!isContentTag(tag)) return children
  if (tag === 'br') return [{ tag, children: [] }]
  if (tag === 'td' || tag === 'th')
    return [{ tag, children, colSpan: spanOf(node.colSpan), rowSpan: spanOf(node.rowSpan) }]
  return children.length > 0 ? [{ tag, children }] : []
}

function glossContent(gloss: unknown): Content[] {
  // A list is a redirect, which is followed and not shown.
  if (Array.isArray(gloss)) return []
  if (!isFields(gloss)) return rebuild(gloss, 0)
  if (gloss.type === 'structured-content') return rebuild(gloss.content, 0)
  return rebuild(gloss.type === 'image' ? { ...gloss, tag: 'img' } : gloss.text, 0)
}

/** The glosses of one term. Short ones share a line. */
export function contentOf(glossary: readonly unknown[]): Content[] {
  const glosses = glossary.map(glossContent).filter((content) => content.length > 0)
  const lines = glosses.flatMap(([first, ...rest]) =>
    typeof first === 'string' && rest.length === 0 && !first.includes('\n') ? [first] : [],
  )
  if (lines.length === glosses.length) return lines.length > 0 ? [lines.join('; ')] : []
  return glosses.map((children) => ({ tag: 'div', children }))
}
