// Two real compositors with Xwayland. Screenshots and input go through the compositor itself, as a user's would.
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import dbus, { Variant } from 'dbus-next'
import { ensureSystemPackages } from '../../../scripts/setup/system-packages.ts'
import type { Point, Size } from '../../../src/core/maths/geometry.ts'
import { run } from '../support.ts'
import { openSession, startWaylandSession, type WaylandSession } from './session.ts'

export interface Compositor {
  env: NodeJS.ProcessEnv
  /** Writes a PNG file, and gives its bytes. */
  screenshot(path: string): Promise<Buffer>
  /** In pixels of a screenshot. */
  pointAt(point: Point): Promise<unknown>
  setButton(isDown: boolean): Promise<unknown>
  press(letter: string, modifier?: 'alt'): Promise<unknown>
  moveWindow(id: number, to: Point): Promise<unknown>
  stop(): Promise<void>
}

const [LEFT_BUTTON, ALT_KEY] = [0x110, 0xffe9]

type Portal = Pick<WaylandSession, 'dialog' | 'startPortal'>

export async function startMutter(size: Size, scale: number): Promise<Compositor & Portal> {
  ensureSystemPackages([
    'gstreamer1.0-tools',
    'gstreamer1.0-pipewire',
    'gstreamer1.0-plugins-base',
    'gstreamer1.0-plugins-good',
  ])
  const session = await startWaylandSession({ hasXwayland: true, size })
  const { env } = session
  const bus = dbus.sessionBus({ busAddress: env.DBUS_SESSION_BUS_ADDRESS })
  const objectOf = async (service: string, path = `/org/gnome/Mutter/${service}`, part = '') =>
    (await bus.getProxyObject(`org.gnome.Mutter.${service}`, path)).getInterface(`org.gnome.Mutter.${service}${part}`)

  const displays = await objectOf('DisplayConfig')
  const [serial, [[[connector], [[mode]]]]] = await displays.GetCurrentState!()
  await displays.ApplyMonitorsConfig!(serial, 1, [[0, 0, scale, 0, true, [[connector, mode, {}]]]], {})

  async function record(properties = {}) {
    const cast = await objectOf(
      'ScreenCast',
      await (
        await objectOf('ScreenCast')
      ).CreateSession!(properties),
      '.Session',
    )
    const path = await cast.RecordMonitor!(connector, {})
    return { cast, path, stream: await objectOf('ScreenCast', path, '.Stream') }
  }
  const input = await objectOf('RemoteDesktop', await (await objectOf('RemoteDesktop')).CreateSession!(), '.Session')
  const inputProperties = (await bus.getProxyObject('org.gnome.Mutter.RemoteDesktop', input.$object.path)).getInterface(
    'org.freedesktop.DBus.Properties',
  )
  const id = await inputProperties.Get!('org.gnome.Mutter.RemoteDesktop.Session', 'SessionId')
  const { path: screen } = await record({ 'remote-desktop-session-id': new Variant('s', id.value) })
  await input.Start!()
  const key = (symbol: number, isDown: boolean) => input.NotifyKeyboardKeysym!(symbol, isDown)
  // The keyboard exists from its first key on.
  for (const isDown of [true, false]) await key(ALT_KEY, isDown)

  return {
    ...session,
    async screenshot(path) {
      const { cast, stream } = await record()
      const [[node]] = await Promise.all([once(stream, 'PipeWireStreamAdded'), cast.Start!()])
      const pipeline = `-q pipewiresrc path=${node} num-buffers=1 ! videoconvert ! video/x-raw,format=RGB ! pngenc compression-level=1 ! filesink`
      await run('timeout', ['30', 'gst-launch-1.0', ...pipeline.split(' '), `location=${path}`], { env }).finally(() =>
        cast.Stop!(),
      )
      return readFileSync(path)
    },
    pointAt: ({ x, y }) => input.NotifyPointerMotionAbsolute!(screen, x, y),
    setButton: (isDown) => input.NotifyPointerButton!(LEFT_BUTTON, isDown),
    async press(letter, modifier) {
      const symbols = [...(modifier ? [ALT_KEY] : []), letter.charCodeAt(0)]
      for (const symbol of symbols) await key(symbol, true)
      for (const symbol of symbols.toReversed()) await key(symbol, false)
    },
    moveWindow: (window, { x, y }) => run('xdotool', ['windowmove', `${window}`, `${x}`, `${y}`], { env }),
    async stop() {
      bus.disconnect()
      await session.stop()
    },
  }
}

/** Just enough of VNC to press keys. */
async function connectKeyboard(path: string) {
  const [NO_PASSWORD, SHARED, KEY_EVENT] = [1, 1, 4]
  const socket = connect(path)
  for (const answer of ['RFB 003.008\n', Uint8Array.of(NO_PASSWORD), Uint8Array.of(SHARED)]) {
    await once(socket, 'data')
    socket.write(answer)
  }
  const key = (symbol: number, isDown: number) =>
    socket.write(Uint8Array.of(KEY_EVENT, isDown, 0, 0, 0, 0, symbol >> 8, symbol))
  return {
    async press(symbols: number[]) {
      for (const symbol of symbols) key(symbol, 1)
      for (const symbol of symbols.toReversed()) key(symbol, 0)
    },
    close: () => socket.destroy(),
  }
}

export async function startSway({ width, height }: Size, scale: number): Promise<Compositor> {
  ensureSystemPackages(['sway', 'xwayland', 'grim', 'wayvnc', 'dbus'])
  const session = await openSession()
  const { env, folder } = session
  const config = [
    `output * mode ${width}x${height} scale ${scale}`,
    'xwayland force',
    'for_window [shell=".*"] floating enable',
    `exec "${session.tellEnvironment}"`,
  ]
  writeFileSync(join(folder, 'sway.conf'), config.join('\n'))
  Object.assign(env, { WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman', WLR_LIBINPUT_NO_DEVICES: '1' })
  // It refuses to run as root, so it gets a namespace in which we are an ordinary user.
  await session.start(
    'unshare',
    ['--map-user=1000', '--map-group=1000', 'sway', '-c', join(folder, 'sway.conf')],
    'env',
  )
  session.takeEnvironment()
  // With no screen it has no keyboard or mouse either. A VNC server brings both.
  await session.start('wayvnc', ['--unix-socket', join(folder, 'vnc')], 'vnc')
  const keyboard = await connectKeyboard(join(folder, 'vnc'))
  const cursor = (...words: string[]) => run('swaymsg', ['seat', '-', 'cursor', ...words], { env })

  return {
    env,
    async screenshot(path) {
      await run('grim', ['-l', '1', path], { env })
      return readFileSync(path)
    },
    pointAt: ({ x, y }) => cursor('set', `${Math.round(x / scale)}`, `${Math.round(y / scale)}`),
    setButton: (isDown) => cursor(isDown ? 'press' : 'release', 'button1'),
    press: (letter, modifier) => keyboard.press([...(modifier ? [ALT_KEY] : []), letter.charCodeAt(0)]),
    moveWindow: (id, { x, y }) => run('swaymsg', [`[id=${id}] move position ${x} ${y}`], { env }),
    stop() {
      keyboard.close()
      return session.stop()
    },
  }
}
