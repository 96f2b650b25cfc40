import type { FastifyReply } from 'fastify'
import type { SchemaNode } from '../../schema/document.js'
import { type Fields, isObject } from '../../util/values.js'

type Serialize = (value: unknown) => string

/** No more parts of one response schema than this are compiled. */
const MOST_COMPILED = 200

/** One schema for all of `nodes`, with what they refer to as `definitions`. */
function bundle(nodes: readonly SchemaNode[]): { schema: unknown; definitions: Fields } {
  const definitions: Fields = {}
  const names = new Map<SchemaNode, string>()

  function refer(target: SchemaNode): string {
    if (!names.has(target)) {
      const name = `part${names.size}`
      names.set(target, name)
      definitions[name] = copy(target.schema, target)
    }
    return `#/definitions/${names.get(target)}`
  }

  function copy(value: unknown, outer: SchemaNode): unknown {
    if (Array.isArray(value)) return value.map(item => copy(item, outer))
    if (!isObject(value)) return value
    const node = value === outer.schema ? outer : outer.nodeOf(value)
    const members = Object.entries(value).map(([key, member]) => [key, copy(member, node)])
    const copied: Fields = Object.fromEntries(members)
    if (typeof copied.$id === 'string') delete copied.$id
    if (node.target !== undefined) copied.$ref = refer(node.target)
    return copied
  }

  const allOf = nodes.map(node => copy(node.schema, node))
  return { schema: allOf.length === 1 ? allOf[0] : { allOf }, definitions }
}

/** It keeps the type, as Ajv warns on the console of a keyword without one. */
function keywordAlone({ keywords, types }: SchemaNode, keyword: string): Fields {
  return { [keyword]: keywords[keyword], ...(types.length > 0 && { type: types }) }
}

/**
 * Asks the route's own serializer about parts of a response. What it converts differs by version
 * and by option, so none of that is written down here. A question that it cannot answer throws.
 */
export class SerializerProbe {
  private readonly ids = new Map<SchemaNode, number>()
  private readonly compiled = new Map<string, Serialize>()

  /** Whether the serializer writes the value under all of `nodes` without throwing. */
  takes(reply: FastifyReply, nodes: readonly SchemaNode[], value: unknown): boolean {
    const serialize = this.compile(reply, `takes ${this.keyOf(nodes)}`, () => bundle(nodes))
    try {
      serialize([value])
      return true
    } catch {
      return false
    }
  }

  /**
   * Whether the value is valid as it is, as the serializer demands of a union's branch. With a
   * `keyword`, only that and the type count.
   */
  fits(reply: FastifyReply, node: SchemaNode, value: unknown, keyword?: string): boolean {
    const serialize = this.compile(reply, `fits ${this.keyOf([node])} ${keyword}`, () => {
      const { schema, definitions } = bundle([node])
      const condition = keyword === undefined ? schema : keywordAlone(node, keyword)
      return {
        schema: { if: { allOf: [condition] }, then: { const: true }, else: { const: false } },
        definitions
      }
    })
    return serialize([value]) === '[true]'
  }

  private keyOf(nodes: readonly SchemaNode[]): string {
    for (const node of nodes) if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    return nodes.map(node => this.ids.get(node)).join()
  }

  /** The schema is compiled as that of a list's items, where it may be of any kind. */
  private compile(
    reply: FastifyReply,
    key: string,
    make: () => ReturnType<typeof bundle>
  ): Serialize {
    let serialize = this.compiled.get(key)
    if (serialize === undefined) {
      if (this.compiled.size >= MOST_COMPILED) throw new RangeError('Too many schemas')
      const { schema: items, definitions } = make()
      serialize = reply.compileSerializationSchema({
        type: 'array',
        items,
        definitions
      }) as Serialize
      this.compiled.set(key, serialize)
    }
    return serialize
  }
}
