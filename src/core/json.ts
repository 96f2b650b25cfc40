import { type Fields, setOwn } from '../util/values.js'
import { MAX_BYTES, MAX_DEPTH } from './limits.js'

/** Told of each member that had to be left out, and why. */
export type LogOmission = (cause: unknown) => void

/**
 * A copy of any value that `JSON.stringify` is sure to take. A BigInt becomes a string, a Set a
 * list and a Map an object. A cycle, a member that throws, and whatever lies too deep or past more
 * values than a response has bytes, is left out.
 */
export function toJson(root: unknown, logOmission?: LogOmission): unknown {
  const ancestors: object[] = []
  let room = MAX_BYTES

  function read(parent: object, key: string | number): unknown {
    try {
      return copy((parent as Fields)[key])
    } catch (cause) {
      logOmission?.(cause)
      return undefined
    }
  }

  function copy(given: unknown): unknown {
    const value: unknown =
      typeof (given as Fields | null)?.toJSON === 'function' ? (given as Date).toJSON() : given
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'number') return Number.isFinite(value) ? value : null
    if (typeof value === 'function' || typeof value === 'symbol') return undefined
    if (typeof value !== 'object' || value === null) return value
    if (ancestors.includes(value)) throw new TypeError('the value holds itself')
    if (ancestors.length >= MAX_DEPTH) {
      throw new RangeError(`the value is nested more than ${MAX_DEPTH} levels deep`)
    }
    ancestors.push(value)
    try {
      if (Array.isArray(value) || value instanceof Set) {
        return copyList(Array.isArray(value) ? value : [...value])
      }
      return copyObject(value instanceof Map ? Object.fromEntries(value) : value)
    } finally {
      ancestors.pop()
    }
  }

  function copyList(list: readonly unknown[]): unknown[] {
    const result = []
    for (let i = 0; i < list.length && room-- > 0; i++) result.push(read(list, i) ?? null)
    return result
  }

  function copyObject(object: object): Fields {
    const result = {}
    for (const key of Object.keys(object)) {
      if (ancestors.length > 1 && room-- <= 0) break
      const member = read(object, key)
      if (member !== undefined) setOwn(result, key, member)
    }
    return result
  }

  return read({ root }, 'root')
}
