import type { FastifyRequest } from 'fastify'

export const mediaTypeOf = (request: FastifyRequest): string =>
  request.headers['content-type']?.split(';', 1)[0]!.trim().toLowerCase() ?? ''
