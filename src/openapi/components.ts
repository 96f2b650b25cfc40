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
      if (
        isObject(schema) &&
        typeof schema.title === 'string' &&
        !Object.hasOwn(schemas, schema.title)
      ) {
        this.namesById.set(schema.title, name)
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
    return this.rewrite(
      Object.fromEntries(
        Object.entries(schema).map(([keyword, value]) => {
          if (MAP_KEYWORDS.has(keyword)) {
            return [
              keyword,
              Object.fromEntries(
                Object.entries(value as Fields).map(([key, member]) => [key, this.convert(member)])
              )
            ]
          }
          return [keyword, SCHEMA_KEYWORDS.has(keyword) ? this.convert(value) : value]
        })
      )
    )
  }
}
