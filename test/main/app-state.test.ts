import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { settingsSchema } from '../../src/core/settings/settings.ts'
import { AppState } from '../../src/main/app-state.ts'

let state: AppState
const notice = () => state.status.get().notice

beforeEach(() => {
  vi.useFakeTimers()
  state = new AppState(settingsSchema.parse({}))
})
afterEach(() => void vi.useRealTimers())

test.each(['reader', 'translator', 'server'])(
  'the trouble of the %s is told, and leaves the status when it ends',
  (name) => {
    state.status.update({ [name]: { kind: 'failed', message: 'It broke.' } })
    state.status.update({ [name]: { kind: 'starting' } })
    expect(notice()).toEqual({ tone: 'problem', text: 'It broke.' })
    state.status.update({ [name]: { kind: name === 'server' ? 'listening' : 'ready' } })
    expect(notice()).toMatchObject({ isOver: true })
    vi.runAllTimers()
    expect(notice()).toBeUndefined()
  },
)

test('a stall is told only to a user who is waiting', () => {
  state.status.update({ reader: { kind: 'stalled', message: 'It is slow.' } })
  expect(notice()).toBeUndefined()
  state.status.update({ activity: 'reading' })
  expect(notice()?.text).toBe('It is slow.')
})

test('a problem that ends takes its own notice along, and no other', () => {
  state.setProblem('disk', 'The disk is full.')
  state.complain('Another thing.')
  state.setProblem('disk', undefined)
  vi.runAllTimers()
  expect(state.status.get()).toMatchObject({ problems: [], notice: { text: 'Another thing.' } })
})

test('a problem that was dismissed comes back only after it has ended', () => {
  const problems = () => state.status.get().problems
  state.setProblem('disk', 'The disk is full.')
  state.dismissProblem('The disk is full.')
  state.setProblem('disk', 'The disk is full.')
  expect(problems()).toEqual([])
  state.setProblem('disk', undefined)
  state.setProblem('disk', 'The disk is full.')
  expect(problems()).toEqual(['The disk is full.'])
})
