import type { Words } from '../../problem/finding.js'
import { BAD_FIELD_NAME, lasting, limitRule, MISSING, unknownFieldRule } from '../../problem/rules.js'
import { type Fields, isContainer, own, setOwn } from '../../problem/values.js'
import { costOf } from '../budget.js'
import type { Site } from '../plan.js'
import { ownFields } from '../profile.js'
import type { Check, Prepared, Run } from '../run.js'
import { missingWords } from './authored.js'
import { defaultFor } from './defaults.js'
import { delegate, numberIn } from './scalar.js'

export const hasFields = (value: unknown): value is Fields => isContainer(value) && !Array.isArray(value)

export const missingRule = (): typeof MISSING => lasting(MISSING)

/** The object to write a change to: a copy of `original`, made once. */
function writable (current: Fields, original: Fields, run: Run): Fields {
  if (current !== original) return current
  const copy = { ...original }
  run.spend(Object.keys(copy).length)
  return copy
}

function defaultsCheck ({ node, plan: { dialect } }: Site): Check | undefined {
  const defaults = node.map('properties').flatMap(([key, property]) => {
    const fill = defaultFor(property, dialect)
    return fill === undefined ? [] : [{ key, fill }]
  })
  if (defaults.length === 0) return undefined
  return (value, run) => {
    if (!hasFields(value) || !run.fillsDefaults) return value
    let result = value
    for (const { key, fill } of defaults) {
      const member = own(value, key)
      const filled = fill(member)
      if (filled !== member) setOwn(result = writable(result, value, run), key, filled)
    }
    return result
  }
}

function countCheck ({ node }: Site): Check | undefined {
  const bounds = { min: numberIn(node, 'minProperties'), max: numberIn(node, 'maxProperties') }
  if (bounds.min === undefined && bounds.max === undefined) return undefined
  const { min = 0, max = Infinity } = bounds
  const tooFew = lasting(limitRule('minProperties', min, bounds))
  const tooMany = lasting(limitRule('maxProperties', max, bounds))
  return (value, run) => {
    if (!hasFields(value)) return value
    const { length } = Object.keys(value)
    if (length < min) run.fail(tooFew, value)
    if (length > max) run.fail(tooMany, value)
    run.spend(length)
    return value
  }
}

interface Field {
  readonly key: string
  readonly schema: Prepared | undefined
  readonly missing: typeof MISSING | undefined
  readonly words: Words | undefined
  /** Every object seems to have a key such as `constructor`. */
  readonly isInherited: boolean
}

function namedFieldsCheck ({ node, plan }: Site): Check | undefined {
  const properties = new Map(node.map('properties'))
  const required = new Set(node.required)
  const fields = ownFields(node).map((key): Field => {
    const property = properties.get(key)
    return {
      key,
      schema: property && plan.prepared(property),
      missing: required.has(key) ? missingRule() : undefined,
      words: property && missingWords(property),
      isInherited: key in Object.prototype
    }
  })
  if (fields.length === 0) return undefined
  const cost = required.size + (fields.length >> 2) + 1
  return (value, run) => {
    if (!hasFields(value) || !run.descend(cost)) return value
    let result = value
    for (let i = 0; i < fields.length && !run.stop; i++) {
      const { key, schema, missing, words, isInherited } = fields[i]!
      const member = isInherited ? own(value, key) : value[key]
      if (member === undefined) {
        if (missing !== undefined) run.failAt(key, missing, undefined, words)
      } else if (schema !== undefined) {
        const checked = run.enter(key, schema, member)
        if (checked !== member) setOwn(result = writable(result, value, run), key, checked)
      }
    }
    return result
  }
}

function namesCheck ({ node, plan }: Site): Check | undefined {
  const names = node.one('propertyNames')
  if (names === undefined) return undefined
  const schema = plan.prepared(names)
  return (value, run) => {
    if (!hasFields(value)) return value
    for (const key of Object.keys(value)) {
      if (run.test(schema, key) === 'fail') run.failAt(key, BAD_FIELD_NAME, undefined)
      if (run.stop) break
    }
    return value
  }
}

export function failUnknown (key: string, known: readonly string[], parent: Fields, run: Run): void {
  if (run.quiet) run.stop = true
  else run.failAt(key, unknownFieldRule(known, parent), parent[key])
}

/** The fields that the schema does not name: `patternProperties` and `additionalProperties`. */
function otherFieldsCheck (site: Site): Check | undefined {
  const { node, plan } = site
  const { strips } = plan.dialect
  const additional = node.one('additionalProperties')
  const patterns = node.map('patternProperties')
    .map(([pattern, property]) => ({ matches: delegate(site, 'string', 'pattern', pattern), schema: plan.prepared(property) }))
  const isClosed = additional?.schema === false
  const stripsAll = (strips === 'all' && (additional ?? node.keywords.properties) !== undefined) || (strips !== false && isClosed)
  if (patterns.length === 0 && !stripsAll && (additional === undefined || additional.schema === true)) return undefined
  const names = node.map('properties').map(([key]) => key)
  const named = new Set(names)
  const rest = additional && plan.prepared(additional)
  if (patterns.length > 1 || (patterns.length > 0 && named.size > 0)) plan.overlaps = true

  return (value, run) => {
    if (!hasFields(value)) return value
    const keys = Object.keys(value)
    if (!run.descend(keys.length)) return value
    let result = value
    for (let i = 0; i < keys.length && !run.stop; i++) {
      const key = keys[i]!
      let isKnown = named.has(key)
      if (isKnown && patterns.length === 0) continue
      let member = value[key]
      for (const { matches, schema } of patterns) {
        if (run.stop || !run.spend(1 + costOf(key)) || !matches(key, run)) continue
        isKnown = true
        member = run.enter(key, schema, member)
      }
      if (!isKnown && (stripsAll || (strips === 'failing' && rest !== undefined && run.test(rest, member, key) === 'fail'))) {
        Reflect.deleteProperty(result = writable(result, value, run), key)
        continue
      }
      if (!isKnown && isClosed) failUnknown(key, names, value, run)
      else if (!isKnown && rest !== undefined) member = run.enter(key, rest, member)
      if (member !== value[key]) setOwn(result = writable(result, value, run), key, member)
    }
    return result
  }
}

export const objectChecks = (site: Site): Array<Check | undefined> =>
  [defaultsCheck(site), countCheck(site), namedFieldsCheck(site), namesCheck(site), otherFieldsCheck(site)]
