import { type Failure, KnownFailure, unexpectedFailure } from '../classify/failure.js'
import { classify } from '../classify/index.js'
import type { Explanation } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { diagnose } from '../diagnose/index.js'
import { disclose, type GatedRequest } from '../disclose/index.js'
import type { Format } from '../formats/format.js'
import { problemDetails } from '../formats/problem-details.js'
import { locate } from '../locate/index.js'
import { locateInResponse, type UnsentResponse } from '../locate/response/index.js'
import { select } from '../select/index.js'
import { type ErrorResponse, format, type Wishes } from './format.js'
import type { ResponsePolicy } from './policy.js'
import { word } from './word.js'

/** A request that has failed, with what is known of its route. */
export interface FailedRequest extends GatedRequest {
  /** The status that the app has set on the reply, or 200. */
  readonly replyStatus: number
  /** Set if the reply had come as far as its serializer. */
  readonly unsent?: UnsentResponse | undefined
}

/** All that an answer depends on, beside the thrown value. */
export interface Occasion {
  /** Undefined outside a reply: for broken HTTP, a page's example, or a problem's `toJSON`. */
  readonly failed: FailedRequest | undefined
  readonly policy: ResponsePolicy
  readonly wishes: Wishes
  /** Told when a function or a value of the app's fails, and the answer does without it. */
  readonly logOmission: LogOmission
  /** Set once a stage has thrown: the format in which to send the 500 for that. */
  readonly fallback?: Format
}

export interface Answer {
  readonly failure: Failure
  readonly response: ErrorResponse
  /** Set if a stage has thrown, such as a format of the app's. The response is then a 500. */
  readonly breakdown?: Failure
}

/**
 * The whole way from a thrown value to a response. Each stage is entered once. It waits only where
 * an async validator makes it.
 */
export function answer(thrown: unknown, occasion: Occasion): Answer | Promise<Answer> {
  const { failed, policy, wishes, logOmission } = occasion
  const { settings } = policy

  const failure = withResponseFaults(classify(thrown, failed, settings), failed?.unsent)
  try {
    const located = locate(failure, failed, settings.maxErrors, logOmission)
    return located instanceof Promise ? located.then(goOn).catch(giveUp) : goOn(located)
  } catch (cause) {
    return giveUp(cause)
  }

  function goOn(located: Explanation): Answer {
    const selected = select(located, settings.maxErrors)
    const diagnosed = diagnose(selected, failed)
    const disclosure = disclose(failure, diagnosed, located, occasion)
    const report = word(failure, disclosure, policy, wishes.wording, logOmission)
    const chosen = occasion.fallback ?? settings.format
    return { failure, response: format(report, chosen, wishes, policy, logOmission) }
  }

  function giveUp(cause: unknown): Answer {
    return answerBreakdown(cause, failure, occasion)
  }
}

function withResponseFaults(failure: Failure, unsent: UnsentResponse | undefined): Failure {
  if (unsent === undefined) return failure
  return { ...failure, responseFaults: locateInResponse(failure.cause, unsent) }
}

/** The answer to a failure that has no refusal in it, and so waits for nothing. */
export const answerAtOnce = (failure: Failure, occasion: Occasion): Answer =>
  answer(new KnownFailure(failure), occasion) as Answer

/** The 500 for a stage that has thrown: in the app's format if that works, else in the default. */
function answerBreakdown(cause: unknown, failure: Failure, occasion: Occasion): Answer {
  const { fallback, policy } = occasion
  if (fallback === problemDetails) throw cause
  if (fallback !== undefined) {
    return answerAtOnce(failure, { ...occasion, fallback: problemDetails })
  }

  const breakdown = { ...unexpectedFailure(cause), hidesPath: failure.hidesPath === true }
  const { response } = answerAtOnce(breakdown, { ...occasion, fallback: policy.settings.format })
  return { failure, response, breakdown }
}

/** The occasion for an answer that no request has asked for. */
export function outsideReply(
  policy: ResponsePolicy,
  logOmission: LogOmission = () => {}
): Occasion {
  const wishes = { wording: policy.wordingFor(undefined), accept: undefined }
  return { failed: undefined, policy, wishes, logOmission }
}
