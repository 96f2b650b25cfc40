import type { SchemaNode } from '../../schema/document.js'
import { allPeers } from '../../schema/peers.js'
import { bitsOf, maskOf } from '../../schema/type-bits.js'
import type { ValidatorDialect } from '../walker/dialect.js'

const ITEM_KEYWORDS = ['items', 'additionalItems', 'unevaluatedItems', 'contains']

function itemSchemasOf(node: SchemaNode): SchemaNode[] {
  const single = ITEM_KEYWORDS.flatMap(keyword => node.one(keyword) ?? [])
  return [...single, ...node.list('items'), ...node.list('prefixItems')]
}

/** The schemas that may apply to a key. No pattern is run, so each counts as a match. */
function fieldSchemasOf(node: SchemaNode, key: string | undefined): SchemaNode[] {
  const named = key === undefined ? undefined : node.member('properties', key)
  const own = named ?? node.one('additionalProperties') ?? node.one('unevaluatedProperties')
  const byPattern = node.map('patternProperties').map(([, schema]) => schema)
  return own === undefined ? byPattern : [own, ...byPattern]
}

const namesIn = (node: SchemaNode): string[] => node.map('properties').map(([key]) => key)

/** All schemas that Ajv may apply at one position in a body, and what they may change there. */
export class Position {
  readonly defaults: readonly unknown[]
  private readonly typeMasks: readonly number[]
  /** The keys that each stripping schema keeps. */
  private readonly keptKeys: ReadonlyArray<ReadonlySet<string>>
  /** `null` until a named field's position is first needed. */
  private readonly fields: Map<string, Position | null>
  private otherFields: Position | undefined
  private items: Position | undefined

  constructor(
    private readonly nodes: readonly SchemaNode[],
    private readonly positions: Positions
  ) {
    const { dialect } = positions
    const defaults = nodes.map(node => node.keywords.default).filter(value => value !== undefined)
    const typed = nodes.filter(node => node.types.length > 0)
    const stripping = nodes.filter(node => dialect.stripsKeysOf(node))
    this.defaults = dialect.defaults === false ? [] : defaults
    this.typeMasks = dialect.coerces ? typed.map(node => maskOf(node.types)) : []
    this.keptKeys = stripping.map(node => new Set(namesIn(node)))
    this.fields = new Map(nodes.flatMap(namesIn).map(key => [key, null]))
  }

  mayStrip(key: string): boolean {
    return this.keptKeys.some(kept => !kept.has(key))
  }

  /** Whether one schema here refuses the type of `sent`, and one takes that of `seen`. */
  mayCoerce(sent: unknown, seen: unknown): boolean {
    const isRefused = this.typeMasks.some(mask => (bitsOf(sent) & mask) === 0)
    return isRefused && this.typeMasks.some(mask => (bitsOf(seen) & mask) !== 0)
  }

  item(): Position {
    this.items ??= this.positions.of(this.nodes.flatMap(itemSchemasOf))
    return this.items
  }

  field(key: string): Position {
    let position = this.fields.get(key)
    if (position === undefined) {
      this.otherFields ??= this.fieldNamed(undefined)
      return this.otherFields
    }
    if (position === null) {
      position = this.fieldNamed(key)
      this.fields.set(key, position)
    }
    return position
  }

  private fieldNamed(key: string | undefined): Position {
    return this.positions.of(this.nodes.flatMap(node => fieldSchemasOf(node, key)))
  }
}

/** One schema's positions. Equal ones are shared, so that a recursive schema has only a few. */
export class Positions {
  private readonly ids = new Map<SchemaNode, number>()
  private readonly known = new Map<string, Position>()

  constructor(readonly dialect: ValidatorDialect) {}

  of(schemas: readonly SchemaNode[]): Position {
    const peers = schemas.flatMap(allPeers)
    const negated = peers.flatMap(peer => peer.one('not') ?? []).flatMap(allPeers)
    const nodes = [...new Set([...peers, ...negated])]
    for (const node of nodes) if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    const ids = nodes.map(node => this.ids.get(node)!)
    const key = ids.sort((a, b) => a - b).join()
    const position = this.known.get(key) ?? new Position(nodes, this)
    this.known.set(key, position)
    return position
  }
}
