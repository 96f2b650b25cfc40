import { childOf, type Fields, isObject } from '../util/values.js'
import { marksIn } from './sketches.js'

const MOST_LAZIES = 100

/** As much of a Valibot schema, in JSON Schema, as names its types and fields. */
export function sketchValibot(schema: Fields, lazies = new Map<unknown, Fields>()): Fields {
  if (schema.type === 'lazy') return sketchLazy(schema, lazies)
  const steps: unknown[] = Array.isArray(schema.pipe) ? schema.pipe : []
  const marks = steps.map(step => marksIn(childOf(step, 'metadata')))
  return Object.assign(sketchShape(schema, lazies), ...marks)
}

/** A recursive schema gives a sketch that holds itself. */
function sketchLazy(schema: Fields, lazies: Map<unknown, Fields>): Fields {
  if (lazies.has(schema) || lazies.size >= MOST_LAZIES) return lazies.get(schema) ?? {}
  const sketch = {}
  lazies.set(schema, sketch)
  try {
    return Object.assign(
      sketch,
      sketchValibot((schema.getter as (input: unknown) => Fields)(undefined), lazies)
    )
  } catch {
    // The getter needs a real input.
    return sketch
  }
}

function sketchShape(schema: Fields, lazies: Map<unknown, Fields>): Fields {
  const sketch = (inner: unknown): Fields => (isObject(inner) ? sketchValibot(inner, lazies) : {})
  const type = String(schema.type)
  if (type === 'nullable' || type === 'nullish') {
    return { anyOf: [sketch(schema.wrapped), { type: 'null' }] }
  }
  if (schema.wrapped !== undefined) return sketch(schema.wrapped)
  if (isObject(schema.entries)) {
    const entries = Object.entries(schema.entries)
    const required = entries
      .filter(([, entry]) => !/optional|nullish/.test(String(childOf(entry, 'type'))))
      .map(([key]) => key)
    return {
      type: 'object',
      required,
      properties: Object.fromEntries(entries.map(([key, entry]) => [key, sketch(entry)]))
    }
  }
  if (type === 'literal') return { const: schema.literal }
  if (type === 'picklist' || type === 'enum') return { enum: schema.options }
  if (type === 'intersect') return { allOf: (schema.options as unknown[]).map(sketch) }
  if (Array.isArray(schema.items)) return { type: 'array', items: schema.items.map(sketch) }
  if (type === 'array') return { type, items: sketch(schema.item) }
  if (type === 'record') return { type: 'object', additionalProperties: sketch(schema.value) }
  if (type === 'union' || type === 'variant') {
    return { anyOf: (schema.options as unknown[]).map(sketch) }
  }
  const isInteger =
    Array.isArray(schema.pipe) && schema.pipe.some(step => /integer$/.test(step.type))
  if (type === 'number' && isInteger) return { type: 'integer' }
  return ['string', 'number', 'boolean', 'null'].includes(type) ? { type } : {}
}
