// Builds JSON Schemas that `@sinclair/typebox` takes for its own, without loading it. From 0.25 to
// 0.34 it knows a schema by registered symbols, which `JSON.stringify` and Ajv pass over.
import { type Fields, isObject } from '../util/values.js'
import type { TObject, TProperties, TSchema } from './types/typebox-types.js'

export const KIND = Symbol.for('TypeBox.Kind')
/** Marks an optional member from 0.30 on. */
const OPTIONAL = Symbol.for('TypeBox.Optional')
/** Marks an optional member up to 0.29. */
const MODIFIER = Symbol.for('TypeBox.Modifier')

function create(kind: string, keywords: Fields): TSchema {
  const schema: object = { ...keywords, [KIND]: kind }
  return schema as TSchema
}

function isOptional(schema: unknown): boolean {
  if (!isObject(schema)) return false
  const modifier: unknown = Reflect.get(schema, MODIFIER)
  return OPTIONAL in schema || modifier === 'Optional' || modifier === 'ReadonlyOptional'
}

function object(properties: TProperties, options?: Fields): TObject {
  const names = Object.keys(properties).filter(name => !isOptional(properties[name]))
  const required = names.length > 0 ? { required: names } : {}
  return create('Object', { ...options, type: 'object', ...required, properties }) as TObject
}

/** The part of TypeBox's builder that the formats need. */
export const Type = {
  Unknown: (options?: Fields): TSchema => create('Unknown', { ...options }),
  String: (options?: Fields): TSchema => create('String', { ...options, type: 'string' }),
  Number: (options?: Fields): TSchema => create('Number', { ...options, type: 'number' }),
  Integer: (options?: Fields): TSchema => create('Integer', { ...options, type: 'integer' }),
  Literal: (value: string | boolean, options?: Fields): TSchema =>
    create('Literal', { ...options, const: value, type: typeof value }),
  Array: (items: TSchema, options?: Fields): TSchema =>
    create('Array', { ...options, type: 'array', items }),
  Union: (anyOf: TSchema[]): TSchema => create('Union', { anyOf }),
  Optional: (schema: TSchema): TSchema => ({
    ...schema,
    [OPTIONAL]: 'Optional',
    [MODIFIER]: 'Optional'
  }),
  Object: object,
  This: ($ref: string): TSchema => create('This', { $ref })
}
