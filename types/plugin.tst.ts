import type { Http2Server } from 'node:http2'
import swagger from '@fastify/swagger'
import type { TypeBoxTypeProvider as Provider5 } from '@fastify/type-provider-typebox'
import { type TObject, Type } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'
import Ajv from 'ajv'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import postmortemPlugin, {
  type CompleteCatalog,
  conflict,
  defineProblem,
  Envelope,
  extendCatalog,
  type Fault,
  type Format,
  type ProblemInfo,
  postmortemPlugin as named,
  serverOptions,
  success,
  validField
} from 'fastify-postmortem'
import { de, fr } from 'fastify-postmortem/locales'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import { problemPages } from 'fastify-postmortem/pages'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { expect, test } from 'tstyche'
import type { TypeBoxTypeProvider as Provider6 } from 'type-provider-typebox-6'
import Type1, { type Static } from 'typebox'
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

const Account = Type1.Object({ email: Type1.String(), age: Type1.Optional(Type1.Integer()) })

test("request.validate gives typebox 1's own static type", () => {
  const Kinds = Type1.Object({
    users: Type1.Array(Account),
    fixed: Type1.Readonly(Type1.Boolean()),
    both: Type1.Readonly(Type1.Optional(Type1.Number())),
    choice: Type1.Union([Type1.Literal('a'), Type1.Null()]),
    listed: Type1.Enum(['x', 'y']),
    pair: Type1.Tuple([Type1.String(), Type1.Number()]),
    byName: Type1.Record(Type1.String(), Type1.Number()),
    byNumber: Type1.Record(Type1.Number(), Type1.String()),
    frozen: Type1.Immutable(Type1.Array(Type1.String())),
    date: Type1.Unsafe<Date>({ type: 'string' }),
    open: Type1.Unknown(),
    part: Type1.Partial(Account),
    refined: Type1.Refine(Type1.String(), text => text !== ''),
    decoded: Type1.Decode(Type1.String(), text => text.length),
    size: Type1.TemplateLiteral('${1|2}-${"px"}'),
    id: Type1.TemplateLiteral('id-${number}-${string}')
  })
  expect(request.validate(Kinds, 1)).type.toBe<Static<typeof Kinds>>()
  const Both = Type1.Intersect([Account, Type1.Object({ id: Type1.Integer() })])
  expect(request.validate(Both, 1)).type.toBe<Static<typeof Both>>()
})

test('recursive schemas of typebox 1', () => {
  const Node = Type1.Object({ name: Type1.String(), children: Type1.Array(Type1.Ref('Node')) })
  const tree = request.validate(Type1.Cyclic({ Node }, 'Node'), 1)
  expect(tree.children[0]!.children[0]!.name).type.toBe<string>()
  const List = Type1.Object({ id: Type1.Number(), next: Type1.Optional(Type1.This()) })
  expect(request.validate(List, 1).next!.next!.id).type.toBe<number>()
  const Nested = Type1.Union([Type1.Number(), Type1.Array(Type1.Ref('Nested'))])
  const nested = request.validate(Type1.Cyclic({ Nested }, 'Nested'), 1)
  expect(nested).type.toBeAssignableFrom([1, [2]])
  expect(nested).type.not.toBeAssignableFrom(['a'])
})

test('a schema of a generic function', () => {
  const read = <Schema extends TObject>(schema: Schema) => request.validate(schema, 1)
  expect(read(Type.Object({ id: Type.Number() }))).type.toBe<{ id: number }>()
  const wrap = <Schema extends Type1.TSchema>(schema: Schema) => Envelope(schema)
  expect(request.validate(wrap(Account), 1).data).type.toBe<Static<typeof Account>>()
  expect(Envelope).type.not.toBeCallableWith(z.string())
  const define = <Schema extends Type1.TObject>(extensions: Schema) =>
    defineProblem({ code: 'a', status: 409, title: 'A', extensions })
  expect(define(Account)).type.not.toBeConstructableWith({ email: 1 })
})

test('defineProblem with typebox 1', () => {
  const Taken = defineProblem({
    code: 'taken',
    status: 409,
    title: 'Taken',
    extensions: Account,
    detail: ({ email }) => email.toLowerCase()
  })
  expect(new Taken({ email: 'a' }).extensions).type.toBe<Static<typeof Account>>()
  expect(Taken).type.not.toBeConstructableWith({ email: 1 })
  expect(Taken).type.not.toBeConstructableWith()
  expect(defineProblem).type.not.toBeCallableWith({
    code: 'a',
    status: 409,
    title: 'A',
    extensions: Type1.String()
  })
})

test('Envelope and validField under type provider 6', () => {
  const response = { 200: Envelope(Type1.Unsafe<Date>({})) }
  expect<Static<(typeof response)[200]>>().type.toBe<{ success: true; data: Date }>()
  const body = Type1.Object({
    users: Type1.Array(Account),
    'a.b': Type1.Tuple([Type1.Null(), Account])
  })
  Fastify()
    .withTypeProvider<Provider6>()
    .post('/', { schema: { body, response } }, (request, reply) => {
      const index: number = Date.now()
      expect(validField(request, 'users[0].email')).type.toBe<string | undefined>()
      expect(validField(request, 'users.0.age')).type.toBe<number | undefined>()
      expect(validField(request, `users[${index}].email`)).type.toBe<string | undefined>()
      expect(validField(request, '["a.b"][1].email')).type.toBe<string | undefined>()
      expect(validField(request, '')).type.toBe<Static<typeof body> | undefined>()
      expect(validField(request, 'users.length')).type.toBe<unknown>()
      expect(validField(request, String(index))).type.toBe<unknown>()
      expect(reply.send).type.toBeCallableWith(success(new Date()))
      expect(reply.send).type.not.toBeCallableWith(success(1))
    })
})

test('validField under other providers, and none', () => {
  const body = Type.Object({ to: Type.Optional(Type.Object({ n: Type.Number() })) })
  Fastify({ http2: true })
    .withTypeProvider<Provider5>()
    .post('/', { schema: { body } }, request => {
      expect(validField(request, 'to.n')).type.toBe<number | undefined>()
    })
  Fastify()
    .withTypeProvider<ZodTypeProvider>()
    .post('/', { schema: { body: z.object({ at: z.coerce.date() }) } }, request => {
      expect(validField(request, 'at')).type.toBe<Date | undefined>()
    })
  expect(validField(request, 'email')).type.toBe<unknown>()
  expect(validField).type.not.toBeCallableWith({ email: 'a' }, 'email')
})
