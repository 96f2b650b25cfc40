import type { Budget } from '../../core/budget.js'
import type { Explanation, Finding } from '../../core/finding.js'
import type { SchemaNode } from '../../schema/document.js'
import { essential } from '../essential.js'
import { beforeCoercion, Coercions } from './coercions.js'
import { usesDataReferences } from './keywords/data-reference.js'
import { PRICE } from './prices.js'
import { Walk, type WalkInput, type WalkPlan } from './state.js'

export interface WalkResult extends Explanation {
  /** Whether every keyword that was met could be decided. */
  readonly certain: boolean
}

/** The findings of schemas that went over the same values, each of which is told once. */
function merged(findings: readonly Finding[], data: unknown, coerces: boolean): readonly Finding[] {
  return essential(coerces ? findings.map(finding => beforeCoercion(finding, data)) : findings)
}

/**
 * Walks a schema beside the data, and finds every fault within the input's limit and the work
 * budget.
 */
export function walkSchema(root: SchemaNode, plan: WalkPlan, input: WalkInput): WalkResult {
  const walk = new Walk(input, plan)
  const { coerces } = plan.dialect
  if (coerces && usesDataReferences(root)) walk.coercions = new Coercions(input.data)
  plan.prepared(root).check(input.data, walk)
  return {
    findings: plan.overlaps ? merged(walk.findings, input.data, coerces) : walk.findings,
    truncated: walk.truncated || walk.findings.length > input.limit,
    certain: walk.doubts === 0 && !walk.truncated
  }
}

/**
 * Whether a value is sure to pass one of the plan's schemas, apart from the data around it. Returns
 * undefined if `budget` is used up.
 */
export function fitsByWalk(
  node: SchemaNode,
  value: unknown,
  budget: Budget,
  plan: WalkPlan,
  input: WalkInput
): boolean | undefined {
  if (!budget.spend(PRICE.finding)) return undefined
  const walk = new Walk(input, plan, budget.left)
  try {
    return walk.test(plan.prepared(node), value) === 'pass'
  } catch {
    // One of the app's formats has thrown.
    return false
  } finally {
    budget.spend(walk.spent)
  }
}
