import type { BlockRole } from '../../core/text/text-block.ts'
import { iconFinder, normaliseKeepingIcons } from '../../core/translation/button-icons.ts'
import { inOrderOfTrust, type FindTerms } from '../../core/translation/find-terms.ts'
import { menuTerm } from '../../core/translation/game-terms.ts'
import { withKeyAsWritten } from '../../core/translation/normalise.ts'
import { joinPassage, splitPassage, type Part } from '../../core/translation/passage.ts'
import { groupSpeeches, joinSpeech } from '../../core/translation/speeches.ts'
import { storyFor } from '../../core/translation/story.ts'
import type { Translation } from '../../core/translation/translation.ts'
import { knownText, type Unit } from './known-text.ts'
import { isLanguageModel, translatorInfo } from './registry.ts'
import type { SentenceEngine } from './sentence-engine.ts'
import type { Task } from './task.ts'
import type { Cast } from './speaker-names.ts'
import { joinSupplied } from './stores/join-supplied.ts'
import type { FindSupplied } from './stores/library.ts'

/** Where a block's pieces can get their translations. */
export interface Sources {
  engine: SentenceEngine
  findSupplied: FindSupplied
  cast: Cast
}

export interface BlockTask extends Task {
  text: string
  role?: BlockRole
  speaker?: string
  /** The player's, on the game. */
  notes?: string
  onPartial?: (soFar: Translation) => void
}

/** A part in the target language, and who made its name and its text. */
interface Done {
  part: Part
  makers: Translation[]
}

/** From the most trusted source to the least, where `engine` is any translator. A block bears the name of its least. */
const TRUST = ['', 'terms', 'glossary', 'correction', 'pack', 'engine', 'dictionary']
const rankOf = (translator: string): number => TRUST.indexOf(TRUST.includes(translator) ? translator : 'engine')

function assemble(done: readonly Done[], engine: SentenceEngine, to: string): Translation {
  const makers = done.flatMap((each) => each.makers)
  const [source] = makers.map(({ translator }) => translator).sort((a, b) => rankOf(b) - rankOf(a))
  const isBuiltIn = !source || (source === 'terms' && engine.id === 'dictionary')
  const warning = makers.find((maker) => maker.warning)?.warning
  const text = joinPassage(
    done.map(({ part }) => part),
    to,
  )
  return { text, translator: isBuiltIn ? engine.id : source, ...(warning && { warning }) }
}

/** Finds each unit the best source. What is left for the engine goes to it in one call. */
async function translateUnits(units: readonly Unit[], sources: Sources, task: Task): Promise<Translation[]> {
  const { engine, findSupplied, cast } = sources
  const options = {
    ...task,
    translator: engine.id,
    nameOf: (speaker: string) => cast.nameOf(speaker, engine, task),
  }
  const renamed = ({ text, role }: Unit): Translation | undefined => {
    const member = role === 'sentence' ? undefined : cast.editedAs(text)
    return member && { text: member.target, translator: 'glossary' }
  }
  const known = await Promise.all(
    units.map(async (unit) => renamed(unit) ?? (await findSupplied(unit.text)) ?? knownText(unit, options)),
  )
  const rest = units.filter((_, index) => !known[index]).map((unit) => unit.text)
  const translated = await engine.translate(rest, task)
  return known.flatMap((result) => result ?? translated.splice(0, 1))
}

function finish(part: Part, results: Translation[]): Done {
  const makers = results.splice(0, part.speaker === undefined ? 1 : 2)
  const speaker = part.speaker && makers[0]?.text.replace(/(?<!\.)[.。]$/, '')
  return { part: { ...part, speaker, text: makers.at(-1)?.text ?? '' }, makers }
}

const speakerUnits = ({ speaker }: Part): Unit[] => (speaker === undefined ? [] : [{ text: speaker, role: 'speaker' }])

async function translateParts(
  parts: readonly Part[],
  role: Unit['role'],
  sources: Sources,
  task: Task,
): Promise<Done[]> {
  const units = parts.flatMap((part) => [...speakerUnits(part), { text: part.text, role }])
  const results = await translateUnits(units, sources, task)
  return parts.map((part) => finish(part, results))
}

