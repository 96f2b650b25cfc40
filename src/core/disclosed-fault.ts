import type { Shortfall } from '../schema/patterns/index.js'
import type { Expectation } from '../schema/standalone/index.js'
import type { Segment } from '../util/path.js'
import type { Cause } from './cause.js'
import type { Fault } from './fault.js'
import type { GivenMessage, Rule } from './finding.js'

/** What one branch of a union needs. Fields are spelled from the union's own value on. */
export interface Alternative {
  readonly first: DisclosedFault & { readonly within: string }
  readonly missing: readonly string[]
}

/** A fault that has passed the gate, and is ready to be worded. */
export interface DisclosedFault extends Pick<
  Fault,
  'in' | 'path' | 'field' | 'pointer' | 'received' | 'valueType' | 'fix' | 'expectedSchema'
> {
  /** False where the fault is reported at an ancestor, since its own path cannot be told. */
  readonly isWhole: boolean
  /** The last key of the path. Undefined at the root. */
  readonly name: Segment | undefined
  /** The schema's title for the value at the path. Few messages ask for it. */
  readonly title: () => string | undefined
  readonly rule: Rule
  readonly words: GivenMessage | undefined
  /** The schema's `x-error-code`, which is sent in the place of the rule's code. */
  readonly ownCode: string | undefined
  /** The choice or field that was probably meant. */
  readonly suggestion: string | undefined
  readonly cause: Cause<Rule> | undefined
  /** What would be accepted, for the message. The option `expectedSchema` does not bear on it. */
  readonly expectation: Expectation | undefined
  /** For `pattern_mismatch`: what the text misses, as far as that may be told. */
  readonly shortfall: Shortfall | undefined
  /** For `no_match`. */
  readonly alternatives: readonly Alternative[] | undefined
  readonly isSecret: boolean
  /** For a fault of size: the count of characters, items or fields. */
  readonly size: number | undefined
  /** Whether the value is an empty string in a required field. */
  readonly isBlank: boolean
}
