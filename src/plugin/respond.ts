import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Failure, unexpectedFailure } from '../classify/failure.js'
import type { LogOmission } from '../core/json.js'
import { CauseFinder } from '../diagnose/index.js'
import { strippedParts } from '../locate/stripped-parts.js'
import type { OnProblem } from '../options/options.js'
import type { Settings } from '../options/settings.js'
import { sentHeaders } from '../request/headers.js'
import { compose, composeFallback, type ErrorResponse } from '../response/format.js'
import { headersOf, setHeaders } from '../response/headers.js'
import type { ResponsePolicy } from '../response/policy.js'
import type { RequestFacts } from '../response/word.js'
import { logError, logRefusal, type LogTarget, logUnexpected, omissionLog } from './log.js'
import { type Route, routeOf } from './route.js'
import type { Scope } from './scope.js'

/** Tells the app of an answer. Nothing waits for the app's function, and its failure is logged. */
function callOnProblem(
  onProblem: OnProblem,
  { status, report }: ErrorResponse,
  error: unknown,
  request: FastifyRequest
): void {
  const logFailure = (cause: unknown): void => logError(request.log, cause, 'onProblem failed')
  const info = {
    status,
    code: report.code,
    reason: report.reason,
    faults: [...report.faults],
    error
  }
  try {
    Promise.resolve(onProblem(info, request)).catch(logFailure)
  } catch (cause) {
    logFailure(cause)
  }
}

/**
 * The tag that the app's `locale` gives. It may come from the sender, so any other value is no
 * choice, and no error.
 */
function chosenLocale(
  request: FastifyRequest,
  { locale }: Settings,
  logOmission: LogOmission
): string | undefined {
  try {
    const tag: unknown = locale?.(request)
    // Its rejection must not go unhandled.
    if (tag instanceof Promise) tag.catch(logOmission)
    return typeof tag === 'string' ? tag : undefined
  } catch (cause) {
    logOmission(cause)
    return undefined
  }
}

/** A request that has failed, with all that its answer needs. */
export interface FailedRequest {
  readonly request: FastifyRequest
  readonly reply: FastifyReply
  readonly route: Route
  /** The value that was thrown. An unknown route has none. */
  readonly thrown: unknown
  readonly logOmission: LogOmission
}

const asItIs = (payload: string): string => payload

export function failedRequestOf(
  scope: Scope,
  request: FastifyRequest,
  reply: FastifyReply,
  thrown?: unknown
): FailedRequest {
  return {
    request,
    reply,
    route: routeOf(scope, request),
    thrown,
    logOmission: omissionLog(request.log)
  }
}

/** Composes a response, gives the reply its status, and logs it. */
export function composeAndLog(
  failure: Failure,
  policy: ResponsePolicy,
  facts: RequestFacts,
  target: LogTarget
): ErrorResponse {
  let response: ErrorResponse
  let formatFailure: Failure | undefined
  try {
    response = compose(failure, policy, facts)
  } catch (cause) {
    formatFailure = unexpectedFailure(cause)
    response = composeFallback(formatFailure, policy, facts)
  }
  // The log reads the status from the reply.
  target.reply?.code(response.status)
  if (failure.status >= 500) logUnexpected(target, failure)
  if (formatFailure !== undefined) {
    logUnexpected(target, formatFailure, 'An error response could not be written')
  } else if (failure.status < 500) {
    logRefusal(target, failure, response)
  }
  return response
}

function factsOf({ request, route, logOmission }: FailedRequest, failure: Failure): RequestFacts {
  const mayBeStripped = route.schemas.explainer('headers', request) !== undefined
  const headers = mayBeStripped ? sentHeaders(request) : request.headers
  const { accept, 'accept-language': acceptLanguage } = headers
  const causes = new CauseFinder(request, route.schemas, failure.explanation)
  return {
    causeOf: finding => causes.causeOf(finding),
    parts: () => [...route.schemas.partsOf(request), ...strippedParts(request, route.schemas)],
    path: failure.hidesPath ? undefined : route.instance.pathFor(request),
    pattern: route.instance.pattern,
    requestId: request.id,
    accept,
    acceptLanguage,
    locale: chosenLocale(request, route.policy.settings, logOmission),
    logOmission
  }
}

function send(
  response: ErrorResponse,
  failure: Failure,
  { reply, logOmission }: FailedRequest
): void {
  if (reply.raw.headersSent) {
    // Part of another response is already out. Only a broken connection tells the client so.
    reply.raw.destroy()
    return
  }
  let headers: ReturnType<typeof headersOf> = []
  try {
    if (failure.headers !== undefined) headers = headersOf(failure.headers, logOmission)
  } catch (cause) {
    logOmission(cause)
  }
  setHeaders(reply, response, headers)
  // A string escapes the route's response schemas and `preSerialization` hooks. A serializer that
  // the handler set on the reply would still run, so it is replaced.
  reply.serializer(asItIs).send(response.body)
}

/** Sends a failure's response, and tells `onProblem` of it. */
export function respond(failure: Failure, failed: FailedRequest): ErrorResponse {
  const { request, reply, route, thrown } = failed
  const target = { log: request.log, server: request.server, reply }
  const response = composeAndLog(failure, route.policy, factsOf(failed, failure), target)
  send(response, failure, failed)
  const { onProblem } = route.policy.settings
  if (onProblem !== undefined) callOnProblem(onProblem, response, thrown, request)
  return response
}
