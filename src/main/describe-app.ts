import { systemPreferences } from 'electron'
import { version } from '../../package.json'
import { describeWayland } from '../core/desktop/wayland.ts'
import type { AppFacts } from '../core/ipc/app-status.ts'
import type { DesktopFacts } from '../engine/diagnostics/report.ts'
import { RECOGNISERS } from '../engine/ocr/registry.ts'
import { TRANSLATORS } from '../engine/translators/registry.ts'
import { screenPermission } from './capture/feeds.ts'
import { canHideFromCapture, hasXwayland, isWayland } from './platform.ts'
import type { Services } from './services.ts'
import { controlCommand } from './wayland-hotkeys.ts'

export function appFacts(): AppFacts {
  return {
    version,
    os: process.platform,
    isWayland,
    hasXwayland,
    controlCommand: controlCommand(),
    canHideFromCapture,
    needsScreenPermission: screenPermission() !== 'granted',
    recognisers: RECOGNISERS,
    translators: TRANSLATORS,
  }
}

export function desktopFacts({ surveyor }: Services): DesktopFacts {
  const access = (device: 'camera' | 'microphone'): string =>
    process.platform === 'linux' ? 'granted' : systemPreferences.getMediaAccessStatus(device)
  return {
    electron: process.versions.electron,
    displays: surveyor.glance().displays,
    wayland: isWayland ? describeWayland(hasXwayland) : undefined,
    permissions: {
      screen: isWayland ? 'asked each time' : screenPermission(),
      camera: access('camera'),
      microphone: access('microphone'),
    },
  }
}

/** What `kasane ctl status` prints. */
export function controlStatus(services: Services): object {
  const { name, from, to, source, regions, displayMode } = services.state.profile
  const { keys: _keys, ...status } = services.state.status.get()
  const profile = { name, from, to, source, regions, displayMode }
  return { version, pid: process.pid, ...status, profile, ...desktopFacts(services) }
}
