import type { Outline } from '../problem/finding.js'
import type { Path, Segment } from '../problem/path.js'
import { isObject } from '../problem/values.js'
import { perNode, type SchemaNode } from './document.js'
import { narrow } from './narrow.js'
import { admits, allPeers, knownFields, typesOf, unionsOf } from './profile.js'

interface Children {
  readonly named: ReadonlyMap<Segment, SchemaNode>
  readonly patterned: readonly SchemaNode[]
  readonly otherField: SchemaNode | undefined
  readonly otherItem: SchemaNode | undefined
}

const childrenOf = perNode((node): Children => ({
  named: new Map<Segment, SchemaNode>([...node.map('properties'), ...node.list('items').entries(), ...node.list('prefixItems').entries()]),
  patterned: node.map('patternProperties').map(([, child]) => child),
  otherField: node.one('additionalProperties') ?? node.one('unevaluatedProperties'),
  otherItem: node.one('items') ?? node.one('additionalItems') ?? node.one('unevaluatedItems')
}))

/** The schemas that may apply one step down. Key patterns are not run: each of them counts. */
export function stepInto (nodes: readonly SchemaNode[], segment: Segment, peersOf = allPeers): SchemaNode[] {
  const next = new Set<SchemaNode>()
  for (const peer of nodes.flatMap(peersOf)) {
    const { named, patterned, otherField, otherItem } = childrenOf(peer)
    const child = named.get(segment) ?? named.get(String(segment)) ?? (typeof segment === 'number' ? otherItem ?? otherField : otherField)
    if (child !== undefined) next.add(child)
    for (const other of patterned) next.add(other)
  }
  return [...next]
}

/** A schema that cannot be found may be a secret's. */
const marksSecret = perNode(node => allPeers(node).some(({ keywords, reference, target }) =>
  keywords.writeOnly === true || keywords.format === 'password' || (reference !== undefined && target === undefined)))

function holdsSecrets (root: SchemaNode): boolean {
  const nodes = new Set([root])
  for (const node of nodes) {
    if (marksSecret(node)) return true
    for (const { named, patterned, otherField, otherItem } of allPeers(node).map(childrenOf)) {
      for (const child of [...named.values(), ...patterned, otherField, otherItem]) if (child !== undefined) nodes.add(child)
    }
  }
  return false
}

/** Answers questions about a path from the schemas along it. */
export function outlineOf (root: SchemaNode): Outline {
  const nodesAt = (path: Path): SchemaNode[] => path.reduce((nodes, segment) => stepInto(nodes, segment), [root])
  let hasSecrets: boolean | undefined
  return {
    isSecret (path) {
      hasSecrets ??= holdsSecrets(root)
      if (!hasSecrets) return false
      let nodes = [root]
      return marksSecret(root) || path.some((segment) => {
        nodes = stepInto(nodes, segment)
        return nodes.some(marksSecret)
      })
    },
    isRequired: path => nodesAt(path.slice(0, -1)).flatMap(allPeers).some(node => node.required.includes(path.at(-1) as string)),
    fieldsAt: path => nodesAt(path).flatMap(node => [...knownFields(node)]),
    typesAt (path) {
      const nodes = nodesAt(path)
      return nodes.length === 1 ? typesOf(nodes[0]!) : undefined
    },
    branchesAt (path, size, value) {
      const unions = nodesAt(path).flatMap(allPeers).flatMap(unionsOf).filter(branches => branches.length === size)
      const union = unions.at(-1)
      if (union === undefined || !isObject(value)) return undefined
      const { branches } = narrow(union.filter(branch => admits(branch, value)), value)
      return branches.length === 0 ? undefined : branches.map(branch => union.indexOf(branch))
    }
  }
}
