import { type Fields, isObject, own } from '../util/values.js'
import { hasBranches } from './subschemas.js'

/** How the values of TypeBox's JavaScript types are sent. */
const SENT_AS: Readonly<Record<string, Fields>> = {
  Date: { type: 'string', format: 'date-time' },
  bigint: { type: 'string', pattern: '^-?\\d+$' },
  RegExp: { type: 'string' },
  // JSON has no `undefined`: an object's member is left out, and a list's item becomes null.
  undefined: { type: 'null' },
  void: { type: 'null' }
}
const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object']
const ANNOTATIONS = ['title', 'description', 'deprecated', 'xml']

const annotationsOf = (schema: Fields): Fields =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => ANNOTATIONS.includes(keyword)))

function admitsUndefined(schema: unknown): boolean {
  if (!isObject(schema)) return false
  if (schema.type === 'undefined' || schema.type === 'void') return true
  return Array.isArray(schema.anyOf) && schema.anyOf.some(admitsUndefined)
}

/** A member that may be `undefined` may be absent. */
function withSentMembers(schema: Fields): Fields {
  const { properties, required } = schema
  if (!isObject(properties) || !Array.isArray(required)) return schema
  const sent = required.filter(name => !admitsUndefined(own(properties, name)))
  return { ...schema, required: sent.length > 0 ? sent : undefined }
}

/** Drops the bounds of a JavaScript type, which do not apply to the text that is sent. */
function withJsonType(schema: Fields): Fields {
  const { type } = schema
  if (typeof type !== 'string' || JSON_TYPES.includes(type)) return schema
  return { ...own(SENT_AS, type), ...annotationsOf(schema) }
}

/** `nullable` widens only `type`. Where another keyword could refuse null, it takes a union. */
function withNull(schema: Fields): Fields {
  const isRestricted = hasBranches(schema) || ['enum', 'const', '$ref'].some(key => key in schema)
  if (isRestricted) return { ...annotationsOf(schema), anyOf: [schema, { type: 'null' }] }
  if (schema.type === undefined) return schema
  return { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
}

/**
 * Rewrites one schema's own keywords as plain JSON Schema that describes what is sent: without
 * JavaScript's types, and without OpenAPI 3.0's `nullable`.
 */
export function toJsonSchema({ nullable, ...given }: Fields): Fields {
  const schema = withSentMembers(withJsonType(given))
  return nullable === true ? withNull(schema) : schema
}
