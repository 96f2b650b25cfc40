// Has the plugin answer unknown paths, unless the app does.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { appOf, claim } from './app.js'
import { isRequestLogOff } from './constructor-options.js'
import { handleNotFound } from './handlers.js'
import { hasRootPrefix, notFoundLockOf } from './not-found-lock.js'
import type { Scope } from './scope.js'
import { warnOnce } from './warnings.js'

/** Fastify's own 404. A handler cannot be taken back when a later registration turns it off. */
function answerAsFastify(request: FastifyRequest, reply: FastifyReply): void {
  const message = `Route ${request.method}:${request.url} not found`
  if (!isRequestLogOff(request.server, request)) request.log.info(message)
  reply.code(404).send({ message, error: 'Not Found', statusCode: 404 })
}

/** Tracers wrap `setNotFoundHandler`, and take only the calls that Fastify documents. */
function setHandler(fastify: FastifyInstance, scope: Scope): void {
  fastify.setNotFoundHandler(function postmortemNotFound(request, reply) {
    if (scope.settings.notFound) handleNotFound(scope, request, reply)
    else answerAsFastify(request, reply)
  })
}

/** At the root prefix, a handler that the app sets later replaces ours. */
function takeRootPrefix(fastify: FastifyInstance, scope: Scope): void {
  const lock = notFoundLockOf(fastify)
  if (lock === undefined) return warnOnce(fastify, 'notFoundLeft')
  if (lock.isLocked || !claim('notFound', fastify, scope)) return
  setHandler(fastify, scope)
  lock.unlock()
}

/** Under any other prefix, Fastify cannot replace a handler, so the first one stays. */
function takeOtherPrefix(fastify: FastifyInstance, scope: Scope): void {
  const { notFoundPrefixes } = appOf(fastify)
  // Two scopes may share a prefix, and a handler in each would stop the app from starting.
  const prefix = fastify.prefix.replace(/\/$/, '')
  if (notFoundPrefixes.has(prefix)) return
  notFoundPrefixes.add(prefix)
  try {
    setHandler(fastify, scope)
  } catch (err) {
    // Fastify refuses the call if the app has set a handler. The error has no code to go by.
    fastify.log.debug({ err }, `fastify-postmortem leaves unknown paths under ${prefix} to the app`)
  }
}

export function takeNotFound(fastify: FastifyInstance, scope: Scope): void {
  if (hasRootPrefix(fastify)) takeRootPrefix(fastify, scope)
  else takeOtherPrefix(fastify, scope)
}
