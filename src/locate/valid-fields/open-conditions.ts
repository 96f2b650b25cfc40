// A condition that reads a faulty field may choose another arm once that field is mended. So what
// either arm speaks of has not passed yet, whichever of them the walk has checked. The same goes for
// the branches of a union whose tag is at fault, and for a `not` that reads a faulty field.
import { ownFields } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { stepInto } from '../../schema/node-outline.js'
import { allPeers, dependentsOf, isDefined, surePeers, unionsOf } from '../../schema/peers.js'
import { demandsOf } from '../../schema/vocabulary.js'
import type { Path } from '../../util/path.js'
import { childOf } from '../../util/values.js'
import { fieldAt } from './field-at.js'
import { FaultTree } from './field-reader.js'

/** The keywords whose reach is known. Any other may speak of every member. */
const TRACED = new Set([
  ...['type', 'nullable', 'required', 'properties', 'patternProperties', 'additionalProperties'],
  ...['dependencies', 'dependentSchemas', 'dependentRequired'],
  ...['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else']
])

/** How a schema is asked about some members of a value. */
interface Question {
  readonly members: FaultTree
  readonly value: unknown
  /** The schemas of the value, wherever they stand. */
  readonly around: readonly SchemaNode[]
  /** Whether it counts that a schema asks only for the presence of a field that is there. */
  readonly countsPresence: boolean
}

const propertyOf = (node: SchemaNode, key: string): SchemaNode | undefined =>
  node.map('properties').find(([name]) => name === key)?.[1]

/** All schemas that may apply to the same value as `nodes`, negated ones too. */
function partsOf(nodes: readonly SchemaNode[]): SchemaNode[] {
  const parts = new Set(nodes.flatMap(allPeers))
  // The loop also visits the parts that it adds.
  for (const part of parts) {
    const negated = part.one('not')
    if (negated !== undefined) for (const peer of allPeers(negated)) parts.add(peer)
  }
  return [...parts]
}

/** The schemas that a node may apply to the field `key`. */
function schemasFor(node: SchemaNode, key: string, around: readonly SchemaNode[]): SchemaNode[] {
  // A pattern may be slow on a key that the sender made up, so such a key is taken to match.
  const isAuthorsKey = around.some(other => propertyOf(other, key) !== undefined)
  const byPattern = node
    .map('patternProperties')
    .filter(([pattern]) => !isAuthorsKey || new RegExp(pattern, 'u').test(key))
    .map(([, schema]) => schema)
  const own = propertyOf(node, key) ?? node.one('additionalProperties')
  return own === undefined || own.schema === true ? byPattern : [own, ...byPattern]
}

const asksForPresence = ({ required, keywords }: SchemaNode, key: string): boolean =>
  required.includes(key) ||
  [keywords.dependencies, keywords.dependentSchemas, keywords.dependentRequired].some(
    demands => childOf(demands, key) !== undefined
  )

/** Whether any of the schemas may have a say on one of the members. */
function speaksOf(nodes: readonly SchemaNode[], question: Question): boolean {
  if (nodes.length === 0) return false
  if (question.members.isAtFault) return true
  const parts = partsOf(nodes)
  const isOpaque = (part: SchemaNode): boolean =>
    part.schema === false ||
    part.isUnresolved ||
    demandsOf(part).some(keyword => !TRACED.has(keyword))
  if (parts.some(isOpaque)) return true

  const around = question.around.flatMap(allPeers)
  return question.members.entries().some(([key, members]) => {
    const value = fieldAt(question.value, [key])
    const presenceCounts = question.countsPresence || value === undefined
    if (presenceCounts && parts.some(part => asksForPresence(part, key))) return true
    const schemas = parts.flatMap(part => schemasFor(part, key, around))
    return speaksOf(schemas, { ...question, members, value, around: stepInto(around, key) })
  })
}

/** The values that a branch lists for its field `key`, as text. Returns undefined if it lists none. */
function choicesIn(branch: SchemaNode, key: string): string | undefined {
  const schemas = surePeers(branch).flatMap(peer => propertyOf(peer, key) ?? [])
  const lists = schemas.flatMap(allPeers).flatMap(({ keywords }) => {
    const list = 'const' in keywords ? [keywords.const] : keywords.enum
    return list === undefined ? [] : JSON.stringify(list)
  })
  return lists.length === 0 ? undefined : lists.join()
}

/** Whether a union has tags, which are fields whose choices differ by branch, but no sound one. */
function hasLostItsTag(branches: readonly SchemaNode[], { members, value }: Question): boolean {
  const keys = new Set(branches.flatMap(surePeers).flatMap(ownFields))
  const tags = [...keys].filter(
    key => new Set(branches.flatMap(branch => choicesIn(branch, key) ?? [])).size > 1
  )
  const isFaulty = (tag: string): boolean => members.member(tag) !== undefined
  return (
    tags.some(isFaulty) && tags.every(tag => isFaulty(tag) || childOf(value, tag) === undefined)
  )
}

/** The schemas in `host` that the faults of its value may have switched on or off. */
function openArms(host: SchemaNode, faults: Question): SchemaNode[] {
  const isMissing = (key: string): boolean =>
    faults.members.member(key) !== undefined && fieldAt(faults.value, [key]) === undefined
  const dependents = dependentsOf(host).flatMap(([key, schema]) => (isMissing(key) ? schema : []))
  const branches = unionsOf(host).filter(union => hasLostItsTag(union, faults))
  const negated = [host.one('not')].filter(isDefined).filter(node => speaksOf([node], faults))
  const open = [...dependents, ...branches.flat(), ...negated]
  const condition = host.one('if')
  if (condition === undefined || !speaksOf([condition], faults)) return open
  return [...open, host.one('then'), host.one('else')].filter(isDefined)
}

/** Makes a function that tells whether such an arm speaks of the faultless field at a path. */
export function openArmTest(
  root: SchemaNode,
  data: unknown,
  faults: FaultTree
): (path: Path) => boolean {
  const armsByContainer = new Map<FaultTree, readonly SchemaNode[]>()

  function armsAt(
    members: FaultTree,
    value: unknown,
    around: readonly SchemaNode[]
  ): readonly SchemaNode[] {
    const question = { members, value, around, countsPresence: false }
    const arms =
      armsByContainer.get(members) ??
      around.flatMap(allPeers).flatMap(host => openArms(host, question))
    armsByContainer.set(members, arms)
    return arms
  }

  return path => {
    let around = [root]
    let value = data
    let tree: FaultTree | undefined = faults
    for (const [depth, key] of path.entries()) {
      if (tree === undefined) break
      const members = FaultTree.of([path.slice(depth)])!
      const question = { members, value, around, countsPresence: true }
      if (speaksOf(armsAt(tree, value, around), question)) return true
      around = stepInto(around, Array.isArray(value) ? Number(key) : String(key))
      value = fieldAt(value, [key])
      tree = tree.member(key)
    }
    return false
  }
}
