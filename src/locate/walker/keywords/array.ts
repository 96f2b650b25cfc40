import { limitRule, MISSING_ITEM, reusable } from '../../../core/rules.js'
import type { SchemaNode } from '../../../schema/document.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext } from '../state.js'
import { defaultFor } from './fields.js'
import { numberIn } from './scalar.js'
import { uniqueCheck } from './unique.js'

interface ItemSchemas {
  /** One schema for each of the first items. */
  readonly head: readonly SchemaNode[]
  /** The schema for all the others. */
  readonly rest: SchemaNode | undefined
}

function itemSchemas({ node, plan, compile }: NodeContext): ItemSchemas {
  if (Array.isArray(node.keywords.items)) {
    return { head: node.list('items'), rest: node.one('additionalItems') }
  }
  const hasPrefix =
    node.keywords.prefixItems !== undefined && plan.dialect.knows(compile, 'prefixItems')
  return { head: hasPrefix ? node.list('prefixItems') : [], rest: node.one('items') }
}

function countCheck({ node }: NodeContext, tupleSize: number | undefined): Check | undefined {
  const declared = numberIn(node, 'maxItems')
  const isTuple = tupleSize !== undefined && tupleSize <= (declared ?? Infinity)
  const bounds = { min: numberIn(node, 'minItems'), max: isTuple ? tupleSize : declared }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooFew = reusable(limitRule('minItems', min, bounds))
  const tooMany = reusable(
    limitRule(max === declared ? 'maxItems' : 'additionalItems', max, bounds)
  )
  return (value, walk) => {
    if (Array.isArray(value) && value.length < min) walk.fail(tooFew, value)
    if (Array.isArray(value) && value.length > max) walk.fail(tooMany, value)
    return value
  }
}

const priceOfCopy = (items: readonly unknown[]): number => PRICE.changedKey + (items.length >> 1)

function tupleDefaults({ node, plan: { dialect } }: NodeContext): Check | undefined {
  const defaults = node.list('items').map(item => defaultFor(item, dialect))
  if (defaults.every(fill => fill === undefined)) return undefined
  return (value, walk) => {
    if (!Array.isArray(value) || !walk.fillsDefaults) return value
    if (!walk.spend(priceOfCopy(value))) return value
    const filled = [...value]
    defaults.forEach((fill, i) => {
      if (fill !== undefined) filled[i] = fill(filled[i])
    })
    return filled
  }
}

/** Checks the items from index `from` on: the first against `head`, the others against `rest`. */
export function itemsCheck(
  { plan }: NodeContext,
  schemas: ItemSchemas,
  from = 0
): Check | undefined {
  const head = schemas.head.map(plan.prepared)
  const rest = schemas.rest && plan.prepared(schemas.rest)
  if (head.length === 0 && rest === undefined) return undefined
  return function checkItems(value, walk) {
    if (!Array.isArray(value)) return value
    const count =
      rest === undefined ? Math.min(head.length, value.length) : walk.reach(value.length)
    if (!walk.descend(Math.min(count, 1))) return value
    let result: unknown[] = value
    let pastOverflow = 0
    for (let i = from; i < count && !walk.stop; i++) {
      if (walk.overflow !== undefined && walk.skipsRest(pastOverflow++)) break
      if (!walk.spend(PRICE.member)) break
      const item: unknown = value[i]
      const checked = walk.enter(i, i < head.length ? head[i]! : rest!, item)
      if (checked === item || !walk.rereads(i)) continue
      if (result === value && walk.spend(priceOfCopy(value))) result = value.slice()
      if (result !== value) result[i] = checked
    }
    return result
  }
}

function containsCheck({ node, plan, compile }: NodeContext): Check | undefined {
  const wanted = node.one('contains')
  if (wanted === undefined) return undefined
  const schema = plan.prepared(wanted)
  const least = numberIn(node, 'minContains')
  const most = numberIn(node, 'maxContains')
  const hasBounds = (least ?? most) !== undefined && plan.dialect.knows(compile, 'minContains')
  const [min, max] = hasBounds ? [least ?? 1, most ?? Infinity] : [1, Infinity]
  const tooMany = reusable({ code: 'max_contains', keyword: 'maxContains', params: { limit: max } })
  return function checkContains(value, walk) {
    if (!Array.isArray(value) || !walk.descend(Math.min(value.length, 1))) return value
    const count = walk.reach(value.length)
    // An item that is out of reach may be one that matches.
    let possible = value.length - count
    let sure = 0
    for (let i = 0; i < count && !walk.stop; i++) {
      const isSatisfied = possible >= min && max === Infinity
      if (isSatisfied) break
      const result = walk.test(schema, value[i], i)
      if (result !== 'fail') possible++
      if (result === 'pass') sure++
    }
    if (possible < min) walk.fail(MISSING_ITEM, value)
    if (sure > max) walk.fail(tooMany, value)
    return value
  }
}

export function arrayChecks(context: NodeContext): Array<Check | undefined> {
  const { head, rest } = itemSchemas(context)
  const isTuple = head.length > 0 || Array.isArray(context.node.keywords.items)
  const isClosed = isTuple && rest?.schema === false
  const isUnique = context.node.keywords.uniqueItems === true
  if (isUnique) context.plan.overlaps = true
  return [
    tupleDefaults(context),
    countCheck(context, isClosed ? head.length : undefined),
    itemsCheck(context, { head, rest: isClosed ? undefined : rest }),
    containsCheck(context),
    isUnique ? uniqueCheck : undefined
  ]
}
