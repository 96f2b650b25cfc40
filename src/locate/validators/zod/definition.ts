import { childOf, type Fields, isObject } from '../../../util/values.js'

// Where Zod 4 and Zod 3 keep what a schema is made of.

export function definitionOf(schema: unknown): Fields {
  const { _zod, _def } = (schema ?? {}) as { _zod?: { def: Fields }; _def?: Fields }
  return _zod?.def ?? _def ?? {}
}

/** Zod 4's name for a kind of schema, such as `string`. Zod 3's `ZodString` is read as the same. */
export function kindOf(schema: unknown): string {
  const { type, typeName } = definitionOf(schema)
  return typeof typeName === 'string' ? typeName.replace(/^Zod/, '').toLowerCase() : String(type)
}

export const checksOf = (schema: unknown): Fields[] =>
  ((definitionOf(schema).checks ?? []) as Fields[]).map(check =>
    '_zod' in check ? definitionOf(check) : check
  )

export function isOptional(schema: unknown): boolean {
  const { _zod } = schema as Fields
  if (isObject(_zod)) return _zod.optin !== undefined
  return ['optional', 'default', 'catch'].includes(kindOf(schema))
}

/** The values of a literal or an enum. Any other schema has none. */
export function literalsOf(schema: unknown): unknown[] {
  const definition = definitionOf(schema)
  const listed = definition.entries ?? definition.values
  if (listed === undefined) return kindOf(schema) === 'literal' ? [definition.value] : []
  if (Array.isArray(listed)) return listed
  // TypeScript's numeric enums also map each number back to its name.
  const isName = (value: unknown): boolean => {
    const number = typeof value === 'string' ? childOf(listed, value) : undefined
    return typeof number === 'number' && childOf(listed, number) === value
  }
  return Object.values(listed as Fields).filter(value => !isName(value))
}

/** The schemas of an object's fields. */
export function shapeOf(schema: unknown): Fields | undefined {
  const { shape } = definitionOf(schema)
  return typeof shape === 'function' ? shape() : (shape as Fields | undefined)
}
