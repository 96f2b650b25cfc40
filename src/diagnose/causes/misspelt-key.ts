import { alternativesOf } from '../../core/finding.js'
import { USUAL_HEADERS } from '../../request/headers.js'
import { admits } from '../../schema/accepted.js'
import { surePeers } from '../../schema/peers.js'
import {
  isOtherWord,
  isRecased,
  nearestTo,
  priceOfSuggestion,
  suggest
} from '../../util/suggest.js'
import { isObject } from '../../util/values.js'
import type { Clues, Detector } from '../clues.js'

/**
 * Whether a key is a usual header, is nearer to another field than to `wanted`, or matches
 * `patternProperties`.
 */
function hasOtherUse(sent: string, wanted: string, depth: number, clues: Clues): boolean {
  if (clues.finding.part.place === 'headers' && USUAL_HEADERS.has(sent)) return true
  const fields = clues.outlineAt(depth)?.fields ?? []
  if (!clues.budget.spend(priceOfSuggestion(sent, fields))) return true
  if (!nearestTo(sent, [wanted, ...fields]).includes(wanted)) return true
  const peers = clues.nodesAt(depth).flatMap(surePeers)
  const patterns = peers.flatMap(peer => peer.map('patternProperties'))
  if (patterns.length === 0) return false

  // A key that `propertyNames` refuses has no use. That rule may also guard a slow pattern.
  const nameSchemas = clues.peersAt(depth).flatMap(peer => peer.one('propertyNames') ?? [])
  if (clues.fits(sent, nameSchemas) === false) return false
  return patterns.some(
    ([pattern, { document }]) => clues.fits(sent, document.nodeForPattern(pattern)) !== false
  )
}

/** The undeclared key of the object at `depth` that is a near miss of `wanted`. */
function sentFor(wanted: string, depth: number, clues: Clues): string | undefined {
  const object = clues.valueAt(depth)
  if (!isObject(object)) return undefined
  const outline = clues.outlineAt(depth)
  const keys = clues.search.keysOf(object)
  if (!clues.budget.spend(keys.length)) return undefined
  const undeclared = keys.filter(key => outline?.declares(key) !== true)
  if (!clues.budget.spend(priceOfSuggestion(wanted, undeclared))) return undefined
  const sent = suggest(wanted, undeclared)
  if (sent === undefined || isOtherWord(sent, wanted)) return undefined
  return hasOtherUse(sent, wanted, depth, clues) ? undefined : sent
}

/** `emial` or `first_name` was sent for a missing field. */
export const misspeltKey: Detector = clues => {
  const { field, depth } = clues
  const sentKey = field && sentFor(field.key, depth - 1, clues)
  if (field === undefined || sentKey === undefined) return undefined
  // A value with faults of its own may still be of the field's kind.
  const value = field.parent[sentKey]
  const isOfItsKind = (): boolean => clues.nodesAt().every(node => admits(node, value))
  const isEvident = isRecased(sentKey, field.key) || isOfItsKind() || clues.fits(value)
  if (isEvident === false) return undefined
  // A path parameter has its name from the route, so the sender cannot rename it.
  const mend = clues.finding.part.place === 'params' ? undefined : clues.renamedFrom(sentKey)
  return { name: 'misspelt_key', sentKey, mend }
}

/** The same, for a field that one of a union's branches needs. */
export const misspeltAlternative: Detector = clues => {
  const { finding, depth } = clues
  for (const { path, rule } of alternativesOf(finding.rule)?.flat() ?? []) {
    if (rule.code !== 'required' || path.length !== depth + 1) continue
    const to = String(path[depth])
    const sentKey = sentFor(to, depth, clues)
    if (sentKey === undefined) continue
    return { name: 'misspelt_key', sentKey, mend: { kind: 'rename', depth, from: sentKey, to } }
  }
  return undefined
}
