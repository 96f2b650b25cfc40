import { childOf, type Fields, typeOf } from '../../util/values.js'
import type { SchemaNode } from '../document.js'
import { OPTIONAL_KEYWORD } from '../outline.js'
import { allPeers, isDefined } from '../peers.js'
import { type Case, casesOf, type Choices } from './cases.js'
import {
  anyOf,
  ANYTHING,
  distinct,
  isAnything,
  listing,
  type PlainSchema,
  withoutEmptyMembers
} from './plain.js'
import {
  ALL_TYPES,
  boundsIn,
  choicesIn,
  numberRulesIn,
  textRulesIn,
  typesIn,
  uniquenessIn
} from './rules.js'

const MOST_LEVELS = 3
/** Past this many schemas, a description says no more. */
const MOST_SCHEMAS = 5000

/** How far a document's keywords tell what its validator accepts. */
export interface Reading {
  /** The document only describes a library's schema, and has lost such things as a regex's flags. */
  readonly isSketch: boolean
  /** The validator may remove a key that fails `additionalProperties`, rather than refuse it. */
  readonly stripsFailing: boolean
}

const hasDefault = (node: SchemaNode | undefined): boolean => node?.keywords.default !== undefined

/** Whether a field may be left out though it is `required`, since it is then filled in. */
export function isFilledIn(key: string, peers: Case): boolean {
  return peers.flatMap(allPeers).some(peer => {
    const field = peer.member('properties', key)
    if (hasDefault(field) || childOf(peer.keywords.dynamicDefaults, key) !== undefined) return true
    return field !== undefined && allPeers(field).some(one => OPTIONAL_KEYWORD in one.keywords)
  })
}

/** The schema of all items. Beside `prefixItems`, the drafts disagree on what `items` is about. */
export const itemsOf = (node: SchemaNode): SchemaNode | undefined =>
  node.keywords.prefixItems === undefined ? node.one('items') : undefined

/** The schema of all values of a map. TypeBox writes it under a pattern that any key matches. */
function valuesOf(node: SchemaNode, { stripsFailing }: Reading): SchemaNode | undefined {
  const patterns = node.map('patternProperties')
  const ofAnyKey = patterns.find(([pattern]) => /^\^?\(?\.\*\)?\$?$/.test(pattern))
  if (ofAnyKey !== undefined) return ofAnyKey[1]
  const namesKeys = patterns.length + node.map('properties').length > 0
  return namesKeys || stripsFailing ? undefined : node.one('additionalProperties')
}

/** Writes what some schemas accept as one plain schema, which may accept more but never less. */
class Description implements Choices {
  private schemasLeft = MOST_SCHEMAS

  constructor(private readonly reading: Reading) {}

  branches(union: readonly SchemaNode[]): readonly SchemaNode[] {
    return union
  }

  conditionals(): readonly SchemaNode[] {
    return []
  }

  pay(count: number): boolean {
    this.schemasLeft -= count
    return this.schemasLeft >= 0
  }

  /** A value that fits all nodes of one of the `options`. */
  ofAny(options: readonly Case[], level: number): PlainSchema {
    if (level > MOST_LEVELS) return ANYTHING
    const cases = options.flatMap(nodes => casesOf(nodes, this))
    return anyOf(cases.flatMap(peers => this.ofCase(peers, level)))
  }

  private ofMember(nodes: ReadonlyArray<SchemaNode | undefined>, level: number): PlainSchema {
    return this.ofAny([nodes.filter(isDefined)], level + 1)
  }

  /** An alternative for each type of the case. */
  private ofCase(peers: Case, level: number): PlainSchema[] {
    const types = typesIn(peers)
    const choices = choicesIn(peers, types ?? ALL_TYPES)
    if (choices === undefined) return (types ?? ALL_TYPES).map(type => this.of(type, peers, level))
    if (choices.length === 0) return []
    const [type, otherType] = types ?? []
    if (type === undefined || otherType !== undefined) return [listing(distinct(choices))]
    const isScalar = choices.every(choice => !['object', 'array'].includes(typeOf(choice)))
    return [
      { ...(isScalar ? this.of(type, peers, level) : { type }), ...listing(distinct(choices)) }
    ]
  }

  private of(type: string, peers: Case, level: number): PlainSchema {
    switch (type) {
      case 'string':
        return this.reading.isSketch ? { type } : { type, ...textRulesIn(peers) }
      case 'number':
      case 'integer':
        return { type, ...numberRulesIn(peers) }
      case 'array':
        return withoutEmptyMembers({ type, ...this.listRules(peers, level) })
      case 'object':
        return withoutEmptyMembers({ type, ...this.objectRules(peers, level) })
      default:
        return { type }
    }
  }

  private listRules(peers: Case, level: number): Fields {
    const tuples = peers.flatMap(allPeers).flatMap(peer => peer.list('items'))
    // Defaults make a short tuple longer.
    const bounds = boundsIn(peers, ...(tuples.some(hasDefault) ? [] : ['minItems']), 'maxItems')
    const rules = { ...bounds, ...uniquenessIn(peers) }
    const tuple = peers.find(peer => peer.list('items').length > 0)
    const members = tuple?.list('items') ?? []
    if (tuple?.keywords.additionalItems === false) {
      rules.maxItems = Math.min(members.length, Number(rules.maxItems ?? Infinity))
    }
    // Ajv's strict mode takes only a tuple of a fixed length.
    const isFixed = tuple && rules.minItems === members.length && rules.maxItems === members.length
    if (isFixed) return { ...rules, items: members.map(node => this.ofMember([node], level)) }
    return { ...rules, items: this.ofMember(peers.map(itemsOf), level) }
  }

  /** Optional fields go unnamed, so nothing here may refuse a key or count the keys from above. */
  private objectRules(peers: Case, level: number): Fields {
    const ofAllValues = peers.map(peer => valuesOf(peer, this.reading))
    const ofField = (key: string): PlainSchema =>
      this.ofMember([...peers.map(peer => peer.member('properties', key)), ...ofAllValues], level)
    const fields = distinct(peers.flatMap(peer => peer.required))
      .filter(key => !isFilledIn(key, peers))
      .map(key => [key, ofField(key)] as const)
      // In some libraries, a field that takes anything may also be left out.
      .filter(([, field]) => !(this.reading.isSketch && isAnything(field)))
    const declared = peers.flatMap(allPeers).flatMap(peer => peer.map('properties'))
    const mayGrow = declared.some(([, field]) => hasDefault(field))
    return {
      ...(fields.length > 0 && {
        required: fields.map(([key]) => key),
        properties: Object.fromEntries(fields)
      }),
      ...(!mayGrow && boundsIn(peers, 'minProperties')),
      // The gate could not judge this schema by the path of a field that goes unnamed.
      ...(declared.length === 0 && { additionalProperties: this.ofMember(ofAllValues, level) })
    }
  }
}

/** What a value may be that fits all nodes of one of the `options`, down to three levels. */
export const describe = (options: readonly Case[], reading: Reading): PlainSchema =>
  new Description(reading).ofAny(options, 0)
