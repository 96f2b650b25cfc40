import { inspect } from 'node:util'
import type { FastifyRequest } from 'fastify'
import { standardPropsOf } from '../adapters/standard-schema.js'
import { schemaKey } from '../explain/schema/schema-key.js'
import { runValidator, type Validator } from '../model/validator.js'
import { type Fields, isContainer, isPlain } from '../util/values.js'
import { compileGiven, taskFor } from '../refusal/compile.js'
import { missingBody } from '../refusal/explain-request.js'
import { Explainer } from '../refusal/explainer.js'
import { Route } from './route.js'
import { nearestScope } from './scope.js'
import { EXPLAINED, validationError } from '../raise/validation-error.js'

/** Ajv never lets go of a schema that it has compiled, so a route with more gets a warning. */
const MOST_EXPECTED = 64

interface Compiled {
  readonly schema: unknown
  readonly validator: Validator
  /** Made at the first refusal. */
  explainer?: Explainer
}

/** The schemas that one route has given to `request.validate`. Equal ones are compiled once. */
class CompiledSchemas {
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

const schemasByRoute = new WeakMap<Route, CompiledSchemas>()

function schemasOf(route: Route): CompiledSchemas {
  if (!schemasByRoute.has(route)) schemasByRoute.set(route, new CompiledSchemas())
  return schemasByRoute.get(route)!
}

/** The `request.validate` decorator. The verdict is the validator's; the walk only explains it. */
export function validate(this: FastifyRequest, schema: unknown, data: unknown): unknown {
  if (!isContainer(schema) && typeof schema !== 'function') {
    throw new TypeError('request.validate takes a schema, and then the data')
  }
  const { server } = this
  const route = Route.of(nearestScope(server), this)
  const compiled = schemasOf(route).get(schema, this)
  const { validator } = compiled
  const parentData = { body: data ?? null }
  const context = { parentData, parentDataProperty: 'body' }
  const outcome = runValidator(validator, parentData.body, context)
  if (outcome.state === 'accepted') return outcome.value
  if (outcome.state === 'pending') {
    throw new TypeError(
      'request.validate needs a synchronous validator, and this schema has an async one'
    )
  }

  const shared = server.getSchemas.bind(server)
  compiled.explainer ??= new Explainer('body', compiled.schema, validator, shared)
  const task = taskFor(this, 'body', route.policy.settings.maxErrors)
  const explanation = compiled.explainer.refused(outcome.errors, parentData.body, task)
  const lacksBody = data === undefined && this.body === undefined
  const { source } = compiled.explainer
  const subjects = [{ source, data: parentData.body }]
  const explained = lacksBody ? missingBody(source) : { ...explanation, subjects }
  throw validationError({ [EXPLAINED]: explained } as object)
}
