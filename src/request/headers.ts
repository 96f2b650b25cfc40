import type { FastifyRequest } from 'fastify'
import type { IncomingHttpHeaders } from 'node:http'
import { childOf, isObject } from '../util/values.js'

/**
 * The request's headers, with those that a closed header schema has stripped put back. A header
 * that is still there stays as the app's hooks have left it.
 */
export function sentHeaders({ headers, raw }: FastifyRequest): IncomingHttpHeaders {
  const stripped = new Map<string, string>()
  const lines = raw.rawHeaders ?? []
  for (let i = 0; i < lines.length; i += 2) {
    const name = lines[i]!.toLowerCase()
    if (Object.hasOwn(headers, name)) continue
    const earlier = stripped.get(name)
    const value = String(lines[i + 1])
    stripped.set(name, earlier === undefined ? value : `${earlier}, ${value}`)
  }
  return stripped.size === 0 ? headers : { ...headers, ...Object.fromEntries(stripped) }
}

/** A character that Node refuses to send in a header's value. */
export const ILLEGAL_IN_VALUE = /[^\t\x20-\x7E\x80-\xFF]/

const withoutParameters = (type: string): string =>
  type === 'application/json' ? type : type.split(';', 1)[0]!.trim().toLowerCase()

export const mediaTypeOf = (request: Pick<FastifyRequest, 'headers'>): string =>
  withoutParameters(request.headers['content-type'] ?? '')

export const isMultipart = (request: FastifyRequest): boolean =>
  mediaTypeOf(request).startsWith('multipart/')

/** The media types that a route names in its body's `content`, or else in `consumes`. */
export function declaredMediaTypes({ routeOptions: { schema } }: FastifyRequest): string[] {
  const content = childOf(childOf(schema, 'body'), 'content')
  const declared = isObject(content) ? Object.keys(content) : childOf(schema, 'consumes')
  if (!Array.isArray(declared)) return []
  return [...new Set(declared.filter(type => typeof type === 'string').map(withoutParameters))]
}

/** Clients and proxies send these by themselves. */
export const USUAL_HEADERS: ReadonlySet<string> = new Set([
  'accept',
  'accept-encoding',
  'accept-language',
  'authorization',
  'connection',
  'content-length',
  'content-type',
  'cookie',
  'date',
  'expect',
  'forwarded',
  'from',
  'host',
  'origin',
  'pragma',
  'priority',
  'range',
  'referer',
  'upgrade',
  'user-agent',
  'via'
])
