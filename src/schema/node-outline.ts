import { asSegment, type Segment } from '../util/path.js'
import { childOf, isObject } from '../util/values.js'
import { admits, knownFields, typesOf } from './accepted.js'
import { perNode, type SchemaNode } from './document.js'
import { type Literals, type SchemaOutline, UNREAD_KEYWORD } from './outline.js'
import { allPeers, isDefined, surePeers, unionsOf } from './peers.js'
import { narrow } from './unions/narrow.js'

interface Children {
  readonly named: ReadonlyMap<Segment, SchemaNode>
  readonly patterned: readonly SchemaNode[]
  readonly otherField: SchemaNode | undefined
  readonly otherItem: SchemaNode | undefined
}

const childrenOf = perNode((node): Children => ({
  named: new Map<Segment, SchemaNode>([
    ...node.map('properties'),
    ...node.list('items').entries(),
    ...node.list('prefixItems').entries()
  ]),
  patterned: node.map('patternProperties').map(([, child]) => child),
  otherField: node.one('additionalProperties') ?? node.one('unevaluatedProperties'),
  otherItem: node.one('items') ?? node.one('additionalItems') ?? node.one('unevaluatedItems')
}))

/** The schemas that may apply one step down. Key patterns are not run: each of them counts. */
export function stepInto(
  nodes: readonly SchemaNode[],
  segment: Segment,
  peersOf = allPeers
): SchemaNode[] {
  const next = new Set<SchemaNode>()
  for (const peer of nodes.flatMap(peersOf)) {
    const { named, patterned, otherField, otherItem } = childrenOf(peer)
    const unnamed = typeof segment === 'number' ? (otherItem ?? otherField) : otherField
    const child = named.get(segment) ?? named.get(String(segment)) ?? unnamed
    if (child !== undefined) next.add(child)
    for (const other of patterned) next.add(other)
  }
  return [...next]
}

/** The schemas that may be run on every item. A draft before 2020-12 ignores `prefixItems`. */
const itemSchemasOf = (node: SchemaNode): SchemaNode[] =>
  [node.one('items'), node.one('contains')].filter(isDefined)

function isMarkedSecret({ keywords, isUnresolved }: SchemaNode): boolean {
  // A schema that cannot be found might have marked the value, so it counts as a mark.
  if (isUnresolved) return true
  return keywords.writeOnly === true || keywords.format === 'password'
}

/** The schemas that a value, its items or its keys are only tested against. */
const testsOf = (node: SchemaNode, keywords = ['not', 'contains', 'propertyNames']): SchemaNode[] =>
  allPeers(node).flatMap(peer => keywords.map(keyword => peer.one(keyword)).filter(isDefined))

const hasMark = (node: SchemaNode): boolean => allPeers(node).some(isMarkedSecret)

/** A mark anywhere in a test marks the whole value. */
const marksSecret = perNode(node => hasMark(node) || holdsAny(testsOf(node), hasMark))

/** The `$data` pointers by which a value is compared with other fields. */
const tiesOf = perNode(node =>
  allPeers(node)
    .flatMap(peer => [peer, peer.one('not')].filter(schema => schema !== undefined))
    .flatMap(({ keywords }) => Object.values(keywords).map(argument => childOf(argument, '$data')))
    .filter(pointer => typeof pointer === 'string')
)

const isUnread = perNode(node => allPeers(node).some(peer => UNREAD_KEYWORD in peer.keywords))

const hasSecret = (node: SchemaNode): boolean => marksSecret(node) || tiesOf(node).length > 0

/** The schemas, and those of every value under them. */
function* nodesUnder(roots: readonly SchemaNode[]): Generator<SchemaNode> {
  const nodes = new Set(roots)
  for (const node of nodes) {
    yield node
    for (const { named, patterned, otherField, otherItem } of allPeers(node).map(childrenOf)) {
      for (const child of [...named.values(), ...patterned, otherField, otherItem]) {
        if (child !== undefined) nodes.add(child)
      }
    }
    for (const test of testsOf(node)) nodes.add(test)
  }
}

