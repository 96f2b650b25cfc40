import {
  ANYTHING,
  type Loosen,
  loosened,
  type PlainSchema,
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

/** What a schema gives up until it fits, starting with what a sender misses least. */
const CUTS: readonly Loosen[] = [
  literalsUpTo(MOST_BYTES - 32),
  withoutOptionalMembers,
  (schema, path) => (path.length > 0 ? without(schema, 'maxLength', 'uniqueItems') : schema),
  literalsUpTo(400),
  levelsUpTo(2),
  literalsUpTo(100),
  levelsUpTo(1),
  // Of the fields, only those that tell the alternatives apart keep their schemas.
  (schema, path) => (path.length > 0 && !('const' in schema) ? ANYTHING : schema),
  levelsUpTo(0),
  schema => without(schema, 'required', 'properties'),
  ({ type }) => (type === undefined ? ANYTHING : { type })
]

/** The schema in at most 1 kB. It accepts all that it did before. */
export function cutToSize(whole: PlainSchema): PlainSchema {
  let schema = whole
  for (const cut of CUTS) {
    if (bytesOf(schema) <= MOST_BYTES) break
    schema = loosened(schema, cut)
  }
  return schema
}
