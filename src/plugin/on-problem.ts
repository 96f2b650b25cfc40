import type { FastifyRequest } from 'fastify'
import type { OnProblem } from '../options/options.js'
import type { ErrorResponse } from '../response/compose.js'
import { logError } from './log.js'

/** Tells the app of an answer. Nothing waits for the app's function, and its failure is logged. */
export function callOnProblem(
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
