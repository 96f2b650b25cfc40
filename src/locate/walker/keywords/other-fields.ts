import { unknownFieldRule } from '../../../core/rules.js'
import type { Fields } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext, Walk } from '../state.js'
import { hasFields, withMember, writable } from './fields.js'
import { keyMatcher } from './scalar.js'

export function failUnknown(
  key: string,
  known: readonly string[],
  parent: Fields,
  walk: Walk
): void {
  if (walk.quiet) walk.stop = true
  else walk.failAt(key, unknownFieldRule(known, parent), parent[key])
}

/** The fields that the schema does not name: `patternProperties` and `additionalProperties`. */
export function otherFieldsCheck(context: NodeContext): Check | undefined {
  const { node, plan } = context
  const { strips } = plan.dialect
  const additional = node.one('additionalProperties')
  const patterns = node.map('patternProperties').map(([pattern, property]) => ({
    matches: keyMatcher(context, pattern),
    schema: plan.prepared(property)
  }))
  const isClosed = additional?.schema === false
  const describesFields = (additional ?? node.keywords.properties) !== undefined
  const stripsClosed = strips !== false && isClosed
  const stripsAll = stripsClosed || (strips === 'all' && describesFields)
  const acceptsOthers = !stripsAll && (additional === undefined || additional.schema === true)
  if (acceptsOthers && patterns.length === 0) return undefined

  const names = node.map('properties').map(([key]) => key)
  const named = new Set(names)
  const rest = additional && plan.prepared(additional)
  const patternMayMatchNamed = patterns.length > 0 && named.size > 0
  if (patterns.length > 1 || patternMayMatchNamed) plan.overlaps = true

  const onlyStrips = stripsAll && patterns.length === 0

  return function checkOtherFields(value, walk) {
    if (!hasFields(value)) return value
    // Stripping finds no fault, so it only matters if a later keyword reads the result.
    if (onlyStrips && walk.reread === undefined) return value
    const keys = walk.keysInReach(value)
    if (!walk.descend(keys.length * PRICE.schema)) return value
    let result = value
    for (let i = 0; i < keys.length && !walk.stop; i++) {
      const key = keys[i]!
      let isKnown = named.has(key)
      if (isKnown && patterns.length === 0) continue
      if (patterns.length > 0 && walk.isGuarded('badKey', key)) {
        if (walk.quiet) walk.doubts++
        continue
      }
      const sent = value[key]
      let member = sent
      for (const { matches, schema } of patterns) {
        const isMatch = !walk.stop && matches(key, walk)
        // A key that was too costly to try may have matched, so it is not called unknown.
        if (isMatch !== false) isKnown = true
        if (isMatch === true) member = walk.enter(key, schema, member)
      }
      if (!isKnown && isStripped(key, member, walk)) {
        if (!walk.rereads(key) || !walk.spend(2 * PRICE.changedKey)) continue
        result = writable(result, value, walk)
        Reflect.deleteProperty(result, key)
        continue
      }
      if (!isKnown && isClosed) failUnknown(key, names, value, walk)
      else if (!isKnown && rest !== undefined) member = walk.enter(key, rest, member)
      if (member !== sent) result = withMember(result, value, key, member, walk)
    }
    return result
  }

  function isStripped(key: string, member: unknown, walk: Walk): boolean {
    if (stripsAll) return true
    return strips === 'failing' && rest !== undefined && walk.test(rest, member, key) === 'fail'
  }
}
