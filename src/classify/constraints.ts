import type { FastifyRequest } from 'fastify'
import { childOf, type Fields, isObject } from '../util/values.js'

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
export function constraintsOf(request: FastifyRequest): Fields {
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
