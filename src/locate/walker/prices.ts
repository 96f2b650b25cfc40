import { alternativesOf, choicesOf, type Finding } from '../../core/finding.js'

/** What each kind of work costs, in steps. A step is 10 to 20 nanoseconds. */
export const PRICE = {
  /** Looking at one item or field. */
  member: 1,
  /** Applying one schema to one value. */
  schema: 2,
  /** Trying a schema for its verdict alone. */
  test: 4,
  /** Asking the validator about a pattern, a format or a coercion, before the text's own price. */
  question: 5,
  /** Listing one key of an object that is too large for V8 to keep its keys at hand. */
  keyOfLargeObject: 16,
  /** Copying, adding or removing one key of an object. */
  changedKey: 8,
  /** Copying an object or a list for one of the app's own keywords, before its members. */
  copy: 130,
  copiedMember: 24,
  /** Hashing or comparing one value. */
  comparison: 2,
  /** Following a `$data` pointer. */
  dataReference: 80,
  /** Calling one of the app's own keywords. */
  appKeyword: 150,
  /** Catching what such a keyword throws, with its stack trace. */
  exception: 1000,
  /** Passing over a fault that repeats one of too many. */
  repeat: 10,
  /** Recording a fault, and telling it from the others. */
  finding: 100
} as const

/** One pass over a text in JavaScript, or by a regular expression. */
export const priceOfReading = (text: string): number => text.length >> 2

/** A finding is compared by its path, its choices and its alternatives, so it pays for them. */
export function priceOfFinding({ path, rule }: Finding): number {
  let price = PRICE.finding + 2 * Math.min(choicesOf(rule)?.length ?? 0, 100)
  let characters = 0
  for (const step of path) characters += typeof step === 'string' ? step.length : 0
  price += 8 * path.length + (Math.min(characters, 4000) >> 1)
  for (const branch of alternativesOf(rule) ?? []) price += 30 * branch.length
  return price
}
