import type { Cause } from './cause.js'
import type { Place } from './fault.js'
import { valueAt } from './locate.js'
import type { SchemaOutline } from './outline.js'
import type { Path } from './path.js'
import type { Rule } from './rule.js'

/** The request part that findings are about. */
export interface RequestPart {
  readonly place: Place
  readonly outline?: SchemaOutline | undefined
  /** Set where the schema that judged the values is unknown, and with it which of them are secret. */
  readonly hasUnknownSchema?: boolean
}

/**
 * Words that came with a finding. A `template` is a schema's and a `literal` a handler's. A `foreign` text is an
 * author's, passed through a validator, a `fallback` is the validator's own, and an `unsigned` text may be either.
 * These three may quote a value.
 */
export interface GivenMessage {
  readonly kind: 'template' | 'literal' | 'foreign' | 'fallback' | 'unsigned'
  readonly text: string
}

/** A value at a place, not yet judged. */
export interface LocatedValue {
  readonly part: RequestPart
  readonly path: Path
  readonly value: unknown
}

/** A fault before it is worded and before its secrets are withheld. */
export interface Finding extends LocatedValue {
  readonly rule: Rule
  readonly words: GivenMessage | undefined
  readonly cause?: Cause
}

export interface Explanation {
  readonly findings: readonly Finding[]
  readonly truncated: boolean
  /** The data that the findings are about, where that is no part of the request. */
  readonly parts?: readonly PartData[]
}

export const createFinding = (
  { part, path, value }: LocatedValue,
  rule: Rule,
  words?: GivenMessage
): Finding => ({
  part,
  path,
  value,
  rule,
  words
})

/** The app's or a validator's data, as a guide to what a list of errors is about. */
export interface PartData {
  readonly part: RequestPart
  readonly data: unknown
  /** The Standard Schema that judged the data, where it is known. */
  readonly schema?: unknown
}

export const locateIn = ({ part, data }: PartData, path: Path): LocatedValue => ({
  part,
  path,
  value: valueAt(data, path)
})
