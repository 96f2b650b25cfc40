import { duplicateRule } from '../../../core/rules.js'
import { areEqual, hashOf } from '../equality.js'
import { PRICE } from '../prices.js'
import type { Check, Walk } from '../state.js'

/** Up to this many items, comparing each pair is quicker than a table. */
const FEW_ITEMS = 6

function comparePairs(items: readonly unknown[], walk: Walk): void {
  for (let i = 1; i < items.length && !walk.stop; i++) {
    for (let first = 0; first < i; first++) {
      if (areEqual(items[first], items[i], walk, walk.depth) !== true) continue
      walk.failAt(i, duplicateRule(first), items[i])
      break
    }
  }
}

/**
 * A sender can choose values that collide in a `Map`, and that work could not be counted. In a
 * table of our own, every collision is paid for.
 */
function compareByHash(items: readonly unknown[], count: number, walk: Walk): void {
  if (!walk.spend(count >> 1)) return
  const size = 1 << (33 - Math.clz32(count))
  const slots = new Array<number>(size).fill(-1)
  const hashes = new Array<number>(count)
  let pastOverflow = 0
  for (let i = 0; i < count && !walk.stop; i++) {
    if (walk.overflow !== undefined && walk.skipsRest(pastOverflow++)) break
    const hash = hashOf(items[i], walk, walk.depth)
    hashes[i] = hash
    for (let slot = hash & (size - 1); walk.spend(PRICE.member); slot = (slot + 1) & (size - 1)) {
      const first = slots[slot]!
      if (first === -1) {
        slots[slot] = i
        break
      }
      if (hashes[first] === hash && areEqual(items[first], items[i], walk, walk.depth) === true) {
        walk.failAt(i, duplicateRule(first), items[i])
        break
      }
    }
  }
}

export const uniqueCheck: Check = (value, walk) => {
  if (!Array.isArray(value) || !walk.descend(Math.min(value.length, 1))) return value
  if (value.length <= FEW_ITEMS) comparePairs(value, walk)
  else compareByHash(value, walk.reach(value.length), walk)
  return value
}
