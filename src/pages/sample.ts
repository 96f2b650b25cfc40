import { type Fields, isObject } from '../util/values.js'

const BY_TYPE: Readonly<Fields> = { string: 'string', number: 0, integer: 0, boolean: true }

/** A value of the kind that a schema describes: its own example where it has one. */
export function sampleOf(schema: unknown): unknown {
  if (!isObject(schema)) return null
  const first = (list: unknown): unknown => (Array.isArray(list) ? list[0] : undefined)
  const given =
    first(schema.examples) ?? schema.default ?? schema.const ?? first(schema.enum) ?? schema.minimum
  if (given !== undefined) return given
  if (Array.isArray(schema.type)) return sampleOf({ ...schema, type: first(schema.type) })
  if (schema.type === 'array') {
    return Array.isArray(schema.items) ? schema.items.map(sampleOf) : [sampleOf(schema.items)]
  }
  if (schema.type === 'object') {
    return Object.fromEntries(
      Object.entries(schema.properties ?? {}).map(([key, property]) => [key, sampleOf(property)])
    )
  }
  return BY_TYPE[String(schema.type)] ?? sampleOf(first(schema.anyOf ?? schema.oneOf))
}

/** A schema's type in a word or two. */
export function typeNameOf(schema: Fields): string {
  if (schema.const !== undefined) return JSON.stringify(schema.const)
  if (Array.isArray(schema.type)) {
    return schema.type.map(type => typeNameOf({ ...schema, type })).join(' or ')
  }
  if (schema.type === undefined && Array.isArray(schema.enum)) {
    return schema.enum.map(choice => JSON.stringify(choice)).join(' or ')
  }
  if (Array.isArray(schema.anyOf)) return schema.anyOf.map(typeNameOf).join(' or ')
  return schema.type === 'array' && isObject(schema.items)
    ? `list of ${typeNameOf(schema.items)}`
    : String(schema.type ?? 'any')
}
