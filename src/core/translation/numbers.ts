// A player acts on numbers, so one that a translation changes or drops is worth a mark.

/** With its decimals, power or fraction, and with the sign that makes it a measure: 40%, 8×4. */
const NUMBER = /(?<=([×x+/-] ?)?)(\d+(?:[.,]\d+)?[⁰-⁹¹²³¼-¾⅐-⅞]*|[¼-¾⅐-⅞])(?=( ?[%×x/])?)/g
/** Units that another language recasts, as with 3万, 2割 and 15時. */
const RECAST =
  /^ ?(?:[十百千万萬億亿만천억割折時时点시月월]|じ|まん|せん|わり|[ap]\.?m|[kK]\b|:\d\d|million|billion|thousand)/
/** Up to this, a plain number is often written as a word. */
const LARGEST_SPELLED = 12

const ENGLISH =
  `zero|no|none one|first two|second|twice|both|couple|pair|double|half three|third|thrice|triple|trio four|quarter
five|fifth six seven eight nine|ninth ten eleven twelve|twelfth|dozen|noon|midnight thirteen fourteen fifteen sixteen seventeen
eighteen nineteen`.split(/\s/)
const ENGLISH_TENS = 'twent thirt fort fift sixt sevent eight ninet'.split(' ')

interface Figure {
  value: string
  isMeasure: boolean
  isRecast: boolean
}

function figuresIn(text: string): Figure[] {
  const plain = text.replace(/(?<=\d)[,.' \u00A0\u202F](?=\d{3}(?!\d))/g, '')
  return Array.from(plain.matchAll(NUMBER), ({ 0: whole, 1: before, 3: after, index }) => ({
    value: whole.replace(',', '.').replace(/^0+(?=\d)/, ''),
    isMeasure: before !== undefined || after !== undefined || /\D/.test(whole),
    isRecast: RECAST.test(plain.slice(index + whole.length)) || /\d:$/.test(plain.slice(0, index)),
  }))
}

function isSpelledInEnglish(number: number, text: string): boolean {
  // "A potion" says one.
  if (number === 1) return true
  const tens = ENGLISH_TENS[Math.floor(number / 10) - 2]
  const words =
    ENGLISH[number] ?? (tens ? `${tens}[yi]${number === 50 ? '|half' : ''}` : 'hundred|thousand|million|full')
  return new RegExp(`\\b(?:${words})`, 'i').test(text)
}

function mayBeSpelled({ value, isMeasure }: Figure, text: string, to: string): boolean {
  if (/\D/.test(value)) return /[½.]/.test(value) && /\bhalf\b|半|1\/2|[.,]5/i.test(text)
  if (to === 'en') return isSpelledInEnglish(Number(value), text)
  return /[一二两兩三四五六七八九十百千]/.test(text) || (!isMeasure && Number(value) <= LARGEST_SPELLED)
}

/** Whether a number of the source is neither in the translation, nor spelled out or recast there. */
export function losesNumber(source: string, translation: string, to: string): boolean {
  const [given, written] = [
    figuresIn(source),
    figuresIn(translation.replace(/\^([23])/g, (_, n) => (n === '2' ? '²' : '³'))),
  ]
  const lacks = (figures: readonly Figure[]) => (figure: Figure) => !figures.some(({ value }) => value === figure.value)
  const [missing, added] = [given.filter(lacks(written)), written.filter(lacks(given))]
  if (added.some(({ isRecast }) => isRecast)) return false
  const isSwapped = added.length > 0 && !missing.some(({ isRecast, value }) => isRecast || /\D/.test(value))
  return missing.some((figure) => !figure.isRecast && (isSwapped || !mayBeSpelled(figure, translation, to)))
}
