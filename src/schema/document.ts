import { childOf, type Fields, isObject } from '../util/values.js'
import { baseWithin, References, ROOT_BASE } from './references.js'
import { schemasUnder } from './subschemas.js'

/** One schema in a document. Its subschemas become nodes when they are first asked for. */
export class SchemaNode {
  /** The keywords, of which a boolean schema has none. */
  readonly keywords: Readonly<Fields>
  private readonly base: string

  constructor(
    readonly schema: unknown,
    outerBase: string,
    readonly document: SchemaDocument
  ) {
    this.keywords = isObject(schema) ? schema : {}
    this.base = baseWithin(schema, outerBase)
  }

  get reference(): string | undefined {
    const reference = this.keywords.$ref ?? this.keywords.$recursiveRef ?? this.keywords.$dynamicRef
    return typeof reference === 'string' ? reference : undefined
  }

  /** What the reference names, if there is one and it can be found. */
  get target(): SchemaNode | undefined {
    const { reference } = this
    if (reference === undefined) return undefined
    const anchors = this.keywords.$ref === undefined ? this.document.anchorsFor(reference) : []
    if (anchors.length === 0) return this.document.resolve(reference, this.base)
    // Which of several holds depends on the data, so that is left to the validator.
    return anchors.length === 1 ? anchors[0] : undefined
  }

  /** It refers to a schema that cannot be found, and which may therefore demand anything. */
  get isUnresolved(): boolean {
    return this.reference !== undefined && this.target === undefined
  }

  nodeOf(schema: unknown): SchemaNode {
    return this.document.nodeOf(schema, this.base)
  }

  /** The subschema of a keyword such as `not`. */
  one(keyword: string): SchemaNode | undefined {
    const schema = this.keywords[keyword]
    return isObject(schema) || typeof schema === 'boolean' ? this.nodeOf(schema) : undefined
  }

  /** The subschemas of a keyword such as `allOf`. */
  list(keyword: string): SchemaNode[] {
    const schemas = this.keywords[keyword]
    return Array.isArray(schemas) ? schemas.map(schema => this.nodeOf(schema)) : []
  }

  /** The subschemas of a keyword such as `properties`, by name. */
  map(keyword: string): Array<[string, SchemaNode]> {
    const schemas = this.keywords[keyword]
    if (!isObject(schemas)) return []
    return Object.entries(schemas)
      .filter(([, schema]) => !Array.isArray(schema))
      .map(([key, schema]) => [key, this.nodeOf(schema)])
  }

  /** One subschema of such a keyword. */
  member(keyword: string, name: string): SchemaNode | undefined {
    const schema = childOf(this.keywords[keyword], name)
    return schema === undefined ? undefined : this.nodeOf(schema)
  }

  get required(): readonly string[] {
    return Array.isArray(this.keywords.required) ? this.keywords.required : []
  }

  /** The names in `type`, with `null` where the schema is `nullable`. */
  get types(): string[] {
    const types = [this.keywords.type ?? []].flat() as string[]
    const addsNull = this.keywords.nullable === true && types.length > 0
    return addsNull && !types.includes('null') ? [...types, 'null'] : types
  }
}

/**
 * The schemas that a `$dynamicRef` or `$recursiveRef` may name: the outermost ones that carry its
 * anchor, on the ways down from `root`.
 */
function outermostAnchors(root: SchemaNode, reference: string): SchemaNode[] {
  const name = reference.slice(reference.indexOf('#') + 1)
  const hasAnchor = ({ keywords }: SchemaNode): boolean =>
    name === '' ? keywords.$recursiveAnchor === true : keywords.$dynamicAnchor === name
  return schemasUnder([root], hasAnchor).filter(hasAnchor)
}

/** A route's JSON Schema, with all that it refers to. */
export class SchemaDocument {
  readonly root: SchemaNode
  private readonly nodes = new Map<string, Map<unknown, SchemaNode>>()
  private readonly anchors = new Map<string, readonly SchemaNode[]>()
  private readonly patterns = new Map<string, SchemaNode>()
  private readonly types = new Map<string, SchemaNode>()
  private references: References | undefined

  constructor(
    schema: unknown,
    private readonly shared: () => Readonly<Fields>
  ) {
    this.root = this.nodeOf(schema, ROOT_BASE)
  }

  nodeOf(schema: unknown, base: string): SchemaNode {
    const nodes = this.nodes.get(base) ?? new Map<unknown, SchemaNode>()
    const node = nodes.get(schema) ?? new SchemaNode(schema, base, this)
    this.nodes.set(base, nodes.set(schema, node))
    return node
  }

  /** A schema that asks for nothing but one of the document's patterns. */
  nodeForPattern(pattern: string): SchemaNode {
    const node = this.patterns.get(pattern) ?? this.nodeOf({ type: 'string', pattern }, ROOT_BASE)
    this.patterns.set(pattern, node)
    return node
  }

  /** A schema that asks for nothing but a type. */
  nodeForType(type: string): SchemaNode {
    const node = this.types.get(type) ?? this.nodeOf({ type }, ROOT_BASE)
    this.types.set(type, node)
    return node
  }

  anchorsFor(dynamicReference: string): readonly SchemaNode[] {
    const anchors =
      this.anchors.get(dynamicReference) ?? outermostAnchors(this.root, dynamicReference)
    this.anchors.set(dynamicReference, anchors)
    return anchors
  }

  resolve(reference: string, base: string): SchemaNode | undefined {
    this.references ??= new References(this.root.schema, this.shared)
    const found = this.references.find(reference, base)
    return found && this.nodeOf(found.schema, found.base)
  }
}

/**
 * Caches `compute` for each node. If a recursive schema asks for a node's result while that is
 * still being computed, it gets `meanwhile`.
 */
export function perNode<T>(
  compute: (node: SchemaNode) => T,
  meanwhile?: T
): (node: SchemaNode) => T {
  const results = new WeakMap<SchemaNode, { value: T }>()
  return node => {
    let result = results.get(node)
    if (result === undefined) {
      result = { value: meanwhile as T }
      results.set(node, result)
      result.value = compute(node)
    }
    return result.value
  }
}
