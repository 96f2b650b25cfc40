import type { FastifyRequest } from 'fastify'
import { MAX_DEPTH } from '../core/limits.js'
import { isErrorStatus } from '../core/status.js'
import { type Settings, validationStatusOf } from '../options/settings.js'
import type { GivenErrors } from '../problems/given-errors.js'
import { isStackOverflow, type Refusal, refusedPlace } from '../request/refusal.js'
import { type Fields, isDeeperThan } from '../util/values.js'
import { isBug } from './by-status.js'
import type { Failure } from './failure.js'
import { isUpstream } from './upstream.js'
import { listIn } from './validator-errors.js'

/**
 * Fastify takes whatever an async validator rejects with for a refusal, a lost database connection
 * included. Such an error is the server's, and its message is not for the client.
 */
export function isValidatorBug(error: unknown): boolean {
  if (!(error instanceof Error) || listIn(error, 1) !== undefined) return false
  const { code } = error as Error & Fields
  const isSystemCode =
    code !== undefined && code !== 'FST_ERR_VALIDATION' && !/^[a-z][a-z\d_]*$/.test(String(code))
  return isSystemCode || isBug(error as Error & Fields) || isUpstream(error as Error & Fields)
}

/** A validation failure with the status and code of the settings. */
const validationFailure = (
  settings: Settings,
  faults: Pick<Failure, 'refusal' | 'given'>
): Failure => ({
  kind: 'validation',
  status: validationStatusOf(settings),
  code: settings.validationCode,
  refusal: faults.refusal,
  given: faults.given
})

/** The failure that a `validationError` stands for. */
export function givenFailure(given: GivenErrors, settings: Settings): Failure {
  const failure = validationFailure(settings, { given })
  const { status = failure.status, code = failure.code, message } = given
  return { ...failure, status, code, detail: message }
}

/** Whether the validator has judged the data, rather than failed or chosen a status of its own. */
function isVerdict(refusal: Refusal): boolean {
  if (Array.isArray(refusal.validation)) return true
  const hasValidationStatus = refusal.statusCode === 400 || refusal.statusCode === 422
  return hasValidationStatus && !isValidatorBug(refusal)
}

/**
 * Fastify gives every refusal a 400, and validators a 422. Any other status is the app's choice.
 */
function withOwnStatus(failure: Failure, { statusCode }: Refusal): Failure {
  const isOwn = statusCode !== 400 && statusCode !== 422 && isErrorStatus(statusCode)
  return isOwn ? { ...failure, status: statusCode } : failure
}

/** Adds what bare Fastify would have sent. A route's formatter may have chosen the status. */
function withOriginal(failure: Failure, refusal: Refusal, settings: Settings): Failure {
  const { statusCode, code } = refusal
  const keepsStatus = settings.validationStatus === undefined && isErrorStatus(statusCode)
  const original = { code, message: Reflect.get(refusal, 'message') }
  return { ...failure, status: keepsStatus ? statusCode : failure.status, original }
}

/**
 * The failure for a refusal by the route's validator. Returns undefined for any other thrown value.
 */
export function refusalFailure(
  thrown: unknown,
  request: FastifyRequest,
  settings: Settings
): Failure | undefined {
  const place = refusedPlace(thrown)
  if (place === undefined) return undefined
  const refusal = thrown as Refusal
  const isTooDeep = isStackOverflow(thrown) && isDeeperThan(request[place], MAX_DEPTH)
  if (isTooDeep) return validationFailure(settings, { refusal })
  if (!isVerdict(refusal)) return undefined
  const failure = withOwnStatus(validationFailure(settings, { refusal }), refusal)
  return settings.format.readsOriginal ? withOriginal(failure, refusal, settings) : failure
}
