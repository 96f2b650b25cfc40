// What a sender probably meant by an unknown key or a wrong choice.
import type { Budget } from '../core/budget.js'
import { choicesOf, detailOf, type Finding } from '../core/finding.js'
import { priceOfSuggestion, suggest } from '../util/suggest.js'
import { childOf } from '../util/values.js'

function nearest(word: string, candidates: readonly unknown[], budget: Budget): string | undefined {
  return budget.spend(priceOfSuggestion(word, candidates)) ? suggest(word, candidates) : undefined
}

/** A finding with its `suggestion`, if one is evident. */
export function withSuggestion(finding: Finding, budget: Budget): Finding {
  const { path, rule, value } = finding
  const unknown = detailOf(rule, 'unknown_key')
  if (unknown !== undefined) {
    const { known, parent } = unknown
    if (!budget.spend(known.length)) return finding
    // The field that was meant is one that the object does not have yet.
    const absent = known.filter(name => childOf(parent, name) === undefined)
    return { ...finding, suggestion: nearest(String(path.at(-1)), absent, budget) }
  }

  const choices = choicesOf(rule)
  if (choices === undefined || typeof value !== 'string') return finding
  const suggestion = nearest(value, choices, budget)
  return suggestion === undefined ? finding : { ...finding, suggestion }
}
