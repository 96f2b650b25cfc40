import { NOT_ALLOWED } from '../../core/rules.js'
import { perNode } from '../../schema/document.js'
import { allPeers, surePeers } from '../../schema/peers.js'
import type { ValidatorDialect } from './dialect.js'
import { tooManyMembers } from './guards.js'
import { arrayChecks } from './keywords/array.js'
import { withAuthored } from './keywords/authored.js'
import { choiceChecks, withSharedChoices } from './keywords/choices.js'
import { hostingConditions } from './keywords/condition-fields.js'
import { dataReferenceChecks } from './keywords/data-reference.js'
import { dependencyChecks } from './keywords/dependencies.js'
import { hasFields } from './keywords/fields.js'
import { foreignChecks, transformCheck } from './keywords/foreign.js'
import { conditionCheck, notCheck, referenceCheck } from './keywords/logic.js'
import { objectChecks } from './keywords/object.js'
import { numberChecks, numberIn, stringChecks } from './keywords/scalar.js'
import { withType } from './keywords/type.js'
import { unevaluatedChecks } from './keywords/unevaluated.js'
import { inSchemaOrder } from './order.js'
import { PRICE } from './prices.js'
import { quickCheckOf } from './quick-check.js'
import { keepingChanges } from './rereading.js'
import {
  type Check,
  inSequence,
  type NodeContext,
  type PreparedSchema,
  type WalkPlan
} from './state.js'
import { unionCheck } from './unions/decide.js'
import { quickRejectOf } from './unions/quick-reject.js'

/**
 * Sets off the guard for `maxItems` and `maxProperties` first, so that no other schema of the same
 * value walks all the members of an oversized one.
 */
function sizeGuard({ node, plan }: NodeContext): Check | undefined {
  const lowest = (keyword: string): number =>
    Math.min(...surePeers(node).map(peer => numberIn(peer, keyword) ?? Infinity))
  const { strips } = plan.dialect
  const limitsOthers = allPeers(node).some(peer => peer.one('additionalProperties') !== undefined)
  // Stripping may yet bring an object within its limit.
  const mayShrink = strips === 'all' || (strips !== false && limitsOthers)
  const maxItems = lowest('maxItems')
  const maxProperties = mayShrink ? Infinity : lowest('maxProperties')
  if (maxItems === Infinity && maxProperties === Infinity) return undefined
  return (value, walk) => {
    if (Array.isArray(value) && value.length > maxItems) walk.guard(tooManyMembers(maxItems))
    if (maxProperties === Infinity || !hasFields(value)) return value
    if (walk.keysOf(value).length > maxProperties) walk.guard(tooManyMembers(maxProperties))
    return value
  }
}

const refuse: Check = (value, walk) => {
  walk.fail(NOT_ALLOWED, value)
  return value
}

/** The check for one of the schemas of `allOf`. */
function includedCheck(schema: PreparedSchema): Check {
  return (value, walk) => (walk.spend(PRICE.schema) ? schema.check(value, walk) : value)
}

/**
 * Turns a schema into closures. The keywords run in Ajv's order, since coercion makes the order
 * matter.
 */
function prepare(context: NodeContext): Check {
  const { node, plan } = context
  if (node.schema === false) return refuse
  const reference = referenceCheck(context)
  const inPlace = [
    notCheck(context),
    unionCheck(context, 'anyOf'),
    unionCheck(context, 'oneOf'),
    ...node.list('allOf').map(plan.prepared).map(includedCheck),
    conditionCheck(context)
  ]
  const late = [
    ...dependencyChecks(context),
    ...unevaluatedChecks(context),
    ...dataReferenceChecks(context),
    ...foreignChecks(context)
  ]
  const checks = [
    reference,
    transformCheck(context),
    ...choiceChecks(context),
    ...inPlace,
    ...numberChecks(context),
    ...stringChecks(context),
    ...arrayChecks(context),
    ...objectChecks(context),
    ...late
  ].filter(check => check !== undefined)

  // Several checks go over the same value, so they may repeat a fault or report out of order.
  const isMixed =
    checks.length > 1 && [reference, ...inPlace, ...late].some(check => check !== undefined)
  if (isMixed) plan.overlaps = true
  const sequence = inSequence(isMixed ? [sizeGuard(context), ...checks] : checks)
  const runsSeveral = isMixed || node.keywords.if !== undefined
  const unordered = keepingChanges(context, runsSeveral, hostingConditions(node, sequence))
  const { uniqueItems, propertyNames } = node.keywords
  const needsOrder = isMixed || uniqueItems === true || propertyNames !== undefined
  const ordered = needsOrder ? inSchemaOrder(node, unordered) : unordered
  const check = isMixed ? withSharedChoices(node, ordered) : ordered
  return withAuthored(node, withType(context, check))
}

/** A plan whose schemas are each made ready when a value first reaches them. */
export function createPlan(dialect: ValidatorDialect): WalkPlan {
  const plan: WalkPlan = {
    dialect,
    overlaps: false,
    prepared: perNode(node => {
      const prepared: PreparedSchema = {
        quickCheck: quickCheckOf(node),
        quickReject: quickRejectOf(node),
        check(value, walk) {
          prepared.check = prepare({ node, plan, compile: walk.input.compile })
          return prepared.check(value, walk)
        }
      }
      return prepared
    })
  }
  return plan
}
