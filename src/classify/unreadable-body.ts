import type { FastifyRequest } from 'fastify'
import type { Notice } from '../core/notice.js'
import { declaredMediaTypes, mediaTypeOf } from '../request/headers.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import { brokenUpload } from './broken-upload.js'
import { type Failure, noticeFailure } from './failure.js'
import {
  declaredEncoding,
  malformedJson,
  mayName,
  NOT_UTF8,
  unparsedJson
} from './malformed-json.js'
import { refusedUpload, senderHungUp } from './refused-upload.js'

const JSON_TYPE = 'application/json'
const FORM_TYPE = 'multipart/form-data'
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/

function hasMalformedType(request: FastifyRequest): boolean {
  if (!request.headers['content-type']?.trim()) return false
  // An older Fastify has no `request.mediaType`, and accepts a header with malformed parameters.
  const hasVerdict: boolean = 'mediaType' in request
  return hasVerdict ? request.mediaType === undefined : !MEDIA_TYPE.test(mediaTypeOf(request))
}

/**
 * The 413 names the limit only if the route has set it. The server's limit may have been overridden
 * by a parser's, and Fastify does not tell whether it was.
 */
function tooLarge({ routeOptions, server }: FastifyRequest): Failure {
  const { bodyLimit } = routeOptions
  const isServers = bodyLimit === server.initialConfig.bodyLimit
  if (isServers) return noticeFailure(413, [{ key: 'too_large' }])
  return noticeFailure(413, [{ key: 'over_limit', values: { limit: bodyLimit } }])
}

function unsupported(type: string, echo: boolean): Notice {
  if (type === '') return { key: 'no_media_type' }
  if (!mayName(type, echo)) return { key: 'unsupported_body' }
  return { key: 'unsupported_type', values: { type } }
}

/** Whether a field's schema is that of a file or of several. `isFile` leaves a binary string. */
function isOfFiles(field: unknown): boolean {
  const branches = childOf(field, 'anyOf') ?? childOf(field, 'oneOf')
  if (Array.isArray(branches)) return branches.some(isOfFiles)
  const file = childOf(field, 'items') ?? field
  return childOf(file, 'format') === 'binary' || childOf(file, 'isFile') === true
}

/** The media type of a route that names none: a form if its body has a file, and else JSON. */
function likelyType({ routeOptions, server }: FastifyRequest): string {
  const fields = childOf(routeOptions.schema?.body, 'properties')
  const hasFile = isObject(fields) && Object.values(fields).some(isOfFiles)
  return hasFile && server.hasContentTypeParser(FORM_TYPE) ? FORM_TYPE : JSON_TYPE
}

/** The media types to ask for in the place of `sent`. */
function wantedTypes(request: FastifyRequest, sent: string): string[] {
  const declared = declaredMediaTypes(request).filter(type => MEDIA_TYPE.test(type))
  const others = (declared.length > 0 ? declared : [likelyType(request)]).filter(
    type => type !== sent
  )
  const parsed = others.filter(type => request.server.hasContentTypeParser(type))
  // Fastify does not tell whether a parser that was added by a RegExp takes a type.
  return parsed.length > 0 || declared.length === 0 ? parsed : others
}

function mediaTypeNotices(request: FastifyRequest, echo: boolean): Notice[] {
  if (hasMalformedType(request)) return [{ key: 'malformed_media_type' }]
  const type = mediaTypeOf(request)
  const cause = unsupported(type, echo)
  const types = wantedTypes(request, type)
  if (types.length === 0) return [cause]
  const takesOnlyJson = types.length === 1 && types[0] === JSON_TYPE
  return [cause, takesOnlyJson ? { key: 'send_json' } : { key: 'send_type', values: { types } }]
}

/** The failure for an error of a body parser. The body's own text is never part of it. */
export function unreadableBody(
  error: Fields,
  request: FastifyRequest,
  echo: boolean
): Failure | undefined {
  switch (error.code) {
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
      return malformedJson([{ key: 'empty_json' }])
    case NOT_UTF8:
      return malformedJson([{ key: 'not_utf8' }])
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return unparsedJson(error, request, echo)
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return noticeFailure(415, mediaTypeNotices(request, echo), { kind: 'media_type' })
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return tooLarge(request)
    case 'FST_ERR_CTP_INVALID_CONTENT_LENGTH':
      return noticeFailure(400, [
        { key: 'length_mismatch' },
        declaredEncoding(request, echo) ?? { key: 'maybe_cut_short' }
      ])
  }
  // An app's own JSON parser, or an older Fastify's, passes on the error of JSON.parse, which
  // quotes the body.
  const isSyntaxError = error instanceof SyntaxError && (error as Fields).statusCode === 400
  const isUnparsedJson = request.body === undefined && mediaTypeOf(request).includes('json')
  if (isSyntaxError && isUnparsedJson) return unparsedJson(error, request, echo)
  return refusedUpload(error, echo) ?? senderHungUp(error, request) ?? brokenUpload(error, request)
}
