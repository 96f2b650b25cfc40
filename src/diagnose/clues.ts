import type { Cause } from '../core/cause.js'
import type { Place } from '../core/fault.js'
import { type Finding, type PartData, type Rule, valueAt } from '../core/finding.js'
import { outlineAt, type SchemaOutline } from '../core/outline.js'
import { admits, knownFields } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { stepInto } from '../schema/outline.js'
import { isDefined, surePeers, unionsOf } from '../schema/peers.js'
import { narrow } from '../schema/unions/narrow.js'
import { type Fields, isObject } from '../util/values.js'

/** What detectors may know of the request besides the faulty part. */
export interface RequestClues {
  readonly mediaType: string
  readonly url: string
  readonly partAt: (place: Place) => PartData | undefined
}

/** What all detectors of one part share. */
export interface PartClues {
  readonly root: SchemaNode
  /** The part's data, as it was sent where that is known. */
  readonly data: unknown
  readonly request: RequestClues
  /** Whether a value passes a schema. Returns undefined if that cannot be told. */
  readonly passes: (node: SchemaNode, value: unknown) => boolean | undefined
  /** Pays for work. False once the budget for causes is used up. */
  readonly spend: (steps: number) => boolean
  /** An object's keys, listed once. */
  readonly keysOf: (object: Fields) => readonly string[]
}

/** Names the cause of one fault, where the evidence for it is strong. */
export type Detector = (clues: Clues) => Cause<Rule> | undefined

/** Longer texts, keys and lists are not tried for a cause. */
export const LONGEST_TRIED = 200
const PRICE_OF_A_SCHEMA = 20

/**
 * One fault, and the questions that detectors ask about it. Each is worked out when first asked.
 */
export class Clues {
  /** The schemas that apply along the path, by depth. */
  private readonly nodes: SchemaNode[][] = []

  constructor(
    readonly finding: Finding,
    private readonly partClues: () => PartClues
  ) {}

  get part(): PartClues {
    return this.partClues()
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
    const parent = this.valueAt(this.depth - 1)
    return typeof key === 'string' && isObject(parent) ? { key, parent } : undefined
  }

  /** Whether the part is spelled as keys and values: a query, or the body of a form. */
  get isUrlEncoded(): boolean {
    const { place } = this.finding.part
    if (place !== 'body') return place === 'query'
    return this.part.request.mediaType === 'application/x-www-form-urlencoded'
  }

  /** Whether the part is a flat list of names and values: the above, or a multipart form. */
  get isFlat(): boolean {
    if (this.isUrlEncoded) return true
    return (
      this.finding.part.place === 'body' && this.part.request.mediaType === 'multipart/form-data'
    )
  }

  valueAt(depth: number): unknown {
    return valueAt(this.part.data, this.finding.path.slice(0, depth))
  }

  outlineAt(depth: number): SchemaOutline | undefined {
    return outlineAt(this.finding.part.outline, this.finding.path.slice(0, depth))
  }

  /** The schemas that are declared for the value at `depth` steps of the path. */
  nodesAt(depth = this.depth): readonly SchemaNode[] {
    if (depth === 0) return [this.part.root]
    const step = this.finding.path[depth - 1]!
    this.nodes[depth] ??= stepInto(this.peersAt(depth - 1), step, node => [node])
    return this.nodes[depth]
  }

  /** Those schemas, with all that they include, and the branches and arms that the value takes. */
  peersAt(depth = this.depth): SchemaNode[] {
    const value = depth === this.depth ? this.finding.value : this.valueAt(depth)
    const peers = new Set(this.nodesAt(depth).flatMap(surePeers))
    for (const peer of peers) {
      if (!this.part.spend(PRICE_OF_A_SCHEMA)) return []
      for (const taken of this.takenIn(peer, value)) {
        surePeers(taken).forEach(more => peers.add(more))
      }
    }
    return [...peers]
  }

  /** Whether a value would pass at `depth`. Returns undefined if that cannot be tried. */
  wouldPass(value: unknown, depth = this.depth): boolean | undefined {
    return this.passesAll(this.nodesAt(depth), value)
  }

  /** Tries schemas in turn, and none after one that refuses the value, which may be their guard. */
  passesAll(nodes: readonly SchemaNode[], value: unknown): boolean | undefined {
    let isSure = nodes.length > 0
    for (const node of nodes) {
      const verdict = this.part.passes(node, value)
      if (verdict === false) return false
      isSure &&= verdict === true
    }
    if (!this.part.spend(0)) return false
    return isSure ? true : undefined
  }

  /** Whether a key matches a pattern. Returns undefined if that costs too much. */
  matches(pattern: string, key: string): boolean | undefined {
    return this.part.passes(this.part.root.document.nodeForPattern(pattern), key)
  }

  /** The arm of a schema's `if` that a value takes. */
  armOf(node: SchemaNode, value: unknown): 'then' | 'else' | undefined {
    const condition = node.one('if')
    const holds = condition && this.part.passes(condition, value)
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
    if (!this.part.spend(PRICE_OF_A_SCHEMA * (fitting.length + fields))) return undefined
    const { branches } = narrow(fitting, value)
    return branches.length === 1 ? branches[0] : undefined
  }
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
