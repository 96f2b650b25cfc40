import {
  anyOf,
  ANYTHING,
  type Loosen,
  loosened,
  type PlainSchema,
  sharedFields,
  valuesIn,
  without,
  withoutValues
} from './plain.js'

const MOST_BYTES = 1024

const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value) ?? '')

/** A list of choices goes whole, since a part of it would refuse the rest. */
const literalsUpTo =
  (bytes: number): Loosen =>
  schema => {
    const rest = bytesOf(schema.pattern) > bytes ? without(schema, 'pattern') : schema
    return bytesOf(valuesIn(rest)) > bytes ? withoutValues(rest) : rest
  }

const levelsUpTo =
  (levels: number): Loosen =>
  (schema, path) =>
    path.length > levels ? ANYTHING : schema

/** The members of an inner list or map that may as well be left empty. */
const withoutOptionalMembers: Loosen = (schema, path) => {
  const mayBeEmpty = !schema.minItems && !schema.minProperties
  return path.length > 0 && mayBeEmpty ? without(schema, 'items', 'additionalProperties') : schema
}

const withoutInnerLimits: Loosen = (schema, path) =>
  path.length > 0 ? without(schema, 'maxLength', 'uniqueItems') : schema

/** Only the fields that tell the alternatives apart keep their schemas. */
const withOnlyTags: Loosen = (schema, path) =>
  typeof path.at(-1) === 'string' && valuesIn(schema) === undefined ? ANYTHING : schema

/** One object for several: the fields that all require, and the values that any allows for them. */
function folded(objects: readonly PlainSchema[]): PlainSchema {
  const required = sharedFields(objects)
  if (required.length === 0) return { type: 'object' }
  const fields = required.map(key => [key, anyOf(objects.map(one => one.properties![key]!))])
  return { type: 'object', required, properties: Object.fromEntries(fields) }
}

type Cut = (schema: PlainSchema) => PlainSchema

const each =
  (loosen: Loosen): Cut =>
  schema =>
    loosened(schema, loosen)

/** Keeps the simplest forms of object in each union, and folds the others into one. */
function formsUpTo(count: number): Cut {
  function regroup(alternatives: readonly PlainSchema[]): readonly PlainSchema[] {
    const objects = alternatives.filter(({ type }) => type === 'object')
    const rest = objects.sort((a, b) => bytesOf(a) - bytesOf(b)).slice(count)
    if (rest.length < 2) return alternatives
    return [...alternatives.filter(schema => !rest.includes(schema)), folded(rest)]
  }
  return schema => loosened(schema, same => same, regroup)
}

/** What a schema gives up until it fits, starting with what a sender misses least. */
const CUTS: readonly Cut[] = [
  each(literalsUpTo(MOST_BYTES - 32)),
  each(withoutOptionalMembers),
  each(withoutInnerLimits),
  formsUpTo(4),
  formsUpTo(2),
  each(literalsUpTo(400)),
  each(levelsUpTo(2)),
  formsUpTo(1),
  each(literalsUpTo(100)),
  each(levelsUpTo(1)),
  each(withOnlyTags),
  each(levelsUpTo(0)),
  each(schema => without(schema, 'required', 'properties')),
  each(({ type }) => (type === undefined ? ANYTHING : { type }))
]

/** The schema in at most 1 kB. It accepts all that it did before. */
export function cutToSize(whole: PlainSchema): PlainSchema {
  let schema = whole
  for (const cut of CUTS) {
    if (bytesOf(schema) <= MOST_BYTES) break
    schema = cut(schema)
  }
  return schema
}
