// A recogniser answers with some 18,000 chances for each step of a line: megabytes to copy, search and collect.
// One more node in its graph keeps only the likeliest. Protocol buffers that are joined end to end merge their lists,
// so the node is added by appending to the file's bytes. Field numbers are those of onnx.proto.

export const TOP_OUTPUTS = { chances: 'kasane_top_chances', classes: 'kasane_top_classes' } as const
const COUNT = 'kasane_top_count'
const KEPT_CLASSES = 10
const ELEMENT = { float: 1, int64: 7 }

const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)])
const integer = (field: number, value: number): number[] => [...varint(field << 3), ...varint(value)]
const message = (field: number, ...parts: number[][]): number[] => [
  ...varint((field << 3) | 2),
  ...varint(parts.flat().length),
  ...parts.flat(),
]
const text = (field: number, value: string): number[] => message(field, [...Buffer.from(value)])

/** The model with the outputs of `TOP_OUTPUTS` added: the top of its output `scores`, along the last axis. */
export function withTopClasses(model: Uint8Array, scores: string): Uint8Array {
  const node = message(
    1,
    text(1, scores),
    text(1, COUNT),
    text(2, TOP_OUTPUTS.chances),
    text(2, TOP_OUTPUTS.classes),
    text(4, 'TopK'),
  )
  const count = message(5, integer(1, 1), integer(2, ELEMENT.int64), integer(7, KEPT_CLASSES), text(8, COUNT))
  const output = (name: string, element: number): number[] =>
    message(12, text(1, name), message(2, message(1, integer(1, element))))
  const graph = message(
    7,
    node,
    count,
    output(TOP_OUTPUTS.chances, ELEMENT.float),
    output(TOP_OUTPUTS.classes, ELEMENT.int64),
  )
  return Buffer.concat([model, Uint8Array.from(graph)])
}
