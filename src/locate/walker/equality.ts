import { MAX_DEPTH } from '../../core/limits.js'
import { type Fields, isContainer } from '../../util/values.js'
import { PRICE, priceOfReading } from './prices.js'
import type { Walk } from './state.js'

const isOpaque = (value: unknown): boolean => ArrayBuffer.isView(value)

/** Pays for a look into a container. False past the budget or the limit on nesting. */
function mayOpen(walk: Walk, depth: number): boolean {
  if (depth <= MAX_DEPTH) return walk.spend(4 * PRICE.comparison)
  walk.leaveOut()
  return false
}

/**
 * Whether two JSON values are equal, whatever the order of their keys. Returns undefined if
 * unknown.
 */
export function areEqual(a: unknown, b: unknown, walk: Walk, depth: number): boolean | undefined {
  const isSameLength = typeof a === 'string' && typeof b === 'string' && a.length === b.length
  if (!walk.spend(isSameLength ? 1 + (a.length >> 6) : 1)) return undefined
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object') return false
  if (isOpaque(a) || isOpaque(b)) {
    walk.doubts++
    return undefined
  }
  if (!isContainer(a) || !isContainer(b)) return false
  if (Array.isArray(a) !== Array.isArray(b)) return false
  if (!mayOpen(walk, depth)) return undefined
  if (Array.isArray(a) && Array.isArray(b)) return haveEqualItems(a, b, walk, depth + 1)
  return haveEqualFields(a, b, walk, depth + 1)
}

function haveEqualItems(
  a: unknown[],
  b: unknown[],
  walk: Walk,
  depth: number
): boolean | undefined {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) {
    const isEqual = areEqual(a[i], b[i], walk, depth)
    if (isEqual !== true) return isEqual
  }
  return true
}

function haveEqualFields(a: Fields, b: Fields, walk: Walk, depth: number): boolean | undefined {
  const keys = walk.keysOf(a)
  if (keys.length !== walk.keysOf(b).length) return false
  for (const key of keys) {
    walk.spend(PRICE.comparison)
    const isEqual = Object.hasOwn(b, key) && areEqual(a[key], b[key], walk, depth)
    if (isEqual !== true) return isEqual
  }
  return true
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1)
  return product ^ (product >>> 15)
}

const double = new Float64Array(1)
const halves = new Int32Array(double.buffer)

function hashOfText(text: string, walk: Walk): number {
  if (!walk.spend(priceOfReading(text))) return 0
  let hash = 1
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i))
  return hash
}

/** A number that is the same for equal values. Unequal ones may share it. */
export function hashOf(value: unknown, walk: Walk, depth: number): number {
  walk.spend(PRICE.comparison)
  if (typeof value === 'string') return hashOfText(value, walk)
  if (typeof value === 'number') {
    // Adding 0 turns -0 into 0.
    double[0] = value + 0
    return mix(mix(mix(2, halves[0]!), halves[1]!), 0)
  }
  if (typeof value === 'boolean') return value ? 3 : 4
  if (!isContainer(value)) return 5
  if (!mayOpen(walk, depth)) return 0
  let hash = 6
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length && !walk.stop; i++) {
      hash = mix(hash, hashOf(value[i], walk, depth + 1))
    }
    return mix(hash, value.length)
  }
  for (const key of walk.keysOf(value)) {
    if (walk.stop) break
    // A sum does not depend on the order of the keys.
    hash = (hash + mix(hashOfText(key, walk), hashOf(value[key], walk, depth + 1))) | 0
  }
  return hash
}
