import type { FastifyReply, FastifyRequest } from 'fastify'
import { httpFailure } from '../answer/failure.js'
import type { Fields } from '../problem/values.js'
import { incidentOf, respond } from './respond.js'
import type { Scope } from './scope.js'

/**
 * The parameters of the route that `method` has for the request's path. A route that takes every path, as CORS
 * preflights and static files have, is no sign that this one exists.
 */
function paramsUnder (method: string, { server, url, headers }: FastifyRequest): Fields | undefined {
  const constraints = { host: headers.host, version: headers['accept-version'] }
  const find = (path: string): Fields | undefined =>
    (server.findRoute({ method, url: path, constraints } as never) ?? server.findRoute({ method, url: path } as never))?.params
  const params = find(url)
  const rest = params?.['*']
  if (typeof rest !== 'string') return params
  const depth = (path: string): number => path.split('/').filter(segment => segment !== '').length
  return method === 'OPTIONS' || depth(rest) >= depth(url.split('?', 1)[0]!) ? undefined : params
}

/** The not-found handler. */
export function handleNotFound (scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  const incident = incidentOf(scope, request, reply)
  const { policy } = incident.route
  const matches = !policy.settings.methodNotAllowed
    ? []
    : request.server.supportedMethods.map(method => ({ method, params: paramsUnder(method, request) })).filter(({ params }) => params !== undefined)
  const showsPath = !matches.some(({ params }) => Object.keys(params!).some(name => policy.gate.names.isSecret(name)))
  // A route that matches has itself called `reply.callNotFound()`.
  if (matches.length === 0 || matches.some(({ method }) => method === request.method)) {
    // In another language the title stands alone.
    const { isEnglish } = policy.wordingFor(request.headers['accept-language']).language
    return void respond(httpFailure(404, isEnglish ? 'Nothing was found at this path.' : undefined), incident, showsPath)
  }
  const allow = matches.map(({ method }) => method).join(', ')
  respond(httpFailure(405, `This path does not take ${request.method}. It takes ${allow}.`, { headers: { allow } }), incident, showsPath)
}
