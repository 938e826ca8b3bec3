import fc from 'fast-check'
import { expect, test } from 'vitest'
import { termFinder } from '../../../src/core/translation/find-terms.ts'
import { protectTerms } from '../../../src/core/translation/protect-terms.ts'

const finderOf = (terms: Record<string, string>) =>
  termFinder(Object.entries(terms).map(([source, target]) => ({ source, target })))
const found = (terms: Record<string, string>, text: string) => finderOf(terms)(text).map((term) => term.target)

test('the longest term wins, even when a shorter one starts first', () => {
  expect(found({ 炎: 'Fire', 赤い炎: 'Red Fire', 炎の大剣: 'Blazer' }, '赤い炎の大剣と炎')).toEqual(['Blazer', 'Fire'])
})

test('a term is not found inside a longer word', () => {
  expect(found({ アル: 'Al', Ann: 'アン' }, 'アルバイトのアル Annual Ann')).toEqual(['Al', 'アン'])
})

test('width, spaces and capitals do not hide a term', () => {
  expect(found({ ﾐﾅ: 'Mina', ひかりのけん: 'Sunblade', Rio: 'リオ' }, 'ミナの ひかりの けん RIO')).toEqual([
    'Mina',
    'Sunblade',
    'リオ',
  ])
})

test('a lost or invented mark is noticed', () => {
  const text = 'ミナとリオ'
  const marked = protectTerms(text, finderOf({ ミナ: 'Mina', リオ: 'Rio' })(text), 'mark')
  expect(['Zqb and ZQA', 'ZQA and he', 'ZQA, ZQB and ZQC'].map((output) => marked.restore(output))).toEqual([
    'Rio and Mina',
    undefined,
    undefined,
  ])
})

test('a term that the translator was given comes out with its own capitals', () => {
  const hinted = protectTerms('鍵だ', finderOf({ 鍵: 'iKey (+1)' })('鍵だ'), 'hint')
  expect(hinted.restore('IKEY (+1) it is')).toBe('iKey (+1) it is')
})

test('any targets come back exactly, however many, and whatever the text holds', () => {
  const survives = fc.property(
    fc.array(fc.string({ minLength: 1 }), { minLength: 1, maxLength: 40, size: 'max' }),
    (targets) => {
      const glossary = targets.map((target, index) => ({ source: String.fromCharCode(0x4e00 + index), target }))
      const text = `ZQA ${glossary.map(({ source }) => source).join('と')}`
      const marked = protectTerms(text, termFinder(glossary)(text), 'mark')
      expect(marked.restore(marked.text)).toBe(`ZQA ${targets.join('と')}`)
    },
  )
  fc.assert(survives, { seed: 1 })
})

test.each([
  ['光', ['光', '光が来た', '光さん', '光の剣', '光様', '勇者光'], ['観光', '日光', '光る', '光栄です']],
  ['翼', ['翼と話す', '翼くん', '翼君'], ['右翼', '主翼']],
  ['京都', ['京都へ行く', '京都駅'], ['東京都']],
  ['魔王', ['魔王城', '魔王軍', '大魔王'], []],
  ['りん', ['りんは笑った', 'りんちゃん'], ['りんごを食べた']],
  ['明', ['明来了'], ['明天见', '说明']],
  ['빛', ['빛이 왔다', '빛'], ['햇빛', '빛깔']],
])('%s is a term as a word, and not as part of one', (term, words, parts) => {
  expect([...words, ...parts].filter((text) => found({ [term]: 'X' }, text).length > 0)).toEqual(words)
})
