import { allPeers, surePeers } from '../../../schema/peers.js'
import { tooManyMembers } from '../guards.js'
import type { NodeContext } from '../plan.js'
import type { Check } from '../state.js'
import { hasFields } from './fields.js'
import { numberIn } from './scalar.js'

/**
 * Sets off the guard for `maxItems` and `maxProperties` first, so that no other schema of the same
 * value walks all the members of an oversized one.
 */
export function sizeGuard({ node, plan }: NodeContext): Check | undefined {
  const lowest = (keyword: string): number =>
    Math.min(...surePeers(node).map(peer => numberIn(peer, keyword) ?? Infinity))
  const { strips } = plan.dialect
  const limitsOthers = allPeers(node).some(peer => peer.one('additionalProperties') !== undefined)
  // Stripping may yet bring an object within its limit.
  const mayShrink = strips === 'all' || (strips !== false && limitsOthers)
  const maxItems = lowest('maxItems')
  const maxProperties = mayShrink ? Infinity : lowest('maxProperties')
  if (maxItems === Infinity && maxProperties === Infinity) return undefined
  return (value, walk) => {
    if (Array.isArray(value) && value.length > maxItems) walk.guard(tooManyMembers(maxItems))
    if (maxProperties === Infinity || !hasFields(value)) return value
    if (walk.keysOf(value).length > maxProperties) walk.guard(tooManyMembers(maxProperties))
    return value
  }
}
