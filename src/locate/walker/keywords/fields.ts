import type { SchemaNode } from '../../../schema/document.js'
import { type Fields, isContainer, setOwn } from '../../../util/values.js'
import type { ValidatorDialect } from '../dialect.js'
import { PRICE } from '../prices.js'
import type { Walk } from '../state.js'

/** Whether the object keywords apply to a value. */
export const hasFields = (value: unknown): value is Fields =>
  isContainer(value) && !Array.isArray(value)

/** The object to write a change to: a copy of `original`, made once. */
export function writable(current: Fields, original: Fields, walk: Walk): Fields {
  if (current !== original) return current
  const keys = walk.keysOf(original)
  const copy = {}
  if (!walk.spend(PRICE.changedKey * (1 + keys.length))) return copy
  // V8 is many times slower to add keys to a copy that was made by spreading.
  for (const key of keys) setOwn(copy, key, original[key])
  return copy
}

/** `current` with one member changed, if a later keyword will read it. */
export function withMember(
  current: Fields,
  original: Fields,
  key: string,
  member: unknown,
  walk: Walk
): Fields {
  if (!walk.rereads(key) || !walk.spend(PRICE.changedKey)) return current
  const copy = writable(current, original, walk)
  setOwn(copy, key, member)
  return copy
}

/** What Ajv replaces under `useDefaults: 'empty'`. */
const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === ''

/**
 * Gives a member's value with its default filled in, where the schema has one and the validator
 * uses them.
 */
export function defaultFor(
  { keywords }: SchemaNode,
  { defaults }: ValidatorDialect
): ((value: unknown) => unknown) | undefined {
  const fallback = keywords.default
  if (fallback === undefined || defaults === false) return undefined
  if (defaults === 'empty') return value => (isEmpty(value) ? fallback : value)
  return value => (value === undefined ? fallback : value)
}
