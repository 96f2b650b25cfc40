import type { Finding, LocatedValue, Rule } from '../../core/finding.js'
import { isLimitKeyword, reusable } from '../../core/rules.js'
import { outlineAt, type SchemaOutline } from '../../schema/outline.js'

// A validator describes a rule anew in each issue. Equal rules of one field are made one object
// here, so that it is worded once.

const MOST_RULES_PER_FIELD = 32
const LONGEST_KEY = 1000

const rulesByField = new WeakMap<SchemaOutline, Map<string, Rule>>()

/** The field's rule for `key`, which must tell all that is in `rule`. The first one given is kept. */
export function keptRule({ part, path }: LocatedValue, key: string, rule: Rule): Rule {
  const field = outlineAt(part.outline, path)
  if (field === undefined || field.isUnread || part.hasUnknownSchema === true) return rule
  const kept = rulesByField.get(field) ?? new Map<string, Rule>()
  const known = kept.get(key)
  if (known !== undefined) return known

  const hasRoom = kept.size < MOST_RULES_PER_FIELD && key.length <= LONGEST_KEY
  // A key that the sender made up is not to outlive the request.
  const isDeclared = path.every(
    (step, depth) =>
      typeof step === 'number' || outlineAt(part.outline!, path.slice(0, depth)).declares(step)
  )
  if (!hasRoom || !isDeclared) return rule
  // Formats share a list of types too.
  Object.freeze(rule.params?.expected)
  rulesByField.set(field, kept.set(key, reusable(rule)))
  return kept.get(key)!
}

/**
 * Returns undefined for a rule that may quote the request, as a refinement's choices, pattern or
 * limit may. The gate does not search a kept rule, and takes no two characters for a secret.
 */
function keyOf({ rule, path }: Finding): string | undefined {
  const { code, keyword = '', params, detail } = rule
  if (detail !== undefined && detail.kind !== 'named_fields') return undefined
  if (keyword === 'format') return params && `format ${params.format}`
  if (keyword === 'type') {
    return params && `type ${params.expected} ${params.actual} ${detail?.kind}`
  }
  // This message names the field, and several fields may share a schema.
  if (code === 'required') {
    return typeof path.at(-1) === 'string' ? `required ${path.at(-1)}` : undefined
  }
  const isShort = typeof params?.limit === 'number' && String(params.limit).length <= 2
  return isShort && isLimitKeyword(keyword) ? `${keyword} ${params.limit}` : undefined
}

export function withKeptRule(finding: Finding): Finding {
  const key = finding.rule.keyword === undefined ? undefined : keyOf(finding)
  return key === undefined ? finding : { ...finding, rule: keptRule(finding, key, finding.rule) }
}
