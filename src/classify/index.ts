import type { FastifyRequest } from 'fastify'
import { isErrorStatus } from '../core/status.js'
import type { Settings } from '../options/settings.js'
import { givenIn } from '../problems/given-errors.js'
import { isProblem, type Problem } from '../problems/problem.js'
import { refusedPlace } from '../request/refusal.js'
import { isObject } from '../util/values.js'
import { failureByStatus, serverFailure } from './by-status.js'
import { type Failure, KnownFailure, problemFailure, unexpectedFailure } from './failure.js'
import { unreadableBody } from './unreadable-body.js'
import { givenFailure, refusalFailure } from './validation.js'

/** The request that has failed. */
interface FailedRequest {
  readonly request: FastifyRequest
  /** The status that the app has set on the reply, or 200. */
  readonly replyStatus: number
}

/** `thrown` is the problem itself, or the value that `mapError` made it from. */
function fromProblem(problem: Problem<object>, thrown: unknown, settings: Settings): Failure {
  if (!isErrorStatus(problem.status)) return unexpectedFailure(problem)
  const given = givenIn(problem)
  if (given === undefined) return problemFailure(problem, thrown)
  return { ...givenFailure(given, settings), extensions: problem.extensions, cause: thrown }
}

function fromMapError(
  error: unknown,
  request: FastifyRequest,
  settings: Settings
): Failure | undefined {
  let mapped: unknown
  try {
    mapped = settings.mapError?.(error, request) ?? undefined
    // Its rejection must not go unhandled.
    if (mapped instanceof Promise) mapped.catch(() => {})
    if (mapped !== undefined && !isProblem(mapped)) {
      throw new TypeError('mapError must return a Problem or undefined')
    }
  } catch (cause) {
    const failure = unexpectedFailure(cause)
    return cause === error ? failure : { ...failure, during: { thrown: error } }
  }
  return mapped === undefined ? undefined : fromProblem(mapped as Problem, error, settings)
}

function fromOther(
  error: unknown,
  { request, replyStatus }: FailedRequest,
  settings: Settings
): Failure {
  if (!isObject(error)) return failureByStatus(error, replyStatus)
  const unreadable = unreadableBody(error, request, settings.echo)
  if (unreadable !== undefined) {
    // Any other parser's message may quote the body.
    const { code, message } = error
    const isFastifys = typeof code === 'string' && code.startsWith('FST_')
    return { original: isFastifys ? { code, message } : {}, ...unreadable }
  }
  // Fastify gives a 400 to whatever a validator rejects with, its own bug included.
  const isValidatorsOwn = refusedPlace(error) !== undefined && error.statusCode === 400
  return isValidatorsOwn ? serverFailure(error, replyStatus) : failureByStatus(error, replyStatus)
}

/**
 * Decides what any thrown value means for the client. The first step that knows it wins. It never
 * throws. Outside a reply, `failed` is undefined.
 */
export function classify(
  thrown: unknown,
  failed: FailedRequest | undefined,
  settings: Settings
): Failure {
  try {
    if (thrown instanceof KnownFailure) return thrown.failure
    if (isProblem(thrown)) return fromProblem(thrown, thrown, settings)
    if (failed === undefined) return unexpectedFailure(thrown)
    return (
      refusalFailure(thrown, failed.request, settings) ??
      fromMapError(thrown, failed.request, settings) ??
      fromOther(thrown, failed, settings)
    )
  } catch (cause) {
    return unexpectedFailure(cause)
  }
}
