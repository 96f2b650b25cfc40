import type { Fault } from '../problem/fault.js'
import type { Rule, Words } from '../problem/finding.js'
import { clip, own } from '../problem/values.js'
import { display, type Language } from './language.js'

const WITHHELD = '***'

/** A fault that is ready to be worded: its secrets are already withheld. */
export interface Draft extends Pick<Fault, 'in' | 'path' | 'field' | 'received'> {
  readonly rule: Rule
  readonly words: Words | undefined
  /** The choice or field that was probably meant. */
  readonly suggestion: string | undefined
}

/** The text of one `{name}` in a fault's message. Nothing, where the fault has no such value. */
export function placeholder (name: string, { rule, path, field, received, suggestion, in: place }: Draft, language: Language): string | undefined {
  const param = own(rule.params, name)
  if (name === 'expected' && Array.isArray(param)) return language.types(param)
  if (name === 'allowed' && Array.isArray(param)) return language.choices(param, rule.choices?.length ?? param.length)
  if (param !== undefined) return display(param)
  switch (name) {
    case 'name': return path.length === 0 ? undefined : clip(String(path.at(-1)), 100)
    case 'field': return field
    case 'in': return place
    case 'received': return display(received) ?? WITHHELD
    case 'suggestion': return suggestion ?? ''
    case 'expected': return rule.expected
    default: return undefined
  }
}

/** ajv-errors quotes data with `${pointer}`. Only the fault's own value is put in, and only where it may be repeated. */
export function fromAjvErrors (template: string, { path }: Draft): string {
  return template.replace(/\$\{(\d+#?|\d*\/[^}]*)\}/g, (_, pointer: string) =>
    pointer === '0#' ? '{name}' : pointer === '0' || pointer === `/${path.join('/')}` ? '{received}' : WITHHELD)
}
