import { expect, test } from 'vitest'
import { keyNames, recordHotkey } from '../../../src/core/settings/hotkeys.ts'

const press = (code: string, held = {}) => ({
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
})

test.each([
  ['linux', press('KeyT', { ctrlKey: true, altKey: true }), 'CommandOrControl+Alt+T'],
  ['linux', press('F9'), 'F9'],
  ['win32', press('Backquote', { metaKey: true }), 'Super+`'],
  ['win32', press('Numpad5', { altKey: true }), 'Alt+num5'],
  ['darwin', press('ArrowUp', { metaKey: true, ctrlKey: true, shiftKey: true }), 'CommandOrControl+Control+Shift+Up'],
])('on %s, %o is recorded as %s', (os, keys, accelerator) => {
  expect(recordHotkey(keys, os)).toEqual({ kind: 'done', accelerator })
})

test('a key that types a letter is refused, and a lone modifier waits', () => {
  expect(recordHotkey(press('Backquote'), 'win32').kind).toBe('refused')
  expect(recordHotkey(press('KeyF', { shiftKey: true }), 'win32').kind).toBe('refused')
  expect(recordHotkey(press('ControlLeft', { ctrlKey: true }), 'win32').kind).toBe('waiting')
})

test("keys are named as on the system's keyboard", () => {
  expect(keyNames('CommandOrControl+Alt+F9', 'darwin')).toEqual(['Cmd', 'Option', 'F9'])
  expect(keyNames('CommandOrControl+Super+F9', 'win32')).toEqual(['Ctrl', 'Win', 'F9'])
})
