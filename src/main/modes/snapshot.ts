import { withoutFrameButtons } from '../../core/desktop/pinned-blocks.ts'
import { isLookingElsewhere } from '../../core/desktop/target.ts'
import type { Activity } from '../../core/ipc/app-status.ts'
import type { RequestInput } from '../../core/ipc/channels.ts'
import { POINTER_WARNING } from '../../core/live/watched-frame.ts'
import { intersection } from '../../core/maths/geometry.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { speakerOf } from '../../core/text/speaker.ts'
import { describeSource, hasRegionsToRead } from '../../core/settings/profile.ts'
import { translateScene } from '../../core/scene/translate-scene.ts'
import { messageOf } from '../../core/user-error.ts'
import { Locator } from '../capture/locator.ts'
import { chooseRoute, usesViewer } from '../capture/route.ts'
import { exactPointer } from '../capture/pointer.ts'
import { hasXwayland } from '../platform.ts'
import { reportEmptyRegions } from './empty-regions.ts'
import type { ModeContext } from './mode-context.ts'
import { OnShow, type Press } from './on-show.ts'
import { pickRegion } from './pick-region.ts'
import type { Place } from './on-stage.ts'

const NO_TEXT = 'No text found. Select a region around the text, or check the source language.'
const NO_TEXT_IN_AREA = 'No text found there. Drag more widely around it, or check the source language.'
const NOTHING_TO_TRANSLATE = 'Nothing here needs translating. Check the source and target languages.'
const WHOLE_SCREEN_INSTEAD = 'The whole screen was read instead.'

/** One press of the translate hotkey, or one drag. A new press, or hiding, ends the one before. */
export class Snapshot {
  /** Settles when the latest translation has left the stage. */
  ended: Promise<unknown> = Promise.resolve()
  readonly #context: ModeContext
  #work = new AbortController()
  #onShow?: OnShow

  constructor(context: ModeContext) {
    this.#context = context
  }

  translate(): Promise<void> {
    return this.#run('reading', async (signal) => {
      const { state, stage, capture, viewer, feeds, surveyor, probe } = this.#context
      const { place, note } = await this.#choosePlace()
      const isDisplay = place !== 'viewer' && place.kind === 'display'
      const seesOverlay = isDisplay && (await probe.seesOverlay(this.#context))
      const { regions } = place === 'viewer' ? state.profile : place
      const page = await (place === 'viewer' ? viewer.open() : capture.get())
      signal.throwIfAborted()
      const mayReadItself = seesOverlay && stage.showsWords
      const outlined = stage.outline(place, regions)
      if (mayReadItself) await outlined
      const feed = place === 'viewer' ? undefined : await feeds.toRead(place)
      signal.throwIfAborted()
      const { unknown } = await page.ask('grab', feed)
      const desktop = isDisplay ? surveyor.survey().catch(() => undefined) : undefined
      await this.#read({ page, place, regions, desktop, seesOverlay, unknown, note }, signal)
    })
  }

