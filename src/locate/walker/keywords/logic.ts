import type { Finding } from '../../../core/finding.js'
import { NOT_ALLOWED } from '../../../core/rules.js'
import { isCompiledApart } from '../../../schema/peers.js'
import { isObject } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext, PreparedSchema, Walk, WalkPlan } from '../state.js'
import { sharedFaults } from '../unions/choose-branch.js'
import { isQuicklyRejected } from '../unions/quick-reject.js'
import { faultyFieldTest } from './condition-fields.js'
import { hasFields } from './fields.js'
import { leftToValidator } from './foreign.js'

/**
 * Asks the validator about a schema that cannot be found. It may stop at its first fault, or not
 * know the reference out of its place, so only a clear yes leaves nothing out.
 */
function unresolvedCheck({ dialect }: WalkPlan, reference: string): Check {
  const ask = leftToValidator(dialect, [{ $ref: reference }])
  return (value, walk) => {
    const { doubts, findings } = walk
    const count = findings.length
    const result = ask(value, walk)
    if (walk.doubts > doubts || findings.length > count) walk.leaveOut()
    return result
  }
}

export function referenceCheck({ node, plan }: NodeContext): Check | undefined {
  const { reference, target } = node
  if (reference === undefined) return undefined
  if (target === undefined) return unresolvedCheck(plan, reference)
  const schema = plan.prepared(target)
  const isApart = plan.dialect.defaults !== false && isCompiledApart(target)
  return (value, walk) => {
    if (!walk.spend(1)) return value
    const { fillsDefaults } = walk
    walk.fillsDefaults ||= isApart
    const result = schema.check(value, walk)
    walk.fillsDefaults = fillsDefaults
    return result
  }
}

export function notCheck({ node, plan }: NodeContext): Check | undefined {
  const forbidden = node.one('not')
  if (forbidden === undefined) return undefined
  const schema = plan.prepared(forbidden)
  return (value, walk) => {
    if (walk.test(schema, value) !== 'pass') return isObject(value) ? value : walk.tested
    walk.fail(NOT_ALLOWED, value)
    return value
  }
}

export function conditionCheck({ node, plan }: NodeContext): Check | undefined {
  const [condition, then, otherwise] = ['if', 'then', 'else'].map(keyword => {
    const schema = node.one(keyword)
    return schema && plan.prepared(schema)
  })
  if (condition === undefined || (then ?? otherwise) === undefined) return undefined
  const readsFaultyField = faultyFieldTest(node.one('if')!, plan)

  /** What an arm would report. Unlike a union's branch, it fills in its defaults. */
  function faultsOf(arm: PreparedSchema, value: unknown, walk: Walk): readonly Finding[] {
    const { fillsDefaults } = walk
    const check: Check = () => {
      walk.fillsDefaults = fillsDefaults
      return arm.check(value, walk)
    }
    return walk.trial({ ...arm, check }, value)
  }

  /**
   * Where a faulty field has chosen the arm, only the faults that both arms share are sure. A
   * verdict needs the arm all the same.
   */
  function checkArm(arm: PreparedSchema | undefined, value: unknown, walk: Walk): unknown {
    if (arm === undefined) return value
    if (walk.quiet || !readsFaultyField(value, walk)) return arm.check(value, walk)

    walk.skipArms?.()
    if (then === undefined || otherwise === undefined) return value
    const arms = [faultsOf(then, value, walk), faultsOf(otherwise, value, walk)]
    for (const finding of sharedFaults(arms)) walk.add(finding)
    return value
  }

  return (value, walk) => {
    if (hasFields(value) && isQuicklyRejected(condition.quickReject, value)) {
      return walk.spend(PRICE.member) ? checkArm(otherwise, value, walk) : value
    }
    const result = walk.test(condition, value)
    if (result === 'unsure') return value
    const current = result === 'pass' || !isObject(value) ? walk.tested : value
    return checkArm(result === 'pass' ? then : otherwise, current, walk)
  }
}
