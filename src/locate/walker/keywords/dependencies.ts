import type { Rule } from '../../../core/finding.js'
import { MISSING } from '../../../core/rules.js'
import { isObject, own } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext } from '../state.js'
import { hasFields } from './fields.js'

const KEYWORDS = ['dependencies', 'dependentRequired', 'dependentSchemas'] as const

type Keyword = (typeof KEYWORDS)[number]

/** Where the field `trigger` is present, `demand` holds: a list of required keys, or a schema. */
function dependencyCheck(
  { node, plan }: NodeContext,
  keyword: Keyword,
  trigger: string,
  demand: unknown
): Check {
  const rule: Rule = { ...MISSING, keyword, detail: { kind: 'other_field', field: trigger } }
  const schema = Array.isArray(demand) ? undefined : plan.prepared(node.nodeOf(demand))
  return (value, walk) => {
    if (!hasFields(value) || !walk.spend(PRICE.schema)) return value
    if (own(value, trigger) === undefined) return value
    if (schema !== undefined) return schema.check(value, walk)
    const required = demand as string[]
    walk.spend(PRICE.member * required.length)
    for (const key of required) {
      if (own(value, key) === undefined) walk.failAt(key, rule, undefined)
    }
    return value
  }
}

/** What one field's presence demands of the others. */
export function dependencyChecks(context: NodeContext): Check[] {
  const { node, plan, compile } = context
  return KEYWORDS.flatMap(keyword => {
    const dependencies = node.keywords[keyword]
    if (!isObject(dependencies)) return []
    const isKnown = keyword === 'dependencies' || plan.dialect.knows(compile, keyword)
    if (!isKnown) return []
    return Object.entries(dependencies).map(([trigger, demand]) =>
      dependencyCheck(context, keyword, trigger, demand)
    )
  })
}
