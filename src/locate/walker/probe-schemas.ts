import type { Fields } from '../../util/values.js'

const KINDS: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  integer: 'Integer',
  boolean: 'Boolean',
  null: 'Null',
  array: 'Array',
  object: 'Object'
}

export const isJsonType = (type: string): boolean => Object.hasOwn(KINDS, type)

/**
 * Adds the marks by which both generations of TypeBox know a schema, and which Ajv does not see.
 */
const marked = (kind: string, schema: Fields): Fields =>
  Object.defineProperties(schema, {
    [Symbol.for('TypeBox.Kind')]: { value: kind },
    '~kind': { value: kind }
  })

/** TypeBox expects every object to have `properties`, and every array `items`. */
function structureOf(type: string): Fields {
  if (type === 'object') return { properties: {} }
  return type === 'array' ? { items: marked('Unknown', {}) } : {}
}

/** A small schema that any JSON Schema compiler takes. */
export function schemaOf(
  type: string | readonly string[],
  keywords: Readonly<Fields> = {}
): Fields {
  if (typeof type !== 'string') {
    return type.length === 1 ? schemaOf(type[0]!, keywords) : { type, ...keywords }
  }
  return marked(KINDS[type]!, { type, ...structureOf(type), ...keywords })
}

/** Shows whether a compiler coerces, fills defaults and strips unknown fields. */
export const SETTINGS_PROBE = schemaOf('object', {
  properties: {
    count: schemaOf('integer'),
    filled: schemaOf('string', { default: 'yes' }),
    closed: schemaOf('object', { additionalProperties: false }),
    typed: schemaOf('object', { additionalProperties: schemaOf('integer') })
  }
})

/** A number that no earlier process has put in a schema. */
export const FRESH_NUMBER = Math.floor(Math.random() * 2 ** 30)

/** Only a compiler that reads its schema gets this right. One that restores stored code cannot. */
export const FRESH_PROBE = schemaOf('integer', { minimum: FRESH_NUMBER, maximum: FRESH_NUMBER })

/** Under a discriminator, Ajv tries the branches on objects only, so `null` fits this. */
const NULLABLE_UNION = {
  type: 'object',
  nullable: true,
  discriminator: { propertyName: 'tag' },
  oneOf: [{ type: 'object', properties: { tag: { const: 'a' } }, required: ['tag'] }]
}

/**
 * For each keyword that draft 7 lacks: a schema, and a value that only a compiler which knows it
 * refuses.
 */
export const NEWER_KEYWORDS = {
  discriminator: [{ not: NULLABLE_UNION }, null],
  dependentRequired: [schemaOf('object', { dependentRequired: { a: ['b'] } }), { a: 1 }],
  dependentSchemas: [schemaOf('object', { dependentSchemas: { a: false } }), { a: 1 }],
  unevaluatedProperties: [{ type: 'object', unevaluatedProperties: false }, { a: 1 }],
  unevaluatedItems: [{ type: 'array', unevaluatedItems: false }, [1]],
  prefixItems: [{ type: 'array', prefixItems: [false], minItems: 1, maxItems: 1 }, [1]],
  minContains: [schemaOf('array', { contains: schemaOf('integer'), minContains: 2 }), [1]]
} as const
