import { NOT_ALLOWED } from '../../model/rules.js'
import { isContainer, isObject } from '../../util/values.js'
import { isMisfit } from '../unions/quick-reject.js'
import type { Site } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import type { Check } from '../walk/state.js'
import { leftToValidator } from './foreign.js'
import { hasFields } from './object.js'

const hasReference = (schema: unknown): boolean =>
  isContainer(schema) && ('$ref' in schema || Object.values(schema).some(hasReference))

export function referenceCheck({ node, plan }: Site): Check | undefined {
  const { reference, target } = node
  if (reference === undefined) return undefined
  if (target === undefined) return leftToValidator(plan.dialect, [{ $ref: reference }])
  const schema = plan.prepared(target)
  // Ajv compiles a target that has references of its own as a function apart, which fills defaults even in a union.
  const isApart = plan.dialect.defaults !== false && hasReference(target.schema)
  return (value, run) => {
    if (!run.spend(1)) return value
    const { fillsDefaults } = run
    run.fillsDefaults ||= isApart
    const result = schema.check(value, run)
    run.fillsDefaults = fillsDefaults
    return result
  }
}

export function notCheck({ node, plan }: Site): Check | undefined {
  const forbidden = node.one('not')
  if (forbidden === undefined) return undefined
  const schema = plan.prepared(forbidden)
  return (value, run) => {
    if (run.test(schema, value) !== 'pass') return isObject(value) ? value : run.tested
    run.fail(NOT_ALLOWED, value)
    return value
  }
}

export function conditionCheck({ node, plan }: Site): Check | undefined {
  const [condition, then, otherwise] = ['if', 'then', 'else'].map(keyword => {
    const schema = node.one(keyword)
    return schema && plan.prepared(schema)
  })
  if (condition === undefined || (then ?? otherwise) === undefined) return undefined
  return (value, run) => {
    if (hasFields(value) && isMisfit(condition.misfit, value)) {
      return run.spend(PRICE.member) && otherwise !== undefined
        ? otherwise.check(value, run)
        : value
    }
    const answer = run.test(condition, value)
    if (answer === 'unsure') return value
    const current = answer === 'pass' || !isObject(value) ? run.tested : value
    const schema = answer === 'pass' ? then : otherwise
    return schema === undefined ? current : schema.check(current, run)
  }
}
