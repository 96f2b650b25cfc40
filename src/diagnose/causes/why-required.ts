import type { Cause } from '../../core/cause.js'
import { choicesOf, detailOf, type Rule } from '../../core/finding.js'
import { knownFields, requiredFields, tagsOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { dependentsOf, surePeers } from '../../schema/peers.js'
import { demandsOf } from '../../schema/vocabulary.js'
import { type Fields, own } from '../../util/values.js'
import type { Clues, Detector } from '../clues.js'

const requires = (node: SchemaNode | undefined, key: string): boolean =>
  node !== undefined && requiredFields(node).has(key)

/** What an `if` asks, where it is about one field: its presence, or its values. */
function conditionOf(
  condition: SchemaNode
): { other: string; values?: readonly unknown[] | undefined } | undefined {
  const keywords = surePeers(condition).flatMap(demandsOf)
  const isSimple = keywords.every(name => ['properties', 'required', 'type', '$ref'].includes(name))
  const [other, second] = knownFields(condition)
  if (!isSimple || other === undefined || second !== undefined) return undefined
  const values = tagsOf(condition).get(other)
  const asksOnlyPresence = !keywords.includes('properties')
  return values !== undefined || asksOnlyPresence ? { other, values } : undefined
}

function byCondition(
  node: SchemaNode,
  key: string,
  parent: Fields,
  clues: Clues
): Cause<Rule> | undefined {
  if (requires(node.one('then'), key) && requires(node.one('else'), key)) return undefined
  const arm = clues.armOf(node, parent)
  const condition = arm && requires(node.one(arm), key) ? conditionOf(node.one('if')!) : undefined
  if (condition === undefined) return undefined
  const { other, values } = condition
  // An `if` on a field's values also holds where that field is absent.
  if (arm === 'then' && own(parent, other) === undefined) return undefined
  if (values === undefined) {
    return arm === 'then' ? { name: 'required_with', fields: [other] } : undefined
  }
  const schemaValues = { path: [...clues.finding.path.slice(0, -1), other], values }
  return {
    name: arm === 'then' ? 'required_when' : 'required_unless',
    fields: [other],
    schemaValues
  }
}

function byDependency(node: SchemaNode, key: string, parent: Fields): Cause<Rule> | undefined {
  const applying = dependentsOf(node).filter(([other]) => own(parent, other) !== undefined)
  const [other] = applying.find(([, demand]) => requires(demand, key)) ?? []
  return other === undefined ? undefined : { name: 'required_with', fields: [other] }
}

/** The condition, or the other field, that makes a field required. */
export const whyRequired: Detector = clues => {
  const { field, depth, finding } = clues
  const other = detailOf(finding.rule, 'other_field')?.field
  if (other !== undefined) return { name: 'required_with', fields: [other] }
  if (field === undefined || clues.outlineAt(depth - 1)?.hasConditions !== true) return undefined
  const { key, parent } = field
  if (clues.nodesAt(depth - 1).some(node => requires(node, key))) return undefined
  for (const peer of clues.peersAt(depth - 1)) {
    const cause = byCondition(peer, key, parent, clues) ?? byDependency(peer, key, parent)
    if (cause !== undefined) return cause
  }
  return undefined
}

/** The values that a missing tag may have. */
export const tagValues: Detector = ({ finding: { path, rule } }) => {
  const values = choicesOf(rule)
  return values && { name: 'tag_values', schemaValues: { path, values } }
}
