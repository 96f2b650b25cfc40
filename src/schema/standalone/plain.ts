import type { Segment } from '../../util/path.js'
import { isObject, typeOf } from '../../util/values.js'
import { ALL_TYPES } from './rules.js'

/**
 * A JSON Schema with no reference, annotation or condition. It is either an `anyOf` or has one
 * type, beside `null`, which is how Ajv's strict mode wants it.
 */
export interface PlainSchema {
  readonly [keyword: string]: unknown
  readonly anyOf?: readonly PlainSchema[]
  readonly type?: string | readonly string[]
  readonly enum?: readonly unknown[]
  readonly required?: readonly string[]
  readonly properties?: Readonly<Record<string, PlainSchema>>
  readonly additionalProperties?: PlainSchema
  readonly items?: PlainSchema | PlainSchema[]
}

export const ANYTHING: PlainSchema = Object.freeze({})

export const isAnything = (schema: PlainSchema): boolean => Object.keys(schema).length === 0

export const alternativesIn = (schema: PlainSchema): readonly PlainSchema[] =>
  schema.anyOf ?? [schema]

export const valuesIn = (schema: PlainSchema): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : schema.enum

/** The fields that all of these objects require. */
export function sharedFields(objects: readonly PlainSchema[]): readonly string[] {
  const [first = [], ...others] = objects.map(({ required = [] }) => required)
  return first.filter(key => others.every(required => required.includes(key)))
}

export const listing = (values: readonly unknown[]): PlainSchema =>
  values.length === 1 ? { const: values[0] } : { enum: values }

export const without = (schema: PlainSchema, ...keywords: string[]): PlainSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)))

/** The items, less those that have the JSON text of an earlier one. */
export const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map(item => [JSON.stringify(item), item])).values()
]

const isBareType = (schema: PlainSchema): boolean =>
  typeof schema.type === 'string' && Object.keys(schema).length === 1

/** One list of values for all alternatives that are nothing but lists. */
function withOneList(alternatives: readonly PlainSchema[]): readonly PlainSchema[] {
  const lists = alternatives.filter(
    schema => valuesIn(schema) && isAnything(without(schema, 'type', 'enum', 'const'))
  )
  if (lists.length < 2) return alternatives
  const values = distinct(lists.flatMap(schema => valuesIn(schema)!))
  const [type, otherType] = distinct(lists.map(schema => schema.type))
  const isOneType = type !== undefined && lists.every(schema => schema.type) && !otherType
  const merged = { ...(isOneType && { type }), ...listing(values) }
  const others = new Set(alternatives)
  for (const list of lists) others.delete(list)
  return [merged, ...others]
}

/** Writes "this, or null" as one schema. Returns undefined if that cannot be done. */
function orNull(schema: PlainSchema): PlainSchema | undefined {
  const values = valuesIn(schema)
  if (values === undefined && schema.type === undefined) return undefined
  return {
    ...without(schema, 'const'),
    ...(schema.type !== undefined && { type: distinct([schema.type, 'null'].flat()) }),
    ...(values !== undefined && { enum: distinct([...values, null]) })
  }
}

/** The shortest schema for a value that fits one of `given`. With none, it tells nothing. */
export function anyOf(given: readonly PlainSchema[]): PlainSchema {
  const all = distinct(given.flatMap(alternativesIn))
  if (all.length === 0 || all.some(isAnything)) return ANYTHING
  const bareTypes = all.filter(isBareType).map(schema => schema.type)
  const isCovered = (schema: PlainSchema): boolean =>
    !isBareType(schema) && bareTypes.includes(schema.type)
  const needed = withOneList(all.filter(schema => !isCovered(schema)))

  // A schema without `type` has rules for one type, and takes any value of the others.
  const ruledTypes = ALL_TYPES.filter(type => !bareTypes.includes(type))
  if (ruledTypes.length === 0) return ANYTHING
  if (ruledTypes.length === 1) {
    const ruled = needed.filter(schema => !isBareType(schema) || schema.type === 'integer')
    return { anyOf: [...ruled, { not: { type: ruledTypes[0] } }] }
  }
  if (needed.length === 1) return needed[0]!
  const [other, third] = needed.filter(schema => schema.type !== 'null')
  return (other && !third ? orNull(other) : undefined) ?? { anyOf: needed }
}

/** The schema with only the types of its values left, in the place of their list. */
export function withoutValues(schema: PlainSchema): PlainSchema {
  const rest = without(schema, 'enum', 'const')
  if (rest.type !== undefined) return rest
  return anyOf(distinct(valuesIn(schema)!.map(typeOf)).map(type => ({ type })))
}

/** Changes one alternative, at a path from the schema's own value on. */
export type Loosen = (schema: PlainSchema, path: readonly Segment[]) => PlainSchema

/** Changes the alternatives of one value together. */
export type Regroup = (alternatives: readonly PlainSchema[]) => readonly PlainSchema[]

/** Stands in a path for any key of a map. */
const ANY_KEY = ''

/** Applies `loosen` to each alternative at each depth, from the outside in. */
export function loosened(
  schema: PlainSchema,
  loosen: Loosen,
  regroup: Regroup = alternatives => alternatives,
  path: readonly Segment[] = []
): PlainSchema {
  const step = (member: PlainSchema, segment: Segment): PlainSchema =>
    loosened(member, loosen, regroup, [...path, segment])

  function loosenOne(alternative: PlainSchema): PlainSchema {
    const result = { ...loosen(alternative, path) }
    const { properties, items, additionalProperties } = result
    if (properties !== undefined) {
      const fields = Object.entries(properties).map(([key, field]) => [key, step(field, key)])
      result.properties = Object.fromEntries(fields)
    }
    if (items !== undefined) result.items = Array.isArray(items) ? items.map(step) : step(items, 0)
    if (additionalProperties) result.additionalProperties = step(additionalProperties, ANY_KEY)
    return withoutEmptyMembers(result)
  }

  const alternatives = distinct(
    regroup(alternativesIn(schema)).map(loosenOne).flatMap(alternativesIn)
  )
  return alternatives.length === 1 ? alternatives[0]! : eitherOf(alternatives)
}

/** Lists are not merged again, since the gate has judged each as it stood. */
function eitherOf(alternatives: readonly PlainSchema[]): PlainSchema {
  const takesAll = ({ not }: PlainSchema): boolean =>
    isObject(not) && alternatives.some(other => isBareType(other) && other.type === not.type)
  return alternatives.some(isAnything) || alternatives.some(takesAll)
    ? ANYTHING
    : { anyOf: alternatives }
}

/** Leaves out `items` and `additionalProperties` where they ask for nothing. */
export function withoutEmptyMembers(schema: PlainSchema): PlainSchema {
  const isEmpty = (keyword: string): boolean =>
    isObject(schema[keyword]) && isAnything(schema[keyword])
  return without(schema, ...['items', 'additionalProperties'].filter(isEmpty))
}

export function deepFrozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFrozen)
  return Object.freeze(value)
}
