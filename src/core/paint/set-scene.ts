import type { Scene, SceneBlock } from '../scene/scene.ts'
import { fitText, type SetLine } from './fit-text.ts'
import type { Look } from './look.ts'
import { planSlots, type Slot } from './plan-slots.ts'
import type { Typesetter } from './wrap-text.ts'

/** A translation, broken into lines and placed. */
export interface Setting {
  /** Its block's place in `scene.blocks`. */
  index: number
  block: SceneBlock
  slot: Slot
  lines: SetLine[]
}

/** A menu follows its longest item down to this share of its size. Past that, the item shrinks alone. */
const MIN_FOLLOWED = 0.8

/** Sets every translation of a scene. Once a menu has them all, its items share the size that the longest allows. */
export function setScene(scene: Scene, look: Look, type: Typesetter): Setting[] {
  const slots = planSlots(scene, look.textScale)
  const set = (index: number, slot: Slot): Setting[] => {
    const block = scene.blocks[index]
    if (!block?.translatable || !block.translation || block.translation.text === block.text) return []
    const lines = fitText({ text: block.translation.text, note: look.showOriginal ? block.text : '' }, slot, type)
    return lines.length > 0 ? [{ index, block, slot, lines }] : []
  }
  const settings = slots.flatMap((slot, index) => set(index, slot))
  const waiting = new Set(slots.filter((_, index) => !scene.blocks[index]?.translation).map(({ menu }) => menu))
  return settings.flatMap((setting) => {
    const { index, slot } = setting
    if (slot.menu === undefined || waiting.has(slot.menu)) return [setting]
    const sizes = settings.filter((other) => other.slot.menu === slot.menu).map(({ lines }) => lines[0]!.fontSize)
    const fontSize = Math.min(...sizes.filter((size) => size >= MIN_FOLLOWED * slot.fontSize))
    return fontSize < setting.lines[0]!.fontSize && fontSize >= slot.leastSize
      ? set(index, { ...slot, fontSize })
      : [setting]
  })
}
