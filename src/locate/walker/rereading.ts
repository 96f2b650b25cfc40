import { listedIn, ownFields } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { allPeers } from '../../schema/peers.js'
import { demandsOf, isWalked } from '../../schema/vocabulary.js'
import type { Segment } from '../../util/path.js'
import { isContainer, isObject } from '../../util/values.js'
import { type Check, EVERY_MEMBER, type MembersReadAgain, type NodeContext } from './state.js'

const READ_THE_WHOLE = [
  'uniqueItems',
  'contains',
  'not',
  'unevaluatedItems',
  'unevaluatedProperties'
]
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas']
const READ_ALL_KEYS = ['patternProperties', 'propertyNames', 'minProperties', 'maxProperties']
const READ_UNNAMED = [
  ...READ_ALL_KEYS,
  'additionalProperties',
  'items',
  'prefixItems',
  'minItems',
  'maxItems'
]

const hasAny = (node: SchemaNode, keywords: readonly string[]): boolean =>
  keywords.some(keyword => node.keywords[keyword] !== undefined)

function readsTheWhole(node: SchemaNode, { plan, compile }: NodeContext): boolean {
  if (hasAny(node, READ_THE_WHOLE) || listedIn(node)?.some(isContainer) === true) return true
  if (node.isUnresolved) return true
  if (node.keywords.properties !== undefined && hasAny(node, READ_ALL_KEYS)) return true
  if (node.map('patternProperties').length > 1) return true
  return demandsOf(node).some(
    keyword => !isWalked(keyword) && !plan.dialect.ignores(compile, keyword, node.keywords[keyword])
  )
}

/** The fields whose presence a node's dependencies ask about. */
function dependentFields({ keywords }: SchemaNode): string[] {
  const dependencies = DEPENDENCIES.map(keyword => keywords[keyword]).filter(isObject)
  return dependencies
    .flatMap(Object.entries)
    .flatMap(([key, demand]) => (Array.isArray(demand) ? [key, ...(demand as string[])] : [key]))
}

function rereadAmong(
  peers: readonly SchemaNode[],
  context: NodeContext
): MembersReadAgain | undefined {
  if (peers.some(peer => readsTheWhole(peer, context))) return EVERY_MEMBER
  const stripsAll = context.plan.dialect.strips === 'all'
  const readsUnnamed = (peer: SchemaNode): boolean =>
    hasAny(peer, READ_UNNAMED) || (stripsAll && peer.keywords.properties !== undefined)
  const readersOfAll = peers.filter(readsUnnamed).length
  if (readersOfAll > 1) return EVERY_MEMBER

  const reread = new Set<Segment>(peers.flatMap(dependentFields))
  const named = new Set<Segment>()
  for (const peer of peers) {
    const isReadByAnother = readersOfAll === 1 && !readsUnnamed(peer)
    for (const key of ownFields(peer)) {
      if (isReadByAnother || named.has(key)) reread.add(key)
      named.add(key)
    }
  }
  return reread.size > 0 ? reread : undefined
}

/**
 * Makes `check` keep the changes that its own later keywords read. `runsSeveral` says that it runs
 * several schemas on the same value.
 */
export function keepingChanges(context: NodeContext, runsSeveral: boolean, check: Check): Check {
  const reread = rereadAmong(runsSeveral ? allPeers(context.node) : [context.node], context)
  if (reread === undefined) return check
  return (value, walk) => {
    // An outer schema that keeps changes has taken this one into account.
    if (walk.reread !== undefined) return check(value, walk)
    walk.reread = reread
    const result = check(value, walk)
    walk.reread = undefined
    return result
  }
}
