import { SaxesParser } from 'saxes'
import type { ArchivedFile } from '../../storage/archive.ts'

/** The parser holds a tag or a text until it ends. Excel's longest cell is a small part of this. */
const LONGEST_TOKEN_BYTES = 4_000_000
const DEEPEST = 100

/** Names come without their prefix, which each program chooses for itself. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>, parents: readonly string[]): void
  /** `parents` ends with the element that holds the text. */
  text?(text: string, parents: readonly string[]): void
  close?(name: string): void
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Reads XML as a stream, and keeps nothing of it. */
export async function visitXml(file: ArchivedFile, visitor: XmlVisitor): Promise<void> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const)
  const [decoder, parents] = [new TextDecoder(), [] as string[]]
  let bytesSinceTag = 0
  parser.on('opentag', (tag) => {
    bytesSinceTag = 0
    const name = localName(tag.name)
    visitor.open?.(name, tag.attributes, parents)
    if (parents.push(name) > DEEPEST) throw new Error('its XML is nested too deeply')
  })
  parser.on('closetag', () => {
    const name = parents.pop() ?? ''
    visitor.close?.(name)
  })
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => visitor.text?.(text, parents))
  for await (const piece of file.read()) {
    if ((bytesSinceTag += piece.length) > LONGEST_TOKEN_BYTES) throw new Error('a cell is too long')
    parser.write(decoder.decode(piece, { stream: true }))
  }
  parser.close()
}
