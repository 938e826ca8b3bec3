import { expect, test } from 'vitest'
import { serveOnLoopback } from '../support/loopback.ts'
import { sharedDesktop } from './support/desktop.ts'
import { startGame } from './support/game.ts'
import { HOTKEYS, startKasane } from './support/kasane.ts'
import { dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

test('Korean is found and read by Tesseract inside the app', async () => {
  const korean = '북쪽 숲에는 괴물이 살고 있다.'
  const url = await serveOnLoopback((_, response) =>
    response.end(JSON.stringify({ translatedText: 'A monster lives there.' })),
  )
  await startGame(desktop, { picture: dialogueScene(korean).png() })
  const kasane = await startKasane(desktop, {
    profile: { from: 'auto' },
    settings: { translation: { translator: 'libretranslate', url } },
  })

  await desktop.press(HOTKEYS.translate)

  await expect
    .poll(() => storedHistory(kasane.home))
    .toMatchObject([{ text: korean, translation: 'A monster lives there.' }])
})
