// `typebox` 1 marks its schemas with hidden keys, and `@sinclair/typebox` with registered symbols.
import { isObject } from '../../util/values.js'
import { KIND, Type } from '../builder.js'
import type { TypeBox1Object, TypeBox1Schema } from './static-type.js'
import type { TObject, TSchema } from './typebox-types.js'

export const isTypeBox1 = (schema: unknown): schema is TypeBox1Schema =>
  isObject(schema) && ('~kind' in schema || '~unsafe' in schema)

export const isOptional = (schema: object): boolean => '~optional' in schema

/** Makes a JSON Schema one of `typebox` 1. The mark is hidden, as Ajv's strict mode refuses it. */
export const withKind = (kind: string, schema: object): object =>
  Object.defineProperty(schema, '~kind', { value: kind, writable: true, configurable: true })

/** A copy for the formats, whose builder would take every field of `typebox` 1 for required. */
export function asSinclairObject(schema: TypeBox1Object): TObject {
  const fields = Object.entries(schema.properties as Record<string, object>).map(([key, field]) => {
    const marked: object = { ...field, [KIND]: 'Unsafe' }
    return [key, isOptional(field) ? Type.Optional(marked as TSchema) : marked]
  })
  const copy: object = { ...schema, [KIND]: 'Object', properties: Object.fromEntries(fields) }
  return copy as TObject
}