function holdsAny(roots: readonly SchemaNode[], test: (node: SchemaNode) => boolean): boolean {
  for (const node of nodesUnder(roots)) if (test(node)) return true
  return false
}

/** The fields, at any depth, that are marked or are lists of marked items. */
function markedFieldsUnder(roots: readonly SchemaNode[]): string[] {
  const fields = [...nodesUnder(roots)].flatMap(allPeers).flatMap(peer => peer.map('properties'))
  const marked = fields.filter(([, node]) => [node, ...stepInto([node], 0)].some(marksSecret))
  return [...new Set(marked.map(([name]) => name))]
}

const titleOf = perNode((node): string | undefined => {
  const titles = surePeers(node).map(peer => peer.keywords.title)
  const ownTitle = titles.find(title => typeof title === 'string' && title !== '')
  if (ownTitle !== undefined) return ownTitle as string
  // The title of a branch names a choice, unless the only other choice is `null`.
  const branches = unionsOf(node)
    .flat()
    .filter(branch => branch.keywords.type !== 'null')
  const title = branches.length === 1 ? branches[0]!.keywords.title : undefined
  return typeof title === 'string' ? title : undefined
})

/** Stand for any key and any index that no schema names. */
const OTHER_KEY = '\0'
const OTHER_INDEX = -1

/**
 * The outlines of one document. Values to which the same schemas apply share one, so a recursive
 * schema has few.
 */
class Outlines {
  private readonly numbers = new Map<SchemaNode, number>()
  private readonly known = new Map<string, NodeOutline>()

  /** `tried` are further schemas that the validator runs on the value, as `not` and `contains`. */
  of(
    nodes: readonly SchemaNode[],
    tried: readonly SchemaNode[],
    mayHoldSecrets: boolean
  ): NodeOutline {
    const peers = [...nodes, ...tried].flatMap(allPeers)
    const negated = peers.flatMap(peer => peer.one('not') ?? []).flatMap(allPeers)
    const applied = [...new Set([...peers, ...negated])]
    const key = `${this.keyOf(nodes)} ${this.keyOf(applied)}`
    const outline = this.known.get(key) ?? new NodeOutline(nodes, applied, this, mayHoldSecrets)
    this.known.set(key, outline)
    return outline
  }

  private keyOf(nodes: readonly SchemaNode[]): string {
    for (const node of nodes) if (!this.numbers.has(node)) this.numbers.set(node, this.numbers.size)
    const numbers = nodes.map(node => this.numbers.get(node)!)
    return numbers.sort((a, b) => a - b).join()
  }
}

export class NodeOutline implements SchemaOutline {
  readonly isSecret: boolean
  readonly holdsSecrets: boolean
  readonly hasSecretKeys: boolean
  readonly isUnread: boolean
  readonly ties: readonly string[]
  readonly fields: readonly string[]
  readonly isUnion: boolean
  readonly hasConditions: boolean
  readonly hasExamples: boolean
  /** The declared schemas, with all that they include and all their branches. */
  readonly peers: readonly SchemaNode[]
  private readonly declared: ReadonlySet<string>
  /** Each key and index that a schema names, with its outline once that has been asked for. */
  private readonly children = new Map<Segment, NodeOutline | null>()
  private knownToHoldUnread: boolean | undefined
  private knownMarkedFields: readonly string[] | undefined
  private otherField: NodeOutline | undefined
  private otherItem: NodeOutline | undefined

