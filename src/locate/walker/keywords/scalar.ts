import type { Bounds } from '../../../core/fault.js'
import type { Rule } from '../../../core/finding.js'
import { formatRule, limitRule, multipleRule, patternRule, reusable } from '../../../core/rules.js'
import type { SchemaNode } from '../../../schema/document.js'
import type { Test } from '../dialect.js'
import { PRICE, priceOfReading } from '../prices.js'
import { MAY_COMBINE, surelyHasLength } from '../quick-check.js'
import type { Check, NodeContext, Walk } from '../state.js'
import { priceOfFormat, priceOfPattern, type TextPrice } from '../text-prices.js'

export function numberIn(node: SchemaNode, keyword: string): number | undefined {
  const value = node.keywords[keyword]
  return typeof value === 'number' ? value : undefined
}

/** Asks the route's compiler about one keyword. It is compiled when a value first needs it. */
export function delegate(
  { plan: { dialect } }: NodeContext,
  type: 'string' | 'number',
  keyword: string,
  argument: unknown
): (value: unknown, walk: Walk) => boolean {
  let test: Test | undefined
  return (value, walk) => {
    test ??= dialect.test(walk.input.compile, type, keyword, argument)
    if (type === 'number') walk.spend(PRICE.question)
    const passes = test(value as never)
    if (passes === undefined) walk.doubts++
    return passes !== false
  }
}

const NUMBER_LIMITS = {
  minimum:
    (limit: number, rule: Rule): Check =>
    (value, walk) => {
      if (typeof value === 'number' && value < limit) walk.fail(rule, value)
      return value
    },
  exclusiveMinimum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value > limit),
  maximum:
    (limit: number, rule: Rule): Check =>
    (value, walk) => {
      if (typeof value === 'number' && value > limit) walk.fail(rule, value)
      return value
    },
  exclusiveMaximum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value < limit)
}

function onNumbers(rule: Rule, passes: (value: number, walk: Walk) => boolean): Check {
  return (value, walk) => {
    if (typeof value === 'number' && !passes(value, walk)) walk.fail(rule, value)
    return value
  }
}

export function numberChecks(context: NodeContext): Check[] {
  const { node } = context
  const bounds: Bounds = {
    min: numberIn(node, 'minimum') ?? numberIn(node, 'exclusiveMinimum'),
    max: numberIn(node, 'maximum') ?? numberIn(node, 'exclusiveMaximum')
  }
  const checks: Check[] = []
  for (const keyword of Object.keys(NUMBER_LIMITS) as Array<keyof typeof NUMBER_LIMITS>) {
    const limit = numberIn(node, keyword)
    if (limit !== undefined) {
      checks.push(NUMBER_LIMITS[keyword](limit, reusable(limitRule(keyword, limit, bounds))))
    }
  }
  const factor = numberIn(node, 'multipleOf')
  if (factor !== undefined) {
    const ask = delegate(context, 'number', 'multipleOf', factor)
    const isWhole = Number.isSafeInteger(factor)
    const isMultiple = (value: number, walk: Walk): boolean =>
      isWhole && Number.isSafeInteger(value) ? value % factor === 0 : ask(value, walk)
    checks.push(onNumbers(reusable(multipleRule(factor, bounds)), isMultiple))
  }
  const { format, type } = node.keywords
  if (typeof format === 'string' && type !== 'string') {
    checks.push(
      onNumbers(reusable(formatRule(format)), delegate(context, 'number', 'format', format))
    )
  }
  return checks
}

function lengthCheck(context: NodeContext): Check | undefined {
  const bounds = {
    min: numberIn(context.node, 'minLength'),
    max: numberIn(context.node, 'maxLength')
  }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooShort = reusable(limitRule('minLength', min, bounds))
  const tooLong = reusable(limitRule('maxLength', max, bounds))
  const isLongEnough = delegate(context, 'string', 'minLength', min)
  const isShortEnough = delegate(context, 'string', 'maxLength', max)
  return (value, walk) => {
    if (typeof value !== 'string') return value
    const { length } = value
    // `length` counts code units, of which one character may take two.
    const mayNeedCounting = length > max || length < 2 * min
    if (mayNeedCounting && !walk.spend(priceOfReading(value))) return value
    if (length < min) walk.fail(tooShort, value)
    else if (!surelyHasLength(value, min) && !isLongEnough(value, walk)) walk.fail(tooShort, value)
    if (length <= max) return value
    const fits = MAY_COMBINE.test(value) && isShortEnough(value, walk)
    if (!fits) walk.fail(tooLong, value)
    return value
  }
}

/** Tries a key against a pattern. Returns undefined if that would cost too much. */
export function keyMatcher(
  context: NodeContext,
  pattern: string
): (key: string, walk: Walk) => boolean | undefined {
  const matches = delegate(context, 'string', 'pattern', pattern)
  const price = priceOfPattern(pattern)
  return (key, walk) => (payFor(key, price, walk) ? matches(key, walk) : undefined)
}

/** Pays for matching a text. One that costs too much is skipped, and pays only for its pricing. */
function payFor(text: string, price: TextPrice, walk: Walk): boolean {
  if (walk.afford(price(text))) return true
  walk.spend(PRICE.question + priceOfReading(text))
  return false
}

function textCheck(
  rule: Rule,
  price: TextPrice,
  passes: (value: string, walk: Walk) => boolean
): Check {
  return (value, walk) => {
    if (typeof value !== 'string') return value
    if (walk.isGuarded('longText') || walk.isGuarded('unlistedText')) {
      // The text was skipped, which `not`, `if` or a union must not take for a pass.
      if (walk.quiet) walk.doubts++
    } else if (payFor(value, price, walk) && !passes(value, walk)) {
      walk.fail(rule, value)
    }
    return value
  }
}

export function stringChecks(context: NodeContext): Array<Check | undefined> {
  const { pattern, format, type } = context.node.keywords
  const checks = [lengthCheck(context)]
  if (typeof pattern === 'string') {
    const matches = delegate(context, 'string', 'pattern', pattern)
    checks.push(textCheck(reusable(patternRule(pattern)), priceOfPattern(pattern), matches))
  }
  const isNumeric = type === 'number' || type === 'integer'
  if (typeof format === 'string' && !isNumeric) {
    const conforms = delegate(context, 'string', 'format', format)
    checks.push(textCheck(reusable(formatRule(format)), priceOfFormat(format), conforms))
  }
  return checks
}
