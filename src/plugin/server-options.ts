import type {
  FastifyHttp2Options,
  FastifyHttp2SecureOptions,
  FastifyHttpOptions,
  FastifyHttpsOptions,
  FastifyInstance,
  FastifyReply,
  FastifyRequest
} from 'fastify'
import type { Server } from 'node:http'
import type { Http2SecureServer, Http2Server } from 'node:http2'
import type { Server as HttpsServer } from 'node:https'
import type { Socket } from 'node:net'
import { connectionFailure, routerFailure } from '../classify/transport.js'
import { statusPhrase } from '../core/status.js'
import { answerAtOnce, outsideReply } from '../response/index.js'
import type { Fields } from '../util/values.js'
import { appOf } from './app.js'
import { passOnHiddenOptions } from './constructor-options.js'
import { logAnswer, omissionLog } from './log.js'
import { exchangeOf, respond } from './respond.js'
import { nearestScope, type Scope } from './scope.js'

const OWN_KEYWORDS = ['errorMessage', 'x-error-message', 'x-error-code']

interface Ajv {
  addKeyword: (definition: { keyword: string; schemaType: string[] }) => unknown
}

function declare(ajv: Ajv, keyword: string): void {
  try {
    ajv.addKeyword({ keyword, schemaType: ['string', 'object'] })
  } catch {
    // The app has declared it. `getKeyword` does not tell of one that was declared by name alone.
  }
}

const outermostScope = (fastify: FastifyInstance): Scope =>
  appOf(fastify).outermost?.scope ?? nearestScope()

function frameworkErrors(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const exchange = exchangeOf(outermostScope(request.server), request, reply, error)
  // No route is known here, and so neither is whether the path holds a secret.
  const failure = { ...routerFailure(error, request.url), hidesPath: true }
  respond(answerAtOnce(failure, exchange), exchange)
}

function clientErrorHandler(
  this: FastifyInstance,
  error: Error & { code?: string },
  socket: Socket
): void {
  if (error.code === 'ECONNRESET' || socket.destroyed) return
  if (socket.writable) {
    const occasion = outsideReply(outermostScope(this).policy, omissionLog(this.log))
    const answer = answerAtOnce(connectionFailure(error.code), occasion)
    logAnswer({ log: this.log, server: this }, answer)
    const { status, contentType, language, body } = answer.response
    const headers = [
      `Content-Type: ${contentType}`,
      `Content-Length: ${Buffer.byteLength(body)}`,
      'Connection: close',
      ...(language === undefined ? [] : [`Content-Language: ${language}`])
    ]
    socket.write(
      `HTTP/1.1 ${status} ${statusPhrase(status)}\r\n${headers.join('\r\n')}\r\n\r\n${body}`
    )
  }
  socket.destroy()
}

/** The app's constructor options for HTTP/2 over TLS, with ours merged in. */
export function serverOptions(
  options: FastifyHttp2SecureOptions<Http2SecureServer>
): FastifyHttp2SecureOptions<Http2SecureServer>
/** The app's constructor options for HTTP/2, with ours merged in. */
export function serverOptions(
  options: FastifyHttp2Options<Http2Server>
): FastifyHttp2Options<Http2Server>
/** The app's constructor options for HTTPS, with ours merged in. */
export function serverOptions(
  options: FastifyHttpsOptions<HttpsServer>
): FastifyHttpsOptions<HttpsServer>
/**
 * The app's constructor options, with handlers for what never reaches a plugin: malformed URLs,
 * over-long parameters, broken HTTP, oversized headers and timeouts. It also declares
 * `errorMessage`, `x-error-message` and `x-error-code` to Ajv's strict mode. A handler or a keyword
 * that the app has itself is kept.
 *
 * @example
 * const app = Fastify(serverOptions({ logger: true }))
 */
export function serverOptions(options?: FastifyHttpOptions<Server>): FastifyHttpOptions<Server>
export function serverOptions(options: object = {}): object {
  const given = options as Fields & { ajv?: { onCreate?: (ajv: Ajv) => void } }
  // This runs after the app's Ajv plugins, so that ajv-errors has had its turn.
  const onCreate = (ajv: Ajv): void => {
    given.ajv?.onCreate?.(ajv)
    for (const keyword of OWN_KEYWORDS) declare(ajv, keyword)
  }
  return {
    ...given,
    ...passOnHiddenOptions(given),
    frameworkErrors: given.frameworkErrors ?? frameworkErrors,
    clientErrorHandler: given.clientErrorHandler ?? clientErrorHandler,
    ajv: { ...given.ajv, onCreate }
  }
}
