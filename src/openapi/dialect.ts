import { type Fields, isObject } from '../util/values.js'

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

/** OpenAPI 3.0 has no lists of types and no type `null`: only one type, which may be nullable. */
function singleType(types: readonly unknown[]): Fields {
  const others = types.filter(type => type !== 'null')
  if (others.length === 0) return { type: 'string', nullable: true, enum: [null] }
  return others.length === 1 ? { type: others[0], nullable: true } : { type: undefined }
}

/**
 * Rewrites one schema's own keywords for OpenAPI 3.0. What that cannot say is left out, so the
 * schema only gets looser.
 */
export function toOpenApi30(given: Fields): Fields {
  const schema = { ...given }
  if ('const' in schema) schema.enum = [schema.const]
  if (Array.isArray(schema.examples)) schema.example ??= schema.examples[0]
  const lacksItems = schema.type === 'array' && schema.items === undefined
  if (Array.isArray(schema.items) || lacksItems) schema.items = {}
  if (isObject(schema.patternProperties)) schema.additionalProperties = true
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum']
  ] as const) {
    if (typeof schema[exclusive] === 'number') {
      Object.assign(schema, { [bound]: schema[exclusive], [exclusive]: true })
    }
  }
  const types = [schema.type ?? []].flat()
  if (types.includes('null') || types.length > 1) {
    Object.assign(schema, singleType(types))
  }
  return Object.fromEntries(
    Object.entries(schema).filter(
      ([keyword]) => KEPT_IN_3_0.has(keyword) || keyword.startsWith('x-')
    )
  )
}
