import type { Segment } from '../../../util/path.js'
import { childOf, type Fields } from '../../../util/values.js'
import { call, type FindMember, type Member, type Members, named, unnamed } from '../members.js'

/** What is read of ArkType's nodes. */
interface Node extends Fields {
  readonly kind: string
  readonly branches: readonly Node[]
  readonly allows: (value: unknown) => boolean
  /** What a cyclic alias stands for. */
  readonly resolution?: Node
  readonly structure?: Structure
}

interface Structure {
  readonly props: ReadonlyArray<{ key: string; kind: string; value: Node; default?: unknown }>
  readonly index?: ReadonlyArray<{ signature: Node; value: Node }>
  readonly sequence?: {
    prefix?: Node[]
    optionals?: Node[]
    defaultables?: unknown
    variadic?: Node
    postfix?: Node[]
  }
}

const isLiteral = (node: Node): boolean => node.branches.every(({ kind }) => kind === 'unit')

/** For each required field of a branch that takes only literals, whether the container has one. */
const tagMatches = (branch: Node, container: Fields): boolean[] =>
  (branch.structure?.props ?? [])
    .filter(({ kind, value }) => kind === 'required' && isLiteral(value))
    .map(({ key, value }) => value.allows(childOf(container, key)))

/** The only branch that takes containers, or the only one that the container's tags leave. */
function branchFor(schema: Fields, container: Fields): Node | undefined {
  const branches = (schema.internal as Node).branches
    .flatMap(branch => branch.resolution?.branches ?? branch)
    .filter(
      branch => branch.kind !== 'unit' && (branch.kind !== 'domain' || branch.allows(container))
    )
  if (branches.length === 1) return branches[0]
  const [branch, rival] = branches.filter(one => !tagMatches(one, container).includes(false))
  const isTagged = branch !== undefined && tagMatches(branch, container).length > 0
  return isTagged && rival === undefined ? branch : undefined
}

function itemOf({ sequence }: Structure, key: Segment, sent: unknown): Member | undefined {
  if (sequence === undefined) return undefined
  const { prefix = [], optionals = [], defaultables, variadic, postfix } = sequence
  const isByPosition = defaultables === undefined && postfix === undefined
  const head = isByPosition ? [...prefix, ...optionals] : prefix
  return unnamed(head[Number(key)] ?? (isByPosition ? variadic : undefined), sent)
}

const findMember: FindMember = (schema, key, container) => {
  const branch = branchFor(schema, container)
  // A branch of any other kind has a morph, or no members.
  const structure = branch?.kind === 'intersection' ? branch.structure : undefined
  if (structure === undefined) return undefined
  const sent = childOf(container, key)
  if (Array.isArray(container)) return itemOf(structure, key, sent)

  const name = String(key)
  const field = structure.props.find(prop => prop.key === name)
  if (field === undefined) {
    const [index, rival] = (structure.index ?? []).filter(({ signature }) => signature.allows(name))
    return rival === undefined ? unnamed(index?.value, sent) : undefined
  }
  // `get` adds the index signatures that also match the name.
  const fieldSchema = call(branch!, 'get', name)
  if (sent !== undefined) return named(fieldSchema, sent)
  // ArkType keeps a field's default in the object's schema.
  return unnamed(fieldSchema, typeof field.default === 'function' ? field.default() : field.default)
}

export const arkMembers: Members = { findMember }
