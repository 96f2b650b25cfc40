import type { Rule } from '../../../core/finding.js'
import { keywordRule, limitCode, type LimitKeyword, MISSING } from '../../../core/rules.js'
import { type Path, toField } from '../../../util/path.js'
import { lengthOf } from '../../../util/text.js'
import { own } from '../../../util/values.js'
import { areEqual } from '../equality.js'
import { PRICE } from '../prices.js'
import type { Walk } from '../state.js'
import { hasFields } from './fields.js'
import { uniqueCheck } from './unique.js'

/** The field that a `$data` pointer names. Its value may be a secret, so it is in no params. */
export interface Operand {
  readonly path: Path
  readonly value: unknown
}

/** Judges a value by a keyword whose argument is another field. */
export type DataKeyword = (value: unknown, other: Operand, walk: Walk) => void

/** Whether the walk has found a fault in the other field itself. */
export function hasOwnFault({ path }: Operand, walk: Walk): boolean {
  walk.spend(walk.findings.length)
  return walk.findings.some(
    finding =>
      finding.path.length === path.length && finding.path.every((step, i) => step === path[i])
  )
}

/** Ajv refuses the value where the other field has no type that the keyword can use. */
function failUnusable(rule: Rule, value: unknown, other: Operand, walk: Walk): void {
  if (walk.quiet || !hasOwnFault(other, walk)) walk.fail(rule, value)
}

/** What a limit is about. Undefined for a value of a type to which it does not apply. */
type Measure = (value: unknown, walk: Walk) => number | undefined

const amount: Measure = value => (typeof value === 'number' ? value : undefined)
const characters: Measure = value => (typeof value === 'string' ? lengthOf(value) : undefined)
const items: Measure = value => (Array.isArray(value) ? value.length : undefined)
const fields: Measure = (value, walk) => (hasFields(value) ? walk.keysOf(value).length : undefined)

type Comparison = (size: number, limit: number) => boolean

const atLeast: Comparison = (size, limit) => size >= limit
const atMost: Comparison = (size, limit) => size <= limit

function limit(keyword: LimitKeyword, measure: Measure, passes: Comparison): DataKeyword {
  const rule: Rule = { code: limitCode(keyword), keyword }
  return (value, other, walk) => {
    const size = measure(value, walk)
    if (size === undefined) return
    if (typeof other.value !== 'number') failUnusable(rule, value, other, walk)
    else if (!passes(size, other.value)) walk.fail(rule, value)
  }
}

const equals: DataKeyword = (value, other, walk) => {
  if (areEqual(value, other.value, walk, walk.depth) !== false) return
  const detail = { kind: 'other_field', field: toField(other.path) } as const
  walk.fail({ code: 'invalid_choice', keyword: 'const', detail }, value)
}

const isAmong: DataKeyword = (value, other, walk) => {
  const rule: Rule = { code: 'invalid_choice', keyword: 'enum' }
  const mayEqual = (choice: unknown): boolean => areEqual(value, choice, walk, walk.depth) !== false
  if (!Array.isArray(other.value)) failUnusable(rule, value, other, walk)
  else if (!other.value.some(mayEqual)) walk.fail(rule, value)
}

const hasRequired: DataKeyword = (value, other, walk) => {
  if (!hasFields(value)) return
  if (!Array.isArray(other.value)) return failUnusable(keywordRule('invalid'), value, other, walk)
  for (const key of other.value) {
    if (walk.stop || !walk.spend(PRICE.schema)) return
    const isMissing = typeof key === 'string' && own(value, key) === undefined
    if (isMissing) walk.failAt(key, MISSING, undefined)
  }
}

const isUnique: DataKeyword = (value, other, walk) => {
  if (!Array.isArray(value) || other.value === false) return
  if (other.value === true) uniqueCheck(value, walk)
  else failUnusable(keywordRule('invalid'), value, other, walk)
}

/** The keywords that the walk judges itself. The others are left to the validator. */
export const DATA_KEYWORDS: Readonly<Record<string, DataKeyword>> = {
  const: equals,
  enum: isAmong,
  required: hasRequired,
  uniqueItems: isUnique,
  minimum: limit('minimum', amount, atLeast),
  maximum: limit('maximum', amount, atMost),
  exclusiveMinimum: limit('exclusiveMinimum', amount, (size, bound) => size > bound),
  exclusiveMaximum: limit('exclusiveMaximum', amount, (size, bound) => size < bound),
  minLength: limit('minLength', characters, atLeast),
  maxLength: limit('maxLength', characters, atMost),
  minItems: limit('minItems', items, atLeast),
  maxItems: limit('maxItems', items, atMost),
  minProperties: limit('minProperties', fields, atLeast),
  maxProperties: limit('maxProperties', fields, atMost)
}
