import type { Rule } from '../../model/finding.js'
import { locate, valueAt } from '../../model/locate.js'
import { parsePointer, type Path, toField } from '../../model/path.js'
import { isLimitKeyword, limitCode } from '../../model/rules.js'
import { lengthOf } from '../../util/text.js'
import { isContainer, isObject } from '../../util/values.js'
import { isWalked } from '../schema/vocabulary.js'
import type { NodeContext } from '../walk/plan.js'
import { PRICE, priceOfReading } from '../walk/prices.js'
import type { Check } from '../walk/state.js'

type Comparison = (value: unknown, other: unknown) => boolean | undefined

const compare =
  (passes: (value: number, limit: number) => boolean): Comparison =>
  (value, other) =>
    typeof value !== 'number' || (typeof other === 'number' ? passes(value, other) : undefined)
const compareLength =
  (passes: (length: number, limit: number) => boolean): Comparison =>
  (value, other) =>
    typeof value !== 'string' || compare(passes)(lengthOf(value), other)

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  // The other value may not have been coerced yet.
  const: (value, other) =>
    isContainer(value) || isContainer(other) ? undefined : String(value) === String(other),
  minimum: compare((value, limit) => value >= limit),
  maximum: compare((value, limit) => value <= limit),
  exclusiveMinimum: compare((value, limit) => value > limit),
  exclusiveMaximum: compare((value, limit) => value < limit),
  minLength: compareLength((length, limit) => length >= limit),
  maxLength: compareLength((length, limit) => length <= limit)
}

function follow(pointer: string, from: Path, data: unknown): Path {
  const [, up, rest = ''] = /^(\d*)(.*)$/s.exec(pointer)!
  const start = up === '' ? [] : from.slice(0, from.length - Number(up))
  return [...start, ...locate(parsePointer(rest), valueAt(data, start))]
}

/** The other field's value may be a secret, so it is in no fault's params. */
function dataReferenceCheck(keyword: string, pointer: string): Check {
  return (value, walk) => {
    const path = follow(pointer, walk.path, walk.input.data)
    const other = valueAt(walk.input.data, path)
    const text = [value, other].find(operand => typeof operand === 'string') ?? ''
    walk.readsBeyondValue++
    if (!walk.spend(PRICE.dataReference + 4 * path.length + priceOfReading(text))) return value
    const passes = other === undefined || COMPARISONS[keyword]?.(value, other)
    if (passes === undefined) walk.doubts++
    if (passes !== false) return value
    const rule: Rule = isLimitKeyword(keyword)
      ? { code: limitCode(keyword), keyword }
      : { code: 'invalid_choice', keyword, detail: { kind: 'other_field', field: toField(path) } }
    walk.fail(rule, value)
    return value
  }
}

/** The keywords whose argument is Ajv's `{ $data: pointer }`, which names another field. */
export function dataReferenceChecks({ node }: NodeContext): Check[] {
  return Object.entries(node.keywords).flatMap(([keyword, argument]) => {
    if (!isWalked(keyword) || !isObject(argument)) return []
    return typeof argument.$data === 'string' ? dataReferenceCheck(keyword, argument.$data) : []
  })
}
