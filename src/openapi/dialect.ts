import { isDeepStrictEqual } from 'node:util'
import { type Fields, isObject } from '../util/values.js'
import { hasBranches } from './subschemas.js'

const KEPT_IN_3_0 = new Set([
  '$ref',
  'title',
  'description',
  'type',
  'format',
  'default',
  'enum',
  'nullable',
  'readOnly',
  'writeOnly',
  'deprecated',
  'example',
  'xml',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'pattern',
  'items',
  'minItems',
  'maxItems',
  'uniqueItems',
  'properties',
  'required',
  'additionalProperties',
  'minProperties',
  'maxProperties',
  'allOf',
  'anyOf',
  'oneOf',
  'not'
])

/** Rewrites one schema's own keywords from draft 7 to JSON Schema 2020, which OpenAPI 3.1 uses. */
export function toOpenApi31({ items, additionalItems, ...schema }: Fields): Fields {
  return Array.isArray(items)
    ? { ...schema, prefixItems: items, items: additionalItems }
    : { ...schema, items }
}

/** OpenAPI 3.0 has no type `null`, but only types that are nullable. */
const ONLY_NULL: Fields = { type: 'string', nullable: true, enum: [null] }

/** The patterns that the two TypeBox packages write for a record with any keys. */
const ANY_KEY = ['^(.*)$', '^.*$']

/** OpenAPI 3.0 has no lists of types, and wants `items` of every array. */
function withSingleType({ type, ...schema }: Fields): Fields {
  if (type === undefined) return schema
  const types = [type].flat()
  const nullable = types.includes('null') ? { nullable: true } : {}
  const branches = types
    .filter(name => name !== 'null')
    .map(name => ({
      type: name,
      ...nullable,
      ...(name === 'array' && { items: schema.items ?? {} })
    }))
  if (branches.length === 0) return { ...schema, ...ONLY_NULL }
  return branches.length === 1 ? { ...branches[0], ...schema } : { anyOf: branches, ...schema }
}

/** Writes a union of one type and null as that type, nullable, which generators know best. */
function withNullFolded(schema: Fields): Fields {
  const { anyOf, ...rest } = schema
  if (!Array.isArray(anyOf) || anyOf.length !== 2) return schema
  const [other, ...more] = anyOf.filter(branch => !isDeepStrictEqual(branch, ONLY_NULL))
  if (more.length > 0 || !isObject(other) || other.type === undefined) return schema
  if (hasBranches(other)) return schema
  const choices = Array.isArray(other.enum) ? { enum: [...new Set([...other.enum, null])] } : {}
  return { ...other, ...rest, ...choices, nullable: true }
}

/**
 * Rewrites one schema's own keywords for OpenAPI 3.0. What that cannot say is left out, so the
 * schema only gets looser.
 */
export function toOpenApi30(given: Fields): Fields {
  const schema = { ...given }
  if ('const' in schema) schema.enum = [schema.const]
  if (Array.isArray(schema.examples)) schema.example ??= schema.examples[0]
  if (Array.isArray(schema.items) || 'prefixItems' in schema) schema.items = {}
  if (isObject(schema.patternProperties)) {
    const forAnyKey = Object.entries(schema.patternProperties).find(([key]) =>
      ANY_KEY.includes(key)
    )
    schema.additionalProperties = forAnyKey?.[1] ?? true
  }
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum']
  ] as const) {
    if (typeof schema[exclusive] === 'number') {
      Object.assign(schema, { [bound]: schema[exclusive], [exclusive]: true })
    }
  }
  return Object.fromEntries(
    Object.entries(withNullFolded(withSingleType(schema))).filter(
      ([keyword]) => KEPT_IN_3_0.has(keyword) || keyword.startsWith('x-')
    )
  )
}
