import type { FastifyRequest } from 'fastify'
import type { FieldType } from '../model/field-type.js'
import { parseField, type Path } from '../model/path.js'
import { refusedPlace } from '../model/refusal.js'
import { fieldAt, type FieldReader, fieldReaderFor } from '../refusal/valid-fields/field-reader.js'
import { isObject } from '../util/values.js'
import { routeOf } from './route.js'
import { nearestScope } from './scope.js'

/** A request of any server and type provider. */
type RequestWith<Body> = Pick<FastifyRequest, 'validationError' | 'id'> & { readonly body: Body }

/** A body is studied once, however many of its fields are asked for. */
const readers = new WeakMap<FastifyRequest, FieldReader>()

/** Fastify validates the query and the headers only once the body has passed. */
function hasBodyPassed({ validationError }: FastifyRequest): boolean {
  if (validationError === undefined) return true
  const place = refusedPlace(validationError)
  return place === 'query' || place === 'headers'
}

function readUnpassed(request: FastifyRequest, path: Path): unknown {
  const { schemas } = routeOf(nearestScope(request.server), request)
  const explainer = schemas.explainer('body', request)
  if (explainer === undefined) return fieldAt(request.body, path)
  try {
    const reader = readers.get(request) ?? fieldReaderFor(request, explainer)
    readers.set(request, reader)
    return reader(path)
  } catch {
    // A validator may throw on data that Fastify would not have given it. Then nobody can tell.
    return undefined
  }
}

/**
 * One field of the body as a handler would get it, coerced and defaulted, on a route with
 * `attachValidation`. It is `undefined` if the field, anything in it or a container above it as a
 * whole is at fault, or if that cannot be told.
 *
 * @example
 * const email = validField(request, 'email')
 * const taken = email !== undefined && (await users.has(email))
 */
export function validField<Body, Field extends string>(
  request: RequestWith<Body>,
  field: Field
): FieldType<Body, Field> | undefined
export function validField(given: RequestWith<unknown>, field: string): unknown {
  const request = given as FastifyRequest
  if (!isObject(given) || request.routeOptions === undefined || typeof field !== 'string') {
    throw new TypeError("validField takes the request, and then a field such as 'items[0].name'")
  }
  const path = parseField(field)
  return hasBodyPassed(request) ? fieldAt(request.body, path) : readUnpassed(request, path)
}
