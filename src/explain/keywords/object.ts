import type { GivenMessage } from '../../model/finding.js'
import {
  BAD_FIELD_NAME,
  limitRule,
  MISSING,
  reusable,
  unknownFieldRule
} from '../../model/rules.js'
import { type Fields, isContainer, own, setOwn } from '../../util/values.js'
import { ownFields } from '../schema/profile.js'
import type { NodeContext } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import { passesQuickCheck } from '../walk/quick-check.js'
import type { Check, PreparedSchema, Walk } from '../walk/state.js'
import { missingWords } from './authored.js'
import { defaultFor } from './defaults.js'
import { keyMatcher, numberIn } from './scalar.js'

/** Whether the object keywords apply to a value. */
export const hasFields = (value: unknown): value is Fields =>
  isContainer(value) && !Array.isArray(value)

/** The object to write a change to: a copy of `original`, made once. */
function writable(current: Fields, original: Fields, walk: Walk): Fields {
  if (current !== original) return current
  const keys = walk.keysOf(original)
  const copy = {}
  if (!walk.spend(PRICE.changedKey * (1 + keys.length))) return copy
  // V8 is many times slower to add keys to a copy that was made by spreading.
  for (const key of keys) setOwn(copy, key, original[key])
  return copy
}

/** `current` with one member changed, if a later keyword will read it. */
function withMember(
  current: Fields,
  original: Fields,
  key: string,
  member: unknown,
  walk: Walk
): Fields {
  if (!walk.rereads(key) || !walk.spend(PRICE.changedKey)) return current
  const copy = writable(current, original, walk)
  setOwn(copy, key, member)
  return copy
}

function defaultsCheck({ node, plan: { dialect } }: NodeContext): Check | undefined {
  const defaults = node.map('properties').flatMap(([key, property]) => {
    const fill = defaultFor(property, dialect)
    return fill === undefined ? [] : [{ key, fill }]
  })
  if (defaults.length === 0) return undefined
  return (value, walk) => {
    const needsDefaults = walk.reread !== undefined && walk.fillsDefaults
    if (!needsDefaults || !hasFields(value)) return value
    if (!walk.spend(defaults.length * PRICE.member)) return value
    let result = value
    for (const { key, fill } of defaults) {
      if (!walk.rereads(key)) continue
      const member = own(value, key)
      const filled = fill(member)
      if (filled !== member) result = withMember(result, value, key, filled, walk)
    }
    return result
  }
}

function countCheck({ node }: NodeContext): Check | undefined {
  const bounds = { min: numberIn(node, 'minProperties'), max: numberIn(node, 'maxProperties') }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooFew = reusable(limitRule('minProperties', min, bounds))
  const tooMany = reusable(limitRule('maxProperties', max, bounds))
  return (value, walk) => {
    if (!hasFields(value)) return value
    const { length } = walk.keysOf(value)
    if (length < min) walk.fail(tooFew, value)
    if (length > max) walk.fail(tooMany, value)
    return value
  }
}

interface Field {
  readonly key: string
  /** Its place among the schema's fields. */
  readonly rank: number
  readonly fill: ((member: unknown) => unknown) | undefined
  readonly schema: PreparedSchema | undefined
  readonly missing: typeof MISSING | undefined
  readonly words: GivenMessage | undefined
  /** The key is one that every object inherits, such as `constructor`. */
  readonly isInherited: boolean
}

/** Whether a field can be at fault though it was not sent. */
function mattersIfAbsent({ missing, fill, schema }: Field): boolean {
  if (missing !== undefined) return true
  return fill !== undefined && !passesQuickCheck(schema!.quickCheck, fill(undefined))
}

/** From this many optional fields on, it is quicker to go by the keys that were sent. */
const MANY_OPTIONAL = 5

/** Picks the fields that an object needs checked, in the schema's order. */
function fieldPicker(fields: readonly Field[]): (object: Fields, walk: Walk) => readonly Field[] {
  const always = fields.filter(mattersIfAbsent)
  const optional = new Map(
    fields.filter(field => !mattersIfAbsent(field)).map(field => [field.key, field])
  )
  if (optional.size < MANY_OPTIONAL) return () => fields
  return (object, walk) => {
    const keys = walk.keysOf(object)
    if (2 * keys.length > fields.length) return fields
    walk.spend(keys.length * PRICE.member)
    let picked: Field[] | undefined
    for (const key of keys) {
      const field = optional.get(key)
      if (field === undefined) continue
      const isPlainlyRight =
        field.fill === undefined && passesQuickCheck(field.schema!.quickCheck, object[key])
      if (isPlainlyRight) continue
      picked ??= always.slice()
      insertByRank(picked, field, walk)
    }
    return picked ?? always
  }
}

function insertByRank(fields: Field[], field: Field, walk: Walk): void {
  let at = fields.length
  for (; at > 0 && fields[at - 1]!.rank > field.rank; at--) fields[at] = fields[at - 1]!
  fields[at] = field
  walk.spend((fields.length - at) >> 2)
}

/** In an object over its `maxProperties`: the fields that are absent, or within reach. */
function withinReach(fields: readonly Field[], object: Fields, walk: Walk): readonly Field[] {
  const keys = new Set(walk.keysInReach(object))
  walk.spend(PRICE.changedKey * keys.size + PRICE.schema * fields.length)
  return fields.filter(({ key }) => keys.has(key) || !Object.hasOwn(object, key))
}

