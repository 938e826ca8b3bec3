import { describe, expect, test } from 'vitest'
import type { Desktop, DesktopWindow } from '../../../src/core/desktop/desktop.ts'
import { findTarget, type DesktopTarget } from '../../../src/core/desktop/target.ts'
import { overlapArea } from '../../../src/core/maths/geometry.ts'
import { profileSchema } from '../../../src/core/settings/profile.ts'

const PRIMARY = { id: 1, bounds: { x: 0, y: 0, width: 2000, height: 1000 }, scaleFactor: 2.5 }
const LEFT = { id: 2, bounds: { x: -1600, y: -200, width: 1600, height: 900 }, scaleFactor: 1.25 }

const window = (changes: Partial<DesktopWindow> = {}): DesktopWindow => ({
  id: 10,
  title: 'Cave 59.9 FPS',
  appName: 'emulator',
  bounds: { x: 0, y: 0, width: 1000, height: 1000 },
  isMinimised: false,
  isFocused: false,
  isOwn: false,
  ...changes,
})

function target(profile: object, desktop: Partial<Desktop> = {}, needs = {}) {
  const whole = { displays: [PRIMARY, LEFT], windows: [], ...desktop }
  return findTarget(whole, profileSchema.parse(profile), {
    pointer: { x: 5, y: 5 },
    seesOwnOverlay: false,
    ...needs,
  }) as DesktopTarget
}

const regions = [{ area: { x: 0.125, y: 0.75, width: 0.25, height: 0.125 } }]

describe('a screen', () => {
  test('is the one under the pointer, at a negative origin too', () => {
    expect(target({}, {}, { pointer: { x: -10, y: -100 } })).toMatchObject({
      kind: 'display',
      id: 2,
      bounds: LEFT.bounds,
    })
  })

  test('that holds a region is kept wherever the pointer is', () => {
    expect(target({ source: { kind: 'screen', displayId: 2 }, regions })).toMatchObject({
      id: 2,
      regions,
      note: undefined,
    })
  })

  test('that was unplugged gives way to a whole other one, and that is said', () => {
    const found = target({ source: { kind: 'screen', displayId: 2 }, regions }, { displays: [PRIMARY] })
    expect(found).toMatchObject({ id: 1, regions: [], note: expect.stringContaining('not connected') })
  })
})

describe('a window', () => {
  const source = { kind: 'window', title: 'Cave 60.0 FPS', appName: 'emulator' }

  test('is found again though the numbers in its title changed', () => {
    const windows = [window({ id: 9, appName: 'browser' }), window({ id: 8, title: 'Options' }), window()]
    expect(target({ source }, { windows })).toMatchObject({ kind: 'window', id: 10 })
  })

  test('is kept, once found, whatever its title becomes', () => {
    const windows = [window({ title: 'Paused' })]
    expect(target({ source }, { windows })).toMatchObject({ kind: 'missing' })
    expect(target({ source }, { windows }, { knownWindowId: 10 })).toMatchObject({ id: 10 })
  })

  test('is covered by what is in front of it, and not by what is behind or minimised', () => {
    const other = (id: number, changes = {}) =>
      window({ id, appName: 'notes', bounds: { x: 900, y: id, width: 500, height: 10 }, ...changes })
    const windows = [other(1), other(2, { isMinimised: true }), window(), other(3)]
    expect(target({ source }, { windows }).covered).toEqual([{ x: 900, y: 1, width: 100, height: 10 }])
  })
})

describe('where a screen capture would hold our overlay', () => {
  const needs = { seesOwnOverlay: true }

  test('the window under the region is captured, at the same place', () => {
    const windows = [window({ id: 3, isOwn: true }), window()]
    expect(target({ regions }, { windows }, needs)).toMatchObject({
      kind: 'window',
      id: 10,
      regions: [{ area: { x: 0.25, y: 0.75, width: 0.5, height: 0.125 } }],
    })
  })

  test("another program's see-through overlay is neither the game nor a cover", () => {
    const glass = window({ id: 3, appName: 'chat', bounds: PRIMARY.bounds })
    expect(target({ regions }, { windows: [glass, window({ isFocused: true })] }, needs)).toMatchObject({ id: 10 })
    expect(target({ source: { kind: 'window', ...window() } }, { windows: [glass, window()] }).covered).toEqual([])
  })

  test('a whole display means its front window, and not a bar', () => {
    const bar = window({ id: 3, bounds: { x: 0, y: 0, width: 2000, height: 30 } })
    expect(target({}, { windows: [bar, window()] }, needs)).toMatchObject({ kind: 'window', id: 10 })
  })

  test('with no window there, a panel outside the region is used, is not read, and is explained', () => {
    const { kind, panel, note, regions: read } = target({ regions }, {}, needs)
    expect(kind).toBe('display')
    expect(overlapArea(panel!, regions[0]!.area)).toBe(0)
    expect(read).toContainEqual({ area: panel, use: 'ignore' })
    expect(note).toContain('panel')
  })
})

describe('through Xwayland', () => {
  const needs = { isXwayland: true }
  const chat = window({ id: 3, title: 'Chat', appName: 'chat', bounds: { x: 1200, y: 0, width: 600, height: 600 } })
  const source = { kind: 'window', ...window() }
  const notInFront = { kind: 'missing', reason: expect.stringContaining('not in front') }

  test('a screen means the game that has the focus, with the regions on its window', () => {
    const windows = [chat, window({ isFocused: true })]
    expect(target({ regions }, { windows }, needs)).toMatchObject({ kind: 'window', id: 10, regions })
  })

  test.each([
    ['Kasane', { isOwn: true, appName: 'kasane' }],
    ['a dialog of the game', { title: 'Quit?', bounds: { x: 0, y: 0, width: 150, height: 80 } }],
  ])('the game is still drawn over while %s has the focus', (_, changes) => {
    const windows = [window({ id: 4, isFocused: true, ...changes }), window()]
    for (const profile of [{}, { source }]) expect(target(profile, { windows }, needs)).toMatchObject({ id: 10 })
  })

  test('nothing is drawn while a native window has the focus, which the list cannot show', () => {
    for (const profile of [{}, { source }]) expect(target(profile, { windows: [window()] }, needs)).toEqual(notInFront)
  })

  test('a chosen window is not drawn over while another program has the focus, perhaps on another workspace', () => {
    expect(target({ source }, { windows: [{ ...chat, isFocused: true }, window()] }, needs)).toEqual(notInFront)
  })

  test('a chosen window that is closed is said to be', () => {
    expect(target({ source }, {}, needs)).toMatchObject({ reason: expect.stringContaining('is not open') })
  })
})
