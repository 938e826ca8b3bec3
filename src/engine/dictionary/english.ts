// As much English grammar as a gloss needs.
import { capitalise } from '../../core/translation/normalise.ts'
import { wordList } from '../../core/translation/word-list.ts'

const IRREGULAR = wordList(`
be=was been; become=became become; begin=began begun; bite=bit bitten; blow=blew blown; break=broke broken; bring=brought
build=built; buy=bought; cast=cast; catch=caught; choose=chose chosen; come=came come; cut=cut; deal=dealt; dig=dug; do=did done
draw=drew drawn; drink=drank drunk; drive=drove driven; eat=ate eaten; fall=fell fallen; feel=felt; fight=fought; find=found
flee=fled; fly=flew flown; forget=forgot forgotten; forgive=forgave forgiven; freeze=froze frozen; get=got; give=gave given
go=went gone; grow=grew grown; hang=hung; have=had; hear=heard; hide=hid hidden; hit=hit; hold=held; hurt=hurt; keep=kept
know=knew known; lay=laid; lead=led; leave=left; lend=lent; let=let; lose=lost; make=made; mean=meant; meet=met; pay=paid; put=put
quit=quit; read=read; ride=rode ridden; ring=rang rung; rise=rose risen; run=ran run; say=said; see=saw seen; seek=sought
sell=sold; send=sent; set=set; shake=shook shaken; shine=shone; shoot=shot; show=showed shown; shut=shut; sing=sang sung
sink=sank sunk; sit=sat; sleep=slept; speak=spoke spoken; spend=spent; spread=spread; stand=stood; steal=stole stolen; stick=stuck
strike=struck; swear=swore sworn; swim=swam swum; take=took taken; teach=taught; tear=tore torn; tell=told; think=thought
throw=threw thrown; understand=understood; wake=woke woken; wear=wore worn; win=won; write=wrote written`)

export type Person = 'I' | 'one' | 'many'

export interface VerbForm {
  /** Undefined when the clause names no subject, as most Japanese ones do not. */
  person?: Person
  isPast?: boolean
  isNegative?: boolean
  isPassive?: boolean
}

const DOUBLES_LAST = /^(?:[^aeiou]*[aeiou][bdgmnprt]|equip|admit|occur|prefer|permit|control|reset)$/

function pastForms(verb: string): string[] {
  const listed = IRREGULAR.get(verb)?.split(' ')
  if (listed) return listed
  if (DOUBLES_LAST.test(verb)) return [`${verb}${verb.at(-1)}ed`]
  return [`${verb.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`]
}

export const withS = (word: string): string =>
  word === 'have' ? 'has' : word.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?:[osxz]|[cs]h)$/, '$&e') + 's'

function formOfBe({ person, isPast }: VerbForm): string {
  if (isPast) return person === 'many' ? 'were' : 'was'
  return { I: 'am', one: 'is', many: 'are' }[person ?? 'one']
}

/** `gloss` is an infinitive without "to", such as `look for` or `be careful`. */
export function conjugate(gloss: string, form: VerbForm): string {
  const { person, isPast, isNegative, isPassive } = form
  const [verb = '', ...rest] = gloss.split(' ')
  const phrase = (...words: (string | false | undefined)[]): string => [...words, ...rest].filter(Boolean).join(' ')
  if (verb === 'be') return phrase(formOfBe(form), isNegative && 'not')
  if (verb === 'can') return phrase(isPast ? 'could' : 'can', isNegative && 'not').replace('can not', 'cannot')
  if (isPassive) return phrase(formOfBe(form), isNegative && 'not', pastForms(verb).at(-1))
  if (isNegative) return phrase(isPast ? "didn't" : person === 'one' ? "doesn't" : "don't", verb)
  return phrase(isPast ? pastForms(verb)[0] : person === 'one' ? withS(verb) : verb)
}

export const participle = (gloss: string): string => gloss.replace(/^\S+/, (verb) => pastForms(verb).at(-1) ?? verb)

