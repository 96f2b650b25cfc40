// With payload-hooks.ts, the only code of the plugin that a valid request runs.
import type {
  FastifyInstance,
  FastifyRequest,
  preHandlerHookHandler,
  preParsingHookHandler,
  preValidationHookHandler
} from 'fastify'
import { notUtf8Error } from '../classify/malformed-json.js'
import { mediaTypeOf } from '../request/headers.js'
import { markPassed } from '../request/passed-body.js'
import { keepBody, keptBodyOf } from '../request/raw-body.js'
import { nearestScope } from './scope.js'
import { checkedStream, isNotUtf8 } from './strict-utf8.js'

function isJson(request: FastifyRequest): boolean {
  const header = request.headers['content-type']
  // The two usual cases need no parsing.
  if (header === undefined) return false
  if (header === 'application/json') return true
  const type = mediaTypeOf(request)
  return type === 'application/json' || type.endsWith('+json')
}

function isCompressed({ headers }: FastifyRequest): boolean {
  const encoding = headers['content-encoding']
  return encoding !== undefined && !/^\s*(?:identity\s*)?$/i.test(encoding)
}

const watchBody: preParsingHookHandler = (request, reply, payload, done) => {
  if (!isJson(request) || isCompressed(request)) return done()
  // An earlier hook may have returned anything, for a parser of the app's.
  if (typeof payload?.emit !== 'function') return done()
  const { settings } = nearestScope(request.server)
  const { config, bodyLimit } = request.routeOptions
  const isStrict = config?.postmortem?.strictUtf8 ?? settings.strictUtf8
  const keepsBytes = config?.postmortem?.keepRawBody ?? settings.keepRawBody
  const stream = isStrict === true && !request.is404 ? checkedStream(request, payload) : payload
  if (keepsBytes) keepBody(request, reply, stream, bodyLimit)
  done(null, stream)
}

const refuseOtherEncodings: preValidationHookHandler = (request, _reply, done) => {
  done(isNotUtf8(request) ? notUtf8Error() : undefined)
}

const notePassedBody: preHandlerHookHandler = (request, _reply, done) => {
  // Under `attachValidation`, a refused request comes here too, and may yet be asked for its faults.
  if (request.validationError === undefined) {
    markPassed(request)
    keptBodyOf(request)?.release()
  }
  done()
}

export function addBodyHooks(fastify: FastifyInstance): void {
  fastify.addHook('preParsing', watchBody)
  fastify.addHook('preValidation', refuseOtherEncodings)
  fastify.addHook('preHandler', notePassedBody)
}
