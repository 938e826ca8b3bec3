import { dataPath, resourcePath } from '../paths.ts'

/** PP-OCRv6 small, as set-up leaves it. The dictionary has one character a line. */
export const MODEL_FILES = {
  detector: dataPath('ocr', 'detector.onnx'),
  recogniser: dataPath('ocr', 'recogniser.onnx'),
  dictionary: dataPath('ocr', 'dictionary.txt'),
} as const

/** Our own, which `npm run train:reader` makes. The recogniser's characters stand in one row, by class. */
export const TRAINED_FILES = {
  finder: resourcePath('models', 'line-finder.onnx'),
  recogniser: resourcePath('models', 'pixel-recogniser.onnx'),
  characters: resourcePath('models', 'pixel-characters.txt'),
} as const
