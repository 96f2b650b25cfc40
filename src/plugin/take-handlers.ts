// Sets the plugin's handlers on an instance, beside those that the app has or will set.
import type { FastifyInstance, preHandlerHookHandler } from 'fastify'
import { formatSchemaErrors } from '../model/refusal.js'
import { childOf } from '../util/values.js'
import { appOf, claim, rootOf } from './app.js'
import { hiddenOptionsOf } from './constructor-options.js'
import { handleError, handleNotFound } from './handlers.js'
import type { Scope } from './scope.js'

const USE_A_CHILD_SCOPE =
  'Set yours in a child scope and rethrow what it does not handle, ' +
  "or move its work to the options 'mapError' and 'onProblem'."

const WARNINGS = {
  replacesHandler: `replaces the error handler that the app had set. ${USE_A_CHILD_SCOPE}`,
  handlerReplaced:
    'had its error handler replaced by a later setErrorHandler(), and answers ' +
    `only what that one rethrows. ${USE_A_CHILD_SCOPE}`,
  handlerRefused:
    "answers no errors in a scope that has the app's error handler, since " +
    `allowErrorHandlerOverride is false. ${USE_A_CHILD_SCOPE}`,
  replacesFormatter:
    "replaces the server's schemaErrorFormatter. Word faults with the option " +
    "'messages', or set the formatter on a route and return validationError() from it."
}

function warnOnce(fastify: FastifyInstance, name: keyof typeof WARNINGS): void {
  const { warnings } = appOf(fastify)
  if (!warnings.has(name)) fastify.log.warn(`fastify-postmortem ${WARNINGS[name]}`)
  warnings.add(name)
}

/** Fastify binds each handler that it is given, and none of its defaults. */
const isDefault = (handler: { name: string }): boolean => !handler.name.startsWith('bound ')

export function takeErrorHandler(fastify: FastifyInstance, scope: Scope): void {
  const { errorHandlers } = appOf(fastify)
  const previous = fastify.errorHandler
  try {
    fastify.setErrorHandler((error, request, reply) => handleError(scope, error, request, reply))
  } catch (error) {
    if (childOf(error, 'code') !== 'FST_ERR_ERROR_HANDLER_ALREADY_SET') throw error
    warnOnce(fastify, 'handlerRefused')
    return
  }
  if (!isDefault(previous) && !errorHandlers.has(previous)) warnOnce(fastify, 'replacesHandler')

  const ours = fastify.errorHandler
  errorHandlers.add(ours)
  fastify.addHook('onReady', async () => {
    if (fastify.errorHandler !== ours) warnOnce(fastify, 'handlerReplaced')
  })
}

/**
 * Ours is only quicker than Fastify's. A format that sends the formatter's message leaves the app's
 * in place.
 */
export function takeSchemaErrorFormatter(fastify: FastifyInstance, scope: Scope): void {
  if (scope.settings.format.readsOriginal === true) return
  if (hiddenOptionsOf(fastify).schemaErrorFormatter) warnOnce(fastify, 'replacesFormatter')
  fastify.setSchemaErrorFormatter(formatSchemaErrors)
}

/**
 * Given a hook and no handler, Fastify leaves the app free to set its own, which drops the hook.
 */
function takeRootNotFound(fastify: FastifyInstance, scope: Scope): void {
  if (!claim('notFound', fastify, scope)) return
  const preHandler: preHandlerHookHandler = (request, reply, done) => {
    // Older Fastify keeps the hook for `callNotFound()` in routes older than the app's handler.
    const isOurs = scope.settings.notFound && isDefault(request.routeOptions.handler)
    if (isOurs) handleNotFound(scope, request, reply)
    else done()
  }
  // A scope with the prefix '/' could replace the root's handler. Asking the root throws instead.
  if (fastify.prefix === '/') setNotFoundOptions(rootOf(fastify), {})
  setNotFoundOptions(fastify, { preHandler })
}

/** Fastify's types lack the call without a handler. */
function setNotFoundOptions(fastify: FastifyInstance, options: object): void {
  fastify.setNotFoundHandler(options as never)
}

export function takeNotFound(fastify: FastifyInstance, scope: Scope): void {
  try {
    if (fastify.prefix === '' || fastify.prefix === '/') takeRootNotFound(fastify, scope)
    else fastify.setNotFoundHandler((request, reply) => handleNotFound(scope, request, reply))
  } catch (error) {
    // Fastify has no other way to tell that this prefix has a handler already.
    if (!/already set/i.test((error as Error).message)) throw error
  }
}
