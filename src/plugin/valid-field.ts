import type { FastifyRequest } from 'fastify'
import { fieldAt, type FieldReader, NO_FIELDS } from '../locate/valid-fields/field-at.js'
import { readerAfterRefusal, readerWithoutVerdict } from '../locate/valid-fields/field-reader.js'
import { mediaTypeOf } from '../request/headers.js'
import { isMarkedPassed } from '../request/passed-body.js'
import { refusedPlace } from '../request/refusal.js'
import type { FieldType } from '../schema/types/field-type.js'
import { parseField, type Path } from '../util/path.js'
import { childOf, isObject } from '../util/values.js'
import { routeOf } from './route.js'
import { nearestScope } from './scope.js'

/** A request of any server and type provider. */
type RequestWith<Body> = Pick<FastifyRequest, 'validationError' | 'id'> & { readonly body: Body }

/** A reader, with the state of the request that it was made for. */
interface Study {
  readonly body: unknown
  readonly validationError: unknown
  readonly read: FieldReader
}

/** A body is studied once, however many of its fields are asked for. */
const studies = new WeakMap<FastifyRequest, Study>()

/** Fastify lets a body through unchecked if the route has no schema for its media type. */
function hasBodySchema(request: FastifyRequest): boolean {
  const validators: unknown = request.getValidationFunction('body')
  if (typeof validators === 'function') return true
  // Where Fastify tells which type it went by, a later change to the header does not matter.
  const { mediaType = mediaTypeOf(request) } = request as { mediaType?: string }
  return childOf(validators, mediaType) !== undefined
}

function hasBodyPassed(request: FastifyRequest): boolean {
  // Fastify validates the query and the headers only once the body has passed.
  const place = refusedPlace(request.validationError)
  return isMarkedPassed(request) || place === 'query' || place === 'headers'
}

function readerOf(request: FastifyRequest): FieldReader {
  const { body, validationError } = request
  const known = studies.get(request)
  if (known !== undefined && known.body === body && known.validationError === validationError) {
    return known.read
  }
  const { schemas } = routeOf(nearestScope(request.server), request)
  const explainer = schemas.explainer('body', request)
  if (explainer === undefined) return NO_FIELDS
  const isRefused = refusedPlace(validationError) !== undefined
  const read = (isRefused ? readerAfterRefusal : readerWithoutVerdict)(request, explainer)
  studies.set(request, { body, validationError, read })
  return read
}

function readField(request: FastifyRequest, path: Path): unknown {
  // No route has judged such a body, or one has and `callNotFound` has put its schema out of reach.
  if (request.is404) return undefined
  if (!hasBodySchema(request)) {
    // A route that asks nothing of its body takes any, once it has come past validation.
    const asksNothing = request.getValidationFunction('body') === undefined
    const isPastValidation = isMarkedPassed(request) || request.validationError !== undefined
    return asksNothing && isPastValidation ? fieldAt(request.body, path) : undefined
  }
  if (hasBodyPassed(request)) return fieldAt(request.body, path)
  try {
    return readerOf(request)(path)
  } catch {
    // A validator may throw on data that Fastify would not have given it. Then nobody can tell.
    return undefined
  }
}

/**
 * One field of the body as a handler would get it, coerced and defaulted, also where
 * `attachValidation` lets a refused body through. It is `undefined` unless the body's schema is
 * known to have passed the field. A refinement over several fields is not run for it.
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
  return readField(request, parseField(field))
}
