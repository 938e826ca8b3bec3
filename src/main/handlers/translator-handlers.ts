import { CancellableWork } from '../../core/ipc/rpc.ts'
import { msg } from '../../core/msg.ts'
import { withTranslator } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { importModel, removeModel } from '../../engine/models/index.ts'
import { checkGgufFile } from '../../engine/translators/gguf/check-file.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import type { Services } from '../services.ts'
import { chooseFile, chooseFolder } from './file-dialogs.ts'

export function translatorHandlers(services: Services): HandlersOf<'text' | 'translator' | 'model'> {
  const { state, translator, models, keys, home } = services
  const engine = translator.process
  const work = new CancellableWork()
  const modelContext = { home, env: process.env }
  const pair = (): LanguagePair => ({ from: state.profile.from, to: state.profile.to })

  return {
    'text:translate': ({ id, request }, page) =>
      work.run(id, (signal) =>
        services.translate(request, signal, (translation) => page.send('translated-so-far', { id, translation })),
      ),
    'text:cancel': (id) => work.cancel(id),
    'translator:models': (id) => translator.listModels(id),
    'translator:test': () => translator.call((remote) => remote.test(pair())),
    async 'translator:choose-file'(_, page) {
      const model = await chooseFile(page, { name: msg`GGUF model`, extensions: ['gguf'] })
      if (!model) return
      await checkGgufFile(model)
      state.changeSettings({ translation: { ...withTranslator(state.settings.get().translation, 'gguf'), model } })
    },
    async 'translator:set-key'({ translator: id, key }) {
      await keys.set(id, key)
      engine.reconfigure()
    },
    'model:download': (id) => models.download(id),
    'model:check': (id) => models.check(id),
    'model:pause': (id) => models.pause(id),
    async 'model:import'(id, page) {
      const folder = await chooseFolder(page)
      if (!folder) return
      await importModel(id, folder, modelContext).finally(() => models.refresh())
      await models.check(id)
    },
    async 'model:remove'(id) {
      // The translator lets go of the model first. Windows cannot delete an open file.
      engine.reconfigure()
      await engine.call(() => removeModel(id, modelContext)).finally(() => models.refresh())
    },
  }
}
