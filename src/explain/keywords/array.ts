import { lasting, limitRule, MISSING_ITEM } from '../../model/rules.js'
import type { Site } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import type { Check } from '../walk/state.js'
import { defaultFor } from './defaults.js'
import { numberIn } from './scalar.js'
import { uniqueCheck } from './unique.js'

/** The schemas of an array's first items, and the one for all the others. */
export function itemSchemas({ node, plan, compile }: Site): {
  head: ReturnType<typeof node.list>
  rest: ReturnType<typeof node.one>
} {
  if (Array.isArray(node.keywords.items))
    return { head: node.list('items'), rest: node.one('additionalItems') }
  const hasPrefix =
    node.keywords.prefixItems !== undefined && plan.dialect.knows(compile, 'prefixItems')
  return { head: hasPrefix ? node.list('prefixItems') : [], rest: node.one('items') }
}

function countCheck({ node }: Site, tupleSize: number | undefined): Check | undefined {
  const declared = numberIn(node, 'maxItems')
  const isTuple = tupleSize !== undefined && tupleSize <= (declared ?? Infinity)
  const bounds = { min: numberIn(node, 'minItems'), max: isTuple ? tupleSize : declared }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooFew = lasting(limitRule('minItems', min, bounds))
  const tooMany = lasting(limitRule(max === declared ? 'maxItems' : 'additionalItems', max, bounds))
  return (value, run) => {
    if (Array.isArray(value) && value.length < min) run.fail(tooFew, value)
    if (Array.isArray(value) && value.length > max) run.fail(tooMany, value)
    return value
  }
}

const priceOfCopy = (items: readonly unknown[]): number => PRICE.changedKey + (items.length >> 1)

function tupleDefaults({ node, plan: { dialect } }: Site): Check | undefined {
  const defaults = node.list('items').map(item => defaultFor(item, dialect))
  if (defaults.every(fill => fill === undefined)) return undefined
  return (value, run) => {
    if (!Array.isArray(value) || !run.fillsDefaults || !run.spend(priceOfCopy(value))) return value
    const filled = [...value]
    defaults.forEach((fill, i) => {
      if (fill !== undefined) filled[i] = fill(filled[i])
    })
    return filled
  }
}

/** Checks the items from index `from` on: the first against `head`, the others against `rest`. */
export function itemsCheck(
  { plan }: Site,
  schemas: ReturnType<typeof itemSchemas>,
  from = 0
): Check | undefined {
  const head = schemas.head.map(plan.prepared)
  const rest = schemas.rest && plan.prepared(schemas.rest)
  if (head.length === 0 && rest === undefined) return undefined
  return (value, run) => {
    if (!Array.isArray(value)) return value
    const count = rest === undefined ? Math.min(head.length, value.length) : run.reach(value.length)
    if (!run.descend(Math.min(count, 1))) return value
    let result: unknown[] = value
    for (let i = from; i < count && !run.stop && run.spend(PRICE.member); i++) {
      const item: unknown = value[i]
      const checked = run.enter(i, i < head.length ? head[i]! : rest!, item)
      if (checked === item || !run.rereads(i)) continue
      if (result === value && run.spend(priceOfCopy(value))) result = value.slice()
      if (result !== value) result[i] = checked
    }
    return result
  }
}

function containsCheck({ node, plan, compile }: Site): Check | undefined {
  const wanted = node.one('contains')
  if (wanted === undefined) return undefined
  const schema = plan.prepared(wanted)
  const [least, most] = [numberIn(node, 'minContains'), numberIn(node, 'maxContains')]
  const counts = (least ?? most) !== undefined && plan.dialect.knows(compile, 'minContains')
  const [min, max] = counts ? [least ?? 1, most ?? Infinity] : [1, Infinity]
  const tooMany = lasting({ code: 'max_contains', keyword: 'maxContains', params: { limit: max } })
  return (value, run) => {
    if (!Array.isArray(value) || !run.descend(Math.min(value.length, 1))) return value
    const count = run.reach(value.length)
    // An item that is out of reach may be the one.
    let possible = value.length - count
    let sure = 0
    for (let i = 0; i < count && !run.stop && (possible < min || max !== Infinity); i++) {
      const answer = run.test(schema, value[i], i)
      if (answer !== 'fail') possible++
      if (answer === 'pass') sure++
    }
    if (possible < min) run.fail(MISSING_ITEM, value)
    if (sure > max) run.fail(tooMany, value)
    return value
  }
}

export function arrayChecks(site: Site): Array<Check | undefined> {
  const { head, rest } = itemSchemas(site)
  const isClosed =
    rest?.schema === false && (head.length > 0 || Array.isArray(site.node.keywords.items))
  const isUnique = site.node.keywords.uniqueItems === true
  if (isUnique) site.plan.overlaps = true
  return [
    tupleDefaults(site),
    countCheck(site, isClosed ? head.length : undefined),
    itemsCheck(site, { head, rest: isClosed ? undefined : rest }),
    containsCheck(site),
    isUnique ? uniqueCheck : undefined
  ]
}
