import type { FastifyRequest } from 'fastify'
import type { Place } from '../core/fault.js'
import { createFinding, type Explanation, type Finding, type RequestPart } from '../core/finding.js'
import { MISSING, TOO_DEEP } from '../core/rules.js'
import { isMultipart, mediaTypeOf } from '../request/headers.js'
import { rawBodyOf } from '../request/raw-body.js'
import { isStackOverflow, type Refusal, refusedPlace } from '../request/refusal.js'
import { isObject } from '../util/values.js'
import { beforeOverflow } from './as-sent/overflow.js'
import { type ExplainOptions, explainOptionsFor } from './compile.js'
import { Explainer, NOTHING_WRONG } from './explainer.js'
import { explainForm } from './forms/explain-form.js'
import type { RoutedRequest } from './route-schemas.js'

export type PendingExplanation = Explanation | Promise<Explanation>

/** The request that a refusal is about. */
export interface RefusalContext extends RoutedRequest {
  /** The most faults that a response may have. */
  readonly limit: number
}

export const missingBody = (part: RequestPart): Explanation => ({
  findings: [createFinding({ part, path: [], value: undefined }, MISSING)],
  truncated: false
})

/** Joins explanations, in their order. It waits only where an async validator makes it. */
export function joinAll(parts: readonly PendingExplanation[]): PendingExplanation {
  if (parts.length === 1) return parts[0]!
  if (parts.some(part => part instanceof Promise)) return Promise.all(parts).then(joinAll)
  const settled = parts as readonly Explanation[]
  return {
    findings: settled.flatMap(({ findings }) => findings),
    truncated: settled.some(({ truncated }) => truncated),
    parts: settled.flatMap(({ parts = [] }) => parts)
  }
}

/** Ajv may have coerced an absent body to `""`, `0` or `[null]`, so the headers are asked too. */
function hasNoBody({ body, headers }: FastifyRequest): boolean {
  if (body === undefined) return true
  if (isObject(body) || headers['content-type'] !== undefined) return false
  return headers['transfer-encoding'] === undefined && (headers['content-length'] ?? '0') === '0'
}

function isJsonSentAsText({ path, rule, value }: Finding, request: FastifyRequest): boolean {
  if (path.length > 0 || rule.code !== 'invalid_type') return false
  const looksLikeJson = typeof value === 'string' && /^\s*[{[]/.test(value)
  return looksLikeJson && mediaTypeOf(request) === 'text/plain'
}

/** Amends the faults by what no schema can tell: that the body is a form, is absent, or is JSON sent as text. */
function amendedForBody(
  explanation: Explanation,
  request: FastifyRequest,
  explainer: Explainer
): Explanation {
  const first = explanation.findings[0]
  if (first === undefined) return explanation
  const ofForm = isMultipart(request) ? explainForm(explanation, request, explainer) : undefined
  if (ofForm !== undefined) return ofForm
  if (hasNoBody(request)) return missingBody(first.part)
  if (!isJsonSentAsText(first, request)) return explanation
  // The text is the whole body, secrets and all.
  const part: RequestPart = { ...first.part, hasUnknownSchema: true }
  return { findings: [{ ...first, part, cause: { name: 'json_as_text' } }], truncated: false }
}

/** An error that a validator made itself may have a `validation` that is no list, as Ajv's does. */
export function errorsOf(refusal: Refusal): unknown {
  const { validation } = refusal
  return validation === undefined || validation === true ? refusal : validation
}

function explainOverflow(
  explainer: Explainer,
  request: FastifyRequest,
  options: ExplainOptions
): Explanation {
  const { part } = explainer
  const data = beforeOverflow(request, part.place)
  if (data !== undefined) return explainer.overflowed(data, options)
  return {
    findings: [createFinding({ part, path: [], value: undefined }, TOO_DEEP)],
    truncated: true
  }
}

/**
 * `refusal` is set for the part that was refused, and absent for one that Fastify never came to.
 */
function explainPart(
  place: Place,
  refusal: Refusal | undefined,
  context: RefusalContext
): PendingExplanation {
  const { request, schemas, limit } = context
  let explainer = schemas.explainer(place, request)
  if (explainer === undefined && refusal === undefined) return NOTHING_WRONG
  explainer ??= new Explainer(place, undefined, undefined, () => ({}))
  const data = request[place] ?? null
  const bytes = place === 'body' ? rawBodyOf(request) : undefined
  const options = explainOptionsFor(request, place, limit, bytes !== undefined)
  let explaining: PendingExplanation
  if (refusal === undefined) explaining = explainer.unjudged(data, options)
  else if (isStackOverflow(refusal)) explaining = explainOverflow(explainer, request, options)
  else if (bytes === undefined) explaining = explainer.refused(errorsOf(refusal), data, options)
  else {
    const warn = (message: string): void =>
      request.log.warn({ route: request.routeOptions.url }, message)
    explaining = explainer.refusedBody(errorsOf(refusal), data, { bytes, warn }, options)
  }
  if (place !== 'body') return explaining
  if (explaining instanceof Promise) {
    return explaining.then(settled => amendedForBody(settled, request, explainer))
  }
  return amendedForBody(explaining, request, explainer)
}

/** All faults of a request, one part of which Fastify's validator has refused. */
export function explainRequest(refusal: Refusal, context: RefusalContext): PendingExplanation {
  const refused = refusedPlace(refusal)!
  const places = context.schemas.placesFrom(refused, context.request)
  if (places.length === 1) return explainPart(refused, refusal, context)
  const refusalAt = (place: Place): Refusal | undefined => (place === refused ? refusal : undefined)
  return joinAll(places.map(place => explainPart(place, refusalAt(place), context)))
}
