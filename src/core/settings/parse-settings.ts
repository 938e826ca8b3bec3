import { z } from 'zod'
import { messageOf } from '../user-error.ts'
import { parseJsonFile } from './json-file.ts'
import { SETTINGS_VERSION, settingsSchema, type Settings } from './settings.ts'

export type ParsedSettings = { settings: Settings } & (
  | { kind: 'whole' }
  /** `reset` names the values that were wrong. All others are kept. */
  | { kind: 'mended'; reset: string[] }
  /** Written by a later release, so it must not be overwritten. */
  | { kind: 'newer' }
  | { kind: 'unreadable'; cause: string }
)

type Container = Record<PropertyKey, unknown>

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null

interface Place {
  /** From the root down to the one that holds the value. */
  containers: Container[]
  path: PropertyKey[]
}

/** The deepest value that exists along `path`. */
function placeAlong(stored: Container, path: readonly PropertyKey[]): Place {
  const containers: Container[] = []
  let value: unknown = stored
  for (const key of path) {
    if (!isContainer(value) || !(key in value)) break
    containers.push(value)
    value = value[key]
  }
  return { containers, path: path.slice(0, containers.length) }
}

/** Removes all of them in one pass, and gives their paths. One that holds another is spared, as that may be all its fault. */
function removeAll(places: readonly Place[]): string[] {
  const holders = new Set<unknown>(places.flatMap(({ containers }) => containers))
  const lists = new Set<unknown[]>()
  const removed = places.flatMap(({ containers, path }) => {
    const [container, key] = [containers.at(-1), path.at(-1)]
    if (!container || key === undefined || !(key in container) || holders.has(container[key])) return []
    delete container[key]
    if (Array.isArray(container)) lists.add(container)
    return [z.core.toDotPath(path)]
  })
  for (const list of lists) {
    // `filter` skips the holes that `delete` has left.
    const kept = list.filter(() => true)
    list.length = 0
    for (const item of kept) list.push(item)
  }
  return removed
}

/** Drops wrong values until the rest is valid. Each falls back to its default, or takes its parent along. */
function salvage(stored: Container): { settings: Settings; reset: string[] } {
  let reset: string[] = []
  for (;;) {
    const result = settingsSchema.safeParse(stored)
    if (result.success) return { settings: result.data, reset }
    const removed = removeAll(result.error.issues.map(({ path }) => placeAlong(stored, path)))
    if (removed.length === 0) return { settings: settingsSchema.parse({}), reset }
    reset = reset.concat(removed)
  }
}

function parseObject(bytes: Uint8Array): Container | string {
  try {
    const value = parseJsonFile(bytes)
    return isContainer(value) && !Array.isArray(value) ? value : 'it is not a JSON object'
  } catch (error) {
    return messageOf(error)
  }
}

/** Makes the most of a `settings.json`. It never throws. */
export function parseSettings(bytes: Uint8Array): ParsedSettings {
  const stored = parseObject(bytes)
  if (typeof stored === 'string') return { kind: 'unreadable', cause: stored, settings: settingsSchema.parse({}) }
  const isNewer = Number(stored.version) > SETTINGS_VERSION
  const { settings, reset } = salvage(stored)
  if (isNewer) return { kind: 'newer', settings }
  return reset.length > 0 ? { kind: 'mended', settings, reset } : { kind: 'whole', settings }
}
