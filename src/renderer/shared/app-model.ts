// A page's copy of the app's settings and status, which the main process keeps up to date.
import type { AppFacts, AppStatus } from '../../core/ipc/app-status.ts'
import { catalogue } from '../../core/language/interface/catalogue.ts'
import { Observable } from '../../core/observable.ts'
import type { Profile } from '../../core/settings/profile.ts'
import { activeProfile, type Settings } from '../../core/settings/settings.ts'
import { listen, request, type Listeners } from './bridge.ts'
import { useObservable } from './mount.tsx'

interface AppModel {
  facts: AppFacts
  settings: Settings
  status: AppStatus
}

const model = new Observable<AppModel>(await request('app:describe'))

/** Takes the place of `listen` in a page that uses the model. */
export function listenWithModel(listeners: Listeners): void {
  listen({
    ...listeners,
    settings: (settings) => model.update({ settings }),
    status: (status) => model.update({ status }),
  })
}

export function useApp(): AppModel & { profile: Profile } {
  useObservable(catalogue)
  const current = useObservable(model)
  return { ...current, profile: activeProfile(current.settings) }
}
