import type { Budget } from '../core/budget.js'
import { type Finding, patternOf } from '../core/finding.js'

/** The steps for each demand, besides one for each character. */
const STEPS_PER_DEMAND = 5

/** The finding with what its text misses of its pattern, if the pattern has words. */
export function withShortfall(finding: Finding, budget: Budget): Finding {
  const { rule, value } = finding
  if (typeof value !== 'string') return finding
  const pattern = patternOf(rule)
  if (pattern === undefined) return finding
  const price = (pattern.demands.length + 1) * (STEPS_PER_DEMAND + value.length)
  // One long text leaves the budget to the others.
  if (price > budget.left) return finding
  budget.spend(price)
  const shortfall = pattern.missedBy(value)
  return shortfall === undefined ? finding : { ...finding, shortfall }
}
