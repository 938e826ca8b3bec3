import { z } from 'zod'
import { version } from '../../../package.json'
import { LANGUAGES } from '../../core/language/languages.ts'
import { checkTextLength } from '../../core/translation/text-limit.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { RECOGNISERS } from '../../engine/ocr/registry.ts'
import { renderScene } from '../../engine/picture/render-scene.ts'
import { TRANSLATORS } from '../../engine/translators/registry.ts'
import { untilClientLeaves } from '../http/admission.ts'
import { MAX_PICTURE_BODY, MAX_TEXT_BODY } from '../http/request-limits.ts'
import { optionsOf, querySchema } from '../http/request-options.ts'
import { jsonBody, uploadOf } from '../http/upload.ts'
import { reportPicture, translatePicture, translatorFor } from '../pictures/translate-upload.ts'
import { FAILURES, type App, type RouteContext } from './route-context.ts'
import { enginesSchema, pictureSchema, textRequestSchema, textSchema, UPLOAD } from './schemas.ts'

export function addRestRoutes(app: App, { engine, pictures, jobs, feed, admit }: RouteContext): void {
  const health = z.object({
    status: z.string().describe('`ok`, `degraded` when only jobs cannot be taken, or `unavailable`.'),
    version: z.string(),
    error: z.string().optional(),
  })
  app.get('/v1/health', {
    schema: { summary: 'Whether the server can work', response: { 200: health, 503: health } },
    async handler(_request, reply) {
      const trouble = await engine.trouble?.()
      if (trouble) return reply.code(503).send({ status: 'unavailable', version, error: trouble })
      const error = await jobs.check?.().then(() => undefined, messageOf)
      return { status: error ? 'degraded' : 'ok', version, error }
    },
  })

  app.get('/v1/engines', {
    schema: { summary: 'Readers, translators and languages', response: { 200: enginesSchema } },
    handler: () =>
      enginesSchema.parse({
        defaults: engine.defaults(),
        ocr: RECOGNISERS,
        translators: TRANSLATORS,
        languages: LANGUAGES,
      }),
  })

  const format = z
    .enum(['json', 'png'])
    .optional()
    .describe('`png` is the painted picture, as with `Accept: image/png`.')
  app.post('/v1/image', {
    bodyLimit: MAX_PICTURE_BODY,
    onRequest: admit,
    schema: {
      summary: 'Read and translate a picture',
      querystring: querySchema.extend({ format }),
      body: UPLOAD,
      response: {
        200: { content: { 'application/json': { schema: pictureSchema }, 'image/png': { schema: z.unknown() } } },
        ...FAILURES,
      },
    },
    async handler(request, reply) {
      const signal = untilClientLeaves(reply)
      const { format = request.headers.accept?.startsWith('image/png') ? 'png' : 'json' } = request.query
      const { bytes, wishes } = await uploadOf(request)
      const options = optionsOf(engine, { ...request.query, ...wishes })
      return pictures.add(async () => {
        const picture = await translatePicture(engine, bytes, options, signal)
        feed.publishScene(picture.scene)
        if (format === 'json') return reportPicture(picture)
        const png = await renderScene(picture.scene, { frame: await picture.decode() }).encode()
        reply.type('image/png')
        return png
      })
    },
  })

  app.post('/v1/text', {
    bodyLimit: MAX_TEXT_BODY,
    onRequest: admit,
    schema: {
      summary: 'Translate text',
      querystring: querySchema.extend({ text: z.string().optional() }),
      body: textRequestSchema,
      response: { 200: textSchema, ...FAILURES },
    },
    async handler(request, reply) {
      const { text, ...wishes } = { ...request.query, ...jsonBody(request, textRequestSchema) }
      if (!text?.trim()) throw new UserError('The request holds no text.', 'Send JSON such as {"text": "宝箱"}.')
      checkTextLength(text)
      const options = optionsOf(engine, wishes)
      const answer = await translatorFor(engine, options)(
        { text, from: options.from, to: options.to },
        untilClientLeaves(reply),
      )
      feed.publish({ text, translation: answer.text })
      return { text, translation: answer.text || null, translator: answer.translator, warning: answer.warning }
    },
  })
}
