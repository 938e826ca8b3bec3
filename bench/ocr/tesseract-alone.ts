import { readFile } from 'node:fs/promises'
import tesseract, { type Worker } from 'tesseract.js'
import { findTessdata, type TessdataContext } from '../../src/engine/ocr/tessdata.ts'
import { tesseractName } from '../../src/engine/ocr/tesseract-languages.ts'
import { startTesseract } from '../../src/engine/ocr/tesseract-worker.ts'
import type { Contender } from './corpus.ts'

/** tesseract.js on the whole picture, in its mode for scattered text. It has one thread. */
export function openTesseractAlone(context: TessdataContext): Contender {
  const workers = new Map<string, Worker>()
  return {
    name: 'Tesseract alone',
    async read({ path, lang }) {
      const name = tesseractName(lang)
      const data = findTessdata(name, context)
      if (!data) return undefined
      const worker = workers.get(name) ?? (await startTesseract(name, data))
      workers.set(name, worker)
      await worker.setParameters({ tessedit_pageseg_mode: tesseract.PSM.SPARSE_TEXT, debug_file: '/dev/null' })
      const picture = await readFile(path)
      const start = performance.now()
      const { text } = (await worker.recognize(picture)).data
      return { lines: text.split('\n'), milliseconds: performance.now() - start }
    },
    async close() {
      await Promise.all([...workers.values()].map((worker) => worker.terminate()))
    },
  }
}
