import type { Failure } from '../classify/failure.js'
import type { Explanation } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { explainGiven } from './explain-given.js'
import { explainRequest, type PendingExplanation, type RefusalContext } from './explain-request.js'

/** Finds the faults of a validation failure. It waits only where an async validator makes it. */
export function explainFailure(
  failure: Failure,
  context: RefusalContext,
  logOmission: LogOmission
): Failure | Promise<Failure> {
  const { refusal, given } = failure
  let explaining: PendingExplanation
  if (refusal !== undefined) explaining = explainRequest(refusal, context)
  else if (given !== undefined) {
    explaining = explainGiven(given, context.limit, logOmission, context)
  } else return failure
  const finish = (explanation: Explanation): Failure => {
    // A copy made by spreading would slow a small refusal by a tenth: V8 gives each its own shape.
    failure.explanation = explanation
    return failure
  }
  return explaining instanceof Promise ? explaining.then(finish) : finish(explaining)
}
