import type { FastifyRequest } from 'fastify'
import type { Notice } from '../core/notice.js'
import { targetPath } from '../util/url-paths.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import { type Failure, noticeFailure } from './failure.js'

/**
 * Stands for a value that cannot be had. It fits no route's constraint, so only a route that takes
 * the request whatever the real value is will match.
 */
const UNKNOWN = '\0'

/** Fastify shows the strategies given to its constructor, but none from `addConstraintStrategy`. */
function strategyNamed(name: string, { server }: FastifyRequest): Fields | undefined {
  const config: Fields = server.initialConfig
  const strategies = childOf(config.routerOptions, 'constraints') ?? config.constraints
  if (!isObject(strategies)) return undefined
  return Object.values(strategies)
    .filter(isObject)
    .find(strategy => strategy.name === name)
}

function derive(name: string, request: FastifyRequest): unknown {
  const { headers, raw, server } = request
  // The router also asks for the version in an app that has no versioned route.
  if (!server.hasConstraintStrategy(name)) return undefined
  const strategy = strategyNamed(name, request)
  if (typeof strategy?.deriveConstraint === 'function') {
    const takesCallback = strategy.deriveConstraint.length === 3
    return takesCallback ? UNKNOWN : strategy.deriveConstraint(raw)
  }
  if (name === 'version') return headers['accept-version']
  return name === 'host' ? headers.host || headers[':authority'] : UNKNOWN
}

/**
 * The request's constraints, for `findRoute`. Fastify has no list of their names, so each is
 * derived when the router first asks for it.
 */
function constraintsOf(request: FastifyRequest): Fields {
  const derived = new Map<string, unknown>()
  return new Proxy(
    {},
    {
      get(_, name: string): unknown {
        if (!derived.has(name)) derived.set(name, derive(name, request))
        return derived.get(name)
      }
    }
  )
}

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

/**
 * The routes that the request would reach, if only its method were another. Undocumented:
 * `findRoute` takes a request's URL as well as a route's pattern, and reads each constraint by name.
 */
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

interface NotFoundOptions {
  readonly methodNotAllowed: boolean
  readonly isSecretName: (name: string) => boolean
}

/** The failure for a request that no route takes: a 404, or a 405 if another method has one. */
export function notFoundFailure(request: FastifyRequest, options: NotFoundOptions): Failure {
  const { method, url } = request
  const matches = options.methodNotAllowed ? matchesOf(request) : []
  const hidesPath = matches.some(({ params }) => Object.keys(params).some(options.isSecretName))
  const methods = matches.map(match => match.method)
  // A route of the request's own method has itself called `reply.callNotFound()`.
  if (methods.length === 0 || methods.includes(method)) {
    const original = hidesPath ? {} : { message: `Route ${method}:${url} not found`, url }
    return noticeFailure(404, [{ key: 'not_found' }], { original, hidesPath })
  }
  const allow = methods.join(', ')
  const notice: Notice = { key: 'method_not_allowed', values: { method, allowed: allow } }
  return noticeFailure(405, [notice], { headers: { allow }, hidesPath })
}
