import type { Finding, Rule } from '../../../core/finding.js'
import { reusable, typeRule } from '../../../core/rules.js'
import { bitsOf, maskOf, NULL_OR_BOOLEAN, OBJECT } from '../../../schema/type-bits.js'
import { type Fields, isObject, typeOf } from '../../../util/values.js'
import { runValidator, type Validator } from '../../validator.js'
import { isFlag } from '../coercions.js'
import { PRICE, priceOfReading } from '../prices.js'
import { isJsonType, schemaOf } from '../probe-schemas.js'
import { accept, type Check, type NodeContext, type PreparedSchema, type Walk } from '../state.js'
import { passingFiles } from './file.js'

const REFUSED = Symbol('refused')

/** The only scalars that Ajv coerces to null or to a boolean. */
const MAY_BECOME_FLAGS: readonly unknown[] = [null, false, 0, 1, '', 'true', 'false']

/** A list may be unwrapped first, so only the validator can tell. */
const mayBecomeFlag = (value: unknown): boolean =>
  Array.isArray(value) || MAY_BECOME_FLAGS.includes(value)

/** A list of one is unwrapped before it is coerced. */
const holdsFlag = (value: unknown): boolean => isFlag(Array.isArray(value) ? value[0] : value)

const isMistyped = ({ rule }: Finding): boolean => rule.code === 'invalid_type'

/**
 * Checks the node's `type` before `rest`. A value of another type is coerced by the route's own
 * compiler, or refused.
 */
export function withType(context: NodeContext, rest: Check): Check {
  const { node, plan } = context
  const { dialect } = plan
  const { types } = node
  if (types.length === 0) return rest
  if (!types.every(isJsonType)) {
    return (value, walk) => {
      walk.doubts++
      return value
    }
  }
  const mask = maskOf(types)
  const takesOnlyFlags = dialect.isAjv && (mask & ~NULL_OR_BOOLEAN) === 0
  const namedFields = node.map('properties').length > 0
  const rules = new Map<string, Rule>()
  const afterCoercion: PreparedSchema = { ...plan.prepared(node), check: rest }
  let coercer: Validator | undefined
  /** The walk in which this schema is checking a list that it has made of a lone value. */
  let wrappingIn: Walk | undefined

  function coerce(value: unknown, walk: Walk): unknown {
    const isWorthAsking =
      dialect.coerces && walk.coerces
        ? !isObject(value) && mask !== OBJECT
        : typeof value === 'number' && !Number.isFinite(value)
    if (!isWorthAsking) return REFUSED
    if (takesOnlyFlags && !mayBecomeFlag(value)) return REFUSED
    coercer ??= dialect.validator(
      walk.input.compile,
      schemaOf('object', { properties: { value: schemaOf(types) } })
    )
    const scalar: unknown = Array.isArray(value) ? value[0] : value
    walk.spend(PRICE.question + (typeof scalar === 'string' ? priceOfReading(scalar) : 0))
    if (dialect.isAjv && coercer !== undefined) {
      const holder = { value }
      return coercer(holder) === true ? holder.value : REFUSED
    }
    const outcome = coercer && runValidator(coercer, { value })
    return outcome?.state === 'accepted' ? (outcome.value as Fields).value : REFUSED
  }

  function mismatch(value: unknown, walk: Walk): unknown {
    // A recursive schema would wrap the item of that list again, without end.
    const coerced = wrappingIn === walk ? REFUSED : coerce(value, walk)
    if (coerced === REFUSED) return refuse(value, walk)
    if (!Array.isArray(coerced)) return checkCoerced(value, coerced, walk)
    wrappingIn = walk
    try {
      return checkCoerced(value, coerced, walk)
    } finally {
      wrappingIn = undefined
    }
  }

  function checkCoerced(value: unknown, coerced: unknown, walk: Walk): unknown {
    if (walk.coercions !== undefined && walk.spend(PRICE.changedKey + 2 * walk.depth)) {
      walk.coercions.note(walk.path, coerced)
    }
    const isWrapped = walk.input.isJson && Array.isArray(coerced)
    const isMisread = holdsFlag(value) || (typeof value === 'number' && isFlag(coerced))
    const mayBeMisread = isWrapped || isMisread
    if (walk.quiet || rest === accept || !mayBeMisread) return rest(coerced, walk)

    // A fault in what coercion has made would be about a value that nobody sent.
    if (walk.test(afterCoercion, coerced) !== 'fail') return walk.tested
    if (isMisread) return refuse(value, walk)
    const findings = walk.trial(afterCoercion, coerced)
    if (findings.some(isMistyped)) return refuse(value, walk)
    for (const finding of findings) walk.add(finding)
    return coerced
  }

  function refuse(value: unknown, walk: Walk): unknown {
    if (walk.quiet) {
      walk.stop = true
      return value
    }
    const actual = typeOf(value)
    if (!rules.has(actual)) {
      rules.set(actual, reusable(typeRule(Object.freeze(types), actual, namedFields)))
    }
    walk.fail(rules.get(actual)!, value)
    return value
  }

  if (rest === accept) {
    return (value, walk) => ((bitsOf(value) & mask) === 0 ? mismatch(value, walk) : value)
  }
  return passingFiles(context, (value, walk) =>
    (bitsOf(value) & mask) === 0 ? mismatch(value, walk) : rest(value, walk)
  )
}
