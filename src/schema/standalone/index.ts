// Writes what a schema accepts at one place as a small JSON Schema that stands alone.
import type { Case } from './cases.js'
import { cutToSize } from './cut.js'
import { describe, type Reading } from './describe.js'
import {
  alternativesIn,
  deepFrozen,
  isAnything,
  type PlainSchema,
  sharedFields,
  valuesIn
} from './plain.js'

/** What would be accepted at one place. It is frozen, and shared by all faults there. */
export interface Expectation {
  /** Undefined where nothing can be said. */
  readonly schema: PlainSchema | undefined
  /** The only values that would do, also where they are too many for `schema`. */
  readonly choices: readonly unknown[] | undefined
  /** The fields that an object needs there, whichever form it takes. */
  readonly fields: readonly string[]
}

const takesObjects = ({ type }: PlainSchema): boolean => [type].flat().includes('object')

function allValues(schema: PlainSchema): readonly unknown[] | undefined {
  const lists = alternativesIn(schema).map(valuesIn)
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())]
}

/** For a value that fits all nodes of one of the `options`. Returns undefined if any value may. */
export function expectationOf(options: readonly Case[], reading: Reading): Expectation | undefined {
  const whole = describe(options, reading)
  if (isAnything(whole)) return undefined
  const cut = cutToSize(whole)
  return deepFrozen({
    schema: isAnything(cut) ? undefined : cut,
    choices: allValues(whole),
    fields: sharedFields(alternativesIn(whole).filter(takesObjects))
  })
}
