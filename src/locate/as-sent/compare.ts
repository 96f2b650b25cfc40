import { MAX_DEPTH } from '../../core/limits.js'
import { perNode } from '../../schema/document.js'
import type { NodeOutline } from '../../schema/node-outline.js'
import { bitsOf, maskOf } from '../../schema/type-bits.js'
import { childOf, type Fields, isContainer, isObject } from '../../util/values.js'
import type { ValidatorDialect } from '../walker/dialect.js'

/** The option of Ajv's that makes a kind of change. */
export type ChangingOption = 'removeAdditional' | 'useDefaults' | 'coerceTypes'

/** What stays of a scalar however often Ajv coerces it: `true`, `'1'` and `1` all mean 1. */
function meaningOf(scalar: unknown): unknown {
  if (scalar === 'true') return 1
  if (scalar === 'false') return 0
  const number = Number(scalar)
  return Number.isNaN(number) ? scalar : number
}

const isListOfOne = (value: unknown): value is [unknown] =>
  Array.isArray(value) && value.length === 1

const typeMaskOf = perNode(node => maskOf(node.types))

/** Whether one of the value's schemas refuses the type of `sent`, and one takes that of `seen`. */
function mayCoerce(sent: unknown, seen: unknown, at: NodeOutline): boolean {
  const masks = at.applied.map(typeMaskOf)
  const isRefused = masks.some(mask => mask !== 0 && (bitsOf(sent) & mask) === 0)
  return isRefused && masks.some(mask => (bitsOf(seen) & mask) !== 0)
}

/** Each method tells whether Ajv may have made `seen` of `sent`, and notes by which options. */
class Comparison {
  readonly options = new Set<ChangingOption>()

  constructor(private readonly dialect: ValidatorDialect) {}

  values(sent: unknown, seen: unknown, at: NodeOutline, depth: number): boolean {
    // No walk looks deeper than this.
    if (sent === seen || depth > MAX_DEPTH) return true
    if (isObject(sent)) return isObject(seen) && this.objects(sent, seen, at, depth + 1)
    if (Array.isArray(sent) && Array.isArray(seen)) return this.lists(sent, seen, at, depth + 1)
    const isEmpty = sent === null || sent === ''
    return this.coerced(sent, seen, at, depth + 1) || (isEmpty && this.filled(seen, at, depth))
  }

  private coerced(sent: unknown, seen: unknown, at: NodeOutline, depth: number): boolean {
    if (!this.dialect.coerces || !mayCoerce(sent, seen, at)) return false
    this.options.add('coerceTypes')
    let before = isListOfOne(sent) ? sent[0] : sent
    let after = seen
    for (let level = depth; level < MAX_DEPTH && isListOfOne(after); level++) after = after[0]
    if (isContainer(before) || isContainer(after)) return false
    before = meaningOf(before)
    return before === meaningOf(after)
  }

  private filled(seen: unknown, at: NodeOutline, depth: number): boolean {
    this.options.add('useDefaults')
    if (this.dialect.defaults === false) return false
    return at.applied.some(
      ({ keywords }) =>
        keywords.default !== undefined && this.values(keywords.default, seen, at, depth + 1)
    )
  }

  private mayStrip(key: string, at: NodeOutline): boolean {
    return at.applied.some(
      node =>
        this.dialect.stripsKeysOf(node) && childOf(node.keywords.properties, key) === undefined
    )
  }

  private lists(sent: unknown[], seen: unknown[], at: NodeOutline, depth: number): boolean {
    if (seen.length < sent.length) return false
    for (let i = 0; i < seen.length; i++) {
      const item = at.child(i)
      const isAccountedFor =
        i < sent.length
          ? this.values(sent[i], seen[i], item, depth)
          : this.filled(seen[i], item, depth)
      if (!isAccountedFor) return false
    }
    return true
  }

  private objects(sent: Fields, seen: Fields, at: NodeOutline, depth: number): boolean {
    let shared = 0
    for (const key in seen) {
      const member = seen[key]
      if (Object.hasOwn(sent, key)) {
        shared++
        if (sent[key] === member) continue
        if (!this.values(sent[key], member, at.child(key), depth)) {
          // One branch may have stripped the field, and the next filled in its default.
          if (!this.mayStrip(key, at) || !this.filled(member, at.child(key), depth)) return false
        }
      } else if (!this.filled(member, at.child(key), depth)) return false
    }
    const keys = Object.keys(sent)
    if (keys.length === shared) return true
    this.options.add('removeAdditional')
    return keys.every(key => Object.hasOwn(seen, key) || this.mayStrip(key, at))
  }
}

/**
 * The options by which Ajv has made `seen` of `sent`. Returns undefined if the schema cannot
 * account for a difference: then a hook or a parser was at work. No validator is run to find this
 * out.
 */
export function changesBetween(
  sent: unknown,
  seen: unknown,
  root: NodeOutline,
  dialect: ValidatorDialect
): ReadonlySet<ChangingOption> | undefined {
  const comparison = new Comparison(dialect)
  return comparison.values(sent, seen, root, 0) ? comparison.options : undefined
}
