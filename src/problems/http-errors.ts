import { Problem } from './problem.js'

/** Makes the plain HTTP error of one status. */
export type HttpErrorHelper = <Extensions extends object = Record<string, unknown>>(
  detail?: string,
  extensions?: Extensions
) => Problem<Extensions>

/**
 * A plain HTTP error. The extension `retry_after` also sets the `Retry-After` header.
 *
 * @example
 * throw httpError(503, 'Back at noon', { retry_after: 600 })
 */
export function httpError<Extensions extends object = Record<string, unknown>>(
  status: number,
  detail?: string,
  extensions?: Extensions
): Problem<Extensions> {
  return new Problem({ status, detail, extensions })
}

const helper =
  (status: number): HttpErrorHelper =>
  (detail, extensions) =>
    httpError(status, detail, extensions)

/** A 400 problem. */
export const badRequest: HttpErrorHelper = helper(400)

/** A 401 problem. Its response carries `WWW-Authenticate`. */
export const unauthorized: HttpErrorHelper = helper(401)

/** A 403 problem. */
export const forbidden: HttpErrorHelper = helper(403)

/** A 404 problem. */
export const notFound: HttpErrorHelper = helper(404)

/** A 409 problem. */
export const conflict: HttpErrorHelper = helper(409)

/** A 429 problem. Give the extension `retry_after`, in seconds, to set `Retry-After`. */
export const tooManyRequests: HttpErrorHelper = helper(429)
