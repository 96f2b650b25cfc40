import type { Bounds, Params } from './fault.js'
import type { Finding } from './finding.js'
import type { Literals } from './outline.js'

/** A demand that a value can break. One rule serves every value that breaks it. */
export interface Rule {
  readonly code: string
  readonly keyword?: string | undefined
  readonly params?: Params | undefined
  readonly bounds?: Bounds | undefined
  /** The rule is the container's, though its fault is located at a key or an index. */
  readonly atKey?: boolean
  /** The rule lives as long as its schema, so that its wording is worth keeping. */
  readonly lasting?: boolean
  readonly namedFields?: boolean
  /** What a validator's own message for the rule may print. It is only searched for, never sent. */
  readonly quoted?: Literals
  /** What the rule asks for is withheld. */
  readonly isConcealed?: boolean
  readonly expected?: string | undefined
  /** Every allowed value, where `params.allowed` may be cut. */
  readonly choices?: readonly unknown[]
  /** For `unknown_field`: the fields that the schema names, and the object that was sent. */
  readonly siblings?: { readonly known: readonly string[]; readonly parent: unknown }
  /** For `no_match`: what each branch found wrong. */
  readonly alternatives?: ReadonlyArray<readonly Finding[]>
  /** The other field that a `dependencies` or `$data` rule refers to. */
  readonly other?: string
  /** The body was read as text, though its schema asks for JSON. */
  readonly sentAsText?: boolean
}
