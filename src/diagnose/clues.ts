import type { FastifyRequest } from 'fastify'
import type { Budget } from '../core/budget.js'
import type { Cause } from '../core/cause.js'
import type { Place } from '../core/fault.js'
import {
  type Finding,
  type PartData,
  type PartSchema,
  type Rule,
  valueAt
} from '../core/finding.js'
import type { Mend } from '../core/fix.js'
import type { RoutedRequest } from '../locate/route-schemas.js'
import { partAsSent } from '../locate/stripped-parts.js'
import { mediaTypeOf } from '../request/headers.js'
import { admits, knownFields } from '../schema/accepted.js'
import { SchemaNode } from '../schema/document.js'
import { stepInto } from '../schema/node-outline.js'
import { outlineAt, type SchemaOutline } from '../schema/outline.js'
import { isDefined, surePeers, unionsOf } from '../schema/peers.js'
import { narrow } from '../schema/unions/narrow.js'
import { type Fields, isObject } from '../util/values.js'

/** A cause, and how to undo its slip where that has one reading. */
export interface Diagnosis extends Cause<Rule> {
  readonly mend?: Mend | undefined
}

/** Names the cause of one fault, where the evidence for it is strong. */
export type Detector = (clues: Clues) => Diagnosis | undefined

/** Longer texts and keys are not tried for a cause. */
export const LONGEST_TRIED = 200
const PRICE_OF_A_SCHEMA = 20
const LARGE_OBJECT = 32

/** The search for one response's causes: what the clues of all its faults share. */
export class Search {
  readonly request: FastifyRequest
  private knownMediaType: string | undefined
  private keys: Map<Fields, readonly string[]> | undefined
  private sent: Partial<Record<Place, { readonly data: unknown }>> | undefined

  constructor(
    private readonly routed: RoutedRequest,
    private readonly asSent: readonly PartData[] | undefined,
    public budget: Budget
  ) {
    this.request = routed.request
  }

  get mediaType(): string {
    this.knownMediaType ??= mediaTypeOf(this.request)
    return this.knownMediaType
  }

  /** The data of a finding's part, as it was sent where that is known. */
  dataOf({ part }: Finding): unknown {
    const sent = this.asSent?.find(other => other.part === part)
    return sent === undefined ? this.request[part.place] : sent.data
  }

  /** The multipart form of a finding that was moved, without its wrappers. */
  formOf({ part }: Finding): unknown {
    return this.asSent?.find(other => other.part.outline === part.outline)?.data
  }

  /** A part as it arrived, read once. Returns undefined if it cannot be read again. */
  sentData(place: Place): unknown {
    this.sent ??= {}
    this.sent[place] ??= { data: partAsSent(place, this.request) }
    return this.sent[place].data
  }

  /** False if a finding is about other data than its part, as one of `request.validate` may be. */
  isOfRequest(finding: Finding): boolean {
    const { part } = finding
    const ofRoute = this.routed.schemas.explainer(part.place, this.request)
    if (ofRoute?.part === part) return true
    // A library's schema may have transformed the part on its way to the handler.
    return ofRoute?.isSketched !== true && this.dataOf(finding) === this.request[part.place]
  }

  /** What the route's schema says of any part of the request. */
  outlineOf(place: Place): SchemaOutline | undefined {
    return this.routed.schemas.explainer(place, this.request)?.outline
  }

  /** An object's keys. Those of a large one are listed once, since it may have many faults. */
  keysOf(object: Fields): readonly string[] {
    const keys = this.keys?.get(object) ?? Object.keys(object)
    if (keys.length >= LARGE_OBJECT) {
      this.keys ??= new Map()
      this.keys.set(object, keys)
    }
    return keys
  }
}

/**
 * One fault, and the questions that detectors ask about it. A `depth` counts steps of the fault's
 * path: 0 is the whole part, and `clues.depth` the faulty value.
 */
export class Clues {
  /** What `nodesAt` has found, by depth. */
  private nodes: SchemaNode[][] | undefined

  constructor(
    readonly finding: Finding,
    private readonly schema: PartSchema,
    readonly search: Search
  ) {}

  /** Work that grows with the request or with the schema is paid for before it is done. */
  get budget(): Budget {
    return this.search.budget
  }

  get depth(): number {
    return this.finding.path.length
  }

  /** The faulty value, if it is a text short enough to try a fix on. */
  get text(): string | undefined {
    const { value } = this.finding
    return typeof value === 'string' && value.length <= LONGEST_TRIED ? value : undefined
  }

  /** The faulty field's key, and the object that has it or lacks it. */
  get field(): { key: string; parent: Fields } | undefined {
    const key = this.finding.path.at(-1)
    if (typeof key !== 'string') return undefined
    const parent = this.valueAt(this.depth - 1)
    return isObject(parent) ? { key, parent } : undefined
  }

  /** Whether the part is spelled as keys and values: a query, or the body of a form. */
  get isUrlEncoded(): boolean {
    const { place } = this.finding.part
    if (place !== 'body') return place === 'query'
    return this.search.mediaType === 'application/x-www-form-urlencoded'
  }

  /** Whether the part is a flat list of names and values: URL-encoded, or a multipart form. */
  get isFlat(): boolean {
    if (this.isUrlEncoded) return true
    return this.finding.part.place === 'body' && this.search.mediaType === 'multipart/form-data'
  }

