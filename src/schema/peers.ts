import { isContainer } from '../util/values.js'
import { perNode, type SchemaNode } from './document.js'

export const isDefined = <T>(value: T | undefined): value is T => value !== undefined

/** The schemas that a node includes, through a reference or `allOf`. */
export const includedBy = (node: SchemaNode): SchemaNode[] =>
  [node.target, ...node.list('allOf')].filter(isDefined)

export const unionsOf = (node: SchemaNode): SchemaNode[][] =>
  [node.list('anyOf'), node.list('oneOf')].filter(branches => branches.length > 0)

const hasReference = (schema: unknown): boolean =>
  isContainer(schema) && ('$ref' in schema || Object.values(schema).some(hasReference))

/**
 * Ajv compiles a reference's target as a function apart if it has references of its own. Such a
 * function fills defaults even in a union.
 */
export const isCompiledApart = perNode(target => hasReference(target.schema))

/** The schemas that apply once a field is sent, each with that field's key. */
export const dependentsOf = (node: SchemaNode): Array<readonly [string, SchemaNode]> => [
  ...node.map('dependencies'),
  ...node.map('dependentSchemas')
]

const conditionalsOf = (node: SchemaNode): SchemaNode[] =>
  [node.one('then'), node.one('else'), ...dependentsOf(node).map(([, schema]) => schema)].filter(
    isDefined
  )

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

/**
 * A node's peers are the schemas that apply to the same value as it does, itself included. These
 * are the ones that always apply.
 */
export const surePeers = reachable(includedBy)

/** The sure peers and the conditional ones, such as `then`, but no branches of a union. */
export const plainPeers = reachable(node => [...includedBy(node), ...conditionalsOf(node)])

/** Every peer that may apply, the branches of unions and `if` included. */
export const allPeers = reachable(node =>
  [...includedBy(node), ...unionsOf(node).flat(), node.one('if'), ...conditionalsOf(node)].filter(
    isDefined
  )
)
