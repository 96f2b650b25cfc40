import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Failure, unexpectedFailure } from '../model/failure.js'
import type { Complain } from '../model/json.js'
import { type Answer, compose, composeFallback } from '../response/compose.js'
import { headersOf, setHeaders } from '../response/headers.js'
import type { Policy } from '../response/policy.js'
import type { Occasion } from '../response/report.js'
import { logRefusal, logUnexpected, omissionLog, type Recipient } from './log.js'
import { callOnProblem } from './on-problem.js'
import { type Route, routeOf } from './route.js'
import type { Scope } from './scope.js'

/** A request that has failed, with all that its answer needs. */
export interface Incident {
  readonly request: FastifyRequest
  readonly reply: FastifyReply
  readonly route: Route
  /** The value that was thrown. An unknown route has none. */
  readonly thrown: unknown
  readonly complain: Complain
}

const asItIs = (payload: string): string => payload

export function incidentOf(
  scope: Scope,
  request: FastifyRequest,
  reply: FastifyReply,
  thrown?: unknown
): Incident {
  return {
    request,
    reply,
    route: routeOf(scope, request),
    thrown,
    complain: omissionLog(request.log)
  }
}

/** Composes a response, gives the reply its status, and logs it. */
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
  if (formatFailure !== undefined) {
    logUnexpected(recipient, formatFailure, 'An error response could not be written')
  } else if (failure.status < 500) {
    logRefusal(recipient, failure, answer)
  }
  return answer
}

function occasionOf({ request, route, complain }: Incident, failure: Failure): Occasion {
  const { accept, 'accept-language': acceptLanguage } = request.headers
  return {
    subjects: () => route.schemas.subjectsOf(request),
    path: failure.hidesPath ? undefined : route.instance.pathFor(request),
    pattern: route.instance.pattern,
    requestId: request.id,
    accept,
    acceptLanguage,
    complain
  }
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
  // A string escapes the route's response schemas and `preSerialization` hooks. A serializer that
  // the handler set on the reply would still run, so it is replaced.
  reply.serializer(asItIs).send(answer.body)
}

/** Sends a failure's response, and tells `onProblem` of it. */
export function respond(failure: Failure, incident: Incident): Answer {
  const { request, reply, route, thrown } = incident
  const recipient = { log: request.log, server: request.server, reply }
  const answer = answerFor(failure, route.policy, occasionOf(incident, failure), recipient)
  send(answer, failure, incident)
  const { onProblem } = route.policy.settings
  if (onProblem !== undefined) callOnProblem(onProblem, answer, thrown, request)
  return answer
}
