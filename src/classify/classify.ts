import type { FastifyReply, FastifyRequest } from 'fastify'
import { describe } from '../disclose/describe.js'
import {
  type Failure,
  problemFailure,
  unexpectedFailure,
  validationFailure
} from '../model/failure.js'
import { type Explanation, found } from '../model/finding.js'
import type { Complain } from '../model/json.js'
import { MAX_DEPTH } from '../model/limits.js'
import { isProblem, type Problem } from '../model/problem.js'
import { type Refusal, refusedPlace } from '../model/refusal.js'
import { TOO_DEEP } from '../model/rules.js'
import { isErrorStatus } from '../model/status.js'
import type { Route } from '../plugin/route.js'
import { givenFailure } from '../refusal/explain-given.js'
import { explainRequest } from '../refusal/explain-request.js'
import { isContainer, isObject } from '../util/values.js'
import { failureByStatus, serverFailure } from './by-status.js'
import { givenIn } from './given-errors.js'
import { unreadableBody } from './unreadable-body.js'
import { isValidatorBug } from './validator-bug.js'

/** A request that has failed. */
export interface Incident {
  readonly request: FastifyRequest
  readonly reply: FastifyReply
  readonly route: Route
  readonly complain: Complain
}

type Classified = Failure | Promise<Failure>

function fromProblem(problem: Problem<object>, cause: unknown, incident: Incident): Classified {
  if (!isErrorStatus(problem.status)) return unexpectedFailure(problem)
  const given = givenIn(problem)
  if (given === undefined) return problemFailure(problem, cause)
  const failure = givenFailure(given, incident.route.policy.settings, incident.complain, incident)
  const extend = (settled: Failure): Failure => ({
    ...settled,
    extensions: problem.extensions,
    cause
  })
  return failure instanceof Promise ? failure.then(extend) : extend(failure)
}

function isDeeperThan(data: unknown, depth: number): boolean {
  let level = new Set([data].filter(isContainer))
  for (let i = 0; i < depth && level.size > 0; i++)
    level = new Set([...level].flatMap(container => Object.values(container).filter(isContainer)))
  return level.size > 0
}

/** A validator's refusal. Its own failures, and errors with a status of their own, are left to the other rows. */
function fromValidator(error: Refusal, { request, route }: Incident): Classified | undefined {
  const place = refusedPlace(error)!
  const { settings } = route.policy
  if (
    error instanceof RangeError &&
    /call stack/.test(error.message) &&
    isDeeperThan(request[place], MAX_DEPTH)
  ) {
    return validationFailure(
      {
        findings: [found({ source: { place }, path: [], value: undefined }, TOO_DEEP)],
        truncated: true
      },
      settings
    )
  }
  if (
    !Array.isArray(error.validation) &&
    ((error.statusCode !== 400 && error.statusCode !== 422) || isValidatorBug(error))
  )
    return undefined
  const explaining = explainRequest(error, place, request, route)
  const finish = (explanation: Explanation): Failure => {
    const failure = validationFailure(explanation, settings)
    if (settings.format.readsOriginal !== true) return failure
    // A route's own formatter or validator may have chosen the status.
    const keepsStatus = settings.validationStatus === undefined && isErrorStatus(error.statusCode)
    const status = keepsStatus ? (error.statusCode as number) : failure.status
    return {
      ...failure,
      status,
      original: { code: error.code, message: Reflect.get(error, 'message') }
    }
  }
  return explaining instanceof Promise ? explaining.then(finish) : finish(explaining)
}

function fromMapError(error: unknown, incident: Incident): Classified | undefined {
  const { mapError } = incident.route.policy.settings
  let mapped: unknown
  try {
    mapped = mapError?.(error, incident.request) ?? undefined
    if (mapped instanceof Promise) mapped.catch(() => {})
    if (mapped !== undefined && !isProblem(mapped))
      throw new TypeError('mapError must return a Problem or undefined')
  } catch (cause) {
    return cause === error
      ? unexpectedFailure(cause)
      : { ...unexpectedFailure(cause), during: describe(error) }
  }
  return mapped === undefined ? undefined : fromProblem(mapped as Problem, error, incident)
}

function fromOther(error: unknown, { request, reply, route }: Incident): Failure {
  if (!isObject(error)) return failureByStatus(error, reply.statusCode)
  const unreadable = unreadableBody(error, request, route.policy.settings.echo)
  if (unreadable !== undefined) {
    // Any other parser's message may quote the body.
    const isFastifys = typeof error.code === 'string' && error.code.startsWith('FST_')
    return {
      ...unreadable,
      original: isFastifys ? { code: error.code, message: error.message } : {}
    }
  }
  // The 400 on a validator's bug is Fastify's guess.
  if (refusedPlace(error) !== undefined && error.statusCode === 400)
    return serverFailure(error, reply.statusCode)
  return failureByStatus(error, reply.statusCode)
}

/** Decides what any thrown value means for the client. The first step that knows it wins. */
export function classify(error: unknown, incident: Incident): Classified {
  if (isProblem(error)) return fromProblem(error, error, incident)
  const refusal =
    refusedPlace(error) === undefined ? undefined : fromValidator(error as Refusal, incident)
  return refusal ?? fromMapError(error, incident) ?? fromOther(error, incident)
}
