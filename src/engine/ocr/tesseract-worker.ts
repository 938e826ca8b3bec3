import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type { Worker } from 'tesseract.js'
import { messageOf, UserError } from '../../core/user-error.ts'
import { outsideArchive } from '../paths.ts'
import { isTraineddata } from './tessdata.ts'

const damaged = (file: string, reason: string): UserError =>
  new UserError(`Tesseract could not load ${file} (${reason}).`, 'Delete or replace that file.')

/** Starts a tesseract.js thread for the language data in `file`. */
export async function startTesseract(name: string, file: string): Promise<Worker> {
  // tesseract.js gives no way to stop a thread that failed to start, and it would keep the process alive.
  if (!file.endsWith('.gz') && !isTraineddata(await readFile(file))) throw damaged(file, 'it is not a whole data file')
  const { createWorker, OEM } = (await import('tesseract.js')).default
  const script = createRequire(import.meta.url).resolve('tesseract.js/src/worker-script/node/index.js')
  return new Promise<Worker>((resolve, reject) => {
    const fail = (cause: unknown): void => reject(damaged(file, messageOf(cause)))
    createWorker(name, OEM.LSTM_ONLY, {
      workerPath: outsideArchive(script),
      // As a cache, the folder is read from disk. As `langPath` alone it can be taken for a URL under Electron.
      cachePath: dirname(file),
      cacheMethod: 'readOnly',
      langPath: dirname(file),
      gzip: file.endsWith('.gz'),
      errorHandler: fail,
    }).then(resolve, fail)
  })
}
