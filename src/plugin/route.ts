import type { FastifyRequest } from 'fastify'
import { InstancePaths } from '../disclose/instance.js'
import { RouteSchemas } from '../locate/route-schemas.js'
import { ResponsePolicy } from '../response/policy.js'
import type { Scope } from './scope.js'

/** What is known of one route. It is worked out at its first failure, and holds no request. */
export interface Route {
  readonly policy: ResponsePolicy
  readonly schemas: RouteSchemas
  readonly instance: InstancePaths
}

/** Each scope's routes, by their `config`. */
const routesByScope = new WeakMap<Scope, WeakMap<object, Route>>()

function policyFor(scope: Scope, request: FastifyRequest): ResponsePolicy {
  try {
    const settings = scope.settingsFor(request.routeOptions)
    return settings === scope.settings ? scope.policy : new ResponsePolicy(settings)
  } catch (err) {
    request.log.error({ err }, `The route's options are ignored. ${(err as Error).message}`)
    return scope.policy
  }
}

function createRoute(scope: Scope, request: FastifyRequest): Route {
  const policy = policyFor(scope, request)
  const schemas = new RouteSchemas(request)
  return { policy, schemas, instance: new InstancePaths(request, schemas, policy.gate) }
}

export function routeOf(scope: Scope, request: FastifyRequest): Route {
  const { config } = request.routeOptions
  const routes = routesByScope.get(scope) ?? new WeakMap<object, Route>()
  let route = routes.get(config)
  if (route === undefined) {
    route = createRoute(scope, request)
    routesByScope.set(scope, routes.set(config, route))
  }
  return route
}
