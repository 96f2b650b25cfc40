import { type Place, PLACES } from '../core/fault.js'
import {
  createFinding,
  type Explanation,
  type Finding,
  type LocatedValue,
  type PartData
} from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { type GivenErrors, givenIn } from '../problems/given-errors.js'
import { type Refusal, refusedPlace } from '../request/refusal.js'
import { isContainer } from '../util/values.js'
import {
  explainRequest,
  joinAll,
  type PendingExplanation,
  type RefusalContext
} from './explain-request.js'
import { type AdapterContext, adaptErrors } from './validators/index.js'

/** Marks an entry that `request.validate` has already explained. */
export const EXPLAINED = Symbol.for('fastify-postmortem.explained')

/** Errors that a handler passes on may be about any data, under a schema that is unknown here. */
function partAt(place: Place, context: RefusalContext | undefined): PartData {
  const outline = context?.schemas.explainer(place, context.request)?.part.outline
  return { part: { place, outline, hasUnknownSchema: true }, data: context?.request[place] }
}

function explainEntries(
  given: GivenErrors,
  limit: number,
  logOmission: LogOmission,
  context: RefusalContext | undefined
): PendingExplanation {
  const partOf = (place: Place): PartData => partAt(place, context)
  const adapting: AdapterContext = {
    place: given.place ?? 'body',
    partOf,
    isValidator: false,
    logOmission
  }

  /** Returns undefined for a validator's error or a hand-written fault. */
  function explainWhole(entry: unknown): PendingExplanation | undefined {
    if (isContainer(entry) && EXPLAINED in entry) return entry[EXPLAINED] as Explanation
    const place = refusedPlace(entry)
    if (place === undefined) return undefined
    const nested = givenIn(entry)
    if (nested !== undefined) return explainEntries(nested, limit, logOmission, context)
    if (context !== undefined) return explainRequest(entry as Refusal, context)
    return adaptErrors(entry, { ...adapting, place, isValidator: true }, limit)
  }

  // Neighbouring errors are adapted together, since those of a union belong to each other.
  const parts: PendingExplanation[] = []
  const neighbours: unknown[] = []
  for (const entry of given.entries) {
    const whole = explainWhole(entry)
    if (whole === undefined) neighbours.push(entry)
    else parts.push(adaptErrors(neighbours.splice(0), adapting, limit), whole)
  }
  parts.push(adaptErrors(neighbours, adapting, limit))
  return joinAll(parts)
}

/** Sorts the findings by part. A refusal never has none. */
function inOrder(explanation: Explanation): Explanation {
  const rankOf = ({ part }: Finding): number => PLACES.indexOf(part.place)
  const findings = explanation.findings.toSorted((a, b) => rankOf(a) - rankOf(b))
  const wholeBody: LocatedValue = { part: { place: 'body' }, path: [], value: undefined }
  if (findings.length === 0) findings.push(createFinding(wholeBody, { code: 'invalid' }))
  return { ...explanation, findings }
}

/** The findings for what a `validationError` was given. Outside a reply there is no `context`. */
export function explainGiven(
  given: GivenErrors,
  limit: number,
  logOmission: LogOmission,
  context?: RefusalContext
): PendingExplanation {
  const explaining = explainEntries(given, limit, logOmission, context)
  return explaining instanceof Promise ? explaining.then(inOrder) : inOrder(explaining)
}
