import { type Fault, withStockCode } from '../core/fault.js'
import { MAX_CHOICES_IN_MESSAGE } from '../core/limits.js'
import { own } from '../util/values.js'

const BOUNDS: Readonly<Record<string, string>> = {
  min_value: 'minimum',
  max_value: 'maximum',
  greater_than: 'greater than',
  less_than: 'less than',
  min_length: 'minimum length',
  max_length: 'maximum length',
  min_items: 'minimum items',
  max_items: 'maximum items',
  min_properties: 'minimum properties',
  max_properties: 'maximum properties'
}

/** A few words on what a fault's rule asks for: a type, a bound, a pattern or choices. */
export function expectedOf(fault: Fault): string | undefined {
  const { code, params, expected: written } = withStockCode(fault)
  if (written !== undefined || params === undefined) return written
  const { expected, limit, factor, pattern, allowed } = params
  if (typeof limit === 'number' && own(BOUNDS, code) !== undefined) {
    return `${BOUNDS[code]} ${limit}`
  }
  if (Array.isArray(expected)) {
    return expected
      .map(type => (typeof type === 'string' ? type : JSON.stringify(type)))
      .join(' or ')
  }
  if (typeof factor === 'number') return `multiple of ${factor}`
  if (typeof pattern === 'string') return pattern
  if (!Array.isArray(allowed)) return undefined
  const shown = allowed.slice(0, MAX_CHOICES_IN_MESSAGE).map(choice => JSON.stringify(choice))
  return `one of: ${shown.join(', ')}${allowed.length > shown.length ? ', …' : ''}`
}

/** The place, for formats that leave it out for the body. */
export const placeOutsideBody = (fault: Fault): string | undefined =>
  fault.in === 'body' ? undefined : fault.in
