import type { FastifyRequest } from 'fastify'
import { adaptErrors } from '../adapters/index.js'
import type { Origin } from '../adapters/written.js'
import { type Given, givenIn } from '../classify/given-errors.js'
import { type Failure, validationFailure } from '../model/failure.js'
import { type Place, PLACES } from '../model/fault.js'
import { type Explanation, found, type Subject } from '../model/finding.js'
import type { Complain } from '../model/json.js'
import { type Refusal, refusedPlace } from '../model/refusal.js'
import type { Settings } from '../options/settings.js'
import type { Route } from '../plugin/route.js'
import { isContainer } from '../util/values.js'
import { type Explaining, explainRequest, joinAll } from './explain-request.js'

export const EXPLAINED = Symbol.for('fastify-postmortem.explained')

/** The request that faults are about. Outside a reply there is none. */
interface Context {
  readonly request: FastifyRequest
  readonly route: Route
}

function explainEntries(
  given: Given,
  limit: number,
  complain: Complain,
  context?: Context
): Explaining {
  const subjectOf = (place: Place): Subject => ({
    source: {
      place,
      outline: context?.route.explainer(place, context.request)?.source.outline,
      opaque: true
    },
    data: context?.request[place]
  })
  const origin: Origin = { place: given.place ?? 'body', subjectOf, isValidator: false, complain }
  const parts: Explaining[] = []
  let pending: unknown[] = []
  const flush = (): void => {
    parts.push(adaptErrors(pending, origin, limit))
    pending = []
  }
  for (const entry of given.entries) {
    const place = refusedPlace(entry)
    const explained: Explanation | undefined = isContainer(entry)
      ? Reflect.get(entry, EXPLAINED)
      : undefined
    if (place === undefined && explained === undefined) {
      pending.push(entry)
      continue
    }
    flush()
    const nested = givenIn(entry)
    if (explained !== undefined) parts.push(explained)
    else if (nested !== undefined) parts.push(explainEntries(nested, limit, complain, context))
    else if (context !== undefined)
      parts.push(explainRequest(entry as Refusal, place!, context.request, context.route))
    else parts.push(adaptErrors(entry, { ...origin, place: place!, isValidator: true }, limit))
  }
  flush()
  return joinAll(parts)
}

/** The failure that a `validationError` stands for. */
export function givenFailure(
  given: Given,
  settings: Settings,
  complain: Complain,
  context?: Context
): Failure | Promise<Failure> {
  const finish = ({ findings, truncated, subjects = [] }: Explanation): Failure => {
    const sorted = findings.toSorted(
      (a, b) => PLACES.indexOf(a.source.place) - PLACES.indexOf(b.source.place)
    )
    if (sorted.length === 0)
      sorted.push(
        found({ source: { place: 'body' }, path: [], value: undefined }, { code: 'invalid' })
      )
    const failure = validationFailure({ findings: sorted, truncated, subjects }, settings)
    return {
      ...failure,
      status: given.status ?? failure.status,
      code: given.code ?? failure.code,
      detail: given.message
    }
  }
  const explaining = explainEntries(given, settings.maxErrors, complain, context)
  return explaining instanceof Promise ? explaining.then(finish) : finish(explaining)
}
