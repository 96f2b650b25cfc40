import { type Fields, isObject } from '../util/values.js'
import { SDK_SIGNATURES } from './sdk-signatures.js'

const hasStatus = (value: unknown): boolean =>
  isObject(value) && typeof (value.status ?? value.statusCode) === 'number'

/** http-errors gives each error an `expose`, and so marks it as meant for our own client. */
const isMeantForClient = (error: Fields): boolean => typeof error.expose === 'boolean'

function carriesResponse(error: Fields): boolean {
  if (hasStatus(error.response)) return true
  const hasFetchHeaders = isObject(error.headers) && typeof error.headers.get === 'function'
  return hasFetchHeaders && !isMeantForClient(error)
}

/** A request that this server made. Fastify's own, which came in, has `routeOptions`. */
function isOutgoingRequest(request: unknown): boolean {
  if (!isObject(request) || 'routeOptions' in request) return false
  // Node's own request, as it came in.
  if ('httpVersion' in request && 'rawHeaders' in request) return false
  const isNodeRequest = typeof request.setHeader === 'function' && typeof request.path === 'string'
  return isNodeRequest || typeof request.url === 'string'
}

/** What a client was told to send, as got and request-promise keep it. */
const isRequestOptions = (options: unknown): boolean =>
  isObject(options) && isObject(options.headers) && (options.url ?? options.uri) !== undefined

function carriesRequest(error: Fields): boolean {
  if (isMeantForClient(error)) return false
  if (isOutgoingRequest(error.request)) return true
  return isRequestOptions(error.options) || isRequestOptions(error.config)
}

/** Whether an error's status and headers are another server's, and so must not pass as ours. */
export function isUpstream(error: Fields): boolean {
  if (carriesResponse(error) || carriesRequest(error)) return true
  return SDK_SIGNATURES.some(({ matches }) => matches(error))
}
