import type { FastifyBaseLogger } from 'fastify'
import type { Answer } from '../answer/compose.js'
import { describe } from '../answer/describe.js'
import type { Failure } from '../answer/failure.js'
import { type Fields, isObject } from '../problem/values.js'
import { isUpstream } from '../classify/upstream.js'

const MOST_FAULTS_LOGGED = 20

/** A client's error holds the request that it made, and a validator's the values that it saw. Neither is logged. */
function loggable (cause: unknown): unknown {
  if (!(cause instanceof Error)) return cause
  const error = cause as Error & Fields
  if (!isUpstream(error) && !Array.isArray(error.issues)) return cause
  const response = isObject(error.response) ? error.response : {}
  const status = error.status ?? error.statusCode ?? response.status ?? response.statusCode
  return Object.assign(new Error(error.message), { name: error.name, stack: error.stack, code: error.code, status })
}

/** Logs at `error` level, even a value that throws when it is read. */
export function logError (log: FastifyBaseLogger, cause: unknown, message: string, during?: unknown): void {
  try {
    log.error({ err: loggable(cause), during }, message)
  } catch {
    log.error({ err: describe(cause), during }, message)
  }
}

export function logUnexpected (log: FastifyBaseLogger, { cause, during }: Failure): void {
  logError(log, cause, describe(cause).message, during)
}

let lastSilent: unknown

/** A level that is off is a function named `noop`, in Pino and in Fastify without a logger. A name is slow to read. */
function isOff (level: FastifyBaseLogger['info']): boolean {
  if (level !== lastSilent && level.name === 'noop') lastSilent = level
  return level === lastSilent
}

/** Logs a 4xx by its codes and fields. Messages are left out: they may quote a value, and may not be English. */
export function logRefusal (log: FastifyBaseLogger, { status, report }: Answer): void {
  if (isOff(log.info)) return
  const { code, faults } = report
  const listed = faults.slice(0, MOST_FAULTS_LOGGED).map(fault => ({ in: fault.in, field: fault.field, code: fault.code }))
  log.info({ problem: { status, code, ...(faults.length > 0 && { faultCount: faults.length, faults: listed }) } }, 'request refused')
}
