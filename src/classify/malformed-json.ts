import type { FastifyRequest } from 'fastify'
import { isUtf8 } from 'node:buffer'
import type { Notice } from '../core/notice.js'
import { keptBodyOf } from '../request/raw-body.js'
import type { Fields } from '../util/values.js'
import { type Failure, noticeFailure } from './failure.js'
import { diagnoseJson, wideEncoding } from './json/diagnose.js'

// A header's value, such as a charset, may explain why a body did not decode. The answer quotes it
// only if it is a short token and `echo` is on.
const TOKEN = /^[\w.+/, -]{1,100}$/
const CHARSET = /;\s*charset\s*=\s*"?([^";\s]+)/i

export const mayName = (text: string, echo: boolean): boolean => echo && TOKEN.test(text)

export function declaredEncoding({ headers }: FastifyRequest, echo: boolean): Notice | undefined {
  const naming = (text: string): { named: string } => ({
    named: mayName(text, echo) ? ` (${text})` : ''
  })
  const encoding = headers['content-encoding']?.toString().trim().toLowerCase()
  if (encoding && encoding !== 'identity') {
    return { key: 'content_encoding', values: naming(encoding) }
  }
  const charset = CHARSET.exec(headers['content-type'] ?? '')?.[1]?.toLowerCase()
  if (charset === undefined || /^(?:utf-?8|us-ascii)$/.test(charset)) return undefined
  return { key: 'charset', values: naming(charset) }
}

export const NOT_UTF8 = 'POSTMORTEM_ERR_NOT_UTF8'

/** Matches the messages of JSON.parse and secure-json-parse. Other parsers may allow more. */
const OF_A_JSON_PARSER = /\bJSON\b|forbidden prototype property/

/** What `strictUtf8` refuses a body with. An app's own error handler may see it. */
export const notUtf8Error = (): Error =>
  Object.assign(new Error('Body is not valid UTF-8'), { code: NOT_UTF8, statusCode: 400 })

export const malformedJson = (notices: readonly Notice[]): Failure =>
  noticeFailure(400, notices, { kind: 'malformed_json', code: 'malformed_json' })

/** The bytes that the parser refused, if they were kept and it took them for plain JSON. */
function refusedBytes(error: Fields, request: FastifyRequest): Buffer | undefined {
  const body = keptBodyOf(request)
  const isPlainJson = OF_A_JSON_PARSER.test(String(error.message))
  return isPlainJson && body?.wasReadDirectly() ? body.bytes() : undefined
}

/** The failure for a body that a JSON parser has refused. Its text is never part of it. */
export function unparsedJson(error: Fields, request: FastifyRequest, echo: boolean): Failure {
  const bytes = refusedBytes(error, request)
  const declared = declaredEncoding(request, echo)
  if (declared !== undefined) {
    // A charset does no harm to a body that reads the same in UTF-8.
    const isHarmless = bytes !== undefined && isUtf8(bytes) && wideEncoding(bytes) === undefined
    if (!isHarmless) return malformedJson([{ key: 'not_json' }, declared])
  }
  const diagnosis = bytes && diagnoseJson(bytes, request.server.initialConfig)
  return malformedJson(diagnosis ?? [{ key: 'not_json_or_forbidden' }])
}
