import { limitRule, reusable } from '../../../core/rules.js'
import { fieldPatterns } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { allPeers, surePeers } from '../../../schema/peers.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext } from '../state.js'
import { itemsCheck } from './array.js'
import { hasFields } from './fields.js'
import { failUnknown } from './other-fields.js'
import { keyMatcher } from './scalar.js'

// What counts as evaluated depends on which subschemas passed. These checks take only what no
// subschema could have evaluated, and leave the rest to the validator's own errors.

const doubt: Check = (value, walk) => {
  walk.doubts++
  return value
}

/** Whether some schema of the value may evaluate every member, so that `keyword` has none left. */
function isCovered(node: SchemaNode, keyword: string, catchAlls: readonly string[]): boolean {
  return allPeers(node).some(peer => {
    const hasCatchAll = catchAlls.some(catchAll => peer.one(catchAll) !== undefined)
    const repeatsKeyword = peer !== node && peer.one(keyword) !== undefined
    return hasCatchAll || repeatsKeyword || peer.isUnresolved
  })
}

function fieldsCheck(context: NodeContext, rest: SchemaNode): Check | undefined {
  const { node, plan } = context
  if (isCovered(node, 'unevaluatedProperties', ['additionalProperties'])) return undefined
  const names = [
    ...new Set(allPeers(node).flatMap(peer => peer.map('properties').map(([key]) => key)))
  ]
  const named = new Set(names)
  const patterns = fieldPatterns(node).map(pattern => keyMatcher(context, pattern))
  const schema = plan.prepared(rest)
  return (value, walk) => {
    if (!hasFields(value)) return value
    const keys = walk.keysInReach(value)
    if (!walk.descend(keys.length * PRICE.schema)) return value
    for (const key of keys) {
      if (walk.stop) break
      if (named.has(key)) continue
      if (patterns.length > 0 && walk.isGuarded('badKey', key)) continue
      if (patterns.some(matches => matches(key, walk) !== false)) continue
      if (rest.schema === false) failUnknown(key, names, value, walk)
      else walk.enter(key, schema, value[key])
    }
    return value
  }
}

function restCheck(context: NodeContext, rest: SchemaNode): Check | undefined {
  if (isCovered(context.node, 'unevaluatedItems', ['items', 'additionalItems', 'contains'])) {
    return undefined
  }
  const size = Math.max(
    ...allPeers(context.node).flatMap(peer => [
      peer.list('items').length,
      peer.list('prefixItems').length
    ])
  )
  if (rest.schema !== false) return itemsCheck(context, { head: [], rest }, size)
  const rule = reusable(limitRule('additionalItems', size))
  return (value, walk) => {
    if (Array.isArray(value) && value.length > size) walk.fail(rule, value)
    return value
  }
}

const BUILDERS = [
  ['unevaluatedProperties', fieldsCheck],
  ['unevaluatedItems', restCheck]
] as const

export function unevaluatedChecks(context: NodeContext): Array<Check | undefined> {
  const { node, plan, compile } = context
  return BUILDERS.flatMap(([keyword, build]) => {
    const rest = node.one(keyword)
    if (rest === undefined || !plan.dialect.knows(compile, keyword)) return []
    const dependsOnValue = allPeers(node).length > surePeers(node).length
    return [build(context, rest), dependsOnValue ? doubt : undefined]
  })
}
