import { Budget } from '../core/budget.js'
import type { Explanation, Finding } from '../core/finding.js'
import type { RoutedRequest } from '../locate/route-schemas.js'
import { detectCause } from './causes/index.js'
import { Clues, Search } from './clues.js'
import { withSuggestion } from './suggestions.js'

/** The steps that one response may spend on each. Past them, its faults go without. */
const STEPS = { causes: 200_000, suggestions: 100_000 } as const

/** A hand-written fault has no cause, and nor has one whose schema is unknown. */
function withCause(finding: Finding, search: Search): Finding {
  const { moved } = finding
  const judged = moved?.from ?? finding
  const { schema, outline, hasUnknownSchema } = judged.part
  if (schema === undefined || outline?.isUnread !== false || hasUnknownSchema) return finding
  if (finding.rule.isHandWritten || search.budget.isUsedUp) return finding

  const cause = detectCause(new Clues(judged, schema, search))
  // A search that the budget has cut short may have missed what speaks against its cause.
  if (cause === undefined || search.budget.isUsedUp) return finding

  const { schemaValues } = cause
  if (moved === undefined || schemaValues === undefined) return { ...finding, cause }
  const path = moved.pathOf(schemaValues.path)
  return { ...finding, cause: { ...cause, schemaValues: { ...schemaValues, path } } }
}

/** The same findings, each with its suggestion and its cause. Outside a reply there is no cause. */
export function diagnose(selected: Explanation, routed: RoutedRequest | undefined): Explanation {
  if (selected.findings.length === 0) return selected
  const search = routed && new Search(routed, selected.parts, new Budget(STEPS.causes))
  const forSuggestions = new Budget(STEPS.suggestions)
  const findings = selected.findings.map(finding =>
    withSuggestion(search ? withCause(finding, search) : finding, forSuggestions)
  )
  return { findings, truncated: selected.truncated, parts: selected.parts }
}