/** The fields that the schema names: `properties` and `required`. */
function namedFieldsCheck({ node, plan }: NodeContext): Check | undefined {
  const properties = new Map(node.map('properties'))
  const required = new Set(node.required)
  const fields = ownFields(node).map((key, rank): Field => {
    const property = properties.get(key)
    return {
      key,
      rank,
      fill: property && defaultFor(property, plan.dialect),
      schema: property && plan.prepared(property),
      missing: required.has(key) ? reusable(MISSING) : undefined,
      words: property && missingWords(property),
      isInherited: key in Object.prototype
    }
  })
  if (fields.length === 0) return undefined
  const pick = fieldPicker(fields)
  return function checkNamedFields(value, walk) {
    if (!hasFields(value)) return value
    const due = walk.isGuarded('tooManyMembers')
      ? withinReach(fields, value, walk)
      : pick(value, walk)
    if (!walk.descend(Math.max(1, due.length) * PRICE.member)) return value
    let result = value
    for (let i = 0; i < due.length && !walk.stop; i++) {
      const { key, fill, schema, missing, words, isInherited } = due[i]!
      const sent = isInherited ? own(value, key) : value[key]
      const member = fill !== undefined && walk.fillsDefaults ? fill(sent) : sent
      if (member === undefined) {
        if (missing !== undefined) walk.failAt(key, missing, undefined, words)
      } else if (schema !== undefined) {
        const checked = walk.enter(key, schema, member)
        if (checked !== member) result = withMember(result, value, key, checked, walk)
      }
    }
    return result
  }
}

function namesCheck({ node, plan }: NodeContext): Check | undefined {
  const names = node.one('propertyNames')
  if (names === undefined) return undefined
  const schema = plan.prepared(names)
  return (value, walk) => {
    if (!hasFields(value)) return value
    for (const key of walk.keysInReach(value)) {
      if (walk.test(schema, key) === 'fail') walk.failAt(key, BAD_FIELD_NAME, undefined)
      if (walk.stop) break
    }
    return value
  }
}

export function failUnknown(
  key: string,
  known: readonly string[],
  parent: Fields,
  walk: Walk
): void {
  if (walk.quiet) walk.stop = true
  else walk.failAt(key, unknownFieldRule(known, parent), parent[key])
}

/** The fields that the schema does not name: `patternProperties` and `additionalProperties`. */
function otherFieldsCheck(context: NodeContext): Check | undefined {
  const { node, plan } = context
  const { strips } = plan.dialect
  const additional = node.one('additionalProperties')
  const patterns = node.map('patternProperties').map(([pattern, property]) => ({
    matches: keyMatcher(context, pattern),
    schema: plan.prepared(property)
  }))
  const isClosed = additional?.schema === false
  const describesFields = (additional ?? node.keywords.properties) !== undefined
  const stripsClosed = strips !== false && isClosed
  const stripsAll = stripsClosed || (strips === 'all' && describesFields)
  const acceptsOthers = !stripsAll && (additional === undefined || additional.schema === true)
  if (acceptsOthers && patterns.length === 0) return undefined

  const names = node.map('properties').map(([key]) => key)
  const named = new Set(names)
  const rest = additional && plan.prepared(additional)
  const patternMayMatchNamed = patterns.length > 0 && named.size > 0
  if (patterns.length > 1 || patternMayMatchNamed) plan.overlaps = true

  const onlyStrips = stripsAll && patterns.length === 0

  return function checkOtherFields(value, walk) {
    if (!hasFields(value)) return value
    // Stripping finds no fault, so it only matters if a later keyword reads the result.
    if (onlyStrips && walk.reread === undefined) return value
    const keys = walk.keysInReach(value)
    if (!walk.descend(keys.length * PRICE.schema)) return value
    let result = value
    for (let i = 0; i < keys.length && !walk.stop; i++) {
      const key = keys[i]!
      let isKnown = named.has(key)
      if (isKnown && patterns.length === 0) continue
      if (patterns.length > 0 && walk.isGuarded('badKey', key)) {
        if (walk.quiet) walk.doubts++
        continue
      }
      const sent = value[key]
      let member = sent
      for (const { matches, schema } of patterns) {
        const isMatch = !walk.stop && matches(key, walk)
        // A key that was too costly to try may have matched, so it is not called unknown.
        if (isMatch !== false) isKnown = true
        if (isMatch === true) member = walk.enter(key, schema, member)
      }
      if (!isKnown && isStripped(key, member, walk)) {
        if (!walk.rereads(key) || !walk.spend(2 * PRICE.changedKey)) continue
        result = writable(result, value, walk)
        Reflect.deleteProperty(result, key)
        continue
      }
      if (!isKnown && isClosed) failUnknown(key, names, value, walk)
      else if (!isKnown && rest !== undefined) member = walk.enter(key, rest, member)
      if (member !== sent) result = withMember(result, value, key, member, walk)
    }
    return result
  }

  function isStripped(key: string, member: unknown, walk: Walk): boolean {
    if (stripsAll) return true
    return strips === 'failing' && rest !== undefined && walk.test(rest, member, key) === 'fail'
  }
}

export const objectChecks = (context: NodeContext): Array<Check | undefined> => [
  defaultsCheck(context),
  countCheck(context),
  namedFieldsCheck(context),
  namesCheck(context),
  otherFieldsCheck(context)
]
