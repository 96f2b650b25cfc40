import type { FastifyReply, FastifyRequest } from 'fastify'
import type { OutgoingHttpHeaders } from 'node:http'
import { type Failure, unexpectedFailure } from '../classify/failure.js'
import { classify } from '../classify/index.js'
import { notFoundFailure } from '../classify/not-found.js'
import { explainFailure } from '../locate/index.js'
import { setHeaders } from '../response/headers.js'
import { type FailedRequest, failedRequestOf, respond } from './respond.js'
import type { Scope } from './scope.js'

/** Classifies what was thrown, and explains it if it is a validation failure. It never throws. */
function failureOf(failed: FailedRequest): Failure | Promise<Failure> {
  const { request, reply, route, thrown, logOmission } = failed
  const { settings } = route.policy
  try {
    const failure = classify(thrown, { request, replyStatus: reply.statusCode, settings })
    const context = { request, schemas: route.schemas, limit: settings.maxErrors }
    const explained = explainFailure(failure, context, logOmission)
    if (!(explained instanceof Promise)) return explained
    return explained.catch(cause => unexpectedFailure(cause))
  } catch (cause) {
    return unexpectedFailure(cause)
  }
}

/**
 * Answers a `handlerTimeout` before its timer goes on. Unless the reply has ended by then, Fastify
 * gives the timeout to the next error handler, as ours has had its turn. So an `onSend` hook that
 * is still at work is not waited for.
 */
function respondToTimeout(failed: FailedRequest): void {
  const { reply, thrown } = failed
  const failure = failureOf(failed)
  const settled = failure instanceof Promise ? unexpectedFailure(thrown, 503) : failure
  const response = respond(settled, failed)
  if (reply.sent || reply.raw.headersSent) return
  // A hook may have described a body of its own, such as a compressed one.
  setHeaders(reply, response, [])
  reply.hijack()
  reply.raw.writeHead(response.status, reply.getHeaders() as OutgoingHttpHeaders).end(response.body)
}

/** Waits for async validators, for as long as the route's `handlerTimeout` allows. */
async function respondLater(
  pending: Promise<Failure>,
  failed: FailedRequest
): Promise<FastifyReply> {
  const { request, reply } = failed
  const signal = request.routeOptions.handlerTimeout ? request.signal : undefined
  let hasTimedOut = false
  const onAbort = (): void => {
    // The signal also tells of a closed request.
    hasTimedOut = signal?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'
    if (hasTimedOut) respondToTimeout({ ...failed, thrown: signal?.reason })
  }
  signal?.addEventListener('abort', onAbort)
  const failure = await pending
  signal?.removeEventListener('abort', onAbort)
  if (!hasTimedOut) respond(failure, failed)
  return reply
}

/** The error handler. It never throws, since Fastify's own would then answer with the message. */
export function handleError(
  scope: Scope,
  thrown: unknown,
  request: FastifyRequest,
  reply: FastifyReply
): Promise<FastifyReply> | undefined {
  const failed = failedRequestOf(scope, request, reply, thrown)
  const failure = failureOf(failed)
  if (failure instanceof Promise) return respondLater(failure, failed)
  respond(failure, failed)
  return undefined
}

/** A 404 or a 405. If the routes of other methods cannot be looked up, it is a 404. */
function unknownRouteFailure({ request, route, logOmission }: FailedRequest): Failure {
  const { settings, gate } = route.policy
  const isSecretName = (name: string): boolean => gate.names.isSecret(name)
  try {
    return notFoundFailure(request, { methodNotAllowed: settings.methodNotAllowed, isSecretName })
  } catch (cause) {
    logOmission(cause)
    return notFoundFailure(request, { methodNotAllowed: false, isSecretName })
  }
}

/** The not-found handler. */
export function handleNotFound(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  const failed = failedRequestOf(scope, request, reply)
  respond(unknownRouteFailure(failed), failed)
}
