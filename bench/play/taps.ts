// Listens to the messages between the app's processes.
import { MESSAGE_CHANNEL, REQUEST_CHANNEL } from '../../src/core/ipc/bridge.ts'
import type { Scene } from '../../src/core/scene/scene.ts'
import type { RunningApp } from '../app/running-app.ts'

/** Notes each text that a page asks to have translated, before the translator splits it or remembers it. */
export async function recordRequests({ app }: RunningApp): Promise<() => Promise<string[]>> {
  const texts = await app.evaluateHandle(({ ipcMain }, channel) => {
    type Handler = (event: unknown, name: string, input: { request: { text: string } }) => unknown
    const handlers = Reflect.get(ipcMain, '_invokeHandlers') as Map<string, Handler>
    const [handle, sent] = [handlers.get(channel), [] as string[]]
    handlers.set(channel, (event, name, input) => {
      if (name === 'text:translate') sent.push(input.request.text)
      return handle?.(event, name, input)
    })
    return sent
  }, REQUEST_CHANNEL)
  return () => texts.jsonValue()
}

/** Electron's garbage collector sometimes takes the debugger's answer. These questions only read, so they are asked again. */
const ask = <Answer>(question: () => Promise<Answer>): Promise<Answer> => question().catch(question)

export interface Shown {
  /** The latest scene, without the pixels of its covers. */
  scene: () => Promise<Scene | undefined>
  /** Every original whose translation has been shown. */
  texts: () => Promise<string[]>
}

/** Notes what the overlay is told to show. */
export async function recordScenes({ app }: RunningApp): Promise<Shown> {
  const log = await app.evaluateHandle(({ webContents }, channel) => {
    const seen = { scene: undefined as Scene | undefined, texts: new Set<string>() }
    type Send = (this: unknown, to: string, message: { name?: string; payload?: { scene?: Scene } }) => void
    const all = Object.getPrototypeOf(webContents.getAllWebContents()[0]) as { send: Send }
    all.send = new Proxy(all.send, {
      apply(send, contents, [to, message]: Parameters<Send>) {
        if (to === channel && message.name === 'present') {
          seen.scene = message.payload?.scene
          for (const { text, translation } of seen.scene?.blocks ?? []) if (translation) seen.texts.add(text)
        }
        send.call(contents, to, message)
      },
    })
    return seen
  }, MESSAGE_CHANNEL)
  return {
    async scene() {
      const json = await ask(() =>
        log.evaluate(({ scene }) =>
          JSON.stringify(scene, (key, value: unknown) => (key === 'stencil' ? undefined : value)),
        ),
      )
      return json ? (JSON.parse(json) as Scene) : undefined
    },
    texts: () => ask(() => log.evaluate(({ texts }) => [...texts])),
  }
}
