import type { FastifyReply } from 'fastify'
import { ILLEGAL_IN_VALUE } from '../request/headers.js'
import { isObject } from '../util/values.js'
import type { ErrorResponse } from './format.js'

const NAME = /^[\w!#$%&'*+.^`|~-]+$/
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
/** A year beside another number, or a time of day. `Date.parse` alone finds a date in 'in 5'. */
const SIGN_OF_A_DATE = /\d{4}[-/]\d|\d\D{1,12}\d{4}|\d:\d\d/

/** These describe a body, so neither the abandoned one's nor an error's own go with ours. */
const OF_A_BODY = [
  'content-type',
  'content-length',
  'content-encoding',
  'content-language',
  'content-disposition',
  'transfer-encoding',
  'content-digest',
  'repr-digest',
  'content-md5',
  'digest'
]
const OF_A_SUCCESS = new Set([
  ...OF_A_BODY,
  'content-location',
  'content-range',
  'etag',
  'last-modified',
  'location',
  'expires',
  'cache-control',
  'cdn-cache-control',
  'surrogate-control'
])
const NOT_AN_ERRORS = new Set([...OF_A_BODY, 'keep-alive', 'proxy-connection', 'trailer'])

/** These are about one connection, and Node refuses to send an HTTP/2 response that has one. */
const OF_A_CONNECTION = new Set([
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade'
])

function isSendableItem(value: unknown): boolean {
  const isText = typeof value === 'string' || typeof value === 'number'
  return isText && !ILLEGAL_IN_VALUE.test(String(value))
}

const isSendable = (value: unknown): boolean => [value].flat().every(isSendableItem)

/** Whether a header that was set for a success would be untrue of the error. */
function describesSuccess(name: string, value: string): boolean {
  if (name === 'cache-control') return !/no-store|no-cache/i.test(value)
  if (name === 'content-range') return !value.includes('*/')
  return OF_A_SUCCESS.has(name)
}

/**
 * Drops what described the abandoned body, and what Node would refuse to send. Gives the `Vary`
 * that stays.
 */
function clearAbandoned(reply: FastifyReply): unknown {
  const headers = reply.getHeaders()
  for (const name in headers) {
    const value = headers[name]
    const text = String(value)
    const isLegal = value !== undefined && NAME.test(name) && !ILLEGAL_IN_VALUE.test(text)
    if (!isLegal || describesSuccess(name, text)) {
      reply.removeHeader(name)
      reply.raw.removeHeader(name)
    }
  }
  return headers.vary
}

/** Leaves the reply with headers that HTTP/2 takes, whoever has set them. */
function fitToHttp2(reply: FastifyReply): void {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (OF_A_CONNECTION.has(name)) {
      reply.removeHeader(name)
      reply.raw.removeHeader(name)
    } else if (Array.isArray(value) && name !== 'set-cookie') {
      // Node refuses a list for many names. One line with commas means the same.
      reply.header(name, value.join(', '))
    }
  }
}

function mergeVary(...values: unknown[]): string {
  const names = values
    .flatMap(value => (value === undefined ? [] : String(value).split(',')))
    .map(name => name.trim())
    .filter(name => name !== '')
  if (names.includes('*')) return '*'
  const distinct = new Map(names.map(name => [name.toLowerCase(), name]))
  return [...distinct.values()].join(', ')
}

function wholeSeconds(seconds: number): string | undefined {
  return seconds >= 0 && seconds < 1e15 ? String(Math.ceil(seconds)) : undefined
}

/** The value of `Retry-After` for a number of seconds or a date. A `Date` is a string by now. */
function retryAfter(value: unknown): string | undefined {
  if (typeof value === 'number') return wholeSeconds(value)
  if (typeof value !== 'string') return undefined
  const text = value.trim()
  if (/^\d+$/.test(text)) return text
  if (DECIMAL.test(text)) return wholeSeconds(Number(text))
  const time = SIGN_OF_A_DATE.test(text) ? Date.parse(text) : NaN
  return Number.isNaN(time) ? undefined : new Date(time).toUTCString()
}

/**
 * Reads an error's own headers, leaving out each that cannot be sent. It throws what their getters
 * throw.
 */
export function headersOf(
  headers: unknown,
  logOmission: (cause: unknown) => void
): Array<[string, unknown]> {
  if (!isObject(headers)) return []
  return Object.entries(headers).filter(([name, value]) => {
    if (value === undefined || NOT_AN_ERRORS.has(name.toLowerCase())) return false
    if (NAME.test(name) && isSendable(value)) return true
    logOmission(
      new TypeError(
        `The header ${JSON.stringify(name)} has a name or a value that HTTP does not allow`
      )
    )
    return false
  })
}

export function setHeaders(
  reply: FastifyReply,
  response: ErrorResponse,
  own: ReadonlyArray<[string, unknown]>
): void {
  let vary = clearAbandoned(reply)
  const { retry_after: wait } = response.report.extensions
  const delay = wait === undefined ? undefined : retryAfter(wait)
  if (delay !== undefined) reply.header('retry-after', delay)
  for (const [name, value] of own) {
    if (name.toLowerCase() === 'vary') vary = mergeVary(vary, value)
    else reply.header(name, value)
  }
  if (response.challenge !== undefined && !reply.hasHeader('www-authenticate')) {
    reply.header('www-authenticate', response.challenge)
  }
  if (response.language !== undefined) reply.header('content-language', response.language)
  if ((vary ?? response.vary) !== undefined) {
    reply.header('vary', vary === undefined ? response.vary : mergeVary(vary, response.vary))
  }
  reply.type(response.contentType)
  if (reply.request.raw.httpVersionMajor === 2) fitToHttp2(reply)
}
