import { typeOf } from '../../util/values.js'
import { perNode, type SchemaNode } from './document.js'

const present = <T>(value: T | undefined): value is T => value !== undefined

/** The schemas that a node includes, through a reference or `allOf`. */
const partsOf = (node: SchemaNode): SchemaNode[] =>
  [node.target, ...node.list('allOf')].filter(present)

export const unionsOf = (node: SchemaNode): SchemaNode[][] =>
  [node.list('anyOf'), node.list('oneOf')].filter(branches => branches.length > 0)

const conditionalsOf = (node: SchemaNode): SchemaNode[] =>
  [
    node.one('then'),
    node.one('else'),
    ...[...node.map('dependencies'), ...node.map('dependentSchemas')].map(([, schema]) => schema)
  ].filter(present)

function reachable(
  next: (node: SchemaNode) => SchemaNode[]
): (node: SchemaNode) => readonly SchemaNode[] {
  return perNode(start => {
    const seen = new Set<SchemaNode>()
    const visit = (node: SchemaNode): void => {
      if (seen.has(node)) return
      seen.add(node)
      next(node).forEach(visit)
    }
    visit(start)
    return [...seen]
  })
}

/** A node's peers are the schemas that apply to the same value as it does, itself included. These are the ones that always apply. */
export const surePeers = reachable(partsOf)

/** The sure peers and the conditional ones, such as `then`, but no branches of a union. */
export const plainPeers = reachable(node => [...partsOf(node), ...conditionalsOf(node)])

/** Every peer that may apply, the branches of unions and `if` included. */
export const allPeers = reachable(node =>
  [...partsOf(node), ...unionsOf(node).flat(), node.one('if'), ...conditionalsOf(node)].filter(
    present
  )
)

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

/** All that `read` lists for the branches. Nothing, if one of them has no list. */
function fromEach<T>(
  branches: readonly SchemaNode[],
  read: (node: SchemaNode) => readonly T[] | undefined
): T[] | undefined {
  const lists = branches.map(read)
  return lists.every(present) ? [...new Set(lists.flat() as T[])] : undefined
}

/** Reads a list that limits a value from a node, from what it includes, or from all branches of a union. */
function limitedBy<T>(
  read: (node: SchemaNode) => readonly T[] | undefined
): (node: SchemaNode) => readonly T[] | undefined {
  const limit: (node: SchemaNode) => readonly T[] | undefined = perNode(
    node =>
      read(node) ??
      partsOf(node).map(limit).find(present) ??
      unionsOf(node)
        .map(branches => fromEach(branches, limit))
        .find(present)
  )
  return limit
}

/** The only values that a node can accept, where it lists them. */
export const literalsOf = limitedBy(
  node => listedIn(node) ?? (node.keywords.type === 'null' ? [null] : undefined)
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
  for (const included of partsOf(node)) {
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
