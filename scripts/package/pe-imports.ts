// Reads the import table of a Windows binary. The offsets are those of Microsoft's "PE Format".
// pe-library does not read this table, and it refuses a binary that has symbols.

const PE32_PLUS = 0x20b
const SECTION_BYTES = 40
const DESCRIPTOR_BYTES = 20

/** Gives the function that finds, in the file, what lies at an address once it is loaded. */
function addressMap(file: Buffer, table: number, count: number): (address: number) => number {
  const sections = Array.from({ length: count }, (_, index) => table + index * SECTION_BYTES).map((at) => ({
    address: file.readUInt32LE(at + 12),
    offset: file.readUInt32LE(at + 20),
  }))
  return (address) => {
    const section = sections.findLast((each) => each.address <= address)
    return section ? section.offset + address - section.address : address
  }
}

/** The libraries without which Windows refuses to load a program or a library, in lower case. */
export function importsOf(file: Buffer): string[] {
  const header = file.readUInt32LE(0x3c)
  if (file.toString('latin1', header, header + 4) !== 'PE\0\0') throw new Error('This is not a Windows binary.')
  const optional = header + 24
  const offsetOf = addressMap(file, optional + file.readUInt16LE(header + 20), file.readUInt16LE(header + 6))
  const imports = file.readUInt32LE(optional + (file.readUInt16LE(optional) === PE32_PLUS ? 120 : 104))
  const names: string[] = []
  if (imports === 0) return names
  for (let at = offsetOf(imports); file.readUInt32LE(at + 12) !== 0; at += DESCRIPTOR_BYTES) {
    const start = offsetOf(file.readUInt32LE(at + 12))
    names.push(file.toString('latin1', start, file.indexOf(0, start)).toLowerCase())
  }
  return names
}
