// What the words at the end of one line, and the start of the next, say about whether they belong together.
import { FULL_WIDTH } from '../../language/scripts.ts'
import { endsSentence } from '../../language/sentence-end.ts'

export { endsSentence }

/** Endings of Japanese speech that a menu item, which is a noun or a plain verb, does not have. */
const SPOKEN_END =
  /(ですか?|ますか?|ません|ました|でした|ください|だ|だな|じゃな?|[だるいたす][よねぞわ]|かな|のか|니다|[어아세에해]요|[だでろょ]う)$/u
const CLAUSE_BREAK = /[、，。]|[はがをにでのも] [ぁ-ー]|[\p{L}][,.!?] /u
const OPEN_END =
  /[、，,;\-‐–「『（(]$|\b(the|an?|of|to|and|or|with|for|de|del|du|des|la|le|les|el|der|die|das|und|et|di|da|do)$/u
const PARTICLE_END = /([はがをにでとのもへてば]|から|けど|なく|より|まで|たら|なら)$/u
const CANNOT_START = /^[\p{Ll}、。，」』）)！？ーぁぃぅぇぉっゃゅょァィゥェォッャュョんンを]/u
const OPENS = /^[「『（(“"«＊*]/u
const BULLET = /^([・•●○■□◆◇※★☆]|[-*] |\d{1,2}[.)．]\s?\D)/u

/** The room that text takes, in full-width glyphs. */
export const lengthOf = (text: string): number =>
  Array.from(text).reduce((length, character) => length + (FULL_WIDTH.test(character) ? 1 : 0.5), 0)

export const endsOpen = (text: string): boolean => OPEN_END.test(text)
export const endsInParticle = (text: string): boolean => PARTICLE_END.test(text)
export const endsLabel = (text: string): boolean => /[:：】\]]$/.test(text)
export const cannotStart = (text: string): boolean => CANNOT_START.test(text)
export const opensSpeech = (text: string): boolean => OPENS.test(text)
export const opensWithPause = (text: string): boolean => /^「?(…|\.\.)/.test(text)
export const startsItem = (text: string): boolean => BULLET.test(text)
/** A line of a chat names its speaker, and a setting names its value. */
export const isNamed = (text: string): boolean =>
  /^(?!\d+:\d)([^:：。、]{1,16}|[A-Z][\w ()]{1,28})[:：]\s*\S|^[[【<][^\]】>]{1,12}[\]】>]\s*\S/u.test(text)
export const leavesBracketOpen = (text: string): boolean => /[「『（(“][^」』）)”]*$/.test(text)
/** Words that cannot stand without the button before them, or after them. */
export const followsButton = (text: string): boolean =>
  /^(を|[でとがはにの](?![ぁ-ゖ])|で[ぁ-ゖ]{3}|ボタン|キー|[键鍵]|버튼|키[를로 ]|[을를로] |(to|or|and|button|key|pour|para|zum|um)\b)/u.test(
    text,
  )
export const leadsToButton = (text: string): boolean =>
  /([を、]|[^ぁ-ゖ][でとがはに]|[くろ]で|には|たら|按下?|按住|点击|(^|\s)(press|hold|tap|push|hit|use|with|sur|pulsa|drücke|нажмите))$/iu.test(
    text,
  )

/** Whether a line shows that it is part of a sentence. A comma in a short line may only part two nouns. */
export const isProse = (text: string): boolean =>
  endsSentence(text) || SPOKEN_END.test(text) || (lengthOf(text) > 8 && CLAUSE_BREAK.test(text))
