import type { FastifyRequest } from 'fastify'
import type { Place } from '../problem/fault.js'
import type { Validator } from '../problem/validator.js'
import type { Task } from './explainer.js'

export const HTTP_PARTS = { params: 'params', query: 'querystring', headers: 'headers', body: 'body' } as const

export const taskFor = (request: FastifyRequest, place: Place, limit: number): Task =>
  ({ limit, compile: schema => request.compileValidationSchema(schema, HTTP_PARTS[place]) as Validator })