/** Undefined when the model cannot take these sentences together, or the user has supplied one of them. */
async function translateWhole(
  speech: readonly Part[],
  sources: Sources,
  task: Task,
  onSoFar: (done: Done) => void,
): Promise<Done | undefined> {
  const { engine, findSupplied } = sources
  if (!engine.translateSpeech || speech.length === 1) return undefined
  for (const { text } of speech) if (await findSupplied(text)) return undefined
  const whole = joinSpeech(speech, task.from)
  const name = await translateUnits(speakerUnits(whole), sources, task)
  const result = await engine.translateSpeech(whole.text, task, (text) => {
    if (text) onSoFar(finish({ ...whole, after: '' }, [...name, { text, translator: engine.id }]))
  })
  return result && finish(whole, [...name, result])
}

/** Adds what a language model is told about a speech. Its speaker is spelled first, so that the speech spells it alike. */
async function withStory(
  speech: readonly Part[],
  who: string | undefined,
  sources: Sources,
  task: BlockTask,
): Promise<Task> {
  const { engine, cast } = sources
  if (!isLanguageModel(engine.id)) return task
  const source = who && normaliseKeepingIcons(who)
  const [name] = source ? await translateUnits([{ text: source, role: 'speaker' }], sources, task) : []
  const speaker = source && name ? { ...cast.editedAs(source), source, target: name.text } : undefined
  const story = storyFor(speech.map(({ text }) => text).join(''), speaker, cast.edited, task.notes ?? '')
  const isKnown = speaker !== undefined || story.cast.length > 0 || story.notes !== ''
  return { ...task, findTerms: inOrderOfTrust(task.findTerms, cast.findNames), story: isKnown ? story : undefined }
}

/** A model is slow enough for the player to read the first sentences while it writes the rest. */
async function translateGradually(parts: readonly Part[], sources: Sources, task: BlockTask): Promise<Done[]> {
  const done: Done[] = []
  let shown = ''
  const show = (...more: Done[]): void => {
    const soFar = assemble([...done, ...more], sources.engine, task.to)
    if (soFar.text !== shown) task.onPartial?.(soFar)
    shown = soFar.text
  }
  let who = task.speaker
  for (const speech of groupSpeeches(parts)) {
    who = speech[0]?.speaker ?? who
    const told = await withStory(speech, who, sources, task)
    const whole = await translateWhole(speech, sources, told, show)
    for (const step of whole ? [speech] : speech.map((part) => [part])) {
      done.push(...(whole ? [whole] : await translateParts(step, 'sentence', sources, told)))
      if (step.at(-1) !== parts.at(-1)) show()
    }
  }
  return done
}

/** What a block of one sentence is. A menu word is never a name, whatever its place suggests. */
function roleOfLone(text: string, { role, from }: BlockTask): Unit['role'] {
  if (role === 'speaker' && !menuTerm(text, from)) return 'speaker'
  return /[。.!?]$/.test(text) ? 'sentence' : 'label'
}

/** Takes a block apart, finds each piece the best source, and puts it together again. */
export async function translateBlock(block: BlockTask, sources: Sources): Promise<Translation> {
  const { engine, findSupplied, cast } = sources
  const text = normaliseKeepingIcons(block.text)
  // The player's spelling of a name wins over the glossary's, but not over a longer term that holds the name.
  const inGlossary: FindTerms = (each) => block.findTerms(each).filter(({ source }) => !cast.editedAs(source))
  const findTerms = inOrderOfTrust(inGlossary, cast.findEdited)
  const parts = await joinSupplied(splitPassage(text, findTerms(text)), findSupplied)
  const [lone] = parts.length === 1 ? parts : []
  const role = lone ? roleOfLone(lone.text, block) : 'sentence'
  const who = lone?.speaker ?? block.speaker
  const isLabel = role === 'speaker' || (role === 'label' && who === undefined && block.role !== 'speech')
  const task = { ...block, findTerms: inOrderOfTrust(findTerms, iconFinder), isLabel }
  const isGradual = !lone && (isLanguageModel(engine.id) || translatorInfo(engine.id).runtime !== undefined)
  if (isGradual) return assemble(await translateGradually(parts, sources, task), engine, block.to)
  const told = role === 'speaker' ? task : await withStory(parts, who, sources, task)
  const result = assemble(await translateParts(parts, role, sources, told), engine, block.to)
  return { ...result, text: withKeyAsWritten(text, result.text) }
}
