import type { Clues } from '../clues.js'

/**
 * A text that was sent where a list or an object may stand, at `depth` steps of the fault's path.
 */
export interface LoneText {
  readonly text: string
  readonly depth: number
}

/** Fastify makes a list of one out of a text, so the fault may be the list's or its only item's. */
export function loneTexts(clues: Clues): LoneText[] {
  const { value, path } = clues.finding
  const { depth } = clues
  if (Array.isArray(value) && value.length === 1 && typeof value[0] === 'string') {
    return [{ text: value[0], depth }]
  }
  if (typeof value !== 'string') return []
  const list = path.at(-1) === 0 ? clues.valueAt(depth - 1) : undefined
  const isOnlyItem = typeof list === 'string' || (Array.isArray(list) && list.length === 1)
  const depths = isOnlyItem ? [depth, depth - 1] : [depth]
  return depths.map(at => ({ text: value, depth: at }))
}