  constructor(
    /** The schemas that are declared for the value. */
    readonly nodes: readonly SchemaNode[],
    /** Every schema that the validator may run on the value, and so may change it by. */
    readonly applied: readonly SchemaNode[],
    private readonly all: Outlines,
    mayHoldSecrets: boolean
  ) {
    this.peers = [...new Set(nodes.flatMap(allPeers))]
    this.isSecret = nodes.some(marksSecret)
    this.holdsSecrets = mayHoldSecrets && holdsAny(nodes, hasSecret)
    this.hasSecretKeys = nodes.some(node => testsOf(node, ['propertyNames']).some(hasMark))
    this.isUnread = nodes.some(isUnread)
    this.ties = nodes.flatMap(tiesOf)
    this.declared = new Set(nodes.flatMap(node => [...knownFields(node)]))
    this.fields = [...this.declared]
    const has = (...names: string[]): boolean =>
      this.peers.some(({ keywords }) => names.some(name => name in keywords))
    this.isUnion = has('anyOf', 'oneOf')
    this.hasConditions = has('if', 'dependencies', 'dependentSchemas')
    this.hasExamples = has('examples', 'example')
    for (const segment of applied.flatMap(peer => [...childrenOf(peer).named.keys()])) {
      this.children.set(segment, null)
      if (typeof segment === 'string') this.children.set(asSegment(segment), null)
      else this.children.set(String(segment), null)
    }
  }

  get holdsUnread(): boolean {
    this.knownToHoldUnread ??= holdsAny(this.nodes, isUnread)
    return this.knownToHoldUnread
  }

  get markedFields(): readonly string[] {
    this.knownMarkedFields ??= this.holdsSecrets ? markedFieldsUnder(this.nodes) : []
    return this.knownMarkedFields
  }

  get types(): readonly string[] | undefined {
    const types = this.nodes.length === 1 ? typesOf(this.nodes[0]!) : undefined
    // An enum has a type for each of its values.
    return types && [...new Set(types)]
  }

  get title(): string | undefined {
    const titles = new Set(this.nodes.map(titleOf).filter(isDefined))
    return titles.size === 1 ? [...titles][0] : undefined
  }

  child(segment: Segment): NodeOutline {
    const known = this.children.get(segment)
    if (known === null) {
      const child = this.step(segment)
      this.children.set(segment, child)
      return child
    }
    if (known !== undefined) return known
    if (typeof segment === 'number') {
      this.otherItem ??= this.step(OTHER_INDEX)
      return this.otherItem
    }
    this.otherField ??= this.step(OTHER_KEY)
    return this.otherField
  }

  declares(key: string): boolean {
    return this.declared.has(key)
  }

  requires(key: string): boolean {
    return this.peers.some(peer => peer.required.includes(key))
  }

  literals(): Literals {
    const tests = this.nodes.flatMap(node => testsOf(node)).filter(hasMark)
    const keywords = [...this.peers, ...tests].map(peer => peer.keywords)
    return {
      values: keywords
        .flatMap(held => [held.const, held.enum, held.default, held.example, held.examples].flat())
        .filter(value => value !== undefined),
      patterns: keywords.map(held => held.pattern).filter(pattern => typeof pattern === 'string')
    }
  }

  branchesFor(size: number, value: unknown): readonly number[] | undefined {
    const union = this.peers.flatMap(unionsOf).findLast(branches => branches.length === size)
    if (union === undefined || !isObject(value)) return undefined
    const candidates = union.filter(branch => admits(branch, value))
    const { branches } = narrow(candidates, value)
    return branches.length === 0 ? undefined : branches.map(branch => union.indexOf(branch))
  }

  private step(segment: Segment): NodeOutline {
    const { nodes, applied } = this
    const ofEachItem = typeof segment === 'number' ? applied.flatMap(itemSchemasOf) : []
    const tried = [...stepInto(applied, segment, node => [node]), ...ofEachItem]
    return this.all.of(stepInto(nodes, segment), tried, this.holdsSecrets)
  }
}

/** Answers questions about a value from the schemas that may apply to it. */
export const outlineOf = (root: SchemaNode): NodeOutline => new Outlines().of([root], [], true)
