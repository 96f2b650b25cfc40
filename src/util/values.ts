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
  key: string | number
): T | undefined => (object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined)

export const childOf = (value: unknown, key: string | number): unknown =>
  isContainer(value) ? own(value, key) : undefined

/** Assigns a key, `__proto__` included, as an ordinary member. */
export function setOwn(object: object, key: string | number, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true
    })
  } else (object as Fields)[key] = value
}

/** The first `count` items. A lazy list is read no further. */
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = []
  for (const item of items) if (taken.push(item) >= count) break
  return taken
}

/** Whether the data has containers nested more than `depth` levels deep. */
export function isDeeperThan(data: unknown, depth: number): boolean {
  if (!isContainer(data)) return false
  if (depth === 0) return true
  const members: unknown[] = Array.isArray(data) ? data : Object.values(data)
  return members.some(member => isDeeperThan(member, depth - 1))
}

/** The items for which `score` is highest. */
export function bestBy<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score)
  const best = scores.reduce((a, b) => Math.max(a, b), -Infinity)
  return items.filter((_, i) => scores[i] === best)
}
