import { requiredFields } from '../../../schema/accepted.js'
import { perNode, type SchemaNode } from '../../../schema/document.js'
import { allPeers, surePeers } from '../../../schema/peers.js'
import { isObject, own } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import type { Check, PreparedSchema, Walk, WalkPlan } from '../state.js'

// An `if` that reads a faulty field chooses its arm by accident. The field's own rules run later,
// and may stand in any schema around the `if`, so they are tried ahead of their turn.

/** A condition is followed this far into nested objects. */
const MOST_LEVELS = 4

/** A field that a condition reads, with what a schema around the condition demands of it. */
interface ReadField {
  readonly key: string
  readonly isRequired: boolean
  /** The schemas that its value must pass. */
  readonly schemas: readonly PreparedSchema[]
  /** The fields that the condition reads inside it. */
  readonly inner: readonly ReadField[]
}

const schemasFor = (nodes: readonly SchemaNode[], key: string): SchemaNode[] =>
  nodes
    .flatMap(node => node.map('properties'))
    .flatMap(([name, node]) => (name === key ? node : []))

/** A condition's peers, and those of what it negates. */
const partsOf = perNode((condition): readonly SchemaNode[] =>
  allPeers(condition).flatMap(peer => {
    const negated = peer.one('not')
    return negated === undefined ? peer : [peer, ...allPeers(negated)]
  })
)

function readFields(
  conditions: readonly SchemaNode[],
  hosts: readonly SchemaNode[],
  plan: WalkPlan,
  level = 1
): ReadField[] {
  if (level > MOST_LEVELS || hosts.length === 0) return []
  const parts = conditions.flatMap(partsOf)
  const keys = parts.flatMap(part => [
    ...part.map('properties').map(([key]) => key),
    ...part.required
  ])
  return [...new Set(keys)].map(key => {
    const asked = schemasFor(parts, key)
    const demanded = schemasFor(hosts.flatMap(surePeers), key)
    const inner = readFields(asked, demanded, plan, level + 1)
    const hasDefault = schemasFor(hosts.flatMap(allPeers), key).some(
      node => node.keywords.default !== undefined
    )
    const isFilled = hasDefault && plan.dialect.defaults !== false
    // A condition that only asks whether a field is there has its answer, whatever the value.
    const readsValue = asked.length > 0 && inner.length === 0
    return {
      key,
      isRequired: !isFilled && hosts.some(host => requiredFields(host).has(key)),
      schemas: readsValue ? demanded.map(plan.prepared) : [],
      inner
    }
  })
}

function isFaulty(field: ReadField, object: unknown, walk: Walk): boolean {
  if (!isObject(object) || !walk.spend(PRICE.member)) return false
  const value = own(object, field.key)
  if (value === undefined) return field.isRequired
  if (field.inner.some(inner => isFaulty(inner, value, walk))) return true
  return field.schemas.some(schema => {
    const { readsBeyondValue } = walk
    // Out of its turn, a rule that refers to another field may not find it.
    return (
      walk.test(schema, value, field.key) === 'fail' && walk.readsBeyondValue === readsBeyondValue
    )
  })
}

/** Makes a function that tells whether a field that `condition` reads has a fault of its own. */
export function faultyFieldTest(
  condition: SchemaNode,
  plan: WalkPlan
): (value: unknown, walk: Walk) => boolean {
  const fieldsIn = perNode(host => readFields([condition], [host], plan))
  return (value, walk) => {
    for (let host = walk.host; host?.depth === walk.depth; host = host.outer) {
      for (const field of fieldsIn(host.node)) if (isFaulty(field, value, walk)) return true
    }
    return false
  }
}

/** Makes a schema known to the conditions within it, for as long as `check` runs. */
export function hostingConditions(node: SchemaNode, check: Check): Check {
  const hasCondition = allPeers(node).some(peer => peer.keywords.if !== undefined)
  const namesFields = surePeers(node).some(
    peer => peer.keywords.properties !== undefined || peer.required.length > 0
  )
  if (!hasCondition || !namesFields) return check
  return (value, walk) => {
    const outer = walk.host
    walk.host = { node, depth: walk.depth, outer }
    const result = check(value, walk)
    walk.host = outer
    return result
  }
}
