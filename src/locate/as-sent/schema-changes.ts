import type { SchemaNode } from '../../schema/document.js'
import { allPeers } from '../../schema/peers.js'
import { schemasUnder } from '../../schema/subschemas.js'
import { isContainer } from '../../util/values.js'
import type { ValidatorDialect } from '../walker/dialect.js'
import { passesQuickCheck, quickCheckOf } from '../walker/quick-check.js'

/** How Ajv may change a body under one schema. */
export interface SchemaChanges {
  readonly dialect: ValidatorDialect
  readonly fillsDefaults: boolean
  /** A default may break its own schema, and then looks like the sender's mistake. */
  readonly hasDoubtfulDefault: boolean
  readonly strips: boolean
  /** Several keywords read one member, so a later one may refuse what an earlier has coerced. */
  readonly rereadsMembers: boolean
  /** A branch that fails can leave changes in an object, which other branches then see. */
  readonly branchesLeaveChanges: boolean
}

const hasDefault = (node: SchemaNode): boolean => node.keywords.default !== undefined

function isDefaultDoubtful(node: SchemaNode): boolean {
  const value = node.keywords.default
  if (value === undefined || isContainer(value)) return false
  return !passesQuickCheck(quickCheckOf(node), value)
}

/** The schemas that are only tried on a node's value, and may fail without harm. */
function branchesOf(node: SchemaNode): SchemaNode[] {
  const single = ['if', 'not', 'contains'].flatMap(keyword => node.one(keyword) ?? [])
  return [...node.list('anyOf'), ...node.list('oneOf'), ...single]
}

const isScalarSchema = (node: SchemaNode): boolean => schemasUnder([node]).length === 1

/** Whether one schema of a value may coerce a member that another wants as it was. */
function disputesMembers(node: SchemaNode): boolean {
  const peers = allPeers(node)
  const describesUnnamed = (peer: SchemaNode): boolean =>
    typeof peer.keywords.additionalProperties === 'object' ||
    peer.keywords.patternProperties !== undefined
  const describesItems = ({ keywords }: SchemaNode): boolean =>
    (keywords.items ?? keywords.prefixItems ?? keywords.contains) !== undefined
  if (peers.some(describesUnnamed) || peers.filter(describesItems).length > 1) return true

  const firstByKey = new Map<string, SchemaNode>()
  for (const [key, field] of peers.flatMap(peer => peer.map('properties'))) {
    const first = firstByKey.get(key) ?? field
    firstByKey.set(key, first)
    if (first === field) continue
    const haveSameTypes = first.types.join() === field.types.join()
    if (!haveSameTypes || !isScalarSchema(first) || !isScalarSchema(field)) return true
  }
  return false
}

const isReadAgain = (node: SchemaNode): boolean =>
  node.keywords.uniqueItems === true ||
  allPeers(node).filter(({ keywords }) => keywords.properties ?? keywords.items).length > 1

export function changesUnder(root: SchemaNode, dialect: ValidatorDialect): SchemaChanges {
  const nodes = schemasUnder([root])
  const strips = (node: SchemaNode): boolean => dialect.stripsKeysOf(node)
  const fillsDefaults = dialect.defaults !== false && nodes.some(hasDefault)
  const branching = nodes.filter(node => branchesOf(node).length > 0)
  const tried = schemasUnder(branching.flatMap(branchesOf))
  // Within a branch, Ajv fills defaults only behind a reference.
  const referred = schemasUnder(tried.flatMap(node => node.target ?? []))
  const leavesDefaults = fillsDefaults && referred.some(hasDefault)
  const leavesCoercions = dialect.coerces && branching.some(disputesMembers)
  return {
    dialect,
    fillsDefaults,
    hasDoubtfulDefault: fillsDefaults && nodes.some(isDefaultDoubtful),
    strips: nodes.some(strips),
    rereadsMembers: nodes.some(isReadAgain),
    branchesLeaveChanges: leavesDefaults || leavesCoercions || tried.some(strips)
  }
}
