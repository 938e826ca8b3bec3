import { expect, test } from 'vitest'
import { needsXwaylandFlag } from '../../../src/core/desktop/wayland.ts'

const SESSION = { XDG_SESSION_TYPE: 'wayland', WAYLAND_DISPLAY: 'wayland-0', DISPLAY: ':0' }

test('a Wayland session that has Xwayland is started through it', () => {
  expect(needsXwaylandFlag(SESSION, ['--hidden'])).toBe(true)
})

test.each([
  ['on X11', { XDG_SESSION_TYPE: 'x11', DISPLAY: ':0' }, []],
  ['without Xwayland', { ...SESSION, DISPLAY: undefined }, []],
  ['when the user has chosen', SESSION, ['--ozone-platform=wayland']],
  ['a second time', SESSION, ['--ozone-platform=x11']],
])('the flag is not added %s', (_, env, args) => {
  expect(needsXwaylandFlag(env, args)).toBe(false)
})