  /** Has the user drag a region, and perhaps `saves` it. With `thenTranslate`, it is read from the frozen picture. */
  select(saves: boolean, thenTranslate: boolean): Promise<void> {
    return this.#run('selecting', async (signal) => {
      const { state, stage } = this.#context
      const press = await pickRegion(this.#context, saves, signal)
      if (!press) return
      if (thenTranslate) {
        void stage.outline(press.place, press.regions)
        return this.#read(press, signal)
      }
      if (press.page.kind === 'picker') press.page.close()
      if (press.note) state.inform(press.note)
    })
  }

  cancel(): void {
    this.#work.abort()
    this.#context.state.status.update({ activity: 'idle' })
  }

  onBlocks(report: RequestInput<'snapshot:blocks'>): void {
    this.#onShow?.onBlocks(report)
  }

  /** The profile's source, unless that is a window which the user cannot have meant. */
  async #choosePlace(): Promise<{ place: Place; note?: string | undefined }> {
    const { state, surveyor } = this.#context
    await chooseRoute(surveyor)
    const { profile } = state
    if (usesViewer(profile)) return { place: 'viewer' }
    const locator = new Locator(surveyor)
    let reason = `"${describeSource(profile.source)}" is not in front.`
    try {
      const place = await locator.locate(profile)
      if (place.kind === 'display' || hasXwayland) return { place, note: place.note }
      const [desktop, pointer] = await Promise.all([surveyor.survey(place.id), exactPointer()])
      if (!isLookingElsewhere(desktop, place, pointer)) return { place }
    } catch (error) {
      if (profile.source.kind !== 'window' || hasXwayland) throw error
      reason = messageOf(error)
    }
    const place = await locator.locate({ ...profile, source: { kind: 'screen' }, regions: [] })
    return { place, note: `${reason} ${WHOLE_SCREEN_INSTEAD}` }
  }

  async #run(activity: Activity, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { state, stage } = this.#context
    this.#work.abort()
    const own = (this.#work = new AbortController())
    const { signal } = own
    state.status.update({ activity, notice: undefined })
    try {
      await work(signal)
      if (!signal.aborted) await stage.update({ outlines: [], progress: undefined })
    } catch (error) {
      if (signal.aborted) return
      own.abort()
      stage.clear()
      state.complain(error)
    }
    if (own === this.#work) state.status.update({ activity: 'idle' })
  }

  async #read(press: Press, signal: AbortSignal): Promise<void> {
    const { state, stage, translate } = this.#context
    const { page, place, regions } = press
    const step = (activity: Activity, progress: string): void => {
      signal.throwIfAborted()
      state.status.update({ activity })
      void stage.update({ progress })
    }
    step('reading', 'Reading…')
    const { from, to } = state.profile
    const [found, desktop] = await Promise.all([page.ask('read', { regions, pair: { from, to } }), press.desktop])
    const inWindows = (scene: Scene): Scene =>
      desktop && place !== 'viewer' ? withoutFrameButtons(desktop, scene, place.bounds) : scene
    step('translating', 'Translating…')
    const speech = inWindows(found)
    const onShow = (this.#onShow = new OnShow(this.#context, press, speech, signal))
    onShow.show()
    const translateAll = (scene: Scene): Promise<Scene> =>
      translateScene(scene, translate, { signal, onProgress: (soFar) => onShow.show(soFar) })
    const translated = Promise.all([translateAll(speech), page.ask('read-rest', undefined)]).then(([first, rest]) => {
      const whole = inWindows({ ...first, blocks: [...first.blocks, ...rest] })
      onShow.complete(whole)
      return rest.length > 0 ? translateAll(whole) : first
    })
    this.ended = Promise.allSettled([onShow.keep(translated).catch(state.complain), translated]).then(() => {
      if (page.kind === 'picker') page.close()
      if (!signal.aborted) stage.clear()
    })
    this.#report(await translated, press)
  }

  #report({ blocks, from, to }: Scene, { place, regions, unknown, isDragged, note }: Press): void {
    const { state } = this.#context
    const wanted = blocks.filter((block) => block.translatable)
    this.#context.onLines(
      wanted.map((block) => {
        const { text, translation, role } = block
        return { text, translation, role, speaker: speakerOf(block, blocks), from, to }
      }),
    )
    if (wanted.length === 0 && !isDragged && hasRegionsToRead(regions))
      reportEmptyRegions(this.#context, place, regions)
    else if (blocks.length === 0) state.inform(isDragged ? NO_TEXT_IN_AREA : (note ?? NO_TEXT))
    else if (wanted.length === 0) state.inform(note && !isDragged ? note : NOTHING_TO_TRANSLATE)
    else if (unknown && wanted.some(({ box }) => intersection(box, unknown))) state.inform(POINTER_WARNING)
    else if (note) state.inform(note)
  }
}
