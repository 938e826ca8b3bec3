import type { Scene } from '../core/scene/scene.ts'
import { homeFolder } from '../engine/paths.ts'
import type { AppState } from './app-state.ts'
import { Feeds } from './capture/feeds.ts'
import { OverlayProbe } from './modes/overlay-probe.ts'
import { Surveyor } from './capture/survey.ts'
import { vault } from './electron-versions.ts'
import { AppServer } from './engines/app-server.ts'
import { ModelDownloads } from './engines/model-downloads.ts'
import { startReader, type ReaderHandle } from './engines/reader.ts'
import { Translator } from './engines/translator.ts'
import { GlobalHotkeys } from './global-hotkeys.ts'
import { Learning } from './learning/learning.ts'
import { TrueText } from './learning/true-text.ts'
import { HistoryStore } from './storage/history-store.ts'
import { KeyStore } from './storage/key-store.ts'
import { Actions } from './modes/actions.ts'
import { Stage } from './modes/stage.ts'
import type { ModeContext, SettledLine } from './modes/mode-context.ts'
import { ProfileOffer } from './panel/offer-profile.ts'
import { Panel } from './panel/panel.ts'
import { openCapturePage } from './windows/capture-page.ts'
import { MainWindow } from './windows/main-window.ts'
import { Viewer } from './windows/viewer.ts'

/** The parts of the running app. */
export interface Services extends ModeContext {
  home: string
  keys: KeyStore
  history: HistoryStore
  reader: ReaderHandle
  translator: Translator
  models: ModelDownloads
  learning: Learning
  trueText: TrueText
  panel: Panel
  profileOffer: ProfileOffer
  actions: Actions
  hotkeys: GlobalHotkeys
  stop(): void
}

export function startServices(state: AppState): Services {
  const home = homeFolder(process.env)
  const keys = new KeyStore(home, vault, state)
  const history = new HistoryStore(home)
  const reader = startReader(state)
  const translator = new Translator(state, keys)
  const server = new AppServer(state, reader, translator.translate)
  const surveyor = new Surveyor()
  const feeds = new Feeds(surveyor)
  const viewer = new Viewer(state, feeds, surveyor)
  const trueText = new TrueText(state, translator)
  const stage = new Stage(state, viewer, (scene): Scene => panel.withRevisions(trueText.ofScene(scene)))
  const panel = new Panel({ state, stage, translator, trueText })
  const profileOffer = new ProfileOffer(state, surveyor, panel.backlog)
  const capture = openCapturePage(state)
  const parts = { state, surveyor, viewer, stage, capture }
  const onLine = (line: SettledLine): void => {
    panel.onLine(line)
    // A survey that fails is made again for the next speech.
    if (line.role === 'speech') profileOffer.onSpeech(line.text).catch(() => undefined)
  }
  const learning = new Learning({ ...parts, history, server, trueText, onLine })
  const mainWindow = new MainWindow(state)
  const context: ModeContext = {
    ...parts,
    feeds,
    mainWindow,
    probe: new OverlayProbe(),
    translate: trueText.translate,
    translationRevision: translator.revision,
    onLines: learning.onLines,
  }
  const actions = new Actions(context, panel)
  const hotkeys = new GlobalHotkeys(state, (action) => {
    if (action !== 'translate' || !mainWindow.rehearse()) actions.perform(action)
  })
  // Started ahead, so that the first press does not wait for the process that lists windows.
  surveyor.survey().then(
    () => surveyor.canWatch(),
    () => undefined,
  )
  mainWindow.onClosed = () => hotkeys.suspend(false)

  return {
    ...context,
    home,
    keys,
    history,
    reader,
    translator,
    models: new ModelDownloads(state, { home, env: process.env }, translator.checkModel),
    learning,
    trueText,
    panel,
    profileOffer,
    actions,
    hotkeys,
    stop() {
      actions.live.stop()
      for (const part of [server, reader, translator.process, surveyor]) part.stop()
    },
  }
}
