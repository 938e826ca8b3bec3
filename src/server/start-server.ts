// Also runs in an Electron utility process: nothing here may load sharp, ONNX Runtime or BullMQ.
import type { AddressInfo } from 'node:net'
import multipart from '@fastify/multipart'
import websocket from '@fastify/websocket'
import Fastify from 'fastify'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import { msg } from '../core/msg.ts'
import { messageOf, UserError } from '../core/user-error.ts'
import type { Environment } from '../engine/paths.ts'
import { errorCode } from '../engine/storage/write-failure.ts'
import { Admission } from './http/admission.ts'
import type { ServerEngine } from './engine/server-engine.ts'
import { createGuard, type Access } from './http/access.ts'
import { HttpError, statusOf } from './http/http-error.ts'
import type { JobQueue } from './jobs/job.ts'
import { createLocalQueue } from './jobs/local-queue.ts'
import { jobRunner } from './jobs/run-job.ts'
import { RETRY_AFTER_SECONDS, UPLOAD_SECONDS } from './http/request-limits.ts'
import { LineFeed, type PublishedLine } from './listeners/line-feed.ts'
import { addOpenApi } from './http/openapi.ts'
import type { App } from './routes/route-context.ts'
import { addJobRoutes } from './routes/jobs.ts'
import { addListenerRoutes } from './routes/listeners.ts'
import { addRestRoutes } from './routes/rest.ts'
import { addRetroArchRoute } from './routes/retroarch.ts'
import { createPictureQueue } from './pictures/translate-upload.ts'

export interface ServerOptions extends Partial<Access> {
  engine: ServerEngine
  /** 0 takes any free port. */
  port: number
  /** In place of the built-in queue. The server closes it. */
  jobs?: JobQueue | undefined
  /** Where video jobs find ffmpeg. */
  env?: Environment
  /** Told of failures that are not a client's fault. */
  onError?(error: unknown): void
}

export interface RunningServer {
  url: string
  /** Sends a line to /ws and /overlay. */
  publish: (line: PublishedLine) => void
  /** Takes no more work, and ends once the running work has. */
  close: () => Promise<void>
}

async function createApp(options: ServerOptions, guard: ReturnType<typeof createGuard>): Promise<App> {
  // It is closed after the admitted work has ended, so a connection that is left holds nothing of worth.
  const app: App = Fastify({ requestTimeout: UPLOAD_SECONDS * 1000, forceCloseConnections: true })
  // Bodies stay raw, because RetroArch and curl mislabel theirs. Each route checks its own.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body))
  app.setValidatorCompiler((route) =>
    route.httpPart === 'body' ? () => true : validatorCompiler(route as Parameters<typeof validatorCompiler>[0]),
  )
  app.setSerializerCompiler(serializerCompiler)
  app.setErrorHandler((error, _request, reply) => {
    const status = statusOf(error)
    if (status === 500) options.onError?.(error)
    if (status === 429 || status === 503) reply.header('retry-after', RETRY_AFTER_SECONDS)
    if (status === 401) reply.header('www-authenticate', 'Bearer')
    return reply.code(status).send({ error: messageOf(error) })
  })
  app.setNotFoundHandler(() => {
    throw new HttpError(404, 'There is no such route. /openapi.json lists them.')
  })
  await app.register(multipart)
  await app.register(websocket, { options: { maxPayload: 1024 } })
  app.addHook('onRequest', async (request) => guard(request))
  await addOpenApi(app, Boolean(options.token))
  return app
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { engine, port, host = '127.0.0.1', env = process.env } = options
  const app = await createApp(options, createGuard({ ...options, host }))
  const jobs = options.jobs ?? createLocalQueue(jobRunner(engine, env))
  const [feed, admission, pictures] = [new LineFeed(), new Admission(), createPictureQueue()]
  for (const addRoutes of [addRetroArchRoute, addRestRoutes, addJobRoutes, addListenerRoutes]) {
    addRoutes(app, { engine, pictures, jobs, feed, admit: async (request, reply) => admission.admit(request, reply) })
  }

  await app.listen({ host, port }).catch(async (cause: unknown) => {
    await jobs.close()
    const isTaken = errorCode(cause) === 'EADDRINUSE'
    const reason = isTaken ? msg`another program is using that port` : messageOf(cause)
    throw new UserError(`Kasane cannot listen on ${host}:${port}: ${reason}.`, 'Choose another port or address.', {
      cause,
    })
  })
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    publish: (line) => feed.publish(line),
    async close() {
      await admission.close()
      await jobs.close()
      await app.close()
    },
  }
}
