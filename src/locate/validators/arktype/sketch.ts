import { childOf, type Fields } from '../../../util/values.js'
import {
  annotationsIn,
  listOf,
  marksIn,
  piped,
  type SchemaReader,
  sketchIfAny,
  UNREAD
} from '../sketching.js'
import { keywordOf } from './version-2.js'

// ArkType keeps a type as a tree of nodes, each with a `kind`, its `meta` and its `inner` parts.

const nodesIn = (nodes: unknown): Fields[] => listOf(nodes) as Fields[]
const isNode = (step: Fields): boolean => typeof step.kind === 'string'

const readSequence: SchemaReader = (sequence, sketch) => {
  const { prefix, defaultables, optionals, variadic, postfix } = sequence.inner as Fields
  const defaulted = listOf(defaultables).map(pair => listOf(pair)[0])
  const leading = [...listOf(prefix), ...defaulted, ...listOf(optionals)].map(sketch)
  const others =
    postfix === undefined
      ? sketchIfAny(variadic, sketch)
      : { anyOf: [variadic, ...listOf(postfix)].map(sketch) }
  return leading.length === 0 ? { items: others } : { items: leading, additionalItems: others }
}

const readStructure: SchemaReader = (structure, sketch) => {
  const { required, optional, index, sequence } = structure.inner as Fields
  const fields = [...nodesIn(required), ...nodesIn(optional)]
  const sketchField = ({ value, meta }: Fields): Fields => ({
    allOf: [sketch(value)],
    ...marksIn(meta)
  })
  const others = nodesIn(index).map(sketchField)
  return {
    properties: Object.fromEntries(fields.map(field => [field.key, sketchField(field)])),
    required: nodesIn(required).map(field => field.key),
    additionalProperties: others.length === 0 ? undefined : { allOf: others },
    ...(sequence === undefined ? {} : readSequence(sequence as Fields, sketch))
  }
}

const readIntersection: SchemaReader = (node, sketch) => {
  const { domain, proto, structure, pattern, divisor } = node.inner as Fields
  const basis = sketchIfAny(domain ?? proto, sketch) ?? {}
  return {
    allOf: [basis, ...nodesIn(pattern).map(({ rule }) => ({ pattern: rule }))],
    ...((divisor as Fields | undefined)?.rule === 1 ? { type: 'integer' } : {}),
    ...(structure === undefined ? {} : readStructure(structure as Fields, sketch)),
    ...marksIn(...nodesIn(node.children).map(child => child.meta))
  }
}

/** ArkType 2 keeps the input apart, and ArkType 3 as the first step. */
const readMorph: SchemaReader = (node, sketch) => {
  const inner = node.inner as Fields
  const steps =
    inner.in === undefined ? nodesIn(inner.morphs) : [inner.in as Fields, ...nodesIn(inner.morphs)]
  const first = isNode(steps[0]!) ? sketch(steps[0]) : {}
  return piped(first, steps.slice(1).filter(isNode).map(sketch))
}

const readUnion: SchemaReader = (node, sketch) => {
  // ArkType 2 has `string.uuid` as a union with the lowest and the highest UUID.
  if (keywordOf(childOf(node.meta, 'description')) !== undefined) return { type: 'string' }
  const branches = nodesIn(node.branches)
  if (!branches.every(branch => branch.kind === 'unit')) return { anyOf: branches.map(sketch) }
  return { enum: branches.map(({ unit }) => unit), ...marksIn(...branches.map(({ meta }) => meta)) }
}

const readShape: SchemaReader = (node, sketch) => {
  switch (node.kind) {
    case 'domain':
      return ['string', 'number', 'object'].includes(String(node.domain))
        ? { type: node.domain }
        : {}
    case 'proto':
      return node.proto === Array ? { type: 'array' } : {}
    case 'unit':
      return { const: node.unit }
    case 'alias':
      return { allOf: [sketch(node.resolution)] }
    case 'union':
      return readUnion(node, sketch)
    case 'morph':
      return readMorph(node, sketch)
    case 'intersection':
      return readIntersection(node, sketch)
    default:
      return UNREAD
  }
}

export const readArkType: SchemaReader = (schema, sketch) => {
  const node = (schema.internal ?? schema) as Fields
  return { ...readShape(node, sketch), ...annotationsIn(node.meta) }
}
