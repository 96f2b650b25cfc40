// A body that exceeds any of these limits is not parsed, and only the status is reported. Together
// they keep the memory for parsing one body within 128 MB.

/** Characters of a text. */
export const MAX_LENGTH = 8e6
/** Values in a document. In a text, each character that could start one counts as one. */
const MAX_VALUES = 4e5
export const MAX_DEPTH = 256
/** Characters of one field or pointer. */
export const MAX_PATH_LENGTH = 1e6
/** Characters of all paths together, where each step counts `STEP_SIZE` more. */
export const MAX_PATHS_SIZE = 4e6
export const STEP_SIZE = 8

// Exceeding one of these limits affects only the derived value. The problem is still parsed.

/** Characters of a `type` that is resolved. */
export const MAX_TYPE_LENGTH = 2000
/** Fields in the result of `nestedErrors`, with their containers. */
export const MAX_NESTED_FIELDS = 5e4
/** Holes in all of its lists together. */
export const MAX_HOLES = 1e4

/** Counts towards a limit, and throws past it. */
export type Spend = (amount: number) => void

export function assertWithin(amount: number, limit: number): void {
  if (amount > limit) throw new RangeError('The body is too large')
}

export function allowance(limit: number): Spend {
  let spent = 0
  return amount => assertWithin((spent += amount), limit)
}

/** Throws for a text whose parsing could take too much memory. */
export function checkText(text: string): void {
  assertWithin(text.length, MAX_LENGTH)
  const spend = allowance(MAX_VALUES)
  const valueStart = /[[{,:<&]/g
  while (valueStart.test(text)) spend(1)
}

/** Throws for a parsed value that is too large or too deep, as one that holds itself is. */
export function checkValue(value: unknown, depth = 0, spend = allowance(MAX_VALUES)): void {
  spend(1)
  assertWithin(depth, MAX_DEPTH)
  if (typeof value !== 'object' || value === null) return
  // Lists and byte buffers are iterated in place, since `Object.values` would copy them.
  const children = Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value)
  for (const child of children) checkValue(child, depth + 1, spend)
}