/** "Saving", "stopping", "looking for". */
export const gerund = (gloss: string): string =>
  gloss.replace(
    /^\S+/,
    (verb) => `${DOUBLES_LAST.test(verb) ? verb + verb.slice(-1) : verb.replace(/(?<=..)(?<!e)e$/, '')}ing`,
  )

const VERBS_OF_NOUNS = wordList(`
arrival=arrive; departure=depart; preparation=prepare; explanation=explain; comprehension=understand; decision=decide
destruction=destroy; introduction=introduce; production=produce; reduction=reduce; invasion=invade; permission=permit
failure=fail; success=succeed; discovery=discover; marriage=marry; betrayal=betray; refusal=refuse; survival=survive
setting=set; invitation=invite; confirmation=confirm; imagination=imagine; expectation=expect; resistance=resist; existence=exist`)

const NOUN_ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/ization$/, 'ize'],
  [/ification$/, 'ify'],
  [/(?<=ct)ion$|(?<=\w{4}[elntw])ment$|(?<=[aeiou]\w*(?:nd|[cnr]k|[chnrs]t|[cs]h|rn|[wy]))ing$/, ''],
  [/(?<=[gl]|er|tr|ip)ation$/, 'ate'],
]
const IS_ONLY_A_NOUN = /\w{3}(?:ion|ment|ity|[ae]nce|ness|ing|ism|ship|ory|al)s?$/

/** EDICT glosses a noun that takes する as a noun. One that gives no verb is done: "did hostility". */
export function verbOf(gloss: string): string {
  if (gloss.includes(' ')) return /^\w+(?:ing|ion)\b/.test(gloss) || IS_ONLY_A_NOUN.test(gloss) ? `do ${gloss}` : gloss
  const [ending, verbEnding = ''] = NOUN_ENDINGS.find(([pattern]) => pattern.test(gloss)) ?? []
  const verb = VERBS_OF_NOUNS.get(gloss) ?? (ending && gloss.replace(ending, verbEnding))
  return verb ?? (IS_ONLY_A_NOUN.test(gloss) ? `do ${gloss}` : gloss)
}

const OBJECTS = wordList('I=me; he=him; she=her; we=us; they=them')
const POSSESSIVES = wordList('I=my; you=your; he=his; she=her; we=our; they=their; who=whose; oneself=own')
const PLURALS = wordList(
  'I=we; he she=they; you=you; person=people; child=children; man=men; woman=women; wolf=wolves; elf=elves; dwarf=dwarves; thief=thieves; knife=knives; foot=feet',
)

export const asObject = (gloss: string): string => OBJECTS.get(gloss) ?? gloss

export const possessive = (gloss: string): string =>
  POSSESSIVES.get(gloss) ?? (/^[A-Z][a-z]+$/.test(gloss) ? `${gloss}'s` : gloss)

export const plural = (gloss: string): string =>
  PLURALS.get(gloss) ??
  (/^[a-z]/.test(gloss) ? (personOf(gloss) === 'many' ? gloss : withS(gloss)) : `${gloss} and co.`)

/** "A" is left out before a plural. */
export function withArticle(article: string, words: string): string {
  if (article !== 'a') return `${article} ${words}`
  return personOf(words) === 'many' ? words : `${/^(?:[aeio]|un[^i])/.test(words) ? 'an' : 'a'} ${words}`
}

const SMALL_WORDS = /^(?:an?|the|of|to|in|on|at|by|for|and|or|with|from|as)$/
export const titleCase = (label: string): string =>
  label.replace(/[\p{L}'’]+/gu, (word) => (SMALL_WORDS.test(word) ? word : capitalise(word)))

export function personOf(subject: string): Person {
  if (subject === 'I') return 'I'
  return /\b(?:you|we|they|people|children|men|women|and)\b|[a-rtv-z]s$/.test(subject) && !/^[A-Z]/.test(subject)
    ? 'many'
    : 'one'
}
