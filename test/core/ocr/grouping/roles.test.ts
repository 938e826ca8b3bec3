import { expect, it } from 'vitest'
import { withRoles } from '../../../../src/core/ocr/grouping/roles.ts'
import { lengthOf } from '../../../../src/core/ocr/grouping/sentence-cues.ts'
import type { Block } from '../../../../src/core/text/text-block.ts'

function block(text: string, x: number, y: number): Block {
  const box = { x, y, width: 20 * lengthOf(text), height: 26 }
  return { box, direction: 'horizontal', text, lines: [{ text, box, confidence: 1 }] }
}
const rolesOf = (texts: string[]) =>
  withRoles(
    texts.map((text, i) => block(text, 0, 40 * i)),
    'ja',
  ).map(({ role }) => role)

it.each([
  ['ミナ|橋の向こうで待っているわ。', 'speaker speech'],
  ['Guard|Nobody passes after dark.', 'speaker speech'],
  ['剣を抜く。|黙って立ち去る。', 'choice choice'],
  ['セーブしますか？|はい|いいえ', 'speech choice choice'],
  ['道具|魔法|装備|何をしますか？', 'label label label speech'],
  ['所持金|1,200 G|HP 20/45', 'label number number'],
  ['リン：準備できた？|カイ：いつでもいいよ。', 'speech speech'],
])('takes %s for %s', (texts, roles) => {
  expect(rolesOf(texts.split('|')).join(' ')).toBe(roles)
})
