// Sets the plugin's error handler and schema error formatter, beside those of the app.
import type { FastifyInstance } from 'fastify'
import { formatSchemaErrors } from '../request/refusal.js'
import { childOf } from '../util/values.js'
import { appOf } from './app.js'
import { handleError } from './handlers.js'
import type { Scope } from './scope.js'
import { warnOnce } from './warnings.js'

/**
 * Undocumented: Fastify binds each error handler that it is given, and not its default one. Only a
 * warning depends on this.
 */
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
  if (appOf(fastify).hiddenOptions?.schemaErrorFormatter) warnOnce(fastify, 'replacesFormatter')
  fastify.setSchemaErrorFormatter(formatSchemaErrors)
}
