// What the words on the two sides of a break say, whether the break is a gap in a row or the end of a line.
import { END, START, type LanguageModel } from '../../language/language-model.ts'
import { FULL_WIDTH, letterOf, usesSpaces } from '../../language/scripts.ts'
import type { SourceLanguage } from '../recognising/glyphs-to-pieces.ts'
import { joinLines } from './join-lines.ts'
import type { Evidence } from './judge.ts'
import { isMenuWord } from './menu-words.ts'
import * as cues from './sentence-cues.ts'
import { isNumber } from './translatable.ts'

/** Costs are divided by this, to bring them near 1. */
const NATS = 5
const LOOK_AHEAD = 4

function likelihoods(before: string, after: string, joined: string, model: LanguageModel): Evidence {
  const [first, second, whole] = [before, after, joined].map((text) => model.plainForm(text)) as [
    string,
    string,
    string,
  ]
  const opening = (second + END).slice(0, LOOK_AHEAD)
  // The join may have added a space, or taken a hyphen away.
  const lead = whole.slice(0, whole.length - second.length)
  const glueCost = lead.length > first.length ? model.cost(START + first, ' ') : 0
  const [ends, starts] = [model.cost(START + first, END), model.cost(START, opening)]
  const runsOn = glueCost + model.cost(START + lead, opening)
  const midway = model.cost(lead.endsWith(' ') ? ' ' : '', opening)
  return {
    hasModel: true,
    endsBadly: ends / NATS,
    startsBadly: (starts - midway) / NATS,
    runsOn: (midway - runsOn) / NATS,
    joinsBetter: (ends + starts - runsOn) / (2 * NATS),
    afterEndsBadly: model.cost(START + second, END) / NATS,
    isName: model.isName(first),
  }
}

export function wordEvidence(before: string, after: string, { language, model }: SourceLanguage): Evidence {
  const own = letterOf(language)
  const both = (name: string, test: (text: string) => number | boolean): Evidence => ({
    [`${name}Before`]: test(before),
    [`${name}After`]: test(after),
  })
  return {
    isSpaced: usesSpaces(language),
    isSquare: FULL_WIDTH.test(before + after),
    ...both('length', (text) => Math.log(1 + cues.lengthOf(text)) - 2),
    ...both('menuWord', isMenuWord),
    ...both('single', (text) => text.length === 1),
    ...both('prose', cues.isProse),
    ...both('endsSentence', cues.endsSentence),
    ...both('asks', (text) => /[?？]$/.test(text)),
    ...both('bullet', cues.startsItem),
    ...both('named', cues.isNamed),
    ...both('number', isNumber),
    ...both('endsInDigit', (text) => /\d[%)）]?$/.test(text)),
    ...both('opensSpeech', cues.opensSpeech),
    ...both('opensWithPause', cues.opensWithPause),
    ...both('ownScript', (text) => own.test(text)),
    ...both('capitals', (text) => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text)),
    ...both('titleCase', (text) => /^\p{Lu}\S* (\S+ )*\p{Lu}\p{Ll}+$/u.test(text)),
    ...both('startsLarge', (text) => /^\p{Lu}/u.test(text)),
    ...both('cannotStart', cues.cannotStart),
    ...both('hiragana', (text) => /^[ぁ-ゖー\s]+$/.test(text)),
    ...both('wordSpace', (text) => /[ぁ-ゖ] [ぁ-ー]/.test(text)),
    otherScript: own.test(before) !== own.test(after) && !isNumber(before) && !isNumber(after),
    endsOpen: cues.endsOpen(before),
    endsLabel: cues.endsLabel(before),
    endsInParticle: cues.endsInParticle(before),
    leavesBracket: cues.leavesBracketOpen(before),
    closesBracket: /^[^「『（(]*[」』）)]/.test(after),
    ...(model ? likelihoods(before, after, joinLines([before, after], language), model) : { hasModel: false }),
  }
}
