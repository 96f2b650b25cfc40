import { asSegment, type Path, type Segment } from '../model/path.js'

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** An object or array that may be looked into. An uploaded file's bytes are not. */
export const isContainer = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function'

/** True for object literals and for the prototype-less objects that query parsers make. */
export function isPlain(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** The name of a value's JSON type. Every number is a `number`. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

export const own = <T>(
  object: Readonly<Record<string, T>> | undefined,
  key: Segment
): T | undefined => (object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined)

export const childOf = (value: unknown, key: Segment): unknown =>
  isContainer(value) ? own(value, key) : undefined

export const valueAt = (data: unknown, path: Path): unknown => path.reduce(childOf, data)

/** Assigns a key, `__proto__` included, as an ordinary member. */
export function setOwn(object: object, key: Segment, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true
    })
  else (object as Fields)[key] = value
}

/** Turns a pointer's keys into a path. Digits are an index, unless `data` has an object there. */
export function locate(keys: readonly string[], data: unknown): Segment[] {
  let value = data
  return keys.map(key => {
    const segment = isObject(value) ? key : asSegment(key)
    value = childOf(value, key)
    return segment
  })
}

const isCopied = (value: unknown): value is Fields => Array.isArray(value) || isPlain(value)

/**
 * Copies arrays and plain objects at any depth, cycles included. `mayCopy` is asked with each
 * one's size. Once it says no, the copying ends and the result is nothing.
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
  for (const copy of parents.values()) {
    if (Array.isArray(copy)) for (let i = 0; i < copy.length; i++) copy[i] = shallowCopy(copy[i])
    else for (const key of Object.keys(copy)) setOwn(copy, key, shallowCopy(copy[key]))
  }
  return isRefused ? undefined : root
}

/** A string's length in code points, as JSON Schema counts it. */
export function lengthOf(text: string): number {
  let length = text.length
  for (let i = 0; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xd800 && (text.charCodeAt(i + 1) & 0xfc00) === 0xdc00)
      length--
  }
  return length
}

export const clip = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`

/** A text with its full-width and half-width characters in their usual form. */
export const narrowed = (text: string): string =>
  text.replace(/[\uFF01-\uFF9F]+/g, run => run.normalize('NFKC'))

export const snakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase()

/** The first `count` items. A lazy list is read no further. */
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = []
  for (const item of items) if (taken.push(item) >= count) break
  return taken
}
