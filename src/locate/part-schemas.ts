import type { RequestPart } from '../core/finding.js'
import type { SchemaNode } from '../schema/document.js'
import type { WalkPlan } from './walker/state.js'

/** A part's schema, and its plan where it can be walked. */
export interface WalkableSchema {
  readonly root: SchemaNode | undefined
  readonly plan: WalkPlan | null | undefined
}

/** Each part that an explainer has, so that a finding leads back to its schema. */
export const schemasByPart = new WeakMap<RequestPart, WalkableSchema>()
