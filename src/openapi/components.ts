import { type Fields, isObject } from '../util/values.js'
import { toOpenApi30, toOpenApi31 } from './dialect.js'

const SCHEMA_KEYWORDS = new Set([
  'items',
  'additionalItems',
  'additionalProperties',
  'contains',
  'not',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'then',
  'else'
])
const MAP_KEYWORDS = new Set(['properties', 'patternProperties'])

const referenceTo = (name: string): Fields => ({ $ref: `#/components/schemas/${name}` })

const mapValues = (fields: Fields, map: (value: unknown, key: string) => unknown): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, map(value, key)]))

/** Adds schemas to a document's components: each once, and never over one of the app's. */
export class Components {
  private readonly namesByContent = new Map<string, string>()
  private readonly namesById = new Map<string, string>()
  private readonly rewrite: (schema: Fields) => Fields

  constructor(
    private readonly schemas: Fields,
    version: string
  ) {
    this.rewrite = version.startsWith('3.0') ? toOpenApi30 : toOpenApi31
    // @fastify/swagger names a shared schema `def-0`, and keeps its id as the title.
    for (const [name, schema] of Object.entries(schemas)) {
      this.namesById.set(name, name)
      const title = isObject(schema) ? schema.title : undefined
      if (typeof title === 'string' && !Object.hasOwn(schemas, title)) {
        this.namesById.set(title, name)
      }
    }
  }

  /** A reference to the component of `schema`. */
  add(wanted: string, schema: Fields): Fields {
    const content = `${wanted} ${JSON.stringify(schema)}`
    let name = this.namesByContent.get(content)
    if (name === undefined) {
      const base = wanted.replace(/[^\w.-]/g, '_')
      name = base
      for (let n = 2; Object.hasOwn(this.schemas, name); n++) name = `${base}${n}`
      this.namesByContent.set(content, name)
      const { $id, ...rest } = schema
      if (typeof $id === 'string') this.namesById.set($id, name)
      // Reserve the name first, as converting may add further components.
      this.schemas[name] = {}
      this.schemas[name] = JSON.parse(JSON.stringify(this.convert(rest)))
    }
    return referenceTo(name)
  }

  private convert(schema: unknown): unknown {
    if (Array.isArray(schema)) return schema.map(item => this.convert(item))
    if (!isObject(schema)) return schema
    if (typeof schema.$id === 'string') return this.add(schema.$id, schema)
    if (typeof schema.$ref === 'string') {
      const name = this.namesById.get(schema.$ref.replace(/#$/, ''))
      return name === undefined ? {} : referenceTo(name)
    }
    return this.rewrite(mapValues(schema, (value, keyword) => this.convertKeyword(keyword, value)))
  }

  private convertKeyword(keyword: string, value: unknown): unknown {
    if (MAP_KEYWORDS.has(keyword)) return mapValues(value as Fields, member => this.convert(member))
    return SCHEMA_KEYWORDS.has(keyword) ? this.convert(value) : value
  }
}
