// `guests[0][name]` was sent, but the parser has kept it as one key.
import type { Clues, Detector } from '../clues.js'

/** Whether the schema declares a field that may be a list or an object. */
function mayNest(key: string, clues: Clues): boolean {
  const outline = clues.outlineAt(0)
  if (outline?.declares(key) !== true) return false
  const { types } = outline.child(key)
  return types === undefined || types.includes('array') || types.includes('object')
}

/** The key that was meant to fill a missing field. */
export const flatKey: Detector = clues => {
  const { field, depth } = clues
  if (field === undefined || depth !== 1 || !clues.isFlat) return undefined
  const keys = clues.part.keysOf(field.parent)
  if (!clues.part.spend(keys.length) || !mayNest(field.key, clues)) return undefined
  const start = `${field.key}[`
  const isUndeclared = (key: string): boolean => clues.outlineAt(0)?.declares(key) !== true
  const sentKey = keys.find(key => key.startsWith(start) && key.endsWith(']') && isUndeclared(key))
  return sentKey === undefined ? undefined : { name: 'flat_key', sentKey }
}

/** The same key, where unknown keys are refused. */
export const unknownFlatKey: Detector = clues => {
  const sentKey = clues.field?.key
  if (sentKey === undefined || clues.depth !== 1 || !clues.isFlat) return undefined
  const key = /^([^[]{1,64})\[.{0,200}\]$/.exec(sentKey)?.[1]
  return key !== undefined && mayNest(key, clues) ? { name: 'flat_key', sentKey } : undefined
}
