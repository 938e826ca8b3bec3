import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import type { AppStatus } from '../../../src/core/ipc/app-status.ts'
import type { PageKind } from '../../../src/core/ipc/request-parts.ts'
import type { Settings } from '../../../src/core/settings/settings.ts'
import { sendControl, type ControlCommand } from '../../../src/engine/control-socket.ts'
import { packageFolder } from '../../../src/engine/paths.ts'
import { installFixtureModel } from '../../support/model-hub.ts'
import { tempFolder } from '../../support/temp-folder.ts'
import type { Desktop } from './desktop.ts'
import { launchElectron } from './launch.ts'

export const HOTKEYS = {
  lookUp: 'ctrl+shift+F8',
  translate: 'ctrl+shift+F9',
  select: 'ctrl+shift+F10',
  live: 'ctrl+shift+F11',
  hide: 'ctrl+shift+F12',
  backlog: 'alt+b',
  peek: 'alt+a',
  selectOnce: 'alt+t',
}

export interface KasaneOptions {
  home?: string
  /** Written to settings.json first. `profile` is short for the only profile. */
  settings?: object
  profile?: object
  /** Installs the small test model, which knows the sample scene's sentences. */
  withModel?: boolean
  args?: string[]
  env?: NodeJS.ProcessEnv
}

export type Kasane = Awaited<ReturnType<typeof startKasane>>

/** Resolves once the app can read. By then a slow machine has taken down any notice from its start. */
export async function startKasane(desktop: Desktop, options: KasaneOptions = {}) {
  const kasane = await launchKasane(desktop, options)
  await expect.poll(async () => (await kasane.status()).reader.kind).toBe('ready')
  return kasane
}

export async function launchKasane(desktop: Desktop, options: KasaneOptions = {}) {
  const { home = tempFolder(), settings, profile, args = ['--hidden'] } = options
  const settingsPath = join(home, 'settings.json')
  if (settings || profile) {
    writeFileSync(settingsPath, JSON.stringify({ firstRunDone: true, profiles: [profile ?? {}], ...settings }))
  }
  if (options.withModel) installFixtureModel(home)
  const env = {
    ...desktop.env(),
    LANGUAGE: 'en',
    KASANE_HOME: home,
    XDG_CONFIG_HOME: join(home, 'config'),
    ...options.env,
  }
  const { app, exited } = await launchElectron([packageFolder, ...args], env)

  const ctl = (command: ControlCommand) => sendControl(home, command) as Promise<AppStatus>
  const status = () => ctl('status')
  const pageErrors: string[] = []
  app.context().on('weberror', (error) => pageErrors.push(String(error.error())))
  app.context().on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()))
  onTestFinished(async ({ task }) => {
    if (task.result?.state !== 'fail') return
    await desktop.screenshot(`failed ${task.name.replace(/\W+/g, ' ').slice(0, 40)}`)
    console.error(JSON.stringify({ pageErrors, status: await status().catch(() => 'not running') }))
  })

  /** The window of the main process whose page is of this kind. */
  const windows = (kind: PageKind) =>
    app.evaluate(
      ({ BrowserWindow }, name) =>
        BrowserWindow.getAllWindows()
          .filter((window) => window.webContents.getURL().includes(`/${name}/`))
          .map((window) => ({
            isVisible: window.isVisible(),
            bounds: window.getContentBounds(),
            pid: window.webContents.getOSProcessId(),
          })),
      kind,
    )

  return {
    app,
    exited,
    pageErrors,
    home,
    env,
    ctl,
    status,
    windows,
    storedSettings: (): Settings => JSON.parse(readFileSync(settingsPath, 'utf8')),
    isOverlayVisible: async () => (await windows('overlay')).some(({ isVisible }) => isVisible),
    async page(kind: PageKind): Promise<Page> {
      const find = () => app.windows().findLast((page) => page.url().includes(`/${kind}/`))
      await expect.poll(find).toBeDefined()
      return find()!
    },
    /** Waits until a press has been dealt with, and gives the status then. */
    async whenPainted(blocks: number) {
      await expect.poll(status).toMatchObject({ activity: 'idle', painted: blocks })
      return status()
    },
    /** What the overlay says just now, in lower case. */
    toasts: async () =>
      (
        await app
          .windows()
          .findLast((page) => page.url().includes('/overlay/'))
          ?.locator('.toast')
          .allInnerTexts()
      )
        ?.join('\n')
        .toLowerCase(),
    notice: async () => (await status()).notice?.text,
    processId: async (name: string) =>
      app.evaluate(
        ({ app: self }, wanted) => self.getAppMetrics().find((each) => each.name === wanted)?.pid,
        `Kasane ${name}`,
      ),
    async quit() {
      await ctl('quit')
      await exited
    },
  }
}
