import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Failure } from '../classify/failure.js'
import type { LogOmission } from '../core/json.js'
import type { OnProblem } from '../options/options.js'
import type { Settings } from '../options/settings.js'
import { sentHeaders } from '../request/headers.js'
import { type ErrorResponse } from '../response/format.js'
import { headersOf, setHeaders } from '../response/headers.js'
import type { Answer, FailedRequest, Occasion } from '../response/index.js'
import { logAnswer, logError, omissionLog } from './log.js'
import { unsentResponseOf } from './payload-hooks.js'
import { routeOf } from './route.js'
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

/** The reply to a request that has failed, and all that its answer depends on. */
export interface Exchange extends Occasion {
  readonly failed: FailedRequest
  readonly reply: FastifyReply
  /** The value that was thrown. An unknown route has none. */
  readonly thrown: unknown
}

const asItIs = (payload: string): string => payload

export function exchangeOf(
  scope: Scope,
  request: FastifyRequest,
  reply: FastifyReply,
  thrown?: unknown
): Exchange {
  const { policy, schemas, instance } = routeOf(scope, request)
  const logOmission = omissionLog(request.log)

  const mayBeStripped = schemas.explainer('headers', request) !== undefined
  const headers = mayBeStripped ? sentHeaders(request) : request.headers
  const locale = chosenLocale(request, policy.settings, logOmission)
  const wording = policy.wordingIn(locale) ?? policy.wordingFor(headers['accept-language'])
  return {
    failed: {
      request,
      schemas,
      instance,
      replyStatus: reply.statusCode,
      unsent: unsentResponseOf(reply)
    },
    policy,
    wishes: { wording, accept: headers.accept },
    logOmission,
    reply,
    thrown
  }
}

function send(response: ErrorResponse, failure: Failure, { reply, logOmission }: Exchange): void {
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

/** Logs an answer, sends it, and tells `onProblem` of it. */
export function respond(answer: Answer, exchange: Exchange): void {
  const { reply, policy, thrown } = exchange
  const { request } = exchange.failed
  const { response, failure } = answer

  // The log reads the status from the reply.
  reply.code(response.status)
  logAnswer({ log: request.log, server: request.server, reply }, answer)
  send(response, failure, exchange)
  const { onProblem } = policy.settings
  if (onProblem !== undefined) callOnProblem(onProblem, response, thrown, request)
}
