import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { launchElectron } from '../../e2e/support/launch.ts'
import { CAVE, dialogueScene } from '../../e2e/support/scenes.ts'
import { tempFolder } from '../../support/temp-folder.ts'

/** The sample scene in a window of its own, native or through Xwayland. Resolves once it has the focus. */
export async function startGame(env: NodeJS.ProcessEnv, platform: 'wayland' | 'x11') {
  const script = fileURLToPath(new URL('../../e2e/support/game-window.js', import.meta.url))
  const { app } = await launchElectron([script, `--ozone-platform=${platform}`], {
    ...env,
    GAME_WINDOW: JSON.stringify({ width: 960, height: 540, frame: false, title: 'Cave' }),
    GAME_DATA: tempFolder(),
  })
  const picture = (await app.firstWindow()).locator('img')
  const show = (text: string) =>
    picture.evaluate(
      (image: HTMLImageElement, base64) => ((image.src = `data:image/png;base64,${base64}`), image.decode()),
      dialogueScene(text).png().toString('base64'),
    )
  await show(CAVE)
  await expect.poll(() => app.evaluate(({ BrowserWindow }) => Boolean(BrowserWindow.getFocusedWindow()))).toBe(true)
  return {
    show,
    /** Mutter sends a shared window's picture when it draws, and the first one can be lost. */
    keepDrawing: () =>
      picture.evaluate(
        (image) => void setInterval(() => (image.style.opacity = image.style.opacity ? '' : '0.99'), 500),
      ),
    close: () => app.close(),
  }
}
