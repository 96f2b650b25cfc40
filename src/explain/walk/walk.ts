import { essential } from '../../model/essential.js'
import type { Explanation } from '../../model/finding.js'
import type { SchemaNode } from '../schema/document.js'
import type { WalkPlan } from './plan.js'
import { Walk, type WalkInput } from './state.js'

export interface WalkResult extends Explanation {
  /** Whether every keyword that was met could be decided. */
  readonly certain: boolean
}

/**
 * Walks a schema beside the data, and finds every fault within the input's limit and the work
 * budget.
 */
export function walkSchema(root: SchemaNode, plan: WalkPlan, input: WalkInput): WalkResult {
  const walk = new Walk(input, plan)
  plan.prepared(root).check(input.data, walk)
  return {
    findings: plan.overlaps ? essential(walk.findings) : walk.findings,
    truncated: walk.truncated || walk.findings.length > input.limit,
    certain: walk.doubts === 0 && !walk.truncated
  }
}
