import type { Rule } from '../../model/rule.js'
import { MISSING } from '../../model/rules.js'
import { isObject, own } from '../../util/values.js'
import type { Site } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import type { Check } from '../walk/state.js'
import { hasFields } from './object.js'

const KEYWORDS = ['dependencies', 'dependentRequired', 'dependentSchemas'] as const

/** What one field's presence demands of the others. */
export function dependencyChecks({ node, plan, compile }: Site): Check[] {
  return KEYWORDS.flatMap(keyword => {
    const dependencies = node.keywords[keyword]
    if (
      !isObject(dependencies) ||
      (keyword !== 'dependencies' && !plan.dialect.knows(compile, keyword))
    )
      return []
    return Object.entries(dependencies).map(([other, demand]): Check => {
      const rule: Rule = { ...MISSING, keyword, detail: { kind: 'other_field', field: other } }
      const schema = Array.isArray(demand) ? undefined : plan.prepared(node.nodeOf(demand))
      return (value, run) => {
        if (!hasFields(value) || !run.spend(PRICE.schema)) return value
        if (own(value, other) === undefined) return value
        if (schema !== undefined) return schema.check(value, run)
        run.spend(PRICE.member * (demand as string[]).length)
        for (const key of demand as string[])
          if (own(value, key) === undefined) run.failAt(key, rule, undefined)
        return value
      }
    })
  })
}
