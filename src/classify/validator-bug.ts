import type { Fields } from '../util/values.js'
import { isBug } from './bugs.js'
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
