import type { FastifyReply } from 'fastify'
import { formatRule, INVALID, limitRule } from '../../core/rules.js'
import type { SchemaNode } from '../../schema/document.js'
import { narrow } from '../../schema/unions/narrow.js'
import type { Path, Segment } from '../../util/path.js'
import { type Fields, isObject, own } from '../../util/values.js'
import type { SerializerProbe } from './serializer.js'

/** Stands for a key that the schema does not name, and which is therefore data. */
export const ANY_KEY = '*'

const MOST_STEPS = 200_000
const MOST_DEPTH = 32
/** The faults under a record's keys read alike, and so never fill the list. */
const MOST_TOLD = 100

const CODES: Readonly<Record<string, string>> = {
  type: 'invalid_type',
  const: 'invalid_choice',
  enum: 'invalid_choice',
  pattern: 'pattern_mismatch',
  multipleOf: 'multiple_of',
  uniqueItems: 'duplicate_item'
}
const LIMIT = /^(?:(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum)$/

/** The code for a keyword that is about the value itself. Returns undefined for any other. */
function codeOf(keyword: string, argument: unknown): string | undefined {
  if (keyword === 'format') return formatRule(String(argument)).code
  if (!LIMIT.test(keyword)) return own(CODES, keyword)
  return limitRule(keyword as Parameters<typeof limitRule>[0], argument).code
}

/** A value with the schemas that apply to it. */
interface Spot {
  readonly nodes: readonly SchemaNode[]
  readonly value: unknown
  readonly path: Path
  /** The value is within a union that has no branch for it, where nothing is converted. */
  readonly isStrict: boolean
}

/** The schemas, with those that they include by `$ref` or `allOf`. */
function withIncluded(nodes: readonly SchemaNode[]): Set<SchemaNode> {
  const parts = new Set(nodes)
  for (const part of parts) {
    if (part.target !== undefined) parts.add(part.target)
    for (const member of part.list('allOf')) parts.add(member)
  }
  return parts
}

const hasDefault = (nodes: readonly SchemaNode[]): boolean =>
  nodes.some(node => [node, node.target].some(part => part?.keywords.default !== undefined))

/** Whether a value needs no converting. Most are so, and this saves compiling a schema for each. */
function isPlainlyTaken({ keywords }: SchemaNode, value: unknown): boolean {
  if (['$ref', 'allOf', 'anyOf', 'oneOf', 'if'].some(keyword => keyword in keywords)) return false
  const { type } = keywords
  if (typeof value === 'number') {
    return Number.isFinite(value) && (type === 'number' || type === 'integer')
  }
  return (type === 'string' || type === 'boolean') && typeof value === type
}

/** The schema of a key that `properties` does not name. */
function schemaOfOtherKey(part: SchemaNode, key: string): SchemaNode | undefined {
  const matching = part.map('patternProperties').find(([pattern]) => new RegExp(pattern).test(key))
  return matching?.[1] ?? part.one('additionalProperties')
}

/**
 * Follows a JSON Schema down into the parts of a response that the serializer throws on. The
 * serializer has every verdict. It throws where it cannot go on, and what it has told till then holds.
 */
export class FaultSearch {
  private steps = 0
  private told = 0

  constructor(
    private readonly reply: FastifyReply,
    private readonly probe: SerializerProbe,
    private readonly onFault: (path: Path, code: string) => void
  ) {}

  visit(spot: Spot): void {
    const { nodes, value, path, isStrict } = spot
    if (++this.steps > MOST_STEPS || path.length > MOST_DEPTH) throw new RangeError('Too large')
    if (nodes.every(node => !isStrict && isPlainlyTaken(node, value))) return
    const passes = isStrict
      ? nodes.every(node => this.fits(node, value))
      : this.probe.takes(this.reply, nodes, value)
    if (passes) return
    const toldBefore = this.told
    this.explain(spot)
    if (this.told === toldBefore) this.tell(path, INVALID.code)
  }

  private explain(spot: Spot): void {
    const applied = this.applied(spot)
    if (applied === undefined) return
    const { nodes, value, path, isStrict } = applied
    const types = nodes.flatMap(node => node.types)
    const allows = (type: string): boolean => types.length === 0 || types.includes(type)
    const hasToJson = !isStrict && typeof (value as Fields | undefined)?.toJSON === 'function'
    const object =
      hasToJson && allows('object') ? (value as { toJSON: () => unknown }).toJSON() : value

    if (isStrict && this.tellKeyword(applied)) return
    if (Array.isArray(value) && allows('array')) this.visitItems(applied, value)
    else if (isObject(object) && allows('object')) this.visitFields(applied, object)
    else if (!isStrict) this.tell(path, CODES.type!)
  }

  /**
   * The spot with every schema that applies, the branches of its unions and conditions too. Returns
   * undefined if a union has no evident branch, which is then told.
   */
  private applied(spot: Spot): Spot | undefined {
    const { value } = spot
    const parts = withIncluded(spot.nodes)
    let { isStrict } = spot
    const add = (node: SchemaNode | undefined): void => {
      for (const part of withIncluded(node ? [node] : [])) parts.add(part)
    }
    for (const part of parts) {
      const condition = part.one('if')
      if (condition !== undefined) add(part.one(this.fits(condition, value) ? 'then' : 'else'))
      const branches = part.list(part.keywords.anyOf === undefined ? 'oneOf' : 'anyOf')
      if (branches.length === 0) continue
      const fitting = branches.find(branch => this.fits(branch, value))
      const branch = fitting ?? this.meantBranch(branches, spot)
      if (branch === undefined) return undefined
      // The schemas beside the union still convert, so only the branch is held to the letter.
      if (fitting === undefined && !isStrict) {
        isStrict = true
        parts.clear()
      }
      add(branch)
    }
    return { ...spot, nodes: [...parts], isStrict }
  }

  /** The one branch that a value which fits none is meant for. Otherwise the fault is told. */
  private meantBranch(branches: SchemaNode[], { value, path }: Spot): SchemaNode | undefined {
    const hasType = (part: SchemaNode): boolean =>
      part.types.length === 0 || this.fits(part, value, 'type')
    const ofType = branches.filter(branch => [...withIncluded([branch])].every(hasType))
    if (ofType.length === 1) return ofType[0]
    if (ofType.length === 0) return this.tell(path, CODES.type!)
    if (ofType.every(({ keywords }) => 'const' in keywords || 'enum' in keywords)) {
      return this.tell(path, CODES.enum!)
    }
    if (!isObject(value)) return this.tell(path, 'no_match')
    const { branches: meant, tag } = narrow(ofType, value)
    if (tag === undefined) return meant.length === 1 ? meant[0] : this.tell(path, 'no_match')
    return this.tell([...path, tag.key], value[tag.key] === undefined ? 'required' : CODES.enum!)
  }

  /** Tells the keywords that the value itself breaks. Returns true if its type is one of them. */
  private tellKeyword({ nodes, value, path }: Spot): boolean {
    if (nodes.some(node => node.types.length > 0 && !this.fits(node, value, 'type'))) {
      this.tell(path, CODES.type!)
      return true
    }
    for (const node of nodes) {
      for (const [keyword, argument] of Object.entries(node.keywords)) {
        const code = keyword === 'type' ? undefined : codeOf(keyword, argument)
        if (code !== undefined && !this.fits(node, value, keyword)) this.tell(path, code)
      }
    }
    return false
  }

  private visitItems(spot: Spot, items: readonly unknown[]): void {
    const lists = spot.nodes.flatMap(node => node.one('items') ?? [])
    const tuples = spot.nodes.map(node => node.list('items')).filter(tuple => tuple.length > 0)
    for (const [index, item] of items.entries()) {
      this.visitMember(spot, index, item, [
        ...lists,
        ...tuples.flatMap(tuple => tuple[index] ?? [])
      ])
    }
  }

  private visitFields(spot: Spot, object: Fields): void {
    const { nodes, path, isStrict } = spot
    const required = new Set(nodes.flatMap(node => node.required))
    const named = new Set(nodes.flatMap(node => node.map('properties').map(([key]) => key)))
    for (const key of new Set([...named, ...required])) {
      const schemas = nodes.flatMap(node => node.member('properties', key) ?? [])
      const value = object[key]
      if (value !== undefined) this.visitMember(spot, key, value, schemas)
      else if (required.has(key) && (isStrict || !hasDefault(schemas))) {
        this.tell([...path, key], 'required')
      }
    }
    for (const key of Object.keys(object)) {
      if (named.has(key)) continue
      const schemas = nodes.flatMap(node => schemaOfOtherKey(node, key) ?? [])
      if (schemas.some(({ schema }) => schema === false)) {
        if (isStrict) this.tell([...path, ANY_KEY], 'unknown_field')
        continue
      }
      const value = object[key]
      const isSkipped = ['undefined', 'function', 'symbol'].includes(typeof value)
      this.visitMember(spot, ANY_KEY, value, isSkipped ? [] : schemas)
    }
  }

  private visitMember(parent: Spot, key: Segment, value: unknown, nodes: SchemaNode[]): void {
    this.visit({ nodes, value, path: [...parent.path, key], isStrict: parent.isStrict })
  }

  private fits(node: SchemaNode, value: unknown, keyword?: string): boolean {
    return this.probe.fits(this.reply, node, value, keyword)
  }

  private tell(path: Path, code: string): undefined {
    if (++this.told > MOST_TOLD) throw new RangeError('Too many faults')
    this.onFault(path, code)
  }
}
