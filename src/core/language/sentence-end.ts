// What ends a sentence. Grouping, the tracker, the translator and the history all ask here.

/** For use in a character class. A single `.` is not among them: it also ends an abbreviation. */
export const STOP_MARKS = '。．!！?？؟।።'
/** For use in a character class. */
export const CLOSING_MARKS = '」』”’)）】》»'

/** What may follow the last mark of a sentence. */
const TAIL = String.raw`[${CLOSING_MARKS}"'\]\s♪♥☆★~〜～]*$`
const ending = (pattern: string): RegExp => new RegExp(`(?:${pattern})${TAIL}`, 'u')

const FULL_STOP = ending(String.raw`[${STOP_MARKS}」』♪]|(?<!\.)\.`)
const DOTS = ending('[…‥]|[・.]{2}')
const DRAWL = ending('[~〜～]')
const BRACKET = ending('[”）)]')
const FINAL_FORM = ending('(?:[だよねぞぜわ]|です|ます|した|ません|ない|さい)[…‥・.]*')

/** Dots do not count: they are as often a pause. */
export const hasFullStop = (text: string): boolean => FULL_STOP.test(text)
export const trailsOff = (text: string): boolean => DOTS.test(text)
export const endsSentence = (text: string): boolean => hasFullStop(text) || trailsOff(text) || DRAWL.test(text)

/** It closes a thought or a quotation, but also a label such as "Sword (2)". */
export const endsInBracket = (text: string): boolean => BRACKET.test(text)
/** Japanese games often leave the full stop out, but these forms end a sentence without one. */
export const endsInFinalForm = (text: string): boolean => FINAL_FORM.test(text)
