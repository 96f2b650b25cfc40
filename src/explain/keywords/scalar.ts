import type { Bounds } from '../../model/fault.js'
import type { Rule } from '../../model/rule.js'
import { formatRule, lasting, limitRule, multipleRule, patternRule } from '../../model/rules.js'
import type { Test } from '../schema/dialect.js'
import type { SchemaNode } from '../schema/document.js'
import type { Site } from '../walk/plan.js'
import { PRICE, priceOfReading } from '../walk/prices.js'
import type { Check, Run } from '../walk/state.js'
import { MAY_COMBINE, surelyHas } from '../walk/text-length.js'
import { priceOfFormat, priceOfPattern, type TextPrice } from '../walk/text-prices.js'

export function numberIn(node: SchemaNode, keyword: string): number | undefined {
  const value = node.keywords[keyword]
  return typeof value === 'number' ? value : undefined
}

/** Asks the route's compiler about one keyword. It is compiled when a value first needs it. */
export function delegate(
  { plan: { dialect } }: Site,
  type: 'string' | 'number',
  keyword: string,
  argument: unknown
): (value: unknown, run: Run) => boolean {
  let test: Test | undefined
  return (value, run) => {
    test ??= dialect.test(run.job.compile, type, keyword, argument)
    if (type === 'number') run.spend(PRICE.question)
    const passes = test(value as never)
    if (passes === undefined) run.doubts++
    return passes !== false
  }
}

const NUMBER_LIMITS = {
  minimum:
    (limit: number, rule: Rule): Check =>
    (value, run) => {
      if (typeof value === 'number' && value < limit) run.fail(rule, value)
      return value
    },
  exclusiveMinimum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value > limit),
  maximum:
    (limit: number, rule: Rule): Check =>
    (value, run) => {
      if (typeof value === 'number' && value > limit) run.fail(rule, value)
      return value
    },
  exclusiveMaximum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value < limit)
}

function onNumbers(rule: Rule, passes: (value: number, run: Run) => boolean): Check {
  return (value, run) => {
    if (typeof value === 'number' && !passes(value, run)) run.fail(rule, value)
    return value
  }
}

export function numberChecks(site: Site): Check[] {
  const { node } = site
  const bounds: Bounds = {
    min: numberIn(node, 'minimum') ?? numberIn(node, 'exclusiveMinimum'),
    max: numberIn(node, 'maximum') ?? numberIn(node, 'exclusiveMaximum')
  }
  const checks: Check[] = []
  for (const keyword of Object.keys(NUMBER_LIMITS) as Array<keyof typeof NUMBER_LIMITS>) {
    const limit = numberIn(node, keyword)
    if (limit !== undefined)
      checks.push(NUMBER_LIMITS[keyword](limit, lasting(limitRule(keyword, limit, bounds))))
  }
  const factor = numberIn(node, 'multipleOf')
  if (factor !== undefined) {
    const ask = delegate(site, 'number', 'multipleOf', factor)
    const isWhole = Number.isSafeInteger(factor)
    checks.push(
      onNumbers(lasting(multipleRule(factor, bounds)), (value, run) =>
        isWhole && Number.isSafeInteger(value) ? value % factor === 0 : ask(value, run)
      )
    )
  }
  const { format, type } = node.keywords
  if (typeof format === 'string' && type !== 'string')
    checks.push(onNumbers(lasting(formatRule(format)), delegate(site, 'number', 'format', format)))
  return checks
}

function lengthCheck(site: Site): Check | undefined {
  const bounds = { min: numberIn(site.node, 'minLength'), max: numberIn(site.node, 'maxLength') }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooShort = lasting(limitRule('minLength', min, bounds))
  const tooLong = lasting(limitRule('maxLength', max, bounds))
  const isLongEnough = delegate(site, 'string', 'minLength', min)
  const isShortEnough = delegate(site, 'string', 'maxLength', max)
  return (value, run) => {
    if (typeof value !== 'string') return value
    const { length } = value
    const mayNeedCounting = length > max || length < 2 * min
    if (mayNeedCounting && !run.spend(priceOfReading(value))) return value
    if (length < min || (!surelyHas(value, min) && !isLongEnough(value, run)))
      run.fail(tooShort, value)
    if (length <= max) return value
    const fits = MAY_COMBINE.test(value) && isShortEnough(value, run)
    if (!fits) run.fail(tooLong, value)
    return value
  }
}

/** Tries a key against a pattern. Nothing, if that would cost too much. */
export function keyMatcher(
  site: Site,
  pattern: string
): (key: string, run: Run) => boolean | undefined {
  const matches = delegate(site, 'string', 'pattern', pattern)
  const price = priceOfPattern(pattern)
  return (key, run) => (payFor(key, price, run) ? matches(key, run) : undefined)
}

/** A text that is too costly is left out, but working out its price has read it once. */
function payFor(text: string, price: TextPrice, run: Run): boolean {
  if (run.afford(price(text))) return true
  run.spend(PRICE.question + priceOfReading(text))
  return false
}

function textCheck(
  rule: Rule,
  price: TextPrice,
  passes: (value: string, run: Run) => boolean
): Check {
  return (value, run) => {
    if (typeof value !== 'string') return value
    if (run.isGuarded('longText') || run.isGuarded('unlistedText')) {
      // Whoever wants a verdict must not take this for a pass.
      if (run.quiet) run.doubts++
    } else if (payFor(value, price, run) && !passes(value, run)) {
      run.fail(rule, value)
    }
    return value
  }
}

export function stringChecks(site: Site): Array<Check | undefined> {
  const { pattern, format, type } = site.node.keywords
  const checks = [lengthCheck(site)]
  if (typeof pattern === 'string') {
    const matches = delegate(site, 'string', 'pattern', pattern)
    checks.push(textCheck(lasting(patternRule(pattern)), priceOfPattern(pattern), matches))
  }
  if (typeof format === 'string' && type !== 'number' && type !== 'integer') {
    const conforms = delegate(site, 'string', 'format', format)
    checks.push(textCheck(lasting(formatRule(format)), priceOfFormat(format), conforms))
  }
  return checks
}
