import { type Fields, isObject } from '../util/values.js'

const BRANCH_KEYWORDS = ['not', 'allOf', 'anyOf', 'oneOf', 'if', 'then', 'else']
const SCHEMA_KEYWORDS = new Set([
  ...BRANCH_KEYWORDS,
  'items',
  'prefixItems',
  'additionalItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'contains'
])
const MAP_KEYWORDS = new Set(['properties', 'patternProperties', '$defs'])

const mapValues = (fields: Fields, map: (value: unknown, key: string) => unknown): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, map(value, key)]))

/** Whether other schemas apply to the same value. */
export const hasBranches = (schema: Fields): boolean =>
  BRANCH_KEYWORDS.some(keyword => keyword in schema)

/** A copy of `schema` in which each schema directly below it went through `map`. */
export function mapSubschemas(schema: Fields, map: (subschema: Fields) => Fields): Fields {
  function visit(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(visit)
    return isObject(value) ? map(value) : value
  }
  return mapValues(schema, (value, keyword) => {
    if (MAP_KEYWORDS.has(keyword) && isObject(value)) return mapValues(value, visit)
    return SCHEMA_KEYWORDS.has(keyword) ? visit(value) : value
  })
}
