import type { Compile, Dialect } from '../schema/dialect.js'
import type { SchemaNode } from '../schema/document.js'
import type { Prepared } from './state.js'

/** What the keywords of one document share while they are made ready. */
export interface Plan {
  readonly dialect: Dialect
  /** Set by a keyword through which the same fault can be found twice. */
  overlaps: boolean
  prepared: (node: SchemaNode) => Prepared
}

/** A node that is being made ready. `compile` is the first request's, and is not to be kept. */
export interface Site {
  readonly node: SchemaNode
  readonly plan: Plan
  readonly compile: Compile
}
