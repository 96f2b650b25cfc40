// Uploads that a limit or the sender has ended. Their errors may hold the form's values, so these
// failures have no `cause` for the log.
import type { FastifyRequest } from 'fastify'
import { isMultipart } from '../request/headers.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import { failureByStatus } from './by-status.js'
import { type Failure, noticeFailure } from './failure.js'

const FILE_TOO_LARGE = 'FST_REQ_FILE_TOO_LARGE'
const STOCK_MESSAGE = 'request file too large'

/** The codes by which `@fastify/multipart` blames the sender. */
const MULTIPART_CODES = new Set<unknown>([
  FILE_TOO_LARGE,
  'FST_PARTS_LIMIT',
  'FST_FILES_LIMIT',
  'FST_FIELDS_LIMIT',
  'FST_PROTO_VIOLATION',
  'FST_INVALID_MULTIPART_CONTENT_TYPE',
  'FST_INVALID_JSON_FIELD_ERROR',
  'FST_MP_PREMATURE_CLOSE'
])

const FIELD_NAME = /^[\p{L}\p{M}\d_$.[\] -]{1,64}$/u
/** A field's name with more digits than this may be a token, a key or a card's number. */
const MOST_DIGITS = 4
const SHORTEST_VALUE_SOUGHT = 4
/** Bounds the walk along `cause`, which may form a cycle. */
const LONGEST_CHAIN = 10

/** The error's own status, code and message, without the error. */
function withoutCause(error: Fields): Failure {
  const failure = failureByStatus(error, 200)
  return failure.status < 500 ? { ...failure, cause: undefined } : failure
}

/** Whether a name holds one of the form's texts, any of which may be a secret. */
function holdsValue(name: string, form: unknown): boolean {
  const fields = isObject(form) ? Object.values(form).flat() : []
  return fields
    .map(field => childOf(field, 'value'))
    .filter(value => typeof value === 'string')
    .some(text => text.length >= SHORTEST_VALUE_SOUGHT && name.includes(text))
}

/** The name of a file's field. Returns undefined unless it is evidently a mere name. */
function fieldNameOf(part: unknown): string | undefined {
  const name = childOf(part, 'fieldname')
  if (typeof name !== 'string' || !FIELD_NAME.test(name)) return undefined
  if (name.replace(/\D/g, '').length > MOST_DIGITS) return undefined
  return holdsValue(name, childOf(part, 'fields')) ? undefined : name
}

/** The failure for an error of `@fastify/multipart`. Returns undefined for any other. */
export function refusedUpload(error: Fields, echo: boolean): Failure | undefined {
  if (!MULTIPART_CODES.has(error.code)) return undefined
  const failure = withoutCause(error)
  // An app that has reworded the error keeps its words.
  const mayNameField = echo && error.code === FILE_TOO_LARGE && failure.detail === STOCK_MESSAGE
  const field = mayNameField ? fieldNameOf(error.part) : undefined
  if (field === undefined) return failure
  return { ...failure, notices: [{ key: 'file_too_large', values: { field } }] }
}

/** An error, its cause, the cause of that, and so on. */
function withCauses(error: Fields): Fields[] {
  const chain: Fields[] = []
  for (
    let link: unknown = error;
    isObject(link) && chain.length < LONGEST_CHAIN;
    link = link.cause
  ) {
    chain.push(link)
  }
  return chain
}

/** Whether an error was caused by reading the body after the sender closed the connection. */
function isOfHangUp(error: Fields, request: FastifyRequest): boolean {
  const { raw } = request
  if (!raw.aborted) return false
  // A pipeline that fails on the server's side aborts the request too, but leaves the socket open.
  if (raw.httpVersionMajor < 2 && raw.socket?.destroyed !== true) return false
  const reset: unknown = raw.errored
  const isReset = childOf(reset, 'code') === 'ECONNRESET'
  const chain = withCauses(error)
  if (isReset && chain.some(link => link === reset)) return true
  // An app that stops its work when the request closes, as by `request.signal`, gets an abort.
  if (!raw.complete && chain.at(-1)?.name === 'AbortError') return true
  const wasUploading = !raw.complete || isMultipart(request)
  return wasUploading && chain.some(link => link.code === 'ERR_STREAM_PREMATURE_CLOSE')
}

/** The failure for a body whose sender has hung up. Returns undefined for any other error. */
export function senderHungUp(error: Fields, request: FastifyRequest): Failure | undefined {
  if (!isOfHangUp(error, request)) return undefined
  if ((error.statusCode ?? error.status) !== undefined) return withoutCause(error)
  return noticeFailure(400, [
    { key: isMultipart(request) ? 'upload_cut_short' : 'length_mismatch' }
  ])
}
