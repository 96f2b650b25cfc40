import { childOf, type Fields, isObject } from '../../../util/values.js'
import {
  LENIENT,
  listOf,
  OPTIONAL,
  marksIn,
  piped,
  type SchemaReader,
  sketchFields,
  sketchIfAny,
  UNREAD
} from '../sketching.js'

const readLazy: SchemaReader = (schema, sketch) => {
  if (schema.async === true) return UNREAD
  const getter = schema.getter as (input?: unknown) => unknown
  // A getter that reads its input may give another schema for the value that was sent.
  return { allOf: [sketch(getter())], ...(getter.length > 0 ? UNREAD : {}) }
}

/** A pipe has the members of its first step, which may be a pipe itself. */
const readPipe: SchemaReader = (schema, sketch) => {
  const [first, ...steps] = schema.pipe as Fields[]
  const later = steps.filter(step => step.kind === 'schema').map(sketch)
  // What follows a transformation is not about the value that is sent.
  const changeAt = steps.findIndex(step => step.kind === 'transformation')
  const checks = changeAt === -1 ? steps : steps.slice(0, changeAt)
  const isInteger =
    schema.type === 'number' && checks.some(step => /integer$/.test(String(step.type)))
  return {
    ...piped(sketch(first), later),
    ...marksIn(...steps.map(step => step.metadata)),
    ...(isInteger ? { type: 'integer' } : {})
  }
}

const readShape: SchemaReader = (schema, sketch) => {
  const type = String(schema.type)
  if (Array.isArray(schema.pipe)) return readPipe(schema, sketch)
  if (type === 'lazy') return readLazy(schema, sketch)
  if (type === 'nullable' || type === 'nullish') {
    return { anyOf: [sketch(schema.wrapped), { type: 'null' }] }
  }
  if (schema.wrapped !== undefined) return { allOf: [sketch(schema.wrapped)] }
  const rest = sketchIfAny(schema.rest, sketch)
  if (isObject(schema.entries)) {
    const required = Object.entries(schema.entries)
      .filter(([, entry]) => !/optional|nullish/.test(String(childOf(entry, 'type'))))
      .map(([key]) => key)
    const properties = sketchFields(schema.entries, sketch)
    return { type: 'object', required, properties, additionalProperties: rest }
  }
  if (type === 'literal') return { const: schema.literal }
  if (type === 'picklist' || type === 'enum') return { enum: schema.options }
  if (type === 'intersect') return { allOf: listOf(schema.options).map(sketch) }
  if (Array.isArray(schema.items)) {
    return { type: 'array', items: schema.items.map(sketch), additionalItems: rest }
  }
  if (type === 'array') return { type, items: sketch(schema.item) }
  if (type === 'record') {
    return {
      type: 'object',
      propertyNames: sketch(schema.key),
      additionalProperties: sketch(schema.value)
    }
  }
  if (type === 'map' || type === 'set') return { additionalProperties: sketch(schema.value) }
  if (type === 'union' || type === 'variant') return { anyOf: listOf(schema.options).map(sketch) }
  return ['string', 'number', 'boolean', 'null'].includes(type) ? { type } : {}
}

/** A schema with a fallback accepts anything. */
export const readValibot: SchemaReader = (schema, sketch) => ({
  ...readShape(schema, sketch),
  ...(/^(?:exact_)?optional$|^nullish$/.test(String(schema.type)) && OPTIONAL),
  ...('fallback' in schema && LENIENT)
})
