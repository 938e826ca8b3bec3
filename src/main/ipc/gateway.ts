import { ipcMain, type IpcMainInvokeEvent } from 'electron'
import { ZodError, prettifyError } from 'zod'
import { REQUEST_CHANNEL, type Reply } from '../../core/ipc/bridge.ts'
import { REQUESTS, type RequestInput, type RequestName, type RequestResult } from '../../core/ipc/channels.ts'
import type { PageKind } from '../../core/ipc/request-parts.ts'
import { catalogue } from '../../core/language/interface/catalogue.ts'
import { msg } from '../../core/msg.ts'
import { messageOf } from '../../core/user-error.ts'
import { log } from '../log.ts'
import { isAppAddress } from '../security/app-protocol.ts'
import { Page } from './page.ts'

export type Handlers = {
  [Name in RequestName]: (input: RequestInput<Name>, page: Page) => RequestResult<Name> | Promise<RequestResult<Name>>
}

/** The handlers of every request whose name starts with one of these words. */
export type HandlersOf<Group extends string> = Pick<Handlers, Extract<RequestName, `${Group}:${string}`>>

const isRequest = (name: unknown): name is RequestName => typeof name === 'string' && Object.hasOwn(REQUESTS, name)

function dispatch(handlers: Handlers, event: IpcMainInvokeEvent, name: unknown, input: unknown): unknown {
  const page = Page.of(event.sender)
  if (!page || !isAppAddress(event.senderFrame?.url)) throw new Error('Only Kasane’s own pages may send requests.')
  if (!isRequest(name)) throw new Error(`There is no request "${String(name)}".`)
  const allowed: readonly PageKind[] = REQUESTS[name].from
  if (!allowed.includes(page.kind)) throw new Error(`The ${page.kind} page may not send "${name}".`)
  const handler = handlers[name] as (input: unknown, page: Page) => unknown
  return handler(REQUESTS[name].input.parse(input), page)
}

/** The only way from a page into the main process. It checks the sender, the name and the input. */
export function openGateway(handlers: Omit<Handlers, keyof HandlersOf<'page'>>): void {
  const all: Handlers = {
    ...handlers,
    'page:ready': (_, page) => page.settle(0),
    'page:catalogue': catalogue.get,
    'page:error': (text, page) => log('error', `In the ${page.kind} page: ${text}`),
    'page:no-frames': (getsNone, page) => void (page.getsNoFrames = getsNone),
    'page:answer': ({ id, value, error }, page) => page.settle(id, value, error),
  }
  ipcMain.handle(REQUEST_CHANNEL, async (event, name: unknown, input: unknown): Promise<Reply> => {
    try {
      return { value: await dispatch(all, event, name, input) }
    } catch (error) {
      return {
        error:
          error instanceof ZodError ? `${msg`That value is not allowed.`} ${prettifyError(error)}` : messageOf(error),
      }
    }
  })
}
