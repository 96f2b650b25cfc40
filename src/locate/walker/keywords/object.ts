import { BAD_FIELD_NAME, limitRule, reusable } from '../../../core/rules.js'
import { own } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext } from '../state.js'
import { defaultFor, hasFields, withMember } from './fields.js'
import { namedFieldsCheck } from './named-fields.js'
import { otherFieldsCheck } from './other-fields.js'
import { numberIn } from './scalar.js'

function defaultsCheck({ node, plan: { dialect } }: NodeContext): Check | undefined {
  const defaults = node.map('properties').flatMap(([key, property]) => {
    const fill = defaultFor(property, dialect)
    return fill === undefined ? [] : [{ key, fill }]
  })
  if (defaults.length === 0) return undefined
  return (value, walk) => {
    const needsDefaults = walk.reread !== undefined && walk.fillsDefaults
    if (!needsDefaults || !hasFields(value)) return value
    if (!walk.spend(defaults.length * PRICE.member)) return value
    let result = value
    for (const { key, fill } of defaults) {
      if (!walk.rereads(key)) continue
      const member = own(value, key)
      const filled = fill(member)
      if (filled !== member) result = withMember(result, value, key, filled, walk)
    }
    return result
  }
}

function countCheck({ node }: NodeContext): Check | undefined {
  const bounds = { min: numberIn(node, 'minProperties'), max: numberIn(node, 'maxProperties') }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooFew = reusable(limitRule('minProperties', min, bounds))
  const tooMany = reusable(limitRule('maxProperties', max, bounds))
  return (value, walk) => {
    if (!hasFields(value)) return value
    const { length } = walk.keysOf(value)
    if (length < min) walk.fail(tooFew, value)
    if (length > max) walk.fail(tooMany, value)
    return value
  }
}

function namesCheck({ node, plan }: NodeContext): Check | undefined {
  const names = node.one('propertyNames')
  if (names === undefined) return undefined
  const schema = plan.prepared(names)
  return (value, walk) => {
    if (!hasFields(value)) return value
    for (const key of walk.keysInReach(value)) {
      if (walk.test(schema, key) === 'fail') walk.failAt(key, BAD_FIELD_NAME, undefined)
      if (walk.stop) break
    }
    return value
  }
}

export const objectChecks = (context: NodeContext): Array<Check | undefined> => [
  defaultsCheck(context),
  countCheck(context),
  namedFieldsCheck(context),
  namesCheck(context),
  otherFieldsCheck(context)
]