  /** Whether the schema only describes a library's own, and so may leave rules out. */
  get isSketch(): boolean {
    return this.schema.reading().isSketch
  }

  /** Whether the sender can write nothing but texts in the part. */
  get isAllText(): boolean {
    return this.finding.part.place !== 'body' || this.isFlat
  }

  /** The mend that puts a scalar in the faulty value's place, as its part would carry it. */
  replacedBy(scalar: string | number | boolean): Mend {
    return { kind: 'replace', depth: this.depth, value: this.isAllText ? String(scalar) : scalar }
  }

  /** The mend that gives the missing field the value of another key. */
  renamedFrom(from: string): Mend {
    return { kind: 'rename', depth: this.depth - 1, from, to: String(this.finding.path.at(-1)) }
  }

  /** As `valueAt`, but the faulty value is the one that was judged, which may have been coerced. */
  judgedAt(depth: number): unknown {
    return depth === this.depth ? this.finding.value : this.valueAt(depth)
  }

  valueAt(depth: number): unknown {
    return valueAt(this.search.dataOf(this.finding), this.finding.path, depth)
  }

  outlineAt(depth: number): SchemaOutline | undefined {
    return outlineAt(this.finding.part.outline, this.finding.path, depth)
  }

  /** The schemas that are declared for the value at `depth` steps of the path. */
  nodesAt(depth = this.depth): readonly SchemaNode[] {
    if (depth === 0) return [this.schema.root]
    const step = this.finding.path[depth - 1]!
    this.nodes ??= []
    this.nodes[depth] ??= stepInto(this.peersAt(depth - 1), step, node => [node])
    return this.nodes[depth]
  }

  /** `nodesAt`, with all that they include, and the union branches and `if` arms that apply. */
  peersAt(depth = this.depth): SchemaNode[] {
    const value = this.judgedAt(depth)
    const peers = new Set(this.nodesAt(depth).flatMap(surePeers))
    for (const peer of peers) {
      if (!this.budget.spend(PRICE_OF_A_SCHEMA)) return []
      for (const taken of this.takenIn(peer, value)) {
        surePeers(taken).forEach(more => peers.add(more))
      }
    }
    return [...peers]
  }

  /**
   * Whether a value would pass these schemas: by default, those of the faulty value. Returns
   * undefined if that cannot be told, and false once the budget is used up.
   */
  fits(
    value: unknown,
    schemas: SchemaNode | readonly SchemaNode[] = this.nodesAt()
  ): boolean | undefined {
    const nodes = schemas instanceof SchemaNode ? [schemas] : schemas
    let isSure = nodes.length > 0
    for (const node of nodes) {
      const verdict = this.schema.fits(node, value, this.budget, this.search.request)
      // No later schema is tried, since this one may guard its slow pattern.
      if (verdict === false || this.budget.isUsedUp) return false
      isSure &&= verdict === true
    }
    return isSure ? true : undefined
  }

  /** Whether `then` or `else` applies to a value. Returns undefined without an `if`, or in doubt. */
  armOf(node: SchemaNode, value: unknown): 'then' | 'else' | undefined {
    const condition = node.one('if')
    const holds = condition && this.fits(value, condition)
    if (holds === undefined) return undefined
    return holds ? 'then' : 'else'
  }

  private takenIn(node: SchemaNode, value: unknown): SchemaNode[] {
    const branches = unionsOf(node).map(union => this.evidentBranch(union, value))
    const arm = this.armOf(node, value)
    return [...branches, arm && node.one(arm)].filter(isDefined)
  }

  private evidentBranch(union: readonly SchemaNode[], value: unknown): SchemaNode | undefined {
    const fitting = union.filter(branch => admits(branch, value))
    if (fitting.length === 1 || !isObject(value)) {
      return fitting.length === 1 ? fitting[0] : undefined
    }
    const fields = fitting.reduce((count, branch) => count + knownFields(branch).size, 0)
    if (!this.budget.spend(PRICE_OF_A_SCHEMA * (fitting.length + fields))) return undefined
    const { branches } = narrow(fitting, value)
    return branches.length === 1 ? branches[0] : undefined
  }
}

/** Returns undefined for a hand-written fault, an unknown schema, or a budget that is used up. */
export function cluesFor(finding: Finding, search: Search): Clues | undefined {
  const judged = finding.moved?.from ?? finding
  const { schema, outline, hasUnknownSchema } = judged.part
  if (schema === undefined || outline?.isUnread !== false || hasUnknownSchema) return undefined
  if (finding.rule.isHandWritten || search.budget.isUsedUp) return undefined
  return new Clues(judged, schema, search)
}

/**
 * A text that was sent where a list or an object may stand, at `depth` steps of the fault's path.
 */
export interface LoneText {
  readonly text: string
  readonly depth: number
}

/** Fastify makes a list of one out of a text, so the fault may be the list's or its only item's. */
export function loneTexts(clues: Clues): LoneText[] {
  const { value, path } = clues.finding
  const { depth } = clues
  if (Array.isArray(value) && value.length === 1 && typeof value[0] === 'string') {
    return [{ text: value[0], depth }]
  }
  if (typeof value !== 'string') return []
  const list = path.at(-1) === 0 ? clues.valueAt(depth - 1) : undefined
  const isOnlyItem = typeof list === 'string' || (Array.isArray(list) && list.length === 1)
  const depths = isOnlyItem ? [depth, depth - 1] : [depth]
  return depths.map(at => ({ text: value, depth: at }))
}
