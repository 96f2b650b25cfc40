import type { FastifyBaseLogger, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Failure } from '../classify/failure.js'
import type { LogOmission } from '../core/json.js'
import { describe, describeLoggable, loggable } from '../disclose/loggable.js'
import { isProblem } from '../problems/problem.js'
import { isMultipart } from '../request/headers.js'
import { isMarkedPassed } from '../request/passed-body.js'
import type { ErrorResponse } from '../response/format.js'
import type { Answer } from '../response/index.js'
import { isRequestLogOff } from './constructor-options.js'

const MOST_FAULTS_LOGGED = 20

/** Whom an answer is for. Broken HTTP has no reply. */
interface LogTarget {
  readonly log: FastifyBaseLogger
  readonly server: FastifyInstance
  readonly reply?: FastifyReply
}

/**
 * Whether a line of this level would go nowhere, so that it need not be made. Pino, and Fastify
 * without a logger, put a function of this name in the place of such a level. With any other
 * logger the line is made.
 */
const isSilent = (log: FastifyBaseLogger, level: 'info' | 'error'): boolean =>
  log[level].name === 'noop'

/** Writes a line with an error in it, and with less of it where the logger fails. */
function write(
  log: FastifyBaseLogger,
  level: 'info' | 'error',
  line: { readonly err: unknown; readonly [member: string]: unknown },
  message: string
): void {
  try {
    log[level](line, message)
  } catch {
    const described = { ...line, err: describeLoggable(line.err) }
    try {
      log[level](described, message)
    } catch {
      // So it is the app's serializer of `req` or `res` that throws.
      log[level]({ err: described.err }, message)
    }
  }
}

/** Logs at `error` level, even a value that throws when it is read. */
export function logError(log: FastifyBaseLogger, cause: unknown, message: string): void {
  write(log, 'error', { err: loggable(cause) }, message)
}

/** Logs a 5xx as Fastify does: `req` and `res` are left to the app's serializers and `redact`. */
function logUnexpected({ log, reply }: LogTarget, failure: Failure, message?: string): void {
  if (isSilent(log, 'error')) return
  const err = loggable(failure.cause)
  const exchange = reply && { req: reply.request, res: reply }
  const { responseFaults } = failure
  const during = failure.during && describe(failure.during.thrown)
  const line = { ...exchange, err, during, ...(responseFaults && { responseFaults }) }
  write(log, 'error', line, message ?? describeLoggable(err).message)
}

/**
 * Whether the body was read and nothing came of it. The error is then a parser's, and may quote
 * the body. A stream or an upload is read after parsing, and has the app's own errors.
 */
function hasParserFailed(request: FastifyRequest): boolean {
  if (request.body !== undefined || !request.raw.readableDidRead) return false
  return !isMarkedPassed(request) && !isMultipart(request)
}

/** The error to log beside a 4xx. Returns undefined if there is none, or it holds what was sent. */
function errorBehind({ kind, cause }: Failure, request: FastifyRequest | undefined): unknown {
  if (kind === 'validation' || cause === undefined) return undefined
  if (request !== undefined && hasParserFailed(request)) return undefined
  // The line has a problem's status and code already.
  return isProblem(cause) ? cause.cause : cause
}

/**
 * Logs a 4xx by its codes and fields, and the error behind it. The faults' messages are left out:
 * they may quote a value, and may not be English.
 */
function logRefusal(target: LogTarget, failure: Failure, { status, report }: ErrorResponse): void {
  const { log, server, reply } = target
  if (isSilent(log, 'info') || isRequestLogOff(server, reply?.request)) return
  const { code, faults } = report
  const listed = faults
    .slice(0, MOST_FAULTS_LOGGED)
    .map(fault => ({ in: fault.in, field: fault.field, code: fault.code }))
  const problem = {
    status,
    code,
    ...(faults.length > 0 && { faultCount: faults.length, faults: listed })
  }
  const error = errorBehind(failure, reply?.request)
  if (error === undefined) log.info({ problem }, 'request refused')
  else write(log, 'info', { problem, err: loggable(error) }, 'request refused')
}

/** Writes an answer's one line, and another if its response could not be written. */
export function logAnswer(target: LogTarget, { failure, response, breakdown }: Answer): void {
  if (failure.status >= 500) logUnexpected(target, failure)
  if (breakdown !== undefined) {
    logUnexpected(target, breakdown, 'An error response could not be written')
  } else if (failure.status < 500) {
    logRefusal(target, failure, response)
  }
}

/** Logs the first thing that had to be left out of one response. */
export function omissionLog(log: FastifyBaseLogger): LogOmission {
  let hasLogged = false
  return cause => {
    if (!hasLogged) logError(log, cause, 'Part of an error response had to be left out')
    hasLogged = true
  }
}
