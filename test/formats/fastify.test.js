// The same requests go to an app with the plugin and to one without.
import cors from '@fastify/cors'
import rateLimit from '@fastify/rate-limit'
import sensible from '@fastify/sensible'
import Fastify from 'fastify'
import postmortemPlugin, { conflict, serverOptions, validationError } from 'fastify-postmortem'
import { parseProblem } from 'fastify-postmortem/client'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import * as v from 'valibot'
import { z } from 'zod'
import { errorWith, faults, raise, send, serve, T } from '../kit.js'
import { standard } from '../validators.js'

const options = { format: 'fastify' }
const User = T.Object({ name: T.String(), age: T.Integer({ minimum: 18 }) })
const throwing = (make, status) => ({
  async handler(_, reply) {
    if (status !== undefined) reply.code(status)
    throw make()
  }
})
class LibraryError extends Error {}

async function both({ server = {}, setup, ...route }, request) {
  const apps = [Fastify(server), Fastify(serverOptions(server)).register(postmortemPlugin, options)]
  for (const app of apps) {
    await app.register(cors)
    await setup?.(app)
    app.route({ method: 'POST', url: '/', handler: async () => ({}), ...route })
  }
  return [await send(apps[0], request), await send(apps[1], request)]
}

// [route, request]
const SAME = {
  'a valid request': [{ schema: { body: User } }, { body: { name: 'Ada', age: '36' } }],
  'a missing field': [{ schema: { body: User } }, { body: { age: 1 } }],
  'a bad query': [{ schema: { querystring: User } }, { url: '/?name=a&age=x' }],
  'a bad header': [
    { schema: { headers: T.Object({ 'x-n': T.Integer({ minimum: 5 }) }) } },
    { headers: { 'x-n': '2' } }
  ],
  'a missing body': [{ schema: { body: User } }, {}],
  'a short secret': [
    { schema: { body: T.Object({ secret: T.String({ minLength: 9 }) }) } },
    { body: { secret: 'secret' } }
  ],
  "a secret's bound": [
    { schema: { body: T.Object({ pin: T.Integer({ minimum: 1000 }) }) } },
    { body: { pin: 12 } }
  ],
  'a union': [
    {
      schema: {
        body: T.Object({ a: T.Union([...'abcdefghijkl'].map(letter => T.Literal(letter))) })
      }
    },
    { body: { a: 'z' } }
  ],
  'a pattern': [
    { schema: { body: T.Object({ a: T.String({ pattern: '^[a-z]{2}=$' }) }) } },
    { body: { a: '!' } }
  ],
  "Zod's issues": [
    {
      validatorCompiler: zodCompiler,
      schema: { body: z.object({ a: z.string(), b: z.number() }) }
    },
    { body: {} }
  ],
  "a route's formatter": [
    {
      schema: { body: User },
      schemaErrorFormatter: () => errorWith({ statusCode: 422, code: 'BAD' })
    },
    { body: {} }
  ],
  "the server's formatter": [
    {
      schema: { body: User },
      server: { schemaErrorFormatter: () => new Error('Check your input') }
    },
    { body: {} }
  ],
  'an unknown route': [{}, { url: '/nowhere?page=2' }],
  callNotFound: [{ handler: (_, reply) => reply.callNotFound() }, {}],
  'an empty body': [{}, { raw: '' }],
  'malformed JSON': [{}, { raw: '{' }],
  'an oversized body': [{ server: { bodyLimit: 5 } }, { body: 'x'.repeat(9) }],
  'a wrong media type': [{}, { raw: 'x', headers: { 'content-type': 'a/b' } }],
  'an error with a status': [throwing(() => errorWith({ statusCode: 422 })), {}],
  'one with a code and headers': [
    throwing(() => errorWith({ statusCode: 409, code: 'SEAT_TAKEN', headers: { 'x-seat': '4A' } })),
    {}
  ],
  'one with a numeric code and no message': [
    throwing(() => errorWith({ status: 499, code: 7 }, '')),
    {}
  ],
  'a plain object': [throwing(() => ({ statusCode: 429, message: 'Slow down', wait: 3 })), {}],
  'a plain Error after a status': [throwing(errorWith, 404), {}],
  "a library's error after a status": [
    throwing(() => Object.assign(new LibraryError('jwt expired'), { code: 'ERR_JWT' }), 403),
    {}
  ],
  'a problem without extensions': [throwing(() => conflict('Taken')), {}],
  "@fastify/sensible's error": [
    { setup: app => app.register(sensible), handler: (_, reply) => reply.gone('Moved') },
    {}
  ],
  'a rate limit': [{ setup: app => app.register(rateLimit, { max: 0 }) }, {}]
}

