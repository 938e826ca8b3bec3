import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, dialog, Menu } from 'electron'
import { messageOf } from '../core/user-error.ts'
import {
  CONTROL_COMMANDS,
  isQuestion,
  listenForControl,
  sendControl,
  type ControlCommand,
} from '../engine/control-socket.ts'
import { homeFolder } from '../engine/paths.ts'
import { chooseProfileByWindow } from './auto-profile.ts'
import { setChromiumSwitches } from './chromium-switches.ts'
import { controlStatus } from './describe-app.ts'
import { appHandlers } from './handlers/app-handlers.ts'
import { captureHandlers } from './handlers/capture-handlers.ts'
import { historyHandlers } from './handlers/history-handlers.ts'
import { libraryHandlers } from './handlers/library-handlers.ts'
import { panelHandlers } from './handlers/panel-handlers.ts'
import { profileHandlers } from './handlers/profile-handlers.ts'
import { translatorHandlers } from './handlers/translator-handlers.ts'
import { followInterfaceLanguage } from './interface-language.ts'
import { openGateway } from './ipc/gateway.ts'
import { Page } from './ipc/page.ts'
import { log } from './log.ts'
import { isMac } from './platform.ts'
import { restAfterLive } from './rest-after-live.ts'
import { restartOnXwayland } from './restart-on-xwayland.ts'
import { declareAppProtocol, serveAppProtocol } from './security/app-protocol.ts'
import { lockDown } from './security/lock-down.ts'
import { testScreen } from './self-test/test-screen.ts'
import { startServices, type Services } from './services.ts'
import { repairLoginItem, startsHidden } from './start-at-login.ts'
import { openSettings } from './storage/settings-file.ts'
import { showTray } from './tray.ts'
import { installLauncher } from './wayland-hotkeys.ts'

const home = homeFolder(process.env)

const ACTION_OF = {
  translate: 'translate',
  select: 'select',
  'select-once': 'selectOnce',
  live: 'live',
  hide: 'hide',
  peek: 'peek',
  'look-up': 'lookUp',
  backlog: 'backlog',
} as const

function obey(command: ControlCommand, services: Services): object {
  if (command === 'self-test') return testScreen(services)
  // The answer goes out first.
  if (command === 'quit') setImmediate(() => app.quit())
  else if (command !== 'status') services.actions.perform(ACTION_OF[command])
  return controlStatus(services)
}

async function run(): Promise<void> {
  serveAppProtocol()
  lockDown()
  // On macOS, copy and paste work only through a menu.
  Menu.setApplicationMenu(
    isMac ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }]) : null,
  )

  const state = openSettings(home)
  followInterfaceLanguage(state)
  const services = startServices(state)
  const { mainWindow, actions } = services
  openGateway({
    ...appHandlers(services),
    ...captureHandlers(services),
    ...historyHandlers(services),
    ...libraryHandlers(services),
    ...panelHandlers(services),
    ...profileHandlers(services),
    ...translatorHandlers(services),
  })
  state.settings.subscribe((settings) => Page.broadcast(['main-window', 'viewer'], 'settings', settings))
  state.status.subscribe((status) => Page.broadcast(['main-window', 'viewer'], 'status', status))
  showTray(state, actions, mainWindow)
  restAfterLive(services)
  repairLoginItem()
  actions.onPlay = chooseProfileByWindow(state, services.surveyor)

  app.on('second-instance', (_event, argv) => argv.includes('--hidden') || void mainWindow.open())
  app.on('activate', () => void mainWindow.open())
  app.once('before-quit', () => services.stop())
  if (!startsHidden()) void mainWindow.open()

  await services.models.refresh()
  app.once('will-quit', await listenForControl(home, (command) => obey(command, services)))
  log('info', `Started on Electron ${process.versions.electron}.`)
}

function fail(error: unknown): void {
  const message = `Kasane could not start: ${messageOf(error)}. Check that ${home} can be written, or set KASANE_HOME.`
  console.error(message)
  dialog.showErrorBox('Kasane', message)
  app.exit(1)
}

/** An installed app has no `kasane` command beside it, so it takes `ctl ACTION` itself. */
async function control(action: string | undefined): Promise<void> {
  const command = CONTROL_COMMANDS.find((known) => known === action)
  try {
    if (!command) throw new Error(`There is no such action. Use one of: ${CONTROL_COMMANDS.join(', ')}.`)
    const status = await sendControl(home, command)
    if (isQuestion(command)) console.log(JSON.stringify(status))
    app.exit(0)
  } catch (error) {
    console.error(`kasane: ${messageOf(error)}`)
    app.exit(command ? 1 : 2)
  }
}

function start(): void {
  // Chromium's own files, and with them the single-instance lock, belong to the home.
  mkdirSync(join(home, 'chromium'), { recursive: true })
  app.setPath('userData', join(home, 'chromium'))
  const { argv } = process
  if (argv.includes('ctl')) return void control(argv[argv.indexOf('ctl') + 1])
  if (restartOnXwayland()) return app.exit(0)
  if (!app.requestSingleInstanceLock()) {
    console.error('Kasane is already running.')
    return app.exit(0)
  }
  declareAppProtocol()
  installLauncher()
  setChromiumSwitches()
  // Kasane stays in the tray.
  app.on('window-all-closed', () => undefined)
  process.on('uncaughtException', (error) => log('error', error.stack ?? error.message))
  process.on('unhandledRejection', (error) => log('error', (error instanceof Error && error.stack) || messageOf(error)))
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.quit())
  app.whenReady().then(run).catch(fail)
}

try {
  start()
} catch (error) {
  fail(error)
}
