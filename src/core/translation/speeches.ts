import { isUnspaced, type Part } from './passage.ts'
import { textWeight } from './text-weight.ts'

/** About 110 English words: a full text box, and well inside a model's context. */
const HEAVIEST_SPEECH = 600

/** Puts together the sentences that one person says without a break. A name, a quote mark or a bullet starts anew. */
export function groupSpeeches(parts: readonly Part[]): Part[][] {
  const speeches: Part[][] = []
  for (const part of parts) {
    const open = speeches.at(-1) ?? []
    const carriesOn = open.at(-1)?.after === '' && part.speaker === undefined && /^[. ]*$/.test(part.before)
    const fits = textWeight([...open, part].map(({ text }) => text).join('')) <= HEAVIEST_SPEECH
    if (carriesOn && fits) open.push(part)
    else speeches.push([part])
  }
  return speeches
}

export function joinSpeech(sentences: readonly Part[], from: string): Part {
  const texts = sentences.map(({ before, text }, index) => (index === 0 ? text : before + text))
  const { speaker, before = '' } = sentences[0] ?? {}
  return { speaker, before, text: texts.join(isUnspaced(from) ? '' : ' '), after: sentences.at(-1)?.after ?? '' }
}
