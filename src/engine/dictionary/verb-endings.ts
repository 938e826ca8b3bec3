// What a verb's or an adjective's endings add that a reader cannot do without. Politeness is left out.
import { conjugate, gerund, participle, type Person, type VerbForm } from './english.ts'
import { isAction, isVerb, type JapaneseWord } from './words.ts'

/** The first that fits is taken. Each leaves the verb in its plain form. */
const MOODS: readonly (readonly [RegExp, string])[] = [
  [/(?:なけれ ば|なきゃ|なけりゃ|ね ば)(?: なる| いける|$)|ない (?:て|ちゃ) (?:なる|いける)/, 'must'],
  [/くださ[るい]|なさい|たまえ|くれ$/, 'please'],
  [/(?<!(?:だ|です) )(?:^|(?<= ))(?:う|よう)$/, "let's"],
]

/** Words after a verb that English says with one helper, which becomes an ending of that verb. */
const HELPERS: readonly (readonly [RegExp, string])[] = [
  [/^(?:こと|事) [がはも] (?:できる|出来る|可能)$/, 'できる'],
  [/^必要 [がはも] (?:ある|ない)$/, 'need'],
  [/^(?:こと|場合|可能性|恐れ) [がも] ある$|^かも(?:しれない|知れない|しれません| しれる| 知れる)$/, 'may'],
  [/^(?:べし|はず)$/, 'should'],
  [/^つもり$/, 'will'],
  [/^(?:よう に|こと に|ように) (?:なる|する)$/, ''],
]

export function joinHelpers(words: readonly JapaneseWord[]): JapaneseWord[] {
  const joined: JapaneseWord[] = []
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!
    const last = joined.at(-1)
    // 保存中 is "saving", and 保存済み is "saved".
    const isState = last && !isVerb(last) && isAction(last) && /^(?:中|済み?|ずみ)$/.test(word.surface)
    if (isState || (word.base === 'なる' && last?.surface.endsWith('なく') && isVerb(last))) {
      const own = isState ? ['する', word.surface === '中' ? 'ongoing' : 'done'] : word.endings
      joined.splice(-1, 1, { ...last, endings: [...last.endings, ...own] })
      continue
    }
    const runs = isVerb(joined.at(-1)) ? [3, 2, 1].map((length) => words.slice(index, index + length)) : []
    const helperOf = (run: JapaneseWord[]): string | undefined =>
      HELPERS.find(([pattern]) => pattern.test(run.map(({ base }) => base).join(' ')))?.[1]
    const run = runs.find((each) => helperOf(each) !== undefined)
    if (!run) {
      joined.push(word)
      continue
    }
    const [verb, end, helper] = [joined.pop()!, run.at(-1)!, helperOf(run)!]
    // The ない of かもしれない denies nothing.
    const outer = helper === 'may' ? [] : [...(end.base === 'ない' ? ['ない'] : []), ...end.endings]
    joined.push({ ...verb, endings: [...verb.endings, helper, ...outer].filter(Boolean) })
    index += run.length - 1
  }
  return joined
}

export function formOf({ endings }: Pick<JapaneseWord, 'endings'>): VerbForm {
  const all = endings.join(' ')
  return {
    // After ん and い the past ending is voiced, as in 読んだ.
    isPast: /(?:^| )た(?: |$)|^だ(?: |$)(?!う)/.test(all),
    isNegative: /(?:^| )(?:ない|ぬ|ん|まい|なけれ)(?: |$)/.test(all),
    isPassive: /^(?:する )?れる|^られる (?:て|た)/.test(all),
  }
}

const moodOf = ({ endings }: JapaneseWord): string | undefined =>
  MOODS.find(([pattern]) => pattern.test(endings.join(' ')))?.[1]

export const isConditional = (word: JapaneseWord): boolean =>
  /^(?:ば|たら|だら|なら)$/.test(word.endings.at(-1) ?? '') && moodOf(word) !== 'must'

function helperOf({ endings, isPotential }: JapaneseWord): string | undefined {
  if (endings.includes('たい')) return 'want to'
  if (endings.includes('need')) return 'need to'
  return endings.includes('できる') || isPotential ? 'can' : undefined
}

/** Japanese leaves the subject out. It is supplied only where grammar allows no other: a wish is the speaker's own. */
export function impliedSubject(word: JapaneseWord, isQuestion: boolean): 'I' | 'you' | undefined {
  const helper = helperOf(word)
  if (moodOf(word) || formOf(word).isPassive) return undefined
  if (helper === 'want to' || word.base === '思う') return isQuestion ? 'you' : 'I'
  // So a game tells its player what is possible.
  return helper && word.endings.includes('ます') && !isQuestion && !formOf(word).isNegative ? 'you' : undefined
}

/** `meaning` is the verb's gloss, in its plain form. */
export function sayVerb(word: JapaneseWord, meaning: string, person: Person | undefined): string {
  const [all, mood, form] = [word.endings.join(' '), moodOf(word), { ...formOf(word), person }]
  if (mood === 'must') return `must ${meaning}`
  if (mood === "let's" && person === 'many') return `should ${meaning}`
  const state = /ongoing|^する て いる ます$/.test(all) ? gerund(meaning) : all.includes('done') && participle(meaning)
  if (state) return person ? conjugate(`be ${state}`, form) : state
  const plain = form.isPassive ? `be ${participle(meaning)}` : meaning
  const modal = /\b(?:may|should|will)\b/.exec(all.replace('べし', 'should'))?.[0]
  if (modal) return `${modal} ${form.isNegative ? 'not ' : ''}${plain}`
  if (mood) return [mood, form.isNegative && (mood === 'please' ? "don't" : 'not'), meaning].filter(Boolean).join(' ')
  // kuromoji takes the order 待て for the stem of 待てる.
  const isOrder =
    word.inflection.startsWith('命令') ||
    (word.isPotential && !all && word.inflection !== '基本形') ||
    /(?:^| )て$/.test(all)
  if (isOrder && !form.isPassive && !form.isNegative && (!person || meaning.startsWith('be '))) return meaning
  const helper = helperOf(word)
  const verb = conjugate(helper ? `${helper} ${plain}` : meaning, { ...form, isPassive: form.isPassive && !helper })
  return /(?:だ|です) う|らしい/.test(all) ? `probably ${verb}` : verb
}
