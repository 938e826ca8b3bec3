import { dataPath } from '../paths.ts'

/** PP-OCRv6 small, as set-up leaves it. The dictionary has one character a line. */
export const MODEL_FILES = {
  detector: dataPath('ocr', 'detector.onnx'),
  recogniser: dataPath('ocr', 'recogniser.onnx'),
  dictionary: dataPath('ocr', 'dictionary.txt'),
} as const
