import type { Http2Server } from 'node:http2'
import swagger from '@fastify/swagger'
import { Type } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'
import Ajv from 'ajv'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import postmortemPlugin, {
  type CompleteCatalog,
  conflict,
  extendCatalog,
  type Fault,
  type Format,
  type ProblemInfo,
  postmortemPlugin as named,
  serverOptions
} from 'fastify-postmortem'
import { de, fr } from 'fastify-postmortem/locales'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import { problemPages } from 'fastify-postmortem/pages'
import { expect, test } from 'tstyche'
import * as v from 'valibot'
import { z } from 'zod'

declare const request: FastifyRequest
declare const reply: FastifyReply
const app = Fastify()
const User = Type.Object({ email: Type.String(), age: Type.Optional(Type.Integer()) })

test('the options', () => {
  expect(named).type.toBe<typeof postmortemPlugin>()
  app.register(postmortemPlugin, {
    format: 'tree',
    locales: [de, extendCatalog(fr, { messages: { taken: 'est pris' } })],
    messages: {
      min_value: ({ params, locale }) => `${params.limit} ${locale}`,
      min_items: { one: 'one', other: 'more' }
    },
    mapError: (error, { id }) => {
      expect(error).type.toBe<unknown>()
      return conflict(id, { id })
    }
  })
  expect(app.register).type.not.toBeCallableWith(postmortemPlugin, { format: 'json' })
  expect(app.register).type.not.toBeCallableWith(postmortemPlugin, {
    mapError: async () => undefined
  })
  expect(app.get).type.toBeCallableWith('/', { config: { postmortem: { maxErrors: 1 } } }, () => '')
  expect(app.get).type.not.toBeCallableWith(
    '/',
    { config: { postmortem: { xml: true } } },
    () => ''
  )
  expect(app.register).type.toBeCallableWith(swagger, swaggerOptions({ openapi: {} }))
  expect(app.register).type.not.toBeCallableWith(problemPages, { problems: [Error] })
})

test('reply.validationError', () => {
  expect(
    reply.validationError(
      [request.validationError, { field: 'a', code: 'taken' }, { fields: { b: ['x'] } }, undefined],
      { status: 409 }
    )
  ).type.toBe<FastifyReply>()
  expect(reply.validationError).type.toBeCallableWith(new Ajv.default().errors)
  expect(reply.validationError).type.toBeCallableWith(Value.Errors(User, 1))
  expect(reply.validationError).type.toBeCallableWith(z.string().safeParse(1).error)
  expect(reply.validationError).type.toBeCallableWith(z.string().safeParse(1).error?.issues)
  expect(reply.validationError).type.toBeCallableWith(v.safeParse(v.string(), 1).issues)
  expect(reply.validationError).type.not.toBeCallableWith({ email: 'is taken' })
  expect(reply.validationError).type.not.toBeCallableWith({ field: 'a', in: 'cookie' })
})

test('request.validate', () => {
  expect(request.validate(User, request.body)).type.toBe<{
    email: string
    age?: number | undefined
  }>()
  const Tree = Type.Recursive(This =>
    Type.Object({ name: Type.String(), children: Type.Array(This) })
  )
  expect(request.validate(Tree, 1).children[0]!.name).type.toBe<string>()
  expect(request.validate(z.string(), 1)).type.toBe<string>()
  expect(request.validate({ type: 'string' }, 1)).type.toBe<unknown>()
})

test('serverOptions keeps the kind of server', () => {
  expect(Fastify(serverOptions({ http2: true })).server).type.toBe<Http2Server>()
  expect(Fastify(serverOptions({ logger: true, genReqId: raw => raw.url ?? '' })).server).type.toBe<
    typeof app.server
  >()
  expect(serverOptions).type.not.toBeCallableWith({ bodyLimit: 'large' })
})

test('onProblem', () => {
  app.register(postmortemPlugin, {
    async onProblem(info, { url }) {
      expect(info).type.toBe<ProblemInfo>()
      expect(info.faults).type.toBe<readonly Fault[]>()
      expect(info.error).type.toBe<unknown>()
      expect(url).type.toBe<string>()
    }
  })
})

test('a format and a catalog', () => {
  const format: Format = {
    name: 'mine',
    render({ faults }) {
      expect(faults).type.toBe<readonly Fault[]>()
      return { body: faults }
    }
  }
  expect(app.register).type.toBeCallableWith(postmortemPlugin, { format })
  expect<
    Omit<CompleteCatalog, 'messages'> & { messages: Omit<CompleteCatalog['messages'], 'required'> }
  >().type.not.toBeAssignableTo<CompleteCatalog>()
})
