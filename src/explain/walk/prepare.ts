import { NOT_ALLOWED } from '../../model/rules.js'
import { arrayChecks } from '../keywords/array.js'
import { withAuthoredMessages } from '../keywords/authored.js'
import { choiceChecks } from '../keywords/choice.js'
import { dataReferenceChecks } from '../keywords/data-reference.js'
import { dependencyChecks } from '../keywords/dependencies.js'
import { foreignChecks, transformCheck } from '../keywords/foreign.js'
import { conditionCheck, notCheck, referenceCheck } from '../keywords/logic.js'
import { objectChecks } from '../keywords/object.js'
import { numberChecks, stringChecks } from '../keywords/scalar.js'
import { sizeGuard } from '../keywords/size-guard.js'
import { withType } from '../keywords/type.js'
import { unevaluatedChecks } from '../keywords/unevaluated.js'
import type { Dialect } from '../schema/dialect.js'
import { perNode } from '../schema/document.js'
import { unionCheck } from '../unions/decide.js'
import { misfitOf } from '../unions/quick-reject.js'
import { inSchemaOrder } from './order.js'
import type { Plan, Site } from './plan.js'
import { PRICE } from './prices.js'
import { glanceOf } from './quick-check.js'
import { keepingChanges } from './rereading.js'
import { type Check, inTurn, type Prepared } from './state.js'

const refuse: Check = (value, run) => {
  run.fail(NOT_ALLOWED, value)
  return value
}

/** Turns a schema into closures. The keywords run in Ajv's order, since coercion makes the order matter. */
function prepare(site: Site): Check {
  const { node, plan } = site
  if (node.schema === false) return refuse
  const reference = referenceCheck(site)
  const inPlace = [
    notCheck(site),
    unionCheck(site, 'anyOf'),
    unionCheck(site, 'oneOf'),
    ...node
      .list('allOf')
      .map(plan.prepared)
      .map(
        (part): Check =>
          (value, run) =>
            run.spend(PRICE.schema) ? part.check(value, run) : value
      ),
    conditionCheck(site)
  ]
  const late = [
    ...dependencyChecks(site),
    ...unevaluatedChecks(site),
    ...dataReferenceChecks(site),
    ...foreignChecks(site)
  ]
  const checks = [
    reference,
    transformCheck(site),
    ...choiceChecks(site),
    ...inPlace,
    ...numberChecks(site),
    ...stringChecks(site),
    ...arrayChecks(site),
    ...objectChecks(site),
    ...late
  ].filter(check => check !== undefined)

  const isMixed =
    checks.length > 1 && [reference, ...inPlace, ...late].some(check => check !== undefined)
  if (isMixed) plan.overlaps = true
  const inOneGo = inTurn(isMixed ? [sizeGuard(site), ...checks] : checks)
  const takesTurns = isMixed || node.keywords.if !== undefined
  const unordered = keepingChanges(site, takesTurns, inOneGo)
  const { uniqueItems, propertyNames } = node.keywords
  const needsOrder = isMixed || uniqueItems === true || propertyNames !== undefined
  const check = needsOrder ? inSchemaOrder(node, unordered) : unordered
  return withAuthoredMessages(node, withType(site, check))
}

/** A plan whose schemas are each made ready when a value first reaches them. */
export function createPlan(dialect: Dialect): Plan {
  const plan: Plan = {
    dialect,
    overlaps: false,
    prepared: perNode(node => {
      const prepared: Prepared = {
        glance: glanceOf(node),
        misfit: misfitOf(node),
        check(value, run) {
          prepared.check = prepare({ node, plan, compile: run.job.compile })
          return prepared.check(value, run)
        }
      }
      return prepared
    })
  }
  return plan
}