for (const [title, [route, request]] of Object.entries(SAME)) {
  t.test(`as bare Fastify: ${title}`, async t => {
    const [bare, ours] = (await both(route, request)).map(response => {
      const headers = { ...response.headers, date: undefined, 'content-length': undefined }
      return {
        status: response.statusCode,
        headers,
        body: { ...response.json(), errors: undefined }
      }
    })
    t.strictSame(ours, bare)
  })
}

t.test('as bare Fastify: what never reaches a route', async t => {
  for (const url of ['/%E0%A4', `/${'x'.repeat(101)}`]) {
    const [bare, ours] = await both({ url: '/:id' }, { url })
    t.strictSame([ours.statusCode, ours.json()], [bare.statusCode, bare.json()])
  }
})

t.test('a validation failure adds every fault, which the client reads', async t => {
  const [, response] = await both({ schema: { body: User } }, { body: { age: 1 } })
  t.strictSame(faults(response), ['name required', 'age min_value'])
  t.match(parseProblem(response.body), {
    status: 400,
    title: 'Bad Request',
    code: 'FST_ERR_VALIDATION',
    errors: [{ field: 'name' }, { field: 'age' }]
  })
  t.match((await raise(() => validationError({ field: 'a' }), { options })).json(), {
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    message: 'The request has 1 error.'
  })
  t.match(
    (
      await raise(() => validationError({ field: 'a' }, { status: 409, code: 'stale' }), {
        options
      })
    ).json(),
    { statusCode: 409, code: 'stale' }
  )
})

t.test('a 5xx has the fixed message, and a problem its extensions', async t => {
  const bodyOf = async make => (await raise(make, { options })).json()
  t.strictSame(await bodyOf(() => errorWith({ code: 'ER_LOCK' })), {
    statusCode: 500,
    error: 'Internal Server Error',
    message: 'An unexpected error occurred.'
  })
  t.strictSame(await bodyOf(() => errorWith({ statusCode: 403, code: 'X', expose: false })), {
    statusCode: 403,
    error: 'Forbidden',
    message: 'Forbidden'
  })
  t.strictSame(await bodyOf(() => conflict('Taken', { seat: '4A', message: 1, error: 2 })), {
    statusCode: 409,
    code: 'conflict',
    error: 'Conflict',
    message: 'Taken',
    seat: '4A'
  })
})

const jsonParser = (_, text, done) => {
  try {
    done(null, JSON.parse(text))
  } catch (error) {
    done(Object.assign(error, { statusCode: 400 }))
  }
}

const OVERRULED = {
  "a header's pattern": [
    { schema: { headers: T.Object({ authorization: T.String({ pattern: '^canary$' }) }) } },
    { headers: { authorization: 'x' } }
  ],
  'a key': [{ schema: { body: T.Record(T.String(), T.Null()) } }, { body: { 'token=canary': 1 } }],
  "a header's value": [
    { validatorCompiler: standard, schema: { headers: v.object({ 'x-n': v.number() }) } },
    { headers: { 'x-n': 'canary' } }
  ],
  'a query': [{}, { url: '/nowhere?token=canary' }],
  "a library's message": [
    throwing(() => new LibraryError('bad token canary123'), 401),
    { headers: { authorization: 'Bearer canary123' } }
  ],
  "a parser's message": [
    {
      setup: app => app.addContentTypeParser('application/json', { parseAs: 'string' }, jsonParser)
    },
    { raw: 'canary' }
  ]
}

for (const [title, [route, request]] of Object.entries(OVERRULED)) {
  t.test(`the gate overrules ${title}`, async t => {
    const [bare, ours] = await both(route, request)
    t.match(bare.body, /canary/)
    t.notMatch(ours.body, /canary/)
    t.equal(ours.statusCode, bare.statusCode)
    t.type(ours.json().message, 'string')
  })
}

t.test('validationStatus wins over the status that Fastify chose', async t => {
  const app = serve({ options: { ...options, validationStatus: 422 }, schema: { body: User } })
  t.match((await send(app, { body: {} })).json(), {
    statusCode: 422,
    error: 'Unprocessable Entity'
  })
})
