import { createElement, Fragment, type ReactNode } from 'react'
import { t } from '../../core/language/interface/labels.ts'

/** Like `t`, for a sentence that has elements in it. */
export function rich(parts: TemplateStringsArray, ...elements: ReactNode[]): ReactNode {
  const pieces = t(parts, ...elements.map((_, index) => `{${index}}`)).split(/\{(\d+)\}/)
  return createElement(Fragment, {}, ...pieces.map((piece, at) => (at % 2 === 0 ? piece : elements[Number(piece)])))
}
