// Fits the two networks that group text, on generated screens. Run it after a change to the evidence or the layouts.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { usesSpaces } from '../../src/core/language/scripts.ts'
import { gapEvidence, rowChains, rowOf } from '../../src/core/ocr/grouping/join-rows.ts'
import { oddsOfJoining, type Judge } from '../../src/core/ocr/grouping/judge.ts'
import { breakEvidence, stacksOf, type Surroundings } from '../../src/core/ocr/grouping/stacks.ts'
import { languageModelOf } from '../../src/engine/ocr/language-models.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { Dice } from '../language/dice.ts'
import type { TextLanguage } from '../language/game-text.ts'
import { buttonRow, captions, cards, menu, notes, options, statSheet, twoLineButtons } from './menu-layouts.ts'
import { Sketch } from './sketch.ts'
import { bubble, chat, dialogue, page, question, type Layout } from './speech-layouts.ts'
import { trainJudge, type Example } from './train-judge.ts'
import { openStock, Writer, type Stock } from './writer.ts'

const SCREENS: Record<TextLanguage, number> = { ja: 18_000, zh: 4000, ko: 5000, en: 6000, ru: 1500, fr: 1500, de: 1500 }
/** How often each layout is drawn. */
const LAYOUTS = new Map<Layout, number>([
  [dialogue, 12],
  [bubble, 2],
  [question, 3],
  [chat, 1],
  [page, 1],
  [menu, 6],
  [options, 2],
  [captions, 2],
  [twoLineButtons, 3],
  [cards, 4],
  [notes, 1],
  [buttonRow, 3],
  [statSheet, 2],
])
const UNITS = { gap: 24, break: 48 }
/** How often a rule between two lines is missed, and how often one is seen where there is none. */
const RULE = { missed: 0.2, imagined: 0.01 }

type Examples = Record<keyof typeof UNITS, (Example & { layout: string })[]>

function addScreen(examples: Examples, layout: Layout, stock: Stock, dice: Dice): void {
  const sketch = new Sketch(dice, usesSpaces(stock.language))
  // Old games leave no gap between rows, or a whole row of tiles.
  const pitch = dice.between(
    ...dice.pick<[number, number]>([
      [1, 1.15],
      [1.1, 1.7],
      [1.1, 1.7],
      [1.1, 1.7],
      [1.6, 2.3],
    ]),
  )
  layout({ dice, sketch, writer: new Writer(stock, dice), pitch })
  const source = { language: stock.language, model: languageModelOf(stock.language) }

  const lineOf = new Map(sketch.lines.flatMap((line) => line.pieces.map((piece) => [piece, line] as const)))
  const pieces = [...lineOf.keys()]
  for (const chain of rowChains(pieces, stock.language)) {
    for (let i = 1; i < chain.length; i++) {
      const joins = lineOf.get(chain[i - 1]!) === lineOf.get(chain[i]!)
      examples.gap.push({ evidence: gapEvidence(chain, i, pieces, source), joins, layout: layout.name })
    }
  }

  const truthOf = new Map(sketch.lines.map((line) => [rowOf(line.pieces, stock.language), line]))
  const seesRules = !dice.chance(RULE.missed)
  const surroundings: Surroundings = {
    ...source,
    rows: [...truthOf.keys()],
    isRuled: (a, b) => (seesRules && truthOf.get(a)?.area !== truthOf.get(b)?.area) || dice.chance(RULE.imagined),
  }
  for (const stack of stacksOf(surroundings)) {
    for (let i = 1; i < stack.length; i++) {
      const joins = truthOf.get(stack[i - 1]!)?.block === truthOf.get(stack[i]!)?.block
      examples.break.push({ evidence: breakEvidence(stack, i, surroundings), joins, layout: layout.name })
    }
  }
}

const [taught, kept]: [Examples, Examples] = [
  { gap: [], break: [] },
  { gap: [], break: [] },
]
const layouts = [...LAYOUTS].flatMap(([layout, times]) => Array.from({ length: times }, () => layout))
const dice = new Dice(13)
for (const [language, count] of Object.entries(SCREENS) as [TextLanguage, number][]) {
  const stock = await openStock(language)
  for (let i = 0; i < count; i++) addScreen(i % 10 === 0 ? kept : taught, dice.pick(layouts), stock, dice)
}

function fit(kind: keyof Examples): Judge {
  const judge = trainJudge(taught[kind], UNITS[kind])
  console.log(`${kind}: fitted on ${taught[kind].length} joins. Wrong on other screens:`)
  for (const name of ['', ...[...LAYOUTS.keys()].map((layout) => layout.name)]) {
    const tried = kept[kind].filter(({ layout }) => layout.startsWith(name))
    const wrong = tried.filter(({ evidence, joins }) => oddsOfJoining(judge, evidence) > 0 !== joins)
    console.log(`  ${name || 'all'}: ${wrong.length} of ${tried.length}`)
  }
  return judge
}

const json = JSON.stringify({ gap: fit('gap'), break: fit('break') }, undefined, 2)
const oneRowALine = json.replace(/\[[^\]]*\]/g, (row) => row.replace(/\s/g, ''))
writeFileSync(join(packageFolder, 'src', 'core', 'ocr', 'grouping', 'judges.json'), `${oneRowALine}\n`)
