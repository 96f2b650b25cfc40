import type { Cause } from './cause.js'
import type { Place } from './fault.js'
import { valueAt } from './locate.js'
import type { Outline } from './outline.js'
import type { Path } from './path.js'
import type { Rule } from './rule.js'

/** The request part that findings are about. */
export interface Source {
  readonly place: Place
  readonly outline?: Outline | undefined
  /** Set where the schema that judged the values is unknown, and with it which of them are secret. */
  readonly opaque?: boolean
}

/**
 * Words that came with a finding. A `template` is a schema's and a `literal` a handler's. A `foreign` text is an
 * author's, passed through a validator, a `fallback` is the validator's own, and an `unsigned` text may be either.
 * These three may quote a value.
 */
export interface Words {
  readonly kind: 'template' | 'literal' | 'foreign' | 'fallback' | 'unsigned'
  readonly text: string
}

/** A value at a place, not yet judged. */
export interface Spot {
  readonly source: Source
  readonly path: Path
  readonly value: unknown
}

/** A fault before it is worded and before its secrets are withheld. */
export interface Finding extends Spot {
  readonly rule: Rule
  readonly words: Words | undefined
  readonly cause?: Cause
}

export interface Explanation {
  readonly findings: readonly Finding[]
  readonly truncated: boolean
  /** The data that the findings are about, where that is no part of the request. */
  readonly subjects?: readonly Subject[]
}

export const found = ({ source, path, value }: Spot, rule: Rule, words?: Words): Finding => ({
  source,
  path,
  value,
  rule,
  words
})

/** The app's or a validator's data, as a guide to what a list of errors is about. */
export interface Subject {
  readonly source: Source
  readonly data: unknown
  /** The Standard Schema that judged the data, where it is known. */
  readonly schema?: unknown
}

export const spotAt = ({ source, data }: Subject, path: Path): Spot => ({
  source,
  path,
  value: valueAt(data, path)
})
