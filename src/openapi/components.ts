import { type Fields, isObject } from '../util/values.js'
import { toOpenApi30, toOpenApi31 } from './dialect.js'
import { toJsonSchema } from './json-schema.js'
import { mapSubschemas } from './subschemas.js'

const referenceTo = (name: string): Fields => ({ $ref: `#/components/schemas/${name}` })

/** The bounds of a BigInt's schema are BigInts, which `JSON.stringify` refuses. */
const toText = (schema: Fields): string =>
  JSON.stringify(schema, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value))

/** Adds schemas to a document's components: each once, and never over one of the app's. */
export class Components {
  private readonly namesByContent = new Map<string, string>()
  private readonly namesById = new Map<string, string>()
  private readonly unwritten = new Set<string>()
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
    const name = this.reserve(wanted, schema)
    if (this.unwritten.delete(name)) {
      this.schemas[name] = JSON.parse(toText(this.convert({ ...schema, $id: undefined })))
    }
    return referenceTo(name)
  }

  /** Names a component before it is written, as the schemas in it may refer to it. */
  private reserve(wanted: string, schema: Fields): string {
    const content = `${wanted} ${toText(schema)}`
    let name = this.namesByContent.get(content)
    if (name === undefined) {
      const base = wanted.replace(/[^\w.-]/g, '_')
      name = base
      for (let n = 2; Object.hasOwn(this.schemas, name); n++) name = `${base}${n}`
      this.namesByContent.set(content, name)
      this.schemas[name] = {}
      this.unwritten.add(name)
    }
    if (typeof schema.$id === 'string') this.namesById.set(schema.$id, name)
    return name
  }

  /** Each of `$defs` becomes a component. All are named first, as they may refer to each other. */
  private addDefinitions(definitions: Fields): void {
    const schemas = Object.entries(definitions).filter(([, schema]) => isObject(schema))
    for (const [key, schema] of schemas) {
      this.namesById.set(`#/$defs/${key}`, this.reserve(key, schema as Fields))
    }
    for (const [key, schema] of schemas) this.add(key, schema as Fields)
  }

  private convert({ $defs, ...given }: Fields): Fields {
    if (typeof given.$id === 'string') return this.add(given.$id, { ...given, $defs })
    if (isObject($defs)) this.addDefinitions($defs)
    const schema = toJsonSchema(given)
    if (typeof schema.$ref === 'string') {
      const name = this.namesById.get(schema.$ref.replace(/#$/, ''))
      return name === undefined ? {} : referenceTo(name)
    }
    return this.rewrite(mapSubschemas(schema, subschema => this.convert(subschema)))
  }
}
