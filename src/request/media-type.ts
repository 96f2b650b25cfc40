import type { FastifyRequest } from 'fastify'
import { childOf, isObject } from '../util/values.js'

const withoutParameters = (type: string): string => type.split(';', 1)[0]!.trim().toLowerCase()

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
