import type { FastifyBaseLogger } from 'fastify'
import type { Answer } from '../answer/compose.js'
import { describeLoggable } from '../answer/describe.js'
import type { Failure } from '../answer/failure.js'
import { loggable } from '../disclose/loggable.js'

const MOST_FAULTS_LOGGED = 20

function write (log: FastifyBaseLogger, err: unknown, message: string, during?: unknown): void {
  try {
    log.error({ err, during }, message)
  } catch {
    log.error({ err: describeLoggable(err), during }, message)
  }
}

/** Logs at `error` level, even a value that throws when it is read. */
export function logError (log: FastifyBaseLogger, cause: unknown, message: string): void {
  write(log, loggable(cause), message)
}

export function logUnexpected (log: FastifyBaseLogger, { cause, during }: Failure): void {
  if (isOff(log.error)) return
  const err = loggable(cause)
  write(log, err, describeLoggable(err).message, during)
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
