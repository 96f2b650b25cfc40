import type { FastifyRequest } from 'fastify'
import { inspect } from 'node:util'
import { type Fields, isPlain } from '../util/values.js'
import { compileGiven } from './compile.js'
import type { Explainer } from './explainer.js'
import type { Validator } from './validator.js'
import { standardPropsOf } from './validators/index.js'
import { schemaKey } from './walker/schema-key.js'

/** Ajv never lets go of a schema that it has compiled, so a route with more gets a warning. */
const MOST_EXPECTED = 64

interface Compiled {
  readonly schema: unknown
  readonly validator: Validator
  /** Made at the first refusal. */
  explainer?: Explainer
}

/** The schemas that one route has given to `request.validate`. Equal ones are compiled once. */
export class CompiledSchemas {
  private readonly byIdentity = new WeakMap<object, Compiled>()
  private readonly byContent = new Map<string, Compiled>()
  private count = 0

  get(schema: object, request: FastifyRequest): Compiled {
    let compiled = this.byIdentity.get(schema)
    if (compiled === undefined) {
      compiled = this.findOrCompile(schema as Fields, request)
      this.byIdentity.set(schema, compiled)
    }
    return compiled
  }

  private findOrCompile(schema: Fields, request: FastifyRequest): Compiled {
    const isJsonSchema = isPlain(schema) && standardPropsOf(schema) === undefined
    if (!isJsonSchema) return this.compile(schema, '', request)
    const key = schemaKey(schema)
    if (key === undefined) return this.compile(schema, inspect(schema, { depth: null }), request)
    const compiled = this.byContent.get(key) ?? this.compile(schema, key, request)
    this.byContent.set(key, compiled)
    return compiled
  }

  private compile(schema: Fields, content: string, request: FastifyRequest): Compiled {
    const validator = compileGiven(request, schema, content)
    this.count++
    if (this.count === MOST_EXPECTED + 1) {
      request.log.warn(
        { route: request.routeOptions.url },
        `request.validate has compiled more than ${MOST_EXPECTED} schemas on this route, and ` +
          'each may stay in memory. Build schemas once, outside the handler.'
      )
    }
    return { schema, validator }
  }
}
