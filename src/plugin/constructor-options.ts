// Fastify shows a plugin only some of its constructor's options. `serverOptions()` sees them all. It
// attaches those that the plugin needs to `childLoggerFactory`, an option that the instance shows
// as it was given.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { subscribe } from 'node:diagnostics_channel'
import type { Fields } from '../util/values.js'
import { appOf, type HiddenOptions } from './app.js'

const HIDDEN_OPTIONS = Symbol('fastify-postmortem.hiddenOptions')

type LoggerFactory = FastifyInstance['childLoggerFactory']
type Carrier = LoggerFactory & { [HIDDEN_OPTIONS]?: HiddenOptions }

const plainChildLogger: LoggerFactory = (logger, bindings, options) =>
  logger.child(bindings, options)

/** Runs as each app is made, before it can call `setChildLoggerFactory`. */
function receiveHiddenOptions(message: unknown): void {
  const { fastify } = message as { fastify: FastifyInstance }
  const carrier: Carrier | undefined = fastify.childLoggerFactory
  const hiddenOptions = carrier?.[HIDDEN_OPTIONS]
  if (hiddenOptions !== undefined) appOf(fastify).hiddenOptions = hiddenOptions
}

let isSubscribed = false

/** The options to add to the app's, so that the plugin learns of those that it would not see. */
export function passOnHiddenOptions(given: Fields): Fields {
  const { schemaErrorFormatter, logController } = given
  if (!schemaErrorFormatter && !logController) return {}
  if (!isSubscribed) subscribe('fastify.initialization', receiveHiddenOptions)
  isSubscribed = true

  const factory = (given.childLoggerFactory as LoggerFactory | undefined) ?? plainChildLogger
  // The app's own factory is not marked, since another app may use it too.
  const carrier: Carrier = function (...args) {
    return factory.apply(this, args)
  }
  carrier[HIDDEN_OPTIONS] = { schemaErrorFormatter, logController } as HiddenOptions
  return { childLoggerFactory: carrier }
}

/** Whether `disableRequestLogging` holds. Without a request, a function cannot be asked. */
export function isRequestLogOff(fastify: FastifyInstance, request?: FastifyRequest): boolean {
  const logController = appOf(fastify).hiddenOptions?.logController
  if (logController && request) return logController.isLogDisabled(request)
  const setting: unknown = (logController ?? fastify.initialConfig).disableRequestLogging
  if (typeof setting !== 'function') return Boolean(setting)
  return request !== undefined && Boolean(setting(request))
}
