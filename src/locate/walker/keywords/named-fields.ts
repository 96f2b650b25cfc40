import type { GivenMessage } from '../../../core/finding.js'
import { MISSING, reusable } from '../../../core/rules.js'
import { ownFields } from '../../../schema/accepted.js'
import { type Fields, isContainer, own } from '../../../util/values.js'
import { PRICE } from '../prices.js'
import { passesQuickCheck } from '../quick-check.js'
import type { Check, NodeContext, PreparedSchema, Walk } from '../state.js'
import { missingCode, missingWords } from './authored.js'
import { defaultFor, hasFields, withMember } from './fields.js'

interface Field {
  readonly key: string
  /** Its place among the schema's fields. */
  readonly rank: number
  readonly fill: ((member: unknown) => unknown) | undefined
  readonly schema: PreparedSchema | undefined
  readonly missing: typeof MISSING | undefined
  readonly words: GivenMessage | undefined
  readonly ownCode: string | undefined
  /** The key is one that every object inherits, such as `constructor`. */
  readonly isInherited: boolean
}

/** Whether a field can be at fault though it was not sent. */
function mattersIfAbsent({ missing, fill, schema }: Field): boolean {
  if (missing !== undefined) return true
  return fill !== undefined && !passesQuickCheck(schema!.quickCheck, fill(undefined))
}

/**
 * A default that breaks its own schema is no mistake of the sender's, who can only send the field.
 * In a default that is an object or a list, the faults inside say more.
 */
function isUnfitDefault(value: unknown, key: string, schema: PreparedSchema, walk: Walk): boolean {
  return !isContainer(value) && walk.test(schema, value, key) === 'fail'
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
export function namedFieldsCheck({ node, plan }: NodeContext): Check | undefined {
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
      ownCode: property && missingCode(property),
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
      const { key, fill, schema, missing, words, ownCode, isInherited } = due[i]!
      const sent = isInherited ? own(value, key) : value[key]
      const member = fill !== undefined && walk.fillsDefaults ? fill(sent) : sent
      if (member === undefined) {
        if (missing !== undefined) walk.failAt(key, missing, undefined, words, ownCode)
      } else if (sent === undefined && isUnfitDefault(member, key, schema!, walk)) {
        walk.failAt(key, MISSING, undefined, words, ownCode)
      } else if (schema !== undefined) {
        const checked = walk.enter(key, schema, member)
        if (checked !== member) result = withMember(result, value, key, checked, walk)
      }
    }
    return result
  }
}
