import type { FastifyRequest } from 'fastify'
import { type Failure, httpFailure } from '../model/failure.js'
import { mediaTypeOf } from '../model/media-type.js'
import type { Fields } from '../util/values.js'
import { brokenUpload } from './broken-upload.js'

const TOKEN = /^[\w.+/, -]{1,100}$/
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/
const MALFORMED_TYPE =
  'The Content-Type header is malformed. Its form is type/subtype, then any ;name=value parameters.'

/**
 * What the headers tell of why a body did not decode. They are named only where values may be
 * repeated.
 */
function suspect({ headers }: FastifyRequest, echo: boolean): string | undefined {
  const named = (text: string): string => (echo && TOKEN.test(text) ? ` (${text})` : '')
  const encoding = headers['content-encoding']?.toString().trim().toLowerCase()
  if (encoding && encoding !== 'identity') {
    return `It has a Content-Encoding${named(encoding)} that this server may not decode; send it uncompressed.`
  }
  const charset = /;\s*charset\s*=\s*"?([^";\s]+)/i
    .exec(headers['content-type'] ?? '')?.[1]
    ?.toLowerCase()
  return charset === undefined || /^(?:utf-?8|us-ascii)$/.test(charset)
    ? undefined
    : `Its charset${named(charset)} is not supported; send it as UTF-8.`
}

const malformed = (detail: string): Failure =>
  httpFailure(400, detail, { kind: 'malformed_json', code: 'malformed_json' })

function notJson(request: FastifyRequest, echo: boolean): Failure {
  const cause = suspect(request, echo)
  return malformed(
    cause === undefined
      ? 'The request body is not valid JSON in UTF-8, or it has a forbidden key such as __proto__.'
      : `The request body is not valid JSON. ${cause}`
  )
}

function hasMalformedType(request: FastifyRequest): boolean {
  if (!request.headers['content-type']?.trim()) return false
  // An older Fastify gives no verdict of its own, and refuses no header for its parameters.
  const hasVerdict: boolean = 'mediaType' in request
  return hasVerdict ? request.mediaType === undefined : !MEDIA_TYPE.test(mediaTypeOf(request))
}

/**
 * A route's own limit overrules all others, so it can be named. The server's gives way to a
 * parser's, and Fastify does not tell whether the parser has one.
 */
function tooLarge({ routeOptions, server }: FastifyRequest): Failure {
  const { bodyLimit } = routeOptions
  return httpFailure(
    413,
    bodyLimit === server.initialConfig.bodyLimit
      ? 'The request body is larger than this route takes.'
      : `The request body is larger than the limit of ${bodyLimit} bytes.`
  )
}

function wrongMediaType(request: FastifyRequest, echo: boolean): Failure {
  if (hasMalformedType(request)) return httpFailure(415, MALFORMED_TYPE, { kind: 'media_type' })
  const type = mediaTypeOf(request)
  const cause =
    type === ''
      ? 'The request has a body but no Content-Type.'
      : `The media type${echo && TOKEN.test(type) ? ` ${type}` : ' of the request body'} is not supported.`
  const advice =
    type !== 'application/json' && request.server.hasContentTypeParser('application/json')
      ? ' Send JSON with Content-Type: application/json.'
      : ''
  return httpFailure(415, cause + advice, { kind: 'media_type' })
}

/** The failure for an error of a body parser. The body's own text is never part of it. */
export function unreadableBody(
  error: Fields,
  request: FastifyRequest,
  echo: boolean
): Failure | undefined {
  switch (error.code) {
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
      return malformed('The request body is empty, though its Content-Type says JSON.')
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return notJson(request, echo)
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return wrongMediaType(request, echo)
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return tooLarge(request)
    case 'FST_ERR_CTP_INVALID_CONTENT_LENGTH':
      return httpFailure(
        400,
        `The size of the request body does not match its Content-Length. ${suspect(request, echo) ?? 'It may be cut short, or not UTF-8.'}`
      )
  }
  // An app's own JSON parser, or an older Fastify's, passes on the error of JSON.parse, which
  // quotes the body.
  const isSyntaxError = error instanceof SyntaxError && (error as Fields).statusCode === 400
  const isUnparsedJson = request.body === undefined && mediaTypeOf(request).includes('json')
  return isSyntaxError && isUnparsedJson ? notJson(request, echo) : brokenUpload(error, request)
}
