import type { Place } from '../core/fault.js'
import { childOf, isObject } from '../util/values.js'

const MOST_ERRORS_IN_MESSAGE = 400

/** Fastify's name for each part, and ours. */
const placeOf = (part: unknown): Place | undefined =>
  part === 'body' || part === 'params' || part === 'headers'
    ? part
    : part === 'querystring'
      ? 'query'
      : undefined

/** An error that Fastify has marked as coming from a route's validator. */
export interface Refusal {
  readonly validationContext: string
  readonly validation?: unknown
  readonly statusCode?: unknown
  readonly code?: unknown
}

export const refusedPlace = (error: unknown): Place | undefined =>
  isObject(error) ? placeOf(error.validationContext) : undefined

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && /call stack/.test(error.message)

/** Fastify's own wording, for apps that read it under `attachValidation`. */
function messageOf(errors: unknown, part: string): string {
  return (Array.isArray(errors) ? errors : [errors])
    .slice(0, MOST_ERRORS_IN_MESSAGE)
    .map(error => {
      const [path, text] =
        typeof error === 'string'
          ? ['', error]
          : [childOf(error, 'instancePath'), childOf(error, 'message')]
      return `${part}${typeof path === 'string' ? path : ''} ${typeof text === 'string' ? text : 'is not valid'}`
    })
    .join(', ')
}

const replace = (error: object, key: string, value: unknown): void =>
  void Object.defineProperty(error, key, { value, writable: true, configurable: true })

/**
 * Inherits from `Error` without calling its constructor, since capturing a stack would cost more
 * than explaining the request.
 */
class SchemaError implements Refusal {
  declare readonly name: string
  statusCode = 400
  code = 'FST_ERR_VALIDATION'

  constructor(
    public validation: unknown,
    public validationContext: string
  ) {}

  get message(): string {
    return messageOf(this.validation, this.validationContext)
  }

  set message(value: string) {
    replace(this, 'message', value)
  }

  get stack(): string {
    return `Error: ${this.message}`
  }

  set stack(value: string) {
    replace(this, 'stack', value)
  }
}
Object.setPrototypeOf(SchemaError.prototype, Error.prototype)

/** The `schemaErrorFormatter`. */
export const formatSchemaErrors = (errors: unknown, part: string): Error =>
  new SchemaError(errors, part)
