import { Budget } from '../core/budget.js'
import type { Explanation, Finding } from '../core/finding.js'
import type { RoutedRequest } from '../locate/route-schemas.js'
import { detectCause } from './causes/index.js'
import { cluesFor, Search } from './clues.js'
import { withExpectations } from './expected/index.js'
import { withFixes } from './fixes/index.js'
import { withShortfall } from './shortfall.js'
import { withSuggestion } from './suggestions.js'

/** The steps that one response may spend on each. Past them, its faults go without. */
const STEPS = {
  causes: 200_000,
  suggestions: 100_000,
  expectations: 200_000,
  patterns: 100_000
} as const

/** A hand-written fault has no cause, and nor has one whose schema is unknown. */
function withCause(finding: Finding, search: Search): Finding {
  const clues = cluesFor(finding, search)
  const diagnosis = clues && detectCause(clues)
  // A search that the budget has cut short may have missed what speaks against its cause.
  if (diagnosis === undefined || search.budget.isUsedUp) return finding

  const { mend, ...cause } = diagnosis
  const { moved } = finding
  const { schemaValues } = cause
  if (moved === undefined || schemaValues === undefined) return { ...finding, cause, mend }
  const path = moved.pathOf(schemaValues.path)
  return { ...finding, cause: { ...cause, schemaValues: { ...schemaValues, path } }, mend }
}

/** The same findings, each with its suggestion and its cause. Outside a reply there is no cause. */
export function diagnose(selected: Explanation, routed: RoutedRequest | undefined): Explanation {
  if (selected.findings.length === 0) return selected
  const search = routed && new Search(routed, selected.parts, new Budget(STEPS.causes))
  const forSuggestions = new Budget(STEPS.suggestions)
  const forPatterns = new Budget(STEPS.patterns)
  const findings = selected.findings.map(finding => {
    const explained = search ? withCause(finding, search) : finding
    return withShortfall(withSuggestion(explained, forSuggestions), forPatterns)
  })
  const fixed = search ? withFixes(findings, search) : findings
  const apart = routed && new Search(routed, selected.parts, new Budget(STEPS.expectations))
  const diagnosed = apart ? withExpectations(fixed, apart) : fixed
  return { findings: diagnosed, truncated: selected.truncated, parts: selected.parts }
}
