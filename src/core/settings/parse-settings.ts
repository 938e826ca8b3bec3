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

/** Deletes the deepest value that exists along `path`, and gives that value's own path. */
function removeAlong(container: Container, [key, ...rest]: readonly PropertyKey[]): PropertyKey[] {
  if (key === undefined || !(key in container)) return []
  const child = container[key]
  const deeper = isContainer(child) ? removeAlong(child, rest) : []
  if (deeper.length > 0) return [key, ...deeper]
  if (Array.isArray(container)) container.splice(Number(key), 1)
  else delete container[key]
  return [key]
}

/** Drops wrong values one by one until the rest is valid. Each falls back to its default, or takes its parent along. */
function salvage(stored: Container): { settings: Settings; reset: string[] } {
  const reset: string[] = []
  for (;;) {
    const result = settingsSchema.safeParse(stored)
    if (result.success) return { settings: result.data, reset }
    const removed = removeAlong(stored, result.error.issues[0]?.path ?? [])
    if (removed.length === 0) return { settings: settingsSchema.parse({}), reset }
    reset.push(z.core.toDotPath(removed))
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
