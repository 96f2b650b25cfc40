import { LENIENT_KEYWORD, OPTIONAL_KEYWORD, UNREAD_KEYWORD } from '../../schema/outline.js'
import { toPointer } from '../../util/path.js'
import { childOf, type Fields, isContainer, isObject } from '../../util/values.js'
import { sourceOf } from './shared-rules.js'

// A sketch is a rough JSON Schema for a library's schema. It names the fields and their types, and
// says which of them are secret. Nothing is validated with it.

export type Sketch = (schema: unknown) => Fields

/** Sketches one schema, and calls `sketch` for those in it. */
export type SchemaReader = (schema: Fields, sketch: Sketch) => Fields

/** The sketch of a schema whose marks cannot be read. None of its values is repeated. */
export const UNREAD: Fields = { [UNREAD_KEYWORD]: true }

/** Marks a sketch whose schema accepts more than it tells, so that no `expectedSchema` repeats it. */
export const LENIENT: Fields = { [LENIENT_KEYWORD]: true }

/** Marks the sketch of a value that may be left out. */
export const OPTIONAL: Fields = { [OPTIONAL_KEYWORD]: true }

/** A lazy schema may make new schemas without end. */
const MOST_SCHEMAS = 20_000
const MOST_NESTED = 200

/**
 * A recursive schema gives a sketch that holds itself. An inner sketch may therefore still be empty
 * when a reader gets it, and is to be included with `allOf` rather than copied.
 */
export function sketchWith(read: SchemaReader, root: unknown): Fields {
  const sketches = new Map<unknown, Fields>()
  let depth = 0
  const sketch: Sketch = schema => {
    const known = sketches.get(schema)
    if (known !== undefined) return known
    if (sketches.size >= MOST_SCHEMAS || depth >= MOST_NESTED) return UNREAD
    const result: Fields = {}
    sketches.set(schema, result)
    depth++
    try {
      return Object.assign(result, read(schema as Fields, sketch))
    } catch {
      // A function of the author's has thrown, or the schema has a form that is unknown here.
      return Object.assign(result, UNREAD)
    } finally {
      depth--
    }
  }
  return sketch(root)
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? [...value] : [])

export const sketchFields = (fields: unknown, sketch: Sketch): Fields | undefined =>
  isObject(fields)
    ? Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, sketch(field)]))
    : undefined

export const sketchIfAny = (schema: unknown, sketch: Sketch): Fields | undefined =>
  schema === undefined || schema === null ? undefined : sketch(schema)

/** Says that the value must equal a sibling field. */
export const tieTo = (sibling: ReadonlyArray<string | number>): Fields => ({
  const: { $data: `1${toPointer(sibling).slice(1)}` }
})

export function patternIn(params: unknown): Fields[] {
  const regex = childOf(params, 'regex')
  return regex === undefined ? [] : [{ pattern: sourceOf(regex) }]
}

export const marksSecret = (meta: unknown): boolean =>
  childOf(meta, 'writeOnly') === true || childOf(meta, 'format') === 'password'

export const marksIn = (...metas: unknown[]): Fields =>
  metas.some(marksSecret) ? { writeOnly: true } : {}

/** The marks in a schema's metadata, and what else of it helps to word a fault. */
export function annotationsIn(meta: unknown): Fields {
  const given = ['title', 'examples', 'example']
    .map(name => [name, childOf(meta, name)])
    .filter(([, value]) => value !== undefined)
  return { ...Object.fromEntries(given), ...marksIn(meta) }
}

function holdsMark(sketches: readonly Fields[]): boolean {
  const open = new Set<unknown>(sketches)
  for (const item of open) {
    if (!isContainer(item)) continue
    if (item.writeOnly === true || item[UNREAD_KEYWORD] === true) return true
    for (const member of Object.values(item)) open.add(member)
  }
  return false
}

/**
 * A value that goes through several schemas. Only the first says what is to be sent. A step between
 * them may move a secret, so a mark deep in a later one does not tell which sent value it is about.
 */
export function piped(first: Fields, later: readonly Fields[]): Fields {
  if (later.length === 0) return { allOf: [first] }
  return { allOf: [first], then: { allOf: later }, ...(holdsMark(later) ? UNREAD : {}) }
}

export const JSON_TYPES: readonly unknown[] = ['string', 'number', 'boolean', 'array', 'object']

/** `rules` are Yup's tests or Joi's rules, either of which may ask for an integer. */
export function typesOf(type: unknown, rules: unknown, isNullable: boolean): Fields {
  if (!JSON_TYPES.includes(type)) return {}
  const isInteger = listOf(rules).some(rule => childOf(rule, 'name') === 'integer')
  const name = type === 'number' && isInteger ? 'integer' : type
  return { type: isNullable ? [name, 'null'] : name }
}
