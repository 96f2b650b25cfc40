import { type Fields, isContainer, isPlain, setOwn } from './values.js'

const isCopied = (value: unknown): value is Fields => Array.isArray(value) || isPlain(value)

/**
 * Copies arrays and plain objects at any depth, cycles included. `mayCopy` is called with the size
 * of each. Returns undefined as soon as it returns false.
 */
export function deepCopy(data: unknown, mayCopy?: (size: number) => boolean): unknown {
  // Only a container that holds others can be part of a cycle, and most hold none.
  const parents = new Map<object, Fields>()
  let isRefused = false

  function shallowCopy(value: unknown): unknown {
    if (isRefused || !isCopied(value)) return value
    const known = parents.get(value)
    if (known !== undefined) return known
    const members: unknown[] = Array.isArray(value) ? value : Object.values(value)
    isRefused = mayCopy?.(members.length) === false
    if (isRefused) return value
    const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Fields
    if (members.some(isContainer)) parents.set(value, copy)
    return copy
  }

  const root = shallowCopy(data)
  // The loop also visits the containers that it adds to `parents`, so no recursion is needed.
  for (const copy of parents.values()) {
    if (Array.isArray(copy)) {
      for (let i = 0; i < copy.length; i++) copy[i] = shallowCopy(copy[i])
    } else {
      for (const key of Object.keys(copy)) setOwn(copy, key, shallowCopy(copy[key]))
    }
  }
  return isRefused ? undefined : root
}
