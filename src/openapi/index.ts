import type { FastifyDynamicSwaggerOptions } from '@fastify/swagger'
import type { FastifySchema } from 'fastify'
import { scopeOf } from '../plugin/scope.js'
import { type Fields, isObject } from '../util/values.js'
import { Components } from './components.js'
import { mergeResponses, type Responses } from './merge.js'
import { errorResponses, type ErrorResponses } from './responses.js'

/**
 * Carries a route's responses from its schema into the document, in a way that keeps
 * @fastify/swagger from rewriting their schemas.
 */
const CARRIER = 'x-postmortem-responses'
const REQUEST_PARTS = ['body', 'querystring', 'query', 'params', 'headers']

interface Document {
  openapi: string
  paths?: Record<string, Fields>
  components?: { schemas?: Fields }
}

/** A copy of a route's schema. It keeps inherited members, as @fastify/swagger reads those too. */
function withCarrier(schema: FastifySchema | undefined, responses: ErrorResponses): FastifySchema {
  const copy = { ...schema, [CARRIER]: responses }
  return isObject(schema) ? Object.setPrototypeOf(copy, schema) : copy
}

function addResponses(document: Document): void {
  document.components ??= {}
  document.components.schemas ??= {}
  const components = new Components(document.components.schemas, document.openapi)
  const operations = Object.values(document.paths ?? {}).flatMap(path => Object.values(path))
  for (const operation of operations.filter(isObject)) {
    const responses = operation[CARRIER] as ErrorResponses | undefined
    if (responses === undefined) continue
    Reflect.deleteProperty(operation, CARRIER)
    operation.responses = mergeResponses(operation.responses as Responses, responses, components)
  }
}

/**
 * The options for `@fastify/swagger`, extended so that each route documents its error responses.
 * The app's own `transform` and `transformObject`, and every response that a route declares, are
 * kept.
 *
 * @example
 * await app.register(postmortemPlugin)
 * const info = { title: 'Shop', version: '1.0.0' }
 * await app.register(swagger, swaggerOptions({ openapi: { info } }))
 */
export function swaggerOptions(
  options: FastifyDynamicSwaggerOptions = {}
): FastifyDynamicSwaggerOptions {
  if (options.swagger !== undefined) {
    throw new TypeError(
      "fastify-postmortem: swaggerOptions writes OpenAPI 3, so give 'openapi' rather than 'swagger'"
    )
  }
  return {
    ...options,
    openapi: options.openapi ?? {},

    transform(context) {
      const { route } = context
      const transformed = options.transform?.(context) ?? context
      const scope = scopeOf(route)
      if (scope === undefined) return transformed
      // As @fastify/swagger does, take from the route whatever the transform left out.
      const url = transformed.url || route.url
      const schema = transformed.schema || route.schema
      const hasRequestSchema = REQUEST_PARTS.some(
        part => (route.schema as Fields | undefined)?.[part] !== undefined
      )
      const responses = errorResponses(scope.settingsFor(route), hasRequestSchema)
      return { url, schema: withCarrier(schema, responses) }
    },

    transformObject(context) {
      const { openapiObject } = context as { openapiObject: Document }
      addResponses(openapiObject)
      return options.transformObject?.(context) ?? (openapiObject as never)
    }
  }
}
