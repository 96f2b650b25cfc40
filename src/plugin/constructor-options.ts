// Fastify shows a plugin only some of its constructor's options. `serverOptions()` sees them all,
// and passes on what the plugin needs in `routerOptions`, the one part of `initialConfig` that
// keeps members which Fastify does not know.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { childOf, type Fields } from '../util/values.js'

const KEY = 'fastifyPostmortem'

interface LogController {
  readonly disableRequestLogging?: unknown
  isLogDisabled: (request: FastifyRequest) => boolean
}

interface HiddenOptions {
  readonly schemaErrorFormatter?: unknown
  readonly logController?: LogController | undefined
}

/** The options to add to the app's, so that `hiddenOptionsOf` finds what it would not see. */
export function passOnHiddenOptions(given: Fields): Fields {
  const { schemaErrorFormatter, logController, routerOptions } = given
  if (!schemaErrorFormatter && !logController) return {}
  // Fastify copies and freezes the objects in `initialConfig`, but leaves a function as it is.
  const read = (): Fields => ({ schemaErrorFormatter, logController })
  return { routerOptions: { ...(routerOptions as Fields | undefined), [KEY]: read } }
}

export function hiddenOptionsOf(fastify: FastifyInstance): HiddenOptions {
  const read = childOf(childOf(fastify.initialConfig, 'routerOptions'), KEY)
  return typeof read === 'function' ? read() : {}
}

/** Whether `disableRequestLogging` holds. Without a request, a function cannot be asked. */
export function isRequestLogOff(fastify: FastifyInstance, request?: FastifyRequest): boolean {
  const { logController } = hiddenOptionsOf(fastify)
  if (logController && request) return logController.isLogDisabled(request)
  const setting: unknown = (logController ?? fastify.initialConfig).disableRequestLogging
  if (typeof setting !== 'function') return Boolean(setting)
  return request !== undefined && Boolean(setting(request))
}
