import type { FastifyReply, FastifyRequest } from 'fastify'
import type { OutgoingHttpHeaders } from 'node:http'
import { type Failure, unexpectedFailure } from '../classify/failure.js'
import { notFoundFailure } from '../classify/not-found.js'
import { setHeaders } from '../response/headers.js'
import { type Answer, answer, answerAtOnce } from '../response/index.js'
import { type Exchange, exchangeOf, respond } from './respond.js'
import type { Scope } from './scope.js'

/**
 * Answers a `handlerTimeout` before its timer goes on. Unless the reply has ended by then, Fastify
 * gives the timeout to the next error handler, as ours has had its turn. So an `onSend` hook that
 * is still at work is not waited for.
 */
function respondToTimeout(exchange: Exchange): void {
  const { reply, thrown } = exchange
  const pending = answer(thrown, exchange)
  const settled =
    pending instanceof Promise ? answerAtOnce(unexpectedFailure(thrown, 503), exchange) : pending
  const { response } = settled
  respond(settled, exchange)
  if (reply.sent || reply.raw.headersSent) return
  // A hook may have described a body of its own, such as a compressed one.
  setHeaders(reply, response, [])
  reply.hijack()
  reply.raw.writeHead(response.status, reply.getHeaders() as OutgoingHttpHeaders).end(response.body)
}

/** Waits for async validators, for as long as the route's `handlerTimeout` allows. */
async function respondLater(pending: Promise<Answer>, exchange: Exchange): Promise<FastifyReply> {
  const { request } = exchange.failed
  const signal = request.routeOptions.handlerTimeout ? request.signal : undefined
  let hasTimedOut = false
  const onAbort = (): void => {
    // The signal also tells of a closed request.
    hasTimedOut = signal?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'
    if (hasTimedOut) respondToTimeout({ ...exchange, thrown: signal?.reason })
  }
  signal?.addEventListener('abort', onAbort)
  const settled = await pending
  signal?.removeEventListener('abort', onAbort)
  if (!hasTimedOut) respond(settled, exchange)
  return exchange.reply
}

/** The error handler. It never throws, since Fastify's own would then answer with the message. */
export function handleError(
  scope: Scope,
  thrown: unknown,
  request: FastifyRequest,
  reply: FastifyReply
): Promise<FastifyReply> | undefined {
  const exchange = exchangeOf(scope, request, reply, thrown)
  const answered = answer(thrown, exchange)
  if (answered instanceof Promise) return respondLater(answered, exchange)
  respond(answered, exchange)
  return undefined
}

/** A 404 or a 405. If the routes of other methods cannot be looked up, it is a 404. */
function unknownRouteFailure({ failed: { request }, policy, logOmission }: Exchange): Failure {
  const { settings, gate } = policy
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
  const exchange = exchangeOf(scope, request, reply)
  respond(answerAtOnce(unknownRouteFailure(exchange), exchange), exchange)
}
