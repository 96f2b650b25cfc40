import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { classify, type Incident } from '../classify/classify.js'
import { matchesOf } from '../classify/not-found.js'
import { type Failure, httpFailure, unexpectedFailure } from '../model/failure.js'
import type { Subject } from '../model/finding.js'
import { type Answer, compose, composeFallback } from '../response/compose.js'
import { headersOf, setHeaders } from '../response/headers.js'
import type { Policy } from '../response/policy.js'
import type { Occasion } from '../response/report.js'
import { logError, logRefusal, logUnexpected, type Recipient } from './log.js'
import { callOnProblem } from './on-problem.js'
import { Route } from './route.js'
import type { Scope } from './scope.js'

const asItIs = (payload: string): string => payload

export function incidentOf(scope: Scope, request: FastifyRequest, reply: FastifyReply): Incident {
  let hasComplained = false
  const complain = (cause: unknown): void => {
    if (!hasComplained) logError(request.log, cause, 'Part of an error response had to be left out')
    hasComplained = true
  }
  return { request, reply, route: Route.of(scope, request), complain }
}

/** Composes an answer, gives the reply its status, and logs it. */
export function answerFor(
  failure: Failure,
  policy: Policy,
  occasion: Occasion,
  recipient: Recipient
): Answer {
  let answer: Answer
  let formatFailure: Failure | undefined
  try {
    answer = compose(failure, policy, occasion)
  } catch (cause) {
    formatFailure = unexpectedFailure(cause)
    answer = composeFallback(formatFailure, policy, occasion)
  }
  // The log reads the status from the reply.
  recipient.reply?.code(answer.status)
  if (failure.status >= 500) logUnexpected(recipient, failure)
  if (formatFailure)
    logUnexpected(recipient, formatFailure, 'An error response could not be written')
  else if (failure.status < 500) logRefusal(recipient, failure, answer)
  return answer
}

function send(answer: Answer, failure: Failure, { reply, complain }: Incident): void {
  if (reply.raw.headersSent) {
    // Part of another response is already out. Only a broken connection tells the client so.
    reply.raw.destroy()
    return
  }
  let headers: ReturnType<typeof headersOf> = []
  try {
    if (failure.headers !== undefined) headers = headersOf(failure.headers, complain)
  } catch (cause) {
    complain(cause)
  }
  setHeaders(reply, answer, headers)
  // A string passes the route's response schemas and `preSerialization` hooks, but not a reply's own serializer.
  reply.serializer(asItIs).send(answer.body)
}

/**
 * Sends a failure's answer. `showsPath` is false where the request's path may hold a secret, and
 * `thrown` is the value that the failure was made from.
 */
export function respond(
  failure: Failure,
  incident: Incident,
  showsPath = true,
  thrown?: unknown
): Answer {
  const { request, reply, route, complain } = incident
  const { accept, 'accept-language': acceptLanguage } = request.headers
  const path = showsPath ? route.pathFor(request) : undefined
  const subjects = (): Subject[] => route.subjectsOf(request)
  const occasion: Occasion = {
    subjects,
    path,
    pattern: route.pattern,
    requestId: request.id,
    accept,
    acceptLanguage,
    complain
  }
  const recipient = { log: request.log, server: request.server, reply }
  const answer = answerFor(failure, route.policy, occasion, recipient)
  send(answer, failure, incident)
  const { onProblem } = route.policy.settings
  if (onProblem !== undefined) callOnProblem(onProblem, answer, thrown, request)
  return answer
}

function failureOf(error: unknown, incident: Incident): Failure | Promise<Failure> {
  try {
    const failure = classify(error, incident)
    return failure instanceof Promise ? failure.catch(cause => unexpectedFailure(cause)) : failure
  } catch (cause) {
    return unexpectedFailure(cause)
  }
}

/**
 * Answers a `handlerTimeout` before its timer goes on. Unless the reply has ended by then, Fastify
 * gives the timeout to the next error handler, as ours has had its turn. So an `onSend` hook that
 * is still at work is not waited for.
 */
function respondToTimeout(timeout: unknown, incident: Incident): void {
  const { reply } = incident
  const failure = failureOf(timeout, incident)
  const settled = failure instanceof Promise ? unexpectedFailure(timeout, 503) : failure
  const answer = respond(settled, incident, true, timeout)
  if (reply.sent || reply.raw.headersSent) return
  // A hook may have described a body of its own, such as a compressed one.
  setHeaders(reply, answer, [])
  reply.hijack()
  reply.raw.writeHead(answer.status, reply.getHeaders() as OutgoingHttpHeaders).end(answer.body)
}

/** Waits for async validators, for as long as the route's `handlerTimeout` allows. */
async function respondLater(
  pending: Promise<Failure>,
  thrown: unknown,
  incident: Incident
): Promise<FastifyReply> {
  const { request, reply } = incident
  const signal = request.routeOptions.handlerTimeout ? request.signal : undefined
  let hasTimedOut = false
  const onAbort = (): void => {
    // The signal also tells of a closed request.
    hasTimedOut = signal?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'
    if (hasTimedOut) respondToTimeout(signal?.reason, incident)
  }
  signal?.addEventListener('abort', onAbort)
  const failure = await pending
  signal?.removeEventListener('abort', onAbort)
  if (!hasTimedOut) respond(failure, incident, true, thrown)
  return reply
}

/** The error handler. It never throws, since Fastify's own would then answer with the message. */
export function handleError(
  scope: Scope,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply
): Promise<FastifyReply> | undefined {
  const incident = incidentOf(scope, request, reply)
  const failure = failureOf(error, incident)
  if (failure instanceof Promise) return respondLater(failure, error, incident)
  respond(failure, incident, true, error)
  return undefined
}

/** The not-found handler. */
export function handleNotFound(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  const incident = incidentOf(scope, request, reply)
  const { policy } = incident.route
  const matches = policy.settings.methodNotAllowed ? matchesOf(request) : []
  const showsPath = !matches.some(({ params }) =>
    Object.keys(params).some(name => policy.gate.names.isSecret(name))
  )
  // A route that matches has itself called `reply.callNotFound()`.
  if (matches.length === 0 || matches.some(({ method }) => method === request.method)) {
    // In another language the title stands alone.
    const { isEnglish } = policy.wordingFor(request.headers['accept-language']).language
    const { method, url } = request
    const original = showsPath ? { message: `Route ${method}:${url} not found`, url } : {}
    return void respond(
      httpFailure(404, isEnglish ? 'Nothing was found at this path.' : undefined, { original }),
      incident,
      showsPath
    )
  }
  const allow = matches.map(({ method }) => method).join(', ')
  respond(
    httpFailure(405, `This path does not take ${request.method}. It takes ${allow}.`, {
      headers: { allow }
    }),
    incident,
    showsPath
  )
}
