import { normalise } from '../translation/normalise.ts'
import type { MisreadFix } from '../settings/learning-settings.ts'

/** OCR adds and drops spaces, and varies the width of marks. */
const keyOf = (text: string): string => normalise(text).replaceAll(' ', '')

export const isSameText = (a: string, b: string): boolean => keyOf(a) === keyOf(b)

export function misreadFixer(fixes: readonly MisreadFix[] = []): (text: string) => string {
  const byReading = new Map(fixes.map(({ read, text }) => [keyOf(read), text]))
  return (text) => (byReading.size > 0 && byReading.get(keyOf(text))) || text
}

/** What was once fixed to `read` follows it to `text`. Typing the first reading again takes a fix back. */
export function withFix(fixes: readonly MisreadFix[], { read, text }: MisreadFix): MisreadFix[] {
  const others = fixes
    .filter((fix) => !isSameText(fix.read, read))
    .map((fix) => (isSameText(fix.text, read) ? { ...fix, text } : fix))
  const wasFixed = fixes.some((fix) => isSameText(fix.text, read))
  return [...(wasFixed ? [] : [{ read, text }]), ...others].filter((fix) => fix.read !== fix.text)
}
