import type { FastifyRequest } from 'fastify'
import type { PartClues } from '../explain/causes/clues.js'
import { detectCause } from '../explain/causes/detectors.js'
import { fitsDescription } from '../explain/causes/fits-description.js'
import type { SchemaNode } from '../explain/schema/document.js'
import { baseStepsOf } from '../explain/walk/budget.js'
import type { WalkPlan } from '../explain/walk/plan.js'
import { PRICE } from '../explain/walk/prices.js'
import { Walk } from '../explain/walk/state.js'
import type { Cause } from '../model/cause.js'
import type { Place } from '../model/fault.js'
import type { Explanation, Finding, PartData, RequestPart, Rule } from '../model/finding.js'
import { mediaTypeOf } from '../model/media-type.js'
import type { Fields } from '../util/values.js'
import { explainOptionsFor } from './compile.js'
import { asJudged, causeInForm } from './forms/unwrap.js'
import { schemasByPart } from './part-schemas.js'
import type { RouteSchemas } from './route-schemas.js'

/** The steps that one response may spend on causes. Past them, faults go without. */
const STEPS = 200_000

/** Seeks the causes of one response's faults, from one budget. */
export class CauseFinder {
  private stepsLeft = STEPS
  private clues: Map<RequestPart, PartClues> | undefined

  constructor(
    private readonly request: FastifyRequest,
    private readonly schemas: RouteSchemas,
    private readonly explanation: Explanation | undefined
  ) {}

  /** A hand-written fault has no cause, and nor has one of a schema that is unknown. */
  causeOf(finding: Finding): Cause<Rule> | undefined {
    const judged = asJudged(finding)
    const { part } = judged
    const isSchemaKnown = part.outline?.isUnread === false && part.hasUnknownSchema === undefined
    if (this.stepsLeft < 0 || !isSchemaKnown) {
      return undefined
    }
    const cause = detectCause(judged, () => this.cluesFor(part))
    return cause === undefined || judged === finding ? cause : causeInForm(cause, this.request.body)
  }

  private cluesFor(part: RequestPart): PartClues {
    this.clues ??= new Map()
    if (!this.clues.has(part)) this.clues.set(part, this.gather(part))
    return this.clues.get(part)!
  }

  private gather(part: RequestPart): PartClues {
    const { request } = this
    const { root, plan } = schemasByPart.get(part)!
    const asSent = this.explanation?.parts?.find(other => other.part === part)
    const partAt = (place: Place): PartData | undefined =>
      this.schemas.partsOf(request).find(other => other.part.place === place)
    const keys = new Map<Fields, readonly string[]>()
    const keysOf = (object: Fields): readonly string[] => {
      if (!keys.has(object)) keys.set(object, Object.keys(object))
      return keys.get(object)!
    }
    return {
      root: root!,
      data: asSent === undefined ? request[part.place] : asSent.data,
      request: { mediaType: mediaTypeOf(request), url: request.url, partAt },
      passes: (node, value) =>
        plan ? this.passes(plan, node, value, part) : this.fits(node, value),
      spend: steps => this.spend(steps),
      keysOf
    }
  }

  private fits(node: SchemaNode, value: unknown): boolean | undefined {
    const count = Array.isArray(value) ? value.length : 1
    const spend = (steps: number): boolean => this.spend(steps)
    return spend(count * PRICE.finding) ? fitsDescription(node, value, spend) : undefined
  }

  private passes(
    plan: WalkPlan,
    node: SchemaNode,
    value: unknown,
    part: RequestPart
  ): boolean | undefined {
    if (!this.spend(PRICE.finding)) return undefined
    const { compile } = explainOptionsFor(this.request, part.place, 0)
    // With no data the walk earns no steps, and what it starts with is cut down to what is left.
    const input = { part, data: null, isJson: false, limit: 0, compile, adapt: () => [] }
    const walk = new Walk(input, plan)
    const withheld = baseStepsOf(part.place) - this.stepsLeft
    walk.spend(withheld)
    try {
      return walk.test(plan.prepared(node), value) === 'pass'
    } catch {
      // One of the app's formats has thrown.
      return false
    } finally {
      this.spend(walk.spent - withheld)
    }
  }

  private spend(steps: number): boolean {
    this.stepsLeft -= steps
    return this.stepsLeft >= 0
  }
}
