import { adaptErrors } from '../adapters/index.js'
import type { Origin } from '../adapters/written.js'
import { type Place, PLACES } from '../model/fault.js'
import { type Explanation, type Finding, found, type Spot, type Subject } from '../model/finding.js'
import { type Given, givenIn } from '../model/given-errors.js'
import type { Complain } from '../model/json.js'
import { type Refusal, refusedPlace } from '../model/refusal.js'
import { isContainer } from '../util/values.js'
import { type Explaining, explainRequest, joinAll, type RefusalContext } from './explain-request.js'

/** Marks an entry that `request.validate` has already explained. */
export const EXPLAINED = Symbol.for('fastify-postmortem.explained')

/** Errors that a handler passes on may be about any data, under a schema that is unknown here. */
function subjectAt(place: Place, context: RefusalContext | undefined): Subject {
  const outline = context?.schemas.explainer(place, context.request)?.source.outline
  return { source: { place, outline, opaque: true }, data: context?.request[place] }
}

function explainEntries(
  given: Given,
  limit: number,
  complain: Complain,
  context: RefusalContext | undefined
): Explaining {
  const subjectOf = (place: Place): Subject => subjectAt(place, context)
  const origin: Origin = { place: given.place ?? 'body', subjectOf, isValidator: false, complain }

  /** Nothing, for a validator's error or a hand-written fault. */
  function explainWhole(entry: unknown): Explaining | undefined {
    if (isContainer(entry) && EXPLAINED in entry) return entry[EXPLAINED] as Explanation
    const place = refusedPlace(entry)
    if (place === undefined) return undefined
    const nested = givenIn(entry)
    if (nested !== undefined) return explainEntries(nested, limit, complain, context)
    if (context !== undefined) return explainRequest(entry as Refusal, context)
    return adaptErrors(entry, { ...origin, place, isValidator: true }, limit)
  }

  // Neighbouring errors are adapted together, since those of a union belong to each other.
  const parts: Explaining[] = []
  const neighbours: unknown[] = []
  for (const entry of given.entries) {
    const whole = explainWhole(entry)
    if (whole === undefined) neighbours.push(entry)
    else parts.push(adaptErrors(neighbours.splice(0), origin, limit), whole)
  }
  parts.push(adaptErrors(neighbours, origin, limit))
  return joinAll(parts)
}

/** Sorts the findings by part. A refusal never has none. */
function inOrder(explanation: Explanation): Explanation {
  const rankOf = ({ source }: Finding): number => PLACES.indexOf(source.place)
  const findings = explanation.findings.toSorted((a, b) => rankOf(a) - rankOf(b))
  const wholeBody: Spot = { source: { place: 'body' }, path: [], value: undefined }
  if (findings.length === 0) findings.push(found(wholeBody, { code: 'invalid' }))
  return { ...explanation, findings }
}

/** The findings for what a `validationError` was given. Outside a reply there is no `context`. */
export function explainGiven(
  given: Given,
  limit: number,
  complain: Complain,
  context?: RefusalContext
): Explaining {
  const explaining = explainEntries(given, limit, complain, context)
  return explaining instanceof Promise ? explaining.then(inOrder) : inOrder(explaining)
}
