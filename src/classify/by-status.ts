import { constants } from 'node:os'
import { types } from 'node:util'
import { isErrorStatus, statusCodeName } from '../core/status.js'
import { childOf, type Fields, isObject, isPlain } from '../util/values.js'
import { type Failure, httpFailure, unexpectedFailure } from './failure.js'
import { isUpstream } from './upstream.js'

const BUG_CLASSES = [TypeError, RangeError, ReferenceError, SyntaxError, EvalError, URIError]
const BUG_NAMES = new Set([...BUG_CLASSES.map(({ name }) => name), 'AssertionError'])
/** Failed look-ups of a host have codes that are no `errno`. */
const DNS_CODE = /^(?:ENOTFOUND|EAI_[A-Z]+)$/

/** Whether an error is one that JavaScript throws at a mistake in the code. */
export const isBug = (error: Fields): boolean =>
  BUG_CLASSES.some(Bug => error instanceof Bug) || BUG_NAMES.has(String(error.name))

/** A library that parses the sender's data, such as a token, may pass on `JSON.parse`'s error. */
const isLibrarysParseError = (error: Fields): boolean =>
  error instanceof SyntaxError && /at JSON\.parse .*\n.*node_modules/.test(error.stack ?? '')

/** Whether an error is the operating system's, or tells that a wait was given up. */
function isOutage(error: Fields): boolean {
  const { code, name, syscall } = error
  if (typeof syscall === 'string') return true
  if (typeof code === 'string' && (Object.hasOwn(constants.errno, code) || DNS_CODE.test(code))) {
    return true
  }
  return name === 'AbortError' || (error instanceof DOMException && name === 'TimeoutError')
}

/** Fastify marks the error of a response that breaks its schema. */
export const isSerializerError = (error: Fields): boolean => error.serialization !== undefined

const SNAKE_CASE = /^[a-z][a-z\d]*(?:_[a-z\d]+)*$/

const isError = (value: unknown): boolean => value instanceof Error || types.isNativeError(value)

const isPlainError = (error: Fields): boolean =>
  Object.getPrototypeOf(error) === Error.prototype && error.code === undefined

/** Fastify takes a status in a string too. */
function ownStatus({ statusCode, status }: Fields): number | undefined {
  return [statusCode, status]
    .map(given => (typeof given === 'string' ? Number(given) : given))
    .find(isErrorStatus)
}

/** A failure of the server's. It keeps a 5xx that the app has set, but is never made a 4xx. */
export function serverFailure(thrown: unknown, replyStatus: number): Failure {
  const failure = unexpectedFailure(
    thrown,
    replyStatus >= 500 && replyStatus <= 599 ? replyStatus : 500
  )
  return isError(thrown) ? failure : { ...failure, kind: 'panic' }
}

/**
 * Of an error that was not written for a client, only the advice to come back later is passed on.
 */
function hiddenFailure(error: Fields, status: number): Failure {
  const { code, expose, headers } = error
  const passesAll = typeof expose === 'boolean' || !isObject(headers)
  const kept = passesAll
    ? headers
    : Object.fromEntries(Object.entries(headers).filter(([name]) => /^retry-after$/i.test(name)))
  const isFastifys = typeof code === 'string' && code.startsWith('FST_')
  return {
    ...unexpectedFailure(error, status),
    headers: kept,
    original: isFastifys ? { code } : undefined
  }
}

/** The failure for an error that was written for the client. `answer` has its message and headers. */
function speakingFailure(error: Fields, status: number, answer = error): Failure {
  const { code, expose } = error
  const { headers, message } = answer
  if (expose === false) {
    return httpFailure(status, undefined, { headers, cause: error, original: {} })
  }
  const ownCode = typeof code === 'string' && code !== '' ? code : undefined
  const isSnakeCase = ownCode !== undefined && SNAKE_CASE.test(ownCode)
  return httpFailure(status, typeof message === 'string' && message !== '' ? message : undefined, {
    code: isSnakeCase ? ownCode : statusCodeName(status),
    // Fastify stamps this code on any error that a validator gives.
    reason: isSnakeCase || ownCode === 'FST_ERR_VALIDATION' ? undefined : ownCode,
    headers,
    cause: error,
    original: { code, message, isAuthored: true, members: isPlain(error) ? error : undefined }
  })
}

/** `@hapi/boom` keeps a 4xx's answer under `output`. Returns undefined for any other error. */
function boomFailure(error: Fields): Failure | undefined {
  if (error.isBoom !== true || !isObject(error.output)) return undefined
  const { statusCode, headers, payload } = error.output
  if (!isErrorStatus(statusCode) || statusCode >= 500) return undefined
  return speakingFailure(error, statusCode, { headers, message: childOf(payload, 'message') })
}

/** A library's message is for the log: nobody wrote it for this API's clients. */
function keptOutFailure(thrown: unknown, status: number): Failure {
  const { code, expose, headers, message } = isObject(thrown)
    ? thrown
    : ({ message: thrown } as Fields)
  const members = isPlain(thrown) ? thrown : undefined
  const original = expose === false ? {} : { code, message, members }
  return httpFailure(status, undefined, { headers, cause: thrown, original })
}

/**
 * The failure for a thrown value that is neither a problem nor a refusal. As in Fastify, its own
 * status wins over the one that the app has set on the reply.
 */
export function failureByStatus(thrown: unknown, replyStatus: number): Failure {
  const error = isObject(thrown) ? thrown : {}
  if (isUpstream(error) || isSerializerError(error)) return serverFailure(thrown, replyStatus)
  // `boomify` leaves the status that an error had before, which the app meant to replace.
  const ofBoom = boomFailure(error)
  if (ofBoom !== undefined) return ofBoom
  const status = ownStatus(error)
  if (status !== undefined) {
    return status >= 500 && error.expose !== true
      ? hiddenFailure(error, status)
      : speakingFailure(error, status)
  }

  const isClientStatus = replyStatus >= 400 && replyStatus < 500
  const isOwnBug = isBug(error) && !isLibrarysParseError(error)
  if (!isClientStatus || isOwnBug || isOutage(error)) return serverFailure(thrown, replyStatus)
  return isPlainError(error)
    ? speakingFailure(error, replyStatus)
    : keptOutFailure(thrown, replyStatus)
}
