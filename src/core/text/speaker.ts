import type { Block } from './text-block.ts'

/** The name that is shown with a speech: the block just before it. `blocks` are in reading order. */
export function speakerOf(block: Block, blocks: readonly Block[]): string | undefined {
  const before = blocks[blocks.indexOf(block) - 1]
  return block.role === 'speech' && before?.role === 'speaker' ? before.text : undefined
}
