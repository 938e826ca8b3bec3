import { nativeImage, screen } from 'electron'
import { areaInPixels, areaWithin, placeArea, WHOLE_AREA } from '../../core/desktop/coordinates.ts'
import type { PanelLine } from '../../core/ipc/panel.ts'
import { withFix } from '../../core/learning/misread-fixes.ts'
import { inflate, type Box } from '../../core/maths/geometry.ts'
import { MAX_REGIONS } from '../../core/settings/profile.ts'
import { withCorrection } from '../../core/translation/game-corrections.ts'
import { withMember } from '../../core/translation/story.ts'
import type { TranslationRequest } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import { keepLines } from '../modes/pass-lines-on.ts'
import type { Services } from '../services.ts'

/** Around a block, as a share of the source: a brush stroke, or the next digit of a counter, reaches past what was read. */
const MARGIN = 0.01

const requestOf = ({ text, role, speaker, from, to }: PanelLine): TranslationRequest => ({
  text,
  role,
  speaker,
  from,
  to,
})

function cropStill(still: Uint8Array, area: Box): Uint8Array {
  const picture = nativeImage.createFromBuffer(Buffer.from(still))
  return picture.crop(areaInPixels(inflate(area, 2 * MARGIN), picture.getSize())).toPNG()
}

export function panelHandlers(services: Services): HandlersOf<'panel'> {
  const { state, stage, panel, translator, history, learning, actions, trueText } = services

  /** The history gets the line as it now reads, in the place of `before`. */
  async function finishFix(line: PanelLine, before = line.text): Promise<void> {
    const translation = await translator.translate(requestOf(line))
    keepLines([{ ...line, translation }], state, history, before)
  }

  /** The block's place in the profile's own source, which need not be what was captured. */
  function areaInSource(area: Box): Box | undefined {
    const [{ place }, { source }] = [stage.now, state.profile]
    if (!place || place === 'viewer' || (place.kind === 'window') === (source.kind === 'window'))
      return areaWithin(area, WHOLE_AREA)
    const box = placeArea(area, place.bounds)
    return source.kind === 'screen' ? areaWithin(box, screen.getDisplayMatching(place.bounds).bounds) : undefined
  }

  return {
    'panel:open': (open) => panel.openLine(open),
    'panel:edit': (editing) => panel.edit(editing),
    'panel:close': () => panel.closeLine(),
    'panel:line-read': (line) => panel.backlog.add(trueText.ofLine(line)),
    async 'panel:correct'(translation) {
      const { line } = panel.opened
      state.changeProfile({ corrections: withCorrection(state.profile.corrections ?? [], line, translation) })
      panel.edit(undefined)
      await finishFix(line)
    },
    async 'panel:rename'(member) {
      state.changeProfile({ cast: withMember(state.profile.cast ?? [], { ...member, isEdited: true }) })
      panel.edit(undefined)
      await finishFix(panel.opened.line)
    },
    'panel:ignore'() {
      const { area: block } = panel.opened
      const [area, { regions }] = [block && areaInSource(inflate(block, MARGIN / 2)), state.profile]
      if (!area)
        throw new UserError('This text is not in the profile’s source.', 'Choose its window as the source first.')
      if (regions.length >= MAX_REGIONS)
        throw new UserError(`A profile has at most ${MAX_REGIONS} regions.`, 'Remove one on the Translate page.')
      state.changeProfile({ regions: [...regions, { area, use: 'ignore' }] })
      actions.perform('translate')
      state.inform('That place is no longer read. To undo it, remove its region on the Translate page.')
    },
    'panel:try-again': (id) => translator.tryAgain(requestOf(panel.opened.line), id),
    async 'panel:read-again'() {
      const [{ line, area }, { still }] = [panel.opened, learning]
      if (!area || !still) throw new UserError('Kasane has no picture of this text.', 'Translate the screen again.')
      const text = await translator.readPicture(cropStill(still, area), line.from)
      return { text, translation: await translator.translate({ ...requestOf(line), text }) }
    },
    async 'panel:fix-misread'(text) {
      const { line, area } = panel.opened
      const fixed = { ...requestOf(line), text }
      panel.openLine({ line: fixed, area })
      panel.backlog.replaceText(line.text, text)
      state.changeProfile({ mends: withFix(state.profile.mends ?? [], { read: line.text, text }) })
      await finishFix(fixed, line.text)
    },
  }
}
