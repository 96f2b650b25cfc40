import type { FastifyRequest } from 'fastify'
import type { Place } from '../model/fault.js'
import { type Explanation, found, type Source } from '../model/finding.js'
import { mediaTypeOf } from '../model/media-type.js'
import type { Refusal } from '../model/refusal.js'
import { MISSING } from '../model/rules.js'
import type { Route } from '../plugin/route.js'
import { isObject } from '../util/values.js'
import { taskFor } from './compile.js'
import { Explainer, NOTHING_WRONG } from './explainer.js'

export type Explaining = Explanation | Promise<Explanation>

export const missingBody = (source: Source): Explanation => ({
  findings: [found({ source, path: [], value: undefined }, MISSING)],
  truncated: false
})

/** Joins explanations, in their order. It waits only where an async validator makes it. */
export function joinAll(parts: readonly Explaining[]): Explaining {
  if (parts.length === 1) return parts[0]!
  if (parts.some(part => part instanceof Promise)) return Promise.all(parts).then(joinAll)
  const settled = parts as readonly Explanation[]
  return {
    findings: settled.flatMap(({ findings }) => findings),
    truncated: settled.some(({ truncated }) => truncated),
    subjects: settled.flatMap(({ subjects = [] }) => subjects)
  }
}

/** Ajv may have coerced an absent body to `""`, `0` or `[null]`, so the headers are asked too. */
function hasNoBody(request: FastifyRequest): boolean {
  if (isObject(request.body)) return false
  const { body, headers } = request
  return (
    body === undefined ||
    (headers['content-type'] === undefined &&
      headers['transfer-encoding'] === undefined &&
      (headers['content-length'] ?? '0') === '0')
  )
}

/** Names the two causes that no schema can: no body at all, and JSON that was sent as text. */
function withCause(explanation: Explanation, request: FastifyRequest): Explanation {
  const first = explanation.findings[0]
  if (first === undefined) return explanation
  if (hasNoBody(request)) return missingBody(first.source)
  const { path, rule, value } = first
  const isJsonAsText =
    path.length === 0 &&
    rule.code === 'invalid_type' &&
    typeof value === 'string' &&
    /^\s*[{[]/.test(value) &&
    mediaTypeOf(request) === 'text/plain'
  // The text is the whole body, secrets and all.
  return isJsonAsText
    ? {
        findings: [
          {
            ...first,
            source: { ...first.source, opaque: true },
            rule: { ...rule, sentAsText: true, lasting: false }
          }
        ],
        truncated: false
      }
    : explanation
}

function explainPart(
  place: Place,
  refusal: Refusal | undefined,
  request: FastifyRequest,
  route: Route
): Explaining {
  const explainer =
    route.explainer(place, request) ??
    (refusal && new Explainer(place, undefined, undefined, () => ({})))
  if (explainer === undefined) return NOTHING_WRONG
  const data = request[place] ?? null
  const task = taskFor(request, place, route.policy.settings.maxErrors)
  // An error that a validator made itself may have a `validation` that is no list, as Ajv's does.
  const errors =
    refusal?.validation === undefined || refusal.validation === true ? refusal : refusal.validation
  const part =
    refusal === undefined ? explainer.unjudged(data, task) : explainer.refused(errors, data, task)
  if (place !== 'body') return part
  return 'findings' in part
    ? withCause(part, request)
    : part.then(settled => withCause(settled, request))
}

/** All faults of a request whose part `refused` Fastify's validator has turned down. */
export function explainRequest(
  refusal: Refusal,
  refused: Place,
  request: FastifyRequest,
  route: Route
): Explaining {
  const places = route.placesFrom(refused, request)
  if (places.length === 1) return explainPart(refused, refusal, request, route)
  return joinAll(
    places.map(place => explainPart(place, place === refused ? refusal : undefined, request, route))
  )
}
