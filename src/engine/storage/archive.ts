import { crc32 } from 'node:zlib'
import { openPromise } from 'yauzl'

export interface ArchivedFile {
  name: string
  /** Unpacked, as the archive declares it. Reading stops with an error if there turns out to be more. */
  size: number
  /** Unpacks it a piece at a time. */
  read(): AsyncIterable<Buffer>
}

/** Lists a zip file without unpacking it. Nothing is written to disk, so its names cannot lead anywhere. */
export async function withArchive<Result>(
  path: string,
  { verifyChecksums }: { verifyChecksums: boolean },
  work: (files: ArchivedFile[]) => Promise<Result>,
): Promise<Result> {
  const zip = await openPromise(path, { autoClose: false })
  try {
    const files: ArchivedFile[] = []
    for await (const entry of zip.eachEntry()) {
      files.push({
        name: entry.fileName,
        size: entry.uncompressedSize,
        async *read() {
          let checksum = 0
          for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
            checksum = crc32(piece, checksum)
            yield piece
          }
          if (verifyChecksums && checksum !== entry.crc32) throw new Error(`the checksum of ${entry.fileName} is wrong`)
        },
      })
    }
    return await work(files)
  } finally {
    zip.close()
  }
}
