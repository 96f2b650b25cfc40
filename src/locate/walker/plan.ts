import type { SchemaNode } from '../../schema/document.js'
import type { Compile, ValidatorDialect } from './dialect.js'
import type { PreparedSchema } from './state.js'

/** What the keywords of one document share while they are made ready. */
export interface WalkPlan {
  readonly dialect: ValidatorDialect
  /** Set by a keyword through which the same fault can be found twice. */
  overlaps: boolean
  prepared: (node: SchemaNode) => PreparedSchema
}

/** A node that is being made ready. `compile` is the first request's, and is not to be kept. */
export interface NodeContext {
  readonly node: SchemaNode
  readonly plan: WalkPlan
  readonly compile: Compile
}
