import { childOf, type Fields, own } from '../../util/values.js'
import type { Detector } from '../clues.js'

/** An object with many keys of its own is no mere wrapper. */
const MOST_KEYS = 20

/** The object was sent inside another, as `{ user: { … } }` or `{ data: { … } }`. */
export const wrapped: Detector = clues => {
  const { field, depth } = clues
  if (field === undefined) return undefined
  const { key, parent } = field
  const keys = clues.search.keysOf(parent)
  if (keys.length > MOST_KEYS) return undefined
  const outline = clues.outlineAt(depth - 1)
  // The wrapper of a multipart form's field is the parser's, and points back at the form.
  const holdsField = (name: string): boolean =>
    childOf(parent[name], key) !== undefined && childOf(parent[name], 'fields') !== parent
  const [sentKey, rival] = keys.filter(name => outline?.declares(name) !== true && holdsField(name))
  // Of `{ old: { … }, new: { … } }`, either may have been meant.
  if (sentKey === undefined || rival !== undefined) return undefined

  // Another object may just have a field of the same name, such as `id`.
  const inner = parent[sentKey] as Fields
  const required = clues.peersAt(depth - 1).flatMap(peer => peer.required)
  const isInside = (name: string): boolean => own(inner, name) !== undefined
  const isOutside = (name: string): boolean => own(parent, name) !== undefined
  const hasAllRequired = required.every(isInside) && !required.some(isOutside)
  const hasFieldOutside = keys.some(name => outline?.declares(name))
  const isEvident = required.length > 1 || !hasFieldOutside
  const isWrapper = keys.length === 1 || (hasAllRequired && isEvident)
  if (!isWrapper || clues.fits(inner[key]) === false) return undefined
  const mend = { kind: 'unwrap', depth: depth - 1, key: sentKey } as const
  return { name: 'wrapped', sentKey, mend: clues.isAllText ? undefined : mend }
}
