import type { Failure } from '../classify/failure.js'
import type { LogOmission } from '../core/json.js'
import { explainGiven } from './explain-given.js'
import { explainRequest, type PendingExplanation } from './explain-request.js'
import { NOTHING_WRONG } from './explainer.js'
import type { RoutedRequest } from './route-schemas.js'

/**
 * Finds where a validation failure's faults are, and a few more than `limit` at most. Any other
 * failure has none. It waits only where an async validator makes it.
 */
export function locate(
  { refusal, given }: Failure,
  routed: RoutedRequest | undefined,
  limit: number,
  logOmission: LogOmission
): PendingExplanation {
  if (refusal === undefined && given === undefined) return NOTHING_WRONG
  const context = routed && { request: routed.request, schemas: routed.schemas, limit }
  if (given !== undefined) return explainGiven(given, limit, logOmission, context)
  return explainRequest(refusal!, context!)
}
