import { app, shell } from 'electron'
import { msg } from '../../core/msg.ts'
import { diagnose } from '../../engine/diagnostics/report.ts'
import { Locator } from '../capture/locator.ts'
import { exactPointer } from '../capture/pointer.ts'
import { chooseRoute, chooseViewer, usesViewer } from '../capture/route.ts'
import { appFacts, desktopFacts } from '../describe-app.ts'
import { copyText } from '../electron-versions.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import { testScreen } from '../self-test/test-screen.ts'
import type { Services } from '../services.ts'
import { setStartAtLogin } from '../start-at-login.ts'
import { chooseFile } from './file-dialogs.ts'

const MAC_SCREEN_PERMISSION = 'x-apple.systempreferences:com.apple.preference.security?Privacy_ScreenCapture'

const READER_FILES = {
  customModel: { name: msg`ONNX model`, extensions: ['onnx'] },
  customDictionary: { name: msg`Character list`, extensions: ['txt', 'yml', 'yaml'] },
}

export function appHandlers(services: Services): HandlersOf<'app' | 'settings' | 'hotkeys'> {
  const { state, home, actions, hotkeys, mainWindow, viewer, models, reader, translator } = services
  return {
    async 'app:act'(action, { kind }) {
      actions.perform(action)
      if (kind !== 'main-window' || action !== 'live' || !actions.live.isOn) return
      await chooseRoute(services.surveyor)
      if (usesViewer(state.profile)) return
      const place = await new Locator(services.surveyor).locate(state.profile).catch(() => undefined)
      if (place) await mainWindow.stepAside(place.bounds)
    },
    'app:use-whole-source'() {
      actions.useWholeSource()
      if (!actions.live.isOn) actions.perform('translate')
    },
    'app:inform': state.inform,
    async 'app:pointer'(_, { window }) {
      const [corner, { x, y }] = [window.getContentBounds(), await exactPointer()]
      return { x: x - corner.x, y: y - corner.y }
    },
    async 'app:describe'() {
      await models.refresh()
      return { facts: appFacts(), settings: state.settings.get(), status: state.status.get() }
    },
    'app:dismiss-notice': () => state.status.update({ notice: undefined }),
    'app:dismiss-problem': (text) => state.dismissProblem(text),
    async 'app:diagnose'() {
      const { from, to } = state.profile
      const checks = {
        Reader: () => reader.call((remote) => remote.selfTest()),
        Translator: () => translator.process.call((remote) => remote.test({ from, to })),
      }
      return (await diagnose({ home, env: process.env }, { ...desktopFacts(services), checks })).text
    },
    'app:self-test': () => testScreen(services),
    'app:copy': copyText,
    async 'app:open'(what) {
      if (what === 'viewer') {
        chooseViewer()
        const { window } = await viewer.open()
        window.focus()
      } else if (what === 'home-folder') await shell.openPath(home)
      else await shell.openExternal(MAC_SCREEN_PERMISSION)
    },
    'app:restart'() {
      app.relaunch()
      app.quit()
    },
    'app:quit': () => app.quit(),
    async 'settings:change'(changes) {
      state.changeSettings(changes)
      if (changes.startAtLogin !== undefined) await setStartAtLogin(state.settings.get().startAtLogin)
    },
    async 'settings:choose-file'(field, page) {
      const path = await chooseFile(page, READER_FILES[field])
      if (path) state.changeSettings({ reading: { ...state.settings.get().reading, [field]: path } })
    },
    'hotkeys:suspend': (isSuspended) => hotkeys.suspend(isSuspended),
    'hotkeys:rehearse': (isOn, page) => void (mainWindow.rehearsing = isOn ? page : undefined),
  }
}
