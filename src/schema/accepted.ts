import { isContainer, typeOf } from '../util/values.js'
import { perNode, type SchemaNode } from './document.js'
import { allPeers, includedBy, isDefined, surePeers, unionsOf } from './peers.js'

// What a schema accepts, as far as that can be read without a value: its fields, its literals, its
// types and its tags.

/** The fields that a node itself names, in its order. */
export const ownFields = perNode((node): readonly string[] => [
  ...new Set([...node.map('properties').map(([key]) => key), ...node.required])
])

export const knownFields = perNode(
  (node): ReadonlySet<string> => new Set(allPeers(node).flatMap(ownFields))
)

export const requiredFields = perNode(
  (node): ReadonlySet<string> => new Set(surePeers(node).flatMap(peer => peer.required))
)

export const fieldPatterns = perNode((node): readonly string[] =>
  allPeers(node).flatMap(peer => peer.map('patternProperties').map(([pattern]) => pattern))
)

/** The values that `const` or `enum` lists in the node itself. */
export function listedIn({ keywords }: SchemaNode): readonly unknown[] | undefined {
  if (keywords.const !== undefined) {
    const isDataReference = (keywords.const as { $data?: unknown } | null)?.$data !== undefined
    return isDataReference ? undefined : [keywords.const]
  }
  return Array.isArray(keywords.enum) ? keywords.enum : undefined
}

/** All that `read` lists for the branches. Returns undefined if one of them has no list. */
function fromEach<T>(
  branches: readonly SchemaNode[],
  read: (node: SchemaNode) => readonly T[] | undefined
): T[] | undefined {
  const lists = branches.map(read)
  return lists.every(isDefined) ? [...new Set(lists.flat() as T[])] : undefined
}

/** The values that both lists have. If none, the first list, since coercion may satisfy both. */
function sharedValues(first: readonly unknown[], second: readonly unknown[]): readonly unknown[] {
  const listed = new Set(second)
  const shared = first.filter(value => listed.has(value) || isContainer(value))
  return shared.length === 0 || shared.length === first.length ? first : shared
}

/**
 * Reads a list that limits a value from a node, from what it includes, and from all branches of a
 * union. Where there are several, `combine` makes one of them.
 */
function limitedBy<T>(
  read: (node: SchemaNode) => readonly T[] | undefined,
  combine: (first: readonly T[], second: readonly T[]) => readonly T[] = first => first
): (node: SchemaNode) => readonly T[] | undefined {
  const limit: (node: SchemaNode) => readonly T[] | undefined = perNode(node => {
    const ofUnions = unionsOf(node).map(branches => fromEach(branches, limit))
    const lists = [read(node), ...includedBy(node).map(limit), ...ofUnions].filter(isDefined)
    return lists.length === 0 ? undefined : lists.reduce(combine)
  })
  return limit
}

/** The only values that a node can accept, where it lists them. */
export const literalsOf = limitedBy(
  node => listedIn(node) ?? (node.keywords.type === 'null' ? [null] : undefined),
  sharedValues
)

/** The only types that a node can accept, where it names them. */
export const typesOf = limitedBy(node => {
  if (node.schema === false) return []
  const { types } = node
  return types.length > 0 ? types : listedIn(node)?.map(typeOf)
})

export type Tags = ReadonlyMap<string, readonly unknown[]>

/** The fields of an object that a node allows only fixed values for. */
export const tagsOf: (node: SchemaNode) => Tags = perNode<Tags>(node => {
  const tags = new Map<string, readonly unknown[]>()
  const add = (key: string, values: readonly unknown[] | undefined): void => {
    if (values !== undefined && values.length < (tags.get(key)?.length ?? Infinity)) {
      tags.set(key, values)
    }
  }
  for (const [key, property] of node.map('properties')) add(key, literalsOf(property))
  for (const included of includedBy(node)) {
    for (const [key, values] of tagsOf(included)) add(key, values)
  }
  for (const branches of unionsOf(node)) {
    for (const key of tagsOf(branches[0]!).keys()) {
      const values = fromEach(branches, branch => tagsOf(branch).get(key))
      add(key, values)
    }
  }
  return tags
}, new Map())

/** Whether a node's types admit a value as it is, without coercion. */
export function admits(node: SchemaNode, value: unknown): boolean {
  const types = typesOf(node)
  if (types === undefined || types.includes(typeOf(value))) return true
  return Number.isInteger(value) && types.includes('integer')
}
