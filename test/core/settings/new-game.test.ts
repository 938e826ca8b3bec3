import { expect, test } from 'vitest'
import { isNewGame, profileOfNewGame, withGameOffered } from '../../../src/core/settings/new-game.ts'
import { profileSchema } from '../../../src/core/settings/profile.ts'
import { gameNameOf } from '../../../src/core/settings/profiles.ts'
import { settingsSchema } from '../../../src/core/settings/settings.ts'

const GAME = { title: 'Northern Cave v1.02 | FPS: 60', appName: 'cave' }

test.each([GAME.title, 'Northern Cave - 59.9 fps', 'Northern Cave [100%]'])('the game in %s is named', (title) => {
  expect(gameNameOf(title)).toBe('Northern Cave')
})

test('a game is new until it has been offered a profile, whatever its meter shows', () => {
  const settings = settingsSchema.parse({})
  expect(isNewGame(settings, GAME)).toBe(true)
  const offered = { ...settings, ...withGameOffered(settings, GAME) }
  expect(isNewGame(offered, { ...GAME, title: 'Northern Cave v1.02 | FPS: 58' })).toBe(false)
})

test('a browser is no game, and a profile that was chosen by hand is left alone', () => {
  expect(isNewGame(settingsSchema.parse({}), { ...GAME, appName: 'firefox' })).toBe(false)
  expect(isNewGame(settingsSchema.parse({ profiles: [{ name: 'Mine' }], activeProfile: 'Mine' }), GAME)).toBe(false)
})

test('a new profile takes along only the names that this game has shown', () => {
  const cast = [
    { source: 'ミナ', target: 'Myna' },
    { source: 'ハル', target: 'Hal' },
  ]
  const profile = profileOfNewGame(profileSchema.parse({ to: 'fr', cast }), GAME, ['ミナ、行こう。'])
  expect(profile).toMatchObject({ name: 'Northern Cave', to: 'fr', cast: [cast[0]] })
})
