import type { SchemaNode } from '../../../schema/document.js'
import { allPeers } from '../../../schema/peers.js'
import { hasFields } from '../keywords/fields.js'
import { PRICE } from '../prices.js'
import type { PreparedSchema, Walk, WalkPlan } from '../state.js'

/** From this many branches on, it is quicker to go by the keys that were sent. */
const MANY_BRANCHES = 6

type Branches = readonly PreparedSchema[]

/**
 * For a union of many branches that each need a field: makes a function that drops the candidates
 * whose field an object lacks, without a look at each of them.
 */
export function neededFieldFilter(
  branches: readonly SchemaNode[],
  plan: WalkPlan
): (candidates: Branches, value: unknown, walk: Walk) => Branches {
  if (branches.length < MANY_BRANCHES) return candidates => candidates
  // One branch's default may supply what the next one needs.
  const properties = branches.flatMap(allPeers).flatMap(peer => peer.map('properties'))
  const filled = new Set(
    properties.filter(([, property]) => property.keywords.default !== undefined).map(([key]) => key)
  )
  function neededBy({ quickReject: { needs } }: PreparedSchema): string | undefined {
    return needs === undefined || filled.has(needs) ? undefined : needs
  }
  const all = branches.map(plan.prepared)
  const possibleWith = (key: string | undefined): Branches =>
    all.filter(branch => neededBy(branch) === undefined || neededBy(branch) === key)
  const byKey = new Map([...new Set(all.map(neededBy))].map(key => [key, possibleWith(key)]))
  const needingNothing = possibleWith(undefined)

  return (candidates, value, walk) => {
    if (candidates.length < MANY_BRANCHES || !hasFields(value)) return candidates
    const keys = walk.keysOf(value)
    if (keys.length > candidates.length) return candidates
    walk.spend(keys.length * PRICE.member)
    let found: Branches | undefined
    for (const key of keys) {
      const possible = byKey.get(key)
      if (possible !== undefined && found !== undefined) return candidates
      found ??= possible
    }
    found ??= needingNothing
    return found.length < candidates.length ? found : candidates
  }
}
