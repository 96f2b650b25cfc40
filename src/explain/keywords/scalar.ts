import type { Bounds } from '../../problem/fault.js'
import type { Rule } from '../../problem/finding.js'
import { formatRule, lasting, limitRule, multipleRule, patternRule } from '../../problem/rules.js'
import { costOf } from '../budget.js'
import type { Test } from '../dialect.js'
import type { SchemaNode } from '../document.js'
import type { Site } from '../plan.js'
import type { Check, Run } from '../run.js'
import { MAY_COMBINE, surelyHas } from '../text-length.js'

export function numberIn (node: SchemaNode, keyword: string): number | undefined {
  const value = node.keywords[keyword]
  return typeof value === 'number' ? value : undefined
}

/** Asks the route's compiler about one keyword. It is compiled when a value first needs it. */
export function delegate ({ plan: { dialect } }: Site, type: 'string' | 'number', keyword: string, argument: unknown): (value: unknown, run: Run) => boolean {
  let test: Test | undefined
  return (value, run) => {
    test ??= dialect.test(run.job.compile, type, keyword, argument)
    const passes = test(value as never)
    if (passes === undefined) run.doubts++
    return passes !== false
  }
}

const NUMBER_LIMITS = {
  minimum: (limit: number, rule: Rule): Check => (value, run) => {
    if (typeof value === 'number' && value < limit) run.fail(rule, value)
    return value
  },
  exclusiveMinimum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value > limit),
  maximum: (limit: number, rule: Rule): Check => (value, run) => {
    if (typeof value === 'number' && value > limit) run.fail(rule, value)
    return value
  },
  exclusiveMaximum: (limit: number, rule: Rule): Check => onNumbers(rule, value => value < limit)
}

function onNumbers (rule: Rule, passes: (value: number, run: Run) => boolean): Check {
  return (value, run) => {
    if (typeof value === 'number' && !passes(value, run)) run.fail(rule, value)
    return value
  }
}

export function numberChecks (site: Site): Check[] {
  const { node } = site
  const bounds: Bounds = {
    min: numberIn(node, 'minimum') ?? numberIn(node, 'exclusiveMinimum'),
    max: numberIn(node, 'maximum') ?? numberIn(node, 'exclusiveMaximum')
  }
  const checks: Check[] = []
  for (const keyword of Object.keys(NUMBER_LIMITS) as Array<keyof typeof NUMBER_LIMITS>) {
    const limit = numberIn(node, keyword)
    if (limit !== undefined) checks.push(NUMBER_LIMITS[keyword](limit, lasting(limitRule(keyword, limit, bounds))))
  }
  const factor = numberIn(node, 'multipleOf')
  if (factor !== undefined) {
    const ask = delegate(site, 'number', 'multipleOf', factor)
    const isWhole = Number.isSafeInteger(factor)
    checks.push(onNumbers(lasting(multipleRule(factor, bounds)), (value, run) =>
      isWhole && Number.isSafeInteger(value) ? value % factor === 0 : ask(value, run)))
  }
  const { format, type } = node.keywords
  if (typeof format === 'string' && type !== 'string') checks.push(onNumbers(lasting(formatRule(format)), delegate(site, 'number', 'format', format)))
  return checks
}

function lengthCheck (site: Site): Check | undefined {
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
    if (length < min || (!surelyHas(value, min) && !isLongEnough(value, run))) run.fail(tooShort, value)
    if (length > max && run.spend(costOf(value)) && !(MAY_COMBINE.test(value) && isShortEnough(value, run))) run.fail(tooLong, value)
    return value
  }
}

function textCheck (rule: Rule, passes: (value: string, run: Run) => boolean): Check {
  return (value, run) => {
    if (typeof value === 'string' && !run.isTooLong(value) && run.spend(1 + costOf(value)) && !passes(value, run)) run.fail(rule, value)
    return value
  }
}

export function stringChecks (site: Site): Array<Check | undefined> {
  const { pattern, format, type } = site.node.keywords
  const checks = [lengthCheck(site)]
  if (typeof pattern === 'string') checks.push(textCheck(lasting(patternRule(pattern)), delegate(site, 'string', 'pattern', pattern)))
  if (typeof format === 'string' && type !== 'number' && type !== 'integer') {
    checks.push(textCheck(lasting(formatRule(format)), delegate(site, 'string', 'format', format)))
  }
  return checks
}
