import { listedIn, requiredFields } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { allPeers, surePeers } from '../../../schema/peers.js'
import type { Fields } from '../../../util/values.js'

/** What shows at once that an object does not fit a schema, as most don't in a union or an `if`. */
export interface QuickReject {
  /** A required field that no default can supply. */
  readonly needs: string | undefined
  /** A field whose allowed values are all of one type. */
  readonly tag: Tag | undefined
}

interface Tag {
  readonly key: string
  readonly type: string
  readonly values: readonly unknown[]
}

const MOST_TAG_VALUES = 8

function tagOf([key, property]: [string, SchemaNode]): Tag | undefined {
  const values = listedIn(property) ?? []
  const type = typeof values[0]
  if (type !== 'string' && type !== 'number') return undefined
  if (values.length > MOST_TAG_VALUES || values.some(value => typeof value !== type)) {
    return undefined
  }
  return property.keywords.transform === undefined ? { key, type, values } : undefined
}

export function quickRejectOf(node: SchemaNode): QuickReject {
  const withDefaults = allPeers(node)
    .flatMap(peer => peer.map('properties'))
    .filter(([, property]) => property.keywords.default !== undefined)
  const filled = new Set(withDefaults.map(([key]) => key))
  const tags = surePeers(node)
    .flatMap(peer => peer.map('properties'))
    .map(tagOf)
  // A tag only counts if it is judged as it was sent. A second schema might strip it first, and a
  // default might fill it.
  const isAlone = surePeers(node).filter(peer => peer.reference === undefined).length === 1
  return {
    needs: [...requiredFields(node)].find(key => !filled.has(key)),
    tag: isAlone ? tags.find(tag => tag !== undefined && !filled.has(tag.key)) : undefined
  }
}

/** False is no verdict: the object then gets the schema's full check. */
export function isQuicklyRejected({ needs, tag }: QuickReject, object: Fields): boolean {
  if (tag !== undefined) {
    const sent = object[tag.key]
    // A value of another type may yet be coerced.
    if (typeof sent === tag.type && !tag.values.includes(sent)) return true
  }
  return needs !== undefined && object[needs] === undefined
}
