import type { FastifyReply, FastifyRequest } from 'fastify'
import { httpFailure } from '../model/failure.js'
import type { Fields } from '../util/values.js'
import { constraintsOf } from './constraints.js'
import { targetPath } from '../response/paths.js'
import { incidentOf, respond } from '../plugin/respond.js'
import type { Scope } from '../plugin/scope.js'

/** A route that takes the request's path, with that route's parameters. */
interface Match {
  readonly method: string
  readonly params: Fields
}

const depthOf = (path: string): number => path.split('/').filter(segment => segment !== '').length

/** A route for every path, as CORS and static files have, is no sign that this one exists. */
function takesEveryPath({ method, params }: Match, url: string): boolean {
  const rest = params['*']
  if (typeof rest !== 'string') return false
  return method === 'OPTIONS' || url === '*' || depthOf(rest) >= depthOf(targetPath(url))
}

/** The routes that the request would reach, if only its method were another. */
function matchesOf(request: FastifyRequest): Match[] {
  const { server, url } = request
  const constraints = constraintsOf(request)
  return server.supportedMethods
    .flatMap(method => {
      const route = server.findRoute({ method, url, constraints } as never)
      return route === null ? [] : [{ method, params: route.params }]
    })
    .filter(match => !takesEveryPath(match, url))
}

/** The not-found handler. */
export function handleNotFound(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  const incident = incidentOf(scope, request, reply)
  const { policy } = incident.route
  const matches = policy.settings.methodNotAllowed ? matchesOf(request) : []
  const showsPath = !matches.some(({ params }) =>
    Object.keys(params).some(name => policy.gate.names.isSecret(name))
  )
  // A route that matches has itself called `reply.callNotFound()`.
  if (matches.length === 0 || matches.some(({ method }) => method === request.method)) {
    // In another language the title stands alone.
    const { isEnglish } = policy.wordingFor(request.headers['accept-language']).language
    const { method, url } = request
    const original = showsPath ? { message: `Route ${method}:${url} not found`, url } : {}
    return void respond(
      httpFailure(404, isEnglish ? 'Nothing was found at this path.' : undefined, { original }),
      incident,
      showsPath
    )
  }
  const allow = matches.map(({ method }) => method).join(', ')
  respond(
    httpFailure(405, `This path does not take ${request.method}. It takes ${allow}.`, {
      headers: { allow }
    }),
    incident,
    showsPath
  )
}
