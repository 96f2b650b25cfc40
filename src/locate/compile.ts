import type { FastifyRequest } from 'fastify'
import { createHash } from 'node:crypto'
import type { Place } from '../core/fault.js'
import type { Fields } from '../util/values.js'
import type { Validator } from './validator.js'
import type { Compile } from './walker/dialect.js'

/** What explaining needs from the request at hand. None of it is kept. */
export interface ExplainOptions {
  readonly compile: Compile
  readonly limit: number
  /** The data is JSON, in which a sender can tell a list from a lone value. */
  readonly isJson: boolean
}

export const HTTP_PARTS = {
  params: 'params',
  query: 'querystring',
  headers: 'headers',
  body: 'body'
} as const

/**
 * Has the route's compiler compile a schema that is not the route's own. A precompiling compiler
 * files validators by method, URL and part, so the URL is the route's with a suffix. The part stays
 * true, since an app may pick its Ajv by it.
 *
 * Undocumented: `compileValidationSchema` reads the URL from its `this`, which may be an object that
 * inherits from the request. If the call throws, a refusal is told by the validator's own errors.
 */
function compileAside(
  request: FastifyRequest,
  schema: Fields,
  place: Place,
  suffix: string
): Validator {
  const url = `${request.routeOptions.url ?? '/'}~postmortem-${suffix}`
  const aside: FastifyRequest = Object.create(request, { url: { value: url } })
  return aside.compileValidationSchema(schema, HTTP_PARTS[place]) as Validator
}

const probesByPlace = new WeakMap<Fields, Partial<Record<Place, Fields>>>()

/** Fastify remembers a route's validators by schema alone, so each part needs its own copy. */
function probeFor(place: Place, probe: Fields): Fields {
  const copies = probesByPlace.get(probe) ?? {}
  probesByPlace.set(probe, copies)
  copies[place] ??= Object.defineProperties({}, Object.getOwnPropertyDescriptors(probe))
  return copies[place]
}

export function explainOptionsFor(
  request: FastifyRequest,
  place: Place,
  limit: number,
  isJson = false
): ExplainOptions {
  return {
    limit,
    isJson,
    compile: probe => compileAside(request, probeFor(place, probe), place, 'probe')
  }
}

/** Compiles a schema of `request.validate`, under a name that its `content` has in any process. */
export function compileGiven(request: FastifyRequest, schema: Fields, content: string): Validator {
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 32)
  return compileAside(request, schema, 'body', digest)
}
