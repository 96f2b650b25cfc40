import type { FastifyRequest } from 'fastify'
import type { SchemaNode } from '../schema/document.js'
import type { Literals, SchemaOutline } from '../schema/outline.js'
import { type ReadPattern, readPattern, type Shortfall } from '../schema/patterns/index.js'
import type { Reading } from '../schema/standalone/describe.js'
import type { Expectation } from '../schema/standalone/index.js'
import { asSegment, type Path, type Segment } from '../util/path.js'
import { childOf, isObject } from '../util/values.js'
import type { Budget } from './budget.js'
import type { Cause } from './cause.js'
import type { Bounds, Params, Place } from './fault.js'
import type { Fix, Mend } from './fix.js'
import type { FormatSample } from './rules.js'

/** The value at the first `depth` steps of `path`. */
export function valueAt(data: unknown, path: Path, depth = path.length): unknown {
  let value = data
  for (let i = 0; i < depth; i++) value = childOf(value, path[i]!)
  return value
}

/** Turns a pointer's keys into a path. Digits are an index, unless `data` has an object there. */
export function locate(keys: readonly string[], data: unknown): Segment[] {
  let value = data
  return keys.map(key => {
    const segment = isObject(value) ? key : asSegment(key)
    value = childOf(value, key)
    return segment
  })
}

/** The schema that has judged a part: as JSON Schema, whichever library it was written in. */
export interface PartSchema {
  readonly root: SchemaNode
  /** To be asked once the part has been explained. */
  readonly reading: () => Reading
  /**
   * Whether a value would pass `node`, which is `root` or a schema under it. Returns undefined if
   * that cannot be told. The `request` lends its route's compiler, and is not kept.
   */
  readonly fits: (
    node: SchemaNode,
    value: unknown,
    budget: Budget,
    request: FastifyRequest
  ) => boolean | undefined
}

/** The request part that findings are about. */
export interface RequestPart {
  readonly place: Place
  readonly schema?: PartSchema | undefined
  readonly outline?: SchemaOutline | undefined
  /**
   * Set where the schema that judged the values is unknown, and with it which of them are secret.
   */
  readonly hasUnknownSchema?: true
}

/**
 * Words that came with a finding. A `template` is a schema's and a `literal` a handler's. A
 * `foreign` text is an author's, passed through a validator, a `fallback` is the validator's own,
 * and an `unsigned` text may be either. These three may quote a value.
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
  /** Whether the value's own schema marks it as a secret, where the validator's error tells. */
  readonly isMarked?: boolean
}

/** A fault before it is worded and before its secrets are withheld. */
export interface Finding extends LocatedValue {
  readonly rule: Rule
  readonly words: GivenMessage | undefined
  /** The schema's `x-error-code`. It is only sent: all that decides goes by the rule's code. */
  readonly ownCode?: string | undefined
  /**
   * Set if the sender knows the value by another path than the schema does, as in a multipart form:
   * the finding at the schema's path, and the sender's path for any of the schema's.
   */
  readonly moved?: { readonly from: Finding; readonly pathOf: (path: Path) => Path }
  readonly cause?: Cause<Rule>
  /** How the cause's slip may be undone. It is not yet checked. */
  readonly mend?: Mend | undefined
  readonly fix?: Fix
  /** The field or the choice that was probably meant. */
  readonly suggestion?: string | undefined
  /** What would be accepted in its place. */
  readonly expectation?: Expectation | undefined
  /** What the text misses of its pattern. */
  readonly shortfall?: Shortfall
}

export interface Explanation {
  readonly findings: readonly Finding[]
  readonly truncated: boolean
  /**
   * The data that the findings are about, where that is not the request's part as it now stands.
   */
  readonly parts?: readonly PartData[] | undefined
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

/**
 * What a rule knows beyond its params. It stays behind the gate and the wording, and is never sent.
 * A new kind of rule adds a case here, and no member to `Rule`.
 */
export type RuleDetail =
  /** Every allowed value, where `params.allowed` may be cut. */
  | { readonly kind: 'choices'; readonly values: readonly unknown[] }
  /** The schema asks for an object whose fields it names, as opposed to a free map. */
  | { readonly kind: 'named_fields' }
  /** The fields that the schema names, and the object in which another was sent. */
  | { readonly kind: 'unknown_key'; readonly known: readonly string[]; readonly parent: unknown }
  /** What each branch of a union found wrong. */
  | { readonly kind: 'alternatives'; readonly branches: ReadonlyArray<readonly Finding[]> }
  /** The field that a `dependencies` or `$data` rule refers to. */
  | { readonly kind: 'other_field'; readonly field: string }
  /** What a hand-written fault says was expected. */
  | { readonly kind: 'expected'; readonly text: string }
  /** What a validator's own message for the rule may print. */
  | { readonly kind: 'quoted'; readonly literals: Literals }
  /** The catalogs have no sentence for the rule's code, or a wrong one, but one for a like rule. */
  | { readonly kind: 'worded_as'; readonly like: Rule }
  /** The validator has its own reading of a format, which the catalogs' example may not fit. */
  | {
      readonly kind: 'own_format'
      readonly sample: () => FormatSample
      readonly accepts: (text: string) => boolean
    }
  /** The flags with which `params.pattern` was run. */
  | { readonly kind: 'pattern'; readonly flags: string }
  /** The gate has withheld what the rule asks for. */
  | { readonly kind: 'concealed' }

/** A demand that a value can break. One rule serves every value that breaks it. */
export interface Rule {
  readonly code: string
  /** The schema's keyword. A hand-written fault has none. */
  readonly keyword?: string | undefined
  readonly params?: Params | undefined
  readonly bounds?: Bounds | undefined
  /** A handler has stated the fault, with its field. */
  readonly isHandWritten?: true
  /** The rule is the container's, though its fault is located at a key or an index. */
  readonly atKey?: boolean
  /** The rule was read from the schema and lives as long, so its wording is worth keeping. */
  readonly reusable?: boolean
  readonly detail?: RuleDetail | undefined
}

/** The rule's detail, if it is of this kind. */
export function detailOf<Kind extends RuleDetail['kind']>(
  { detail }: Rule,
  kind: Kind
): Extract<RuleDetail, { kind: Kind }> | undefined {
  return detail?.kind === kind ? (detail as Extract<RuleDetail, { kind: Kind }>) : undefined
}

export const choicesOf = (rule: Rule): readonly unknown[] | undefined =>
  detailOf(rule, 'choices')?.values

/** The rule's pattern as a list of demands. Returns undefined if it has none that has words. */
export function patternOf(rule: Rule): ReadPattern | undefined {
  const flags = detailOf(rule, 'pattern')?.flags
  return flags === undefined ? undefined : readPattern(String(rule.params?.pattern), flags)
}

export const alternativesOf = (rule: Rule): ReadonlyArray<readonly Finding[]> | undefined =>
  detailOf(rule, 'alternatives')?.branches
