import type { FastifyRequest } from 'fastify'
import { Budget } from '../core/budget.js'
import type { Cause } from '../core/cause.js'
import type { Place } from '../core/fault.js'
import type { Explanation, Finding, PartData, RequestPart, Rule } from '../core/finding.js'
import { explainOptionsFor } from '../locate/compile.js'
import { asJudged, causeInForm } from '../locate/forms/unwrap.js'
import { schemasByPart } from '../locate/part-schemas.js'
import type { RoutedRequest, RouteSchemas } from '../locate/route-schemas.js'
import { baseStepsOf } from '../locate/walker/budget.js'
import { PRICE } from '../locate/walker/prices.js'
import { Walk, type WalkPlan } from '../locate/walker/state.js'
import { mediaTypeOf } from '../request/headers.js'
import type { SchemaNode } from '../schema/document.js'
import type { Fields } from '../util/values.js'
import { detectCause } from './causes/index.js'
import type { PartClues } from './clues.js'
import { fitsDescription } from './fits-description.js'
import { withSuggestion } from './suggestions.js'
/** The steps that one response may spend on causes. Past them, faults go without. */
const STEPS = 200_000
/** The same for suggestions. */
const SUGGESTION_STEPS = 100_000
/** Seeks the causes of one response's faults, from one budget. */
class CauseFinder {
  private stepsLeft = STEPS
  private clues: Map<RequestPart, PartClues> | undefined

  constructor(
    private readonly request: FastifyRequest,
    private readonly schemas: RouteSchemas,
    private readonly explanation: Explanation
  ) {}

  /** A hand-written fault has no cause, and nor has one of a schema that is unknown. */
  causeOf(finding: Finding): Cause<Rule> | undefined {
    const judged = asJudged(finding)
    const { part } = judged
    const isSchemaKnown = part.outline?.isUnread === false && !part.hasUnknownSchema
    if (this.stepsLeft < 0 || !isSchemaKnown || finding.rule.isHandWritten) {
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
    const asSent = this.explanation.parts?.find(other => other.part === part)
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

/** The same findings, each with its suggestion and its cause. Outside a reply there is no cause. */
export function diagnose(selected: Explanation, routed: RoutedRequest | undefined): Explanation {
  if (selected.findings.length === 0) return selected
  const finder = routed && new CauseFinder(routed.request, routed.schemas, selected)
  const budget = new Budget(SUGGESTION_STEPS)
  const findings = selected.findings.map(finding => {
    const cause = finder?.causeOf(finding)
    return withSuggestion(cause === undefined ? finding : { ...finding, cause }, budget)
  })
  return { findings, truncated: selected.truncated, parts: selected.parts }
}
