import type { Observable } from '../../core/observable.ts'
import type { BlockRole } from '../../core/text/text-block.ts'
import type { LanguagePair, Translate, Translation } from '../../core/translation/translation.ts'
import type { AppState } from '../app-state.ts'
import type { Feeds } from '../capture/feeds.ts'
import type { OverlayProbe } from './overlay-probe.ts'
import type { Surveyor } from '../capture/survey.ts'
import type { KeptPage } from '../windows/kept-page.ts'
import type { MainWindow } from '../windows/main-window.ts'
import type { Viewer } from '../windows/viewer.ts'
import type { Stage } from './stage.ts'

export interface SettledLine extends LanguagePair {
  text: string
  role?: BlockRole
  speaker?: string
  /** Missing with the translator `none`, which those who only want the text choose. */
  translation?: Translation
}

/** What the hotkey, the region picker and live mode all work with. */
export interface ModeContext {
  state: AppState
  surveyor: Surveyor
  feeds: Feeds
  probe: OverlayProbe
  capture: KeptPage
  mainWindow: MainWindow
  viewer: Viewer
  stage: Stage
  translate: Translate
  /** Changes when earlier translations no longer hold. */
  translationRevision: Observable<number>
  /** Lines that were translated together, in reading order. */
  onLines(lines: SettledLine[]): void
}
