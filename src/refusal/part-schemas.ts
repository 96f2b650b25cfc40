import type { SchemaNode } from '../explain/schema/document.js'
import type { WalkPlan } from '../explain/walk/plan.js'
import type { RequestPart } from '../model/finding.js'

/** A part's schema, and its plan where it can be walked. */
export interface WalkableSchema {
  readonly root: SchemaNode | undefined
  readonly plan: WalkPlan | null | undefined
}

/** Each part that an explainer has, so that a finding leads back to its schema. */
export const schemasByPart = new WeakMap<RequestPart, WalkableSchema>()
