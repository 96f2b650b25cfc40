import type { Place } from '../problem/fault.js'
import { childOf, isObject, own } from '../problem/values.js'

const MOST_ERRORS_IN_MESSAGE = 10

/** Fastify's name for each part, and ours. */
const PLACE_OF: Readonly<Record<string, Place>> = { params: 'params', body: 'body', querystring: 'query', headers: 'headers' }

/** An error that Fastify has marked as coming from a route's validator. */
export interface Refusal {
  readonly validationContext: string
  readonly validation?: unknown
  readonly statusCode?: unknown
  readonly code?: unknown
}

export const refusedPlace = (error: unknown): Place | undefined =>
  isObject(error) && typeof error.validationContext === 'string' ? own(PLACE_OF, error.validationContext) : undefined

/** An `Error` by its prototype only: a real one's stack would cost more than explaining the request does. */
class SchemaError {
  declare readonly name: string
  statusCode = 400
  code = 'FST_ERR_VALIDATION'
  validation: unknown
  validationContext: unknown

  constructor (public message: string) {}

  get stack (): string {
    return `Error: ${this.message}`
  }

  set stack (value: string) {
    Object.defineProperty(this, 'stack', { value, writable: true, configurable: true })
  }
}
Object.setPrototypeOf(SchemaError.prototype, Error.prototype)

/** The `schemaErrorFormatter`. Its message is Fastify's own, for apps that read it under `attachValidation`. */
export function formatSchemaErrors (errors: unknown, part: string): Error {
  const list: readonly unknown[] = Array.isArray(errors) ? errors : [errors]
  let message = ''
  for (let i = 0; i < list.length && i < MOST_ERRORS_IN_MESSAGE; i++) {
    const error = list[i]
    const [path, text] = typeof error === 'string' ? ['', error] : [childOf(error, 'instancePath'), childOf(error, 'message')]
    message += `${i === 0 ? '' : ', '}${part}${typeof path === 'string' ? path : ''} ${typeof text === 'string' ? text : 'is not valid'}`
  }
  return new SchemaError(message)
}
