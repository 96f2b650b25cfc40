import type { FastifyRequest } from 'fastify'
import { targetPath } from '../response/paths.js'
import type { Fields } from '../util/values.js'
import { constraintsOf } from './constraints.js'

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
export function matchesOf(request: FastifyRequest): Match[] {
  const { server, url } = request
  const constraints = constraintsOf(request)
  return server.supportedMethods
    .flatMap(method => {
      const route = server.findRoute({ method, url, constraints } as never)
      return route === null ? [] : [{ method, params: route.params }]
    })
    .filter(match => !takesEveryPath(match, url))
}
