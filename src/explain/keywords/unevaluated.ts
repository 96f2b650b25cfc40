import { lasting, limitRule } from '../../model/rules.js'
import type { SchemaNode } from '../schema/document.js'
import { allPeers, fieldPatterns, surePeers } from '../schema/profile.js'
import type { Site } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import type { Check } from '../walk/state.js'
import { itemsCheck } from './array.js'
import { failUnknown, hasFields } from './object.js'
import { keyMatcher } from './scalar.js'

// What counts as evaluated depends on which subschemas passed. These checks take only what no subschema could have
// evaluated, and leave the rest to the validator's own errors.

const doubt: Check = (value, run) => {
  run.doubts++
  return value
}

const isCovered = (node: SchemaNode, own: string, keywords: readonly string[]): boolean =>
  allPeers(node).some(
    peer =>
      keywords.some(keyword => peer.one(keyword) !== undefined) ||
      (peer !== node && peer.one(own) !== undefined) ||
      (peer.reference !== undefined && peer.target === undefined)
  )

function fieldsCheck(site: Site, rest: SchemaNode): Check | undefined {
  const { node, plan } = site
  if (isCovered(node, 'unevaluatedProperties', ['additionalProperties'])) return undefined
  const names = [
    ...new Set(allPeers(node).flatMap(peer => peer.map('properties').map(([key]) => key)))
  ]
  const named = new Set(names)
  const patterns = fieldPatterns(node).map(pattern => keyMatcher(site, pattern))
  const schema = plan.prepared(rest)
  return (value, run) => {
    if (!hasFields(value)) return value
    const keys = run.keysInReach(value)
    if (!run.descend(keys.length * PRICE.schema)) return value
    for (const key of keys) {
      if (run.stop) break
      if (named.has(key) || (patterns.length > 0 && run.isGuarded('badKey', key))) continue
      if (patterns.some(matches => matches(key, run) !== false)) continue
      if (rest.schema === false) failUnknown(key, names, value, run)
      else run.enter(key, schema, value[key])
    }
    return value
  }
}

function restCheck(site: Site, rest: SchemaNode): Check | undefined {
  if (isCovered(site.node, 'unevaluatedItems', ['items', 'additionalItems', 'contains']))
    return undefined
  const size = Math.max(
    ...allPeers(site.node).flatMap(peer => [
      peer.list('items').length,
      peer.list('prefixItems').length
    ])
  )
  if (rest.schema !== false) return itemsCheck(site, { head: [], rest }, size)
  const rule = lasting(limitRule('additionalItems', size))
  return (value, run) => {
    if (Array.isArray(value) && value.length > size) run.fail(rule, value)
    return value
  }
}

export function unevaluatedChecks(site: Site): Array<Check | undefined> {
  const { node, plan, compile } = site
  return (
    [
      ['unevaluatedProperties', fieldsCheck],
      ['unevaluatedItems', restCheck]
    ] as const
  ).flatMap(([keyword, build]) => {
    const rest = node.one(keyword)
    if (rest === undefined || !plan.dialect.knows(compile, keyword)) return []
    return [build(site, rest), allPeers(node).length > surePeers(node).length ? doubt : undefined]
  })
}
