import type { Rule } from '../../model/finding.js'
import { MISSING } from '../../model/rules.js'
import { isObject, own } from '../../util/values.js'
import type { NodeContext } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import type { Check } from '../walk/state.js'
import { hasFields } from './fields.js'

const KEYWORDS = ['dependencies', 'dependentRequired', 'dependentSchemas'] as const

/** What one field's presence demands of the others. */
export function dependencyChecks({ node, plan, compile }: NodeContext): Check[] {
  return KEYWORDS.flatMap(keyword => {
    const dependencies = node.keywords[keyword]
    if (
      !isObject(dependencies) ||
      (keyword !== 'dependencies' && !plan.dialect.knows(compile, keyword))
    ) {
      return []
    }
    return Object.entries(dependencies).map(([other, demand]): Check => {
      const rule: Rule = { ...MISSING, keyword, detail: { kind: 'other_field', field: other } }
      const schema = Array.isArray(demand) ? undefined : plan.prepared(node.nodeOf(demand))
      return (value, walk) => {
        if (!hasFields(value) || !walk.spend(PRICE.schema)) return value
        if (own(value, other) === undefined) return value
        if (schema !== undefined) return schema.check(value, walk)
        walk.spend(PRICE.member * (demand as string[]).length)
        for (const key of demand as string[]) {
          if (own(value, key) === undefined) walk.failAt(key, rule, undefined)
        }
        return value
      }
    })
  })
}
