import type { FastifyRequest } from 'fastify'
import { parse as parseQuery } from 'node:querystring'
import { type Place, PLACES } from '../core/fault.js'
import type { Finding, PartData } from '../core/finding.js'
import { sentHeaders } from '../request/headers.js'
import { rawBodyOf } from '../request/raw-body.js'
import { parseAgain } from './as-sent/parse-again.js'
import type { RoutedRequest } from './route-schemas.js'

/** A larger body is not parsed again for its secrets or a fix, since that would double a refusal's cost. */
const LARGEST_BODY = 65_536

/** A part as it arrived. Returns undefined for the path, and for a body that is large or no JSON. */
export function partAsSent(place: Place, request: FastifyRequest): unknown {
  if (place === 'headers') return sentHeaders(request)
  if (place === 'query') {
    const start = request.url.indexOf('?')
    return start === -1
      ? undefined
      : parseQuery(request.url.slice(start + 1), '&', '=', { maxKeys: 0 })
  }
  const bytes = place === 'body' ? rawBodyOf(request) : undefined
  return bytes === undefined || bytes.length > LARGEST_BODY ? undefined : parseAgain(bytes)
}

/** The parts from which a validator may have stripped a secret, as they were sent. */
export function strippedParts(
  { request, schemas }: RoutedRequest,
  findings: readonly Finding[]
): PartData[] {
  const parts = []
  for (const place of PLACES) {
    const explainer = schemas.explainer(place, request)
    // A validator whose changes are unknown may strip anything.
    if (explainer === undefined || explainer.changes?.strips === false) continue
    // A library gives a stripped copy, and none of a part that it refuses.
    if (explainer.isSketched && findings.some(({ part }) => part === explainer.part)) continue
    const data = partAsSent(place, request)
    if (data !== undefined && data !== request[place]) parts.push({ part: explainer.part, data })
  }
  return parts
}
