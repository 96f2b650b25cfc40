import type { DisclosedFault } from '../core/disclosed-fault.js'
import { choicesOf, detailOf } from '../core/finding.js'
import { fragmentOf } from '../core/rules.js'
import { clip } from '../util/text.js'
import { own } from '../util/values.js'
import type { Message } from './catalog.js'
import { display, ENGLISH, type Language, literal } from './language.js'

const LONGEST_LABEL = 100

/** What a person calls a fault's field. An item of a list goes by the list's key. */
export function labelOf({ path, name, title }: DisclosedFault, language: Language): string {
  const key = typeof name === 'string' ? name : path.findLast(step => typeof step === 'string')
  const ofCatalog = key === undefined ? undefined : own(language.catalog.labels, key)
  return ofCatalog ?? clip(title() ?? key ?? '', LONGEST_LABEL)
}

export const WITHHELD = '***'

/**
 * The text of one `{name}` in a fault's message. Returns undefined if the fault has no such value.
 */
export function placeholder(
  name: string,
  fault: DisclosedFault,
  language: Language
): string | undefined {
  const { rule, name: key, field, received, suggestion, in: place } = fault
  const param = own(rule.params, name)
  if (name === 'expected' && Array.isArray(param)) return language.types(param)
  if (name === 'allowed' && Array.isArray(param)) {
    return language.choices(param, choicesOf(rule)?.length ?? param.length)
  }
  if (param !== undefined) return param === fragmentOf(rule) ? literal(param) : display(param)
  switch (name) {
    case 'name':
      return key === undefined ? undefined : clip(String(key), 100)
    case 'label':
      return labelOf(fault, language)
    case 'field':
      return field
    case 'in':
      return place
    case 'received':
      return display(received) ?? WITHHELD
    case 'suggestion':
      return suggestion ?? ''
    case 'expected':
      return detailOf(rule, 'expected')?.text
    default:
      return undefined
  }
}

/** Whether a placeholder stands for something that the gate has taken from the rule. */
export const isConcealed = (name: string, { rule }: DisclosedFault): boolean =>
  rule.detail?.kind === 'concealed' &&
  ['allowed', 'pattern', 'limit', 'factor', 'prefix', 'suffix', 'text'].includes(name)

/**
 * ajv-errors quotes data with `${pointer}`. Only the fault's own value is put in, and only where it
 * may be repeated.
 */
export function fromAjvErrors(template: string, { path }: DisclosedFault): string {
  const ownPointer = `/${path.join('/')}`
  return template.replace(/\$\{(\d+#?|\d*\/[^}]*)\}/g, (_, pointer: string) => {
    if (pointer === '0#') return '{name}'
    return pointer === '0' || pointer === ownPointer ? '{received}' : WITHHELD
  })
}

/** Whether the fault has a value for each placeholder of a catalog's message. */
export function canFill(message: Message, fault: DisclosedFault): boolean {
  if (typeof message === 'function') return true
  const template = typeof message === 'string' ? message : message.other
  const names = Array.from(template.matchAll(/\{(\w+)\}/g), ([, name]) => name!)
  return names.every(name => placeholder(name, fault, ENGLISH) !== undefined)
}
