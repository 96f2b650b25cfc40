import type { FastifyInstance, FastifyPluginAsync, FastifyReply, RouteOptions } from 'fastify'
import fp from 'fastify-plugin'
import type { PostmortemOptions, PostmortemRouteOptions } from '../options/options.js'
import { DEFAULT_SETTINGS, resolveSettings } from '../options/settings.js'
import type { Validated } from '../schema/types/static-type.js'
import { claim } from './app.js'
import { addBodyHooks } from './body-hooks.js'
import { addPayloadHook, addRoutePayloadHook } from './payload-hooks.js'
import { SCOPE, Scope, scopeOf } from './scope.js'
import { takeErrorHandler, takeSchemaErrorFormatter } from './take-handlers.js'
import { takeNotFound } from './take-not-found.js'
import { validate } from './validate.js'
import {
  validationError,
  type ValidationErrorOptions,
  type ValidationErrors
} from './validation-error.js'
import { warnOfMisspeltCodes } from './warnings.js'

declare module 'fastify' {
  interface FastifyReply {
    /**
     * Sends the same response as a schema failure.
     *
     * @example
     * return reply.validationError([request.validationError, { field: 'email', code: 'taken', message: 'is already registered' }])
     */
    validationError(errors: ValidationErrors, options?: ValidationErrorOptions): this
  }

  interface FastifyRequest {
    /**
     * Treats `data` as Fastify treats a body, coercing and defaulting it in place, and returns it
     * with the schema's type. Otherwise it throws a validation problem with all faults.
     */
    validate<Schema extends object>(schema: Schema, data: unknown): Validated<Schema>
  }

  interface FastifyContextConfig {
    /** This route's own options for fastify-postmortem. */
    postmortem?: PostmortemRouteOptions
  }
}

function sendValidationError(
  this: FastifyReply,
  errors: ValidationErrors,
  options?: ValidationErrorOptions
): FastifyReply {
  return this.send(validationError(errors, options))
}

/**
 * Checks a route's options at start-up, and notes what the OpenAPI document and the problem pages
 * need.
 */
function onRoute(this: FastifyInstance, route: RouteOptions): void {
  const scope = scopeOf(this)!
  const settings = scope.settingsFor(route)
  for (const problem of settings.problems) scope.seen.problems.add(problem)
  scope.seen.validations.set(settings.validationCode, settings)
  scope.messageKeys.add(settings, () => [route.schema, this.getSchemas()])
  Reflect.set(route, SCOPE, scope)
}

async function postmortem(fastify: FastifyInstance, options: PostmortemOptions): Promise<void> {
  const inherited = scopeOf(fastify)
  const settings = resolveSettings(inherited?.settings ?? DEFAULT_SETTINGS, options, 'plugin')
  if (Object.hasOwn(fastify, SCOPE)) {
    inherited!.settings = settings
    inherited!.messageKeys.add(settings, () => fastify.getSchemas())
    if (settings.notFound) takeNotFound(fastify, inherited!)
    return
  }
  const scope = new Scope(settings, inherited)
  scope.messageKeys.add(settings, () => fastify.getSchemas())
  fastify.decorate(SCOPE, scope)
  claim('outermost', fastify, scope)
  takeSchemaErrorFormatter(fastify, scope)
  takeErrorHandler(fastify, scope)
  if (settings.notFound) takeNotFound(fastify, scope)
  if (inherited !== undefined) return
  fastify.decorateReply('validationError', sendValidationError)
  fastify.decorateRequest('validate', validate as never)
  fastify.addHook('onRoute', onRoute)
  fastify.addHook('onRoute', addRoutePayloadHook)
  fastify.addHook('onReady', async () => warnOfMisspeltCodes(fastify, scope.messageKeys))
  addBodyHooks(fastify)
  addPayloadHook(fastify)
}

/**
 * Answers a bad request with every fault in it, and every other failure in the same format.
 * Register it before the routes.
 *
 * @example
 * await app.register(postmortemPlugin, { format: 'problem-details' })
 */
export const postmortemPlugin: FastifyPluginAsync<PostmortemOptions> = fp(postmortem, {
  name: 'fastify-postmortem',
  fastify: '5.x'
})
