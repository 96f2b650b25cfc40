import type { Fault } from '../model/fault.js'
import type { Rule } from '../model/finding.js'
import { MAX_RECEIVED_LENGTH } from '../model/limits.js'
import { lengthOf } from '../util/text.js'
import { isContainer } from '../util/values.js'

const SIZE_CODES = new Set([
  'min_length',
  'max_length',
  'min_items',
  'max_items',
  'min_properties',
  'max_properties'
])

function isShort(text: string): boolean {
  if (text.length <= MAX_RECEIVED_LENGTH) return true
  return text.length <= 2 * MAX_RECEIVED_LENGTH && lengthOf(text) <= MAX_RECEIVED_LENGTH
}

/** A value, if it is a scalar that is short enough to repeat. */
export function repeatable(value: unknown): Fault['received'] {
  switch (typeof value) {
    case 'string':
      return isShort(value) ? value : undefined
    case 'number':
      // Parsing may have rounded a larger number, which is then not the one that was sent.
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined
    case 'bigint':
      return repeatable(String(value))
    case 'boolean':
      return value
    default:
      return value === null ? null : undefined
  }
}

/** The count of characters, items or fields, where that is what the rule is about. */
export function sizeOf(value: unknown, { code }: Rule): number | undefined {
  if (typeof value === 'number' || !SIZE_CODES.has(code)) return undefined
  if (typeof value === 'string') return lengthOf(value)
  if (Array.isArray(value)) return value.length
  return isContainer(value) ? Object.keys(value).length : undefined
}
