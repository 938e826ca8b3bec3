import { median, sum } from '../../src/core/maths/statistics.ts'
import type { Attempt, Screen } from './corpus.ts'
import { scoreBlocks, scoreReading, type BlockScore, type Score } from './score.ts'

export type Attempts<T extends Attempt = Attempt> = Map<Screen, T>

type Filter = (screen: Screen) => boolean
type Row = readonly [label: string, cell: (attempts: Attempts) => string]

export const percent = (part: number, whole: number): string =>
  whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : ''
export const isJapanese: Filter = ({ lang, kind, isCopy }) => lang === 'ja' && kind !== 'notext' && !isCopy
const isOriginal: Filter = ({ isCopy }) => !isCopy
const isRetro: Filter = (screen) => isJapanese(screen) && screen.kind === 'retro'
const isModern: Filter = (screen) => isJapanese(screen) && !isRetro(screen)

function total(attempts: Attempts, filter: Filter, field: keyof Score): number {
  return sum(
    [...attempts].map(([screen, { lines }]) => (filter(screen) ? scoreReading(screen.lines, lines)[field] : 0)),
  )
}

const rate =
  (field: keyof Score, filter: Filter) =>
  (attempts: Attempts): string =>
    percent(total(attempts, filter, field), total(attempts, filter, 'characters'))

/** A reader that does not group is scored on its lines. */
const blockRate =
  (field: keyof BlockScore, filter: Filter) =>
  (attempts: Attempts): string => {
    const scores = [...attempts].flatMap(([screen, { lines, blocks = lines }]) =>
      screen.blocks && filter(screen) ? [scoreBlocks(screen.blocks, blocks, screen.lang)] : [],
    )
    return percent(sum(scores.map((score) => score[field])), sum(scores.map(({ blocks }) => blocks)))
  }

const medianTime = (attempts: Attempts, filter: Filter): number =>
  median([...attempts].filter(([screen]) => filter(screen)).map(([, { milliseconds }]) => milliseconds))

/** A Markdown table with a column for each reader. */
export function table(screens: readonly Screen[], results: ReadonlyMap<string, Attempts>): string {
  const distinct = (values: string[]): string[] => [...new Set(values)].sort()
  const kinds = distinct(screens.filter((screen) => isJapanese(screen) || screen.isCopy).map(({ kind }) => kind))
  const languages = distinct(screens.map(({ lang }) => lang)).filter((lang) => lang !== 'ja')
  const errors = (label: string, filter: Filter): Row => [
    `${label} (${screens.filter(filter).length})`,
    rate('errors', filter),
  ]
  const blocks = sum(screens.filter(isOriginal).map((screen) => screen.blocks?.length ?? 0))
  const blockRows: Row[] = [
    [`Blocks exact, of ${blocks}`, blockRate('exact', isOriginal)],
    ['… retro Japanese', blockRate('exact', isRetro)],
    ['… modern Japanese', blockRate('exact', isModern)],
    ['Blocks wrong', blockRate('wrong', (screen) => isOriginal(screen) && screen.complete)],
    ['… Japanese', blockRate('wrong', (screen) => isJapanese(screen) && screen.complete)],
  ]
  const time = (label: string, filter: Filter): Row[] => {
    const isWhole = (attempts: Attempts): boolean => screens.filter(filter).every((screen) => attempts.has(screen))
    const cell = (attempts: Attempts): string =>
      isWhole(attempts) ? `${Math.round(medianTime(attempts, filter))} ms` : ''
    return screens.some(filter) ? [[label, cell]] : []
  }
  const rows: Row[] = [
    ...(blocks > 0 ? blockRows : []),
    errors('Character errors, Japanese', isJapanese),
    ...kinds.map((kind) => errors(`… ${kind}`, (screen) => screen.lang === 'ja' && screen.kind === kind)),
    errors('… all but retro', isModern),
    ...languages.map((language) => errors(`Character errors, ${language}`, ({ lang }) => lang === language)),
    ['Extra text, Japanese', rate('extra', (screen) => isJapanese(screen) && screen.complete)],
    [
      'Characters read on screens with no text',
      (attempts) => `${total(attempts, ({ kind }) => kind === 'notext', 'extra')}`,
    ],
    ...time('Median time', isOriginal),
    ...time('… retro Japanese', isRetro),
    ...time('… modern Japanese', isModern),
  ]
  const header = ['(Screens)', ...results.keys()]
  const body = rows.map(([label, cell]) => [label, ...[...results.values()].map(cell)])
  const widths = header.map((_, column) => Math.max(...[header, ...body].map((cells) => cells[column]?.length ?? 0)))
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}
