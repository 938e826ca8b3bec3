import type { RecogniserId } from '../../core/ocr/read-options.ts'

export interface RecogniserInfo {
  id: RecogniserId
  name: string
  description: string
}

export const RECOGNISERS: readonly RecogniserInfo[] = [
  {
    id: 'paddle',
    name: 'PP-OCRv6',
    description: 'The best for Japanese, Chinese and Latin scripts. Other scripts go to Tesseract by themselves.',
  },
  { id: 'tesseract', name: 'Tesseract', description: 'Reads every line with Tesseract, whatever its script.' },
]
