import auth from '@fastify/auth'
import { Value } from '@sinclair/typebox/value'
import { conflict, formats } from 'fastify-postmortem'
import { jwtVerify, SignJWT } from 'jose'
import jwt from 'jsonwebtoken'
import t from 'tap'
import { errorWith, FORMATS, listen, raise, send, serve, T } from '../kit.js'

class LibraryError extends Error {}
const MESSAGE = 'table accounts_v2 is locked'
const refused = errorWith({ code: 'ECONNREFUSED' })
const upstream = errorWith({ isAxiosError: true, status: 404 })

// [title, the reply's status, the error, the answer's status, whether the message is sent]
const AFTER_A_STATUS = [
  ['a plain Error', 401, errorWith(), 401, true],
  ['a subclass', 401, new LibraryError(MESSAGE), 401, false],
  ['an error with a code', 403, errorWith({ code: 'EXPIRED' }), 403, false],
  ['a plain Error after a 5xx', 503, errorWith(), 503, false],
  ['an error with a status of its own', 401, errorWith({ status: 409 }), 409, true],
  ['a TypeError', 401, new TypeError(MESSAGE), 500, false],
  ['a SyntaxError', 401, new SyntaxError(MESSAGE), 500, false],
  ['a URIError', 400, new URIError(MESSAGE), 500, false],
  ['a TypeError after a 5xx', 502, new TypeError(MESSAGE), 502, false],
  ['a system error', 401, refused, 500, false],
  ['a failed look-up', 401, errorWith({ code: 'EAI_AGAIN' }), 500, false],
  ['a timeout', 401, new DOMException(MESSAGE, 'TimeoutError'), 500, false],
  ["an upstream's error", 401, upstream, 500, false],
  ["an upstream's error after a 5xx", 502, upstream, 502, false],
  ['an error after a success status', 201, errorWith(), 500, false]
]

for (const [title, set, error, status, speaks] of AFTER_A_STATUS) {
  t.test(`after reply.code(${set}): ${title}`, async t => {
    const throwing = async (_, reply) => {
      reply.code(set)
      throw error
    }
    const sending = (_, reply) => {
      reply.code(set).send(error)
    }
    for (const handler of [throwing, sending]) {
      const app = serve({ handler, log: 'info' })
      const response = await send(app)
      t.strictSame(
        [response.statusCode, response.body.includes(MESSAGE), response.json().reason],
        [status, speaks, undefined]
      )
      if (!speaks) t.match(JSON.stringify(app.lines), MESSAGE, 'the log has the message')
    }
  })
}

t.test('an expired or malformed token under @fastify/auth is a 401', async t => {
  const secret = 'a key of thirty-two characters..'
  const key = new TextEncoder().encode(secret)
  const broken = jwt.sign({}, secret).replace(/\..*\./, `.${btoa('{x}')}.`)
  const libraries = [
    [broken, token => jwt.verify(token, secret)],
    [jwt.sign({}, secret, { expiresIn: -1 }), token => jwt.verify(token, secret)],
    [
      await new SignJWT({}).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(1).sign(key),
      token => jwtVerify(token, key)
    ]
  ]
  for (const [token, verify] of libraries) {
    const app = serve({ setup: app => app.register(auth) })
    await app.after()
    app.get(
      '/me',
      { preHandler: app.auth([async request => verify(request.headers.authorization)]) },
      async () => 'me'
    )
    const response = await app.inject({ url: '/me', headers: { authorization: token } })
    t.strictSame(
      [response.statusCode, response.json().code, response.json().detail],
      [401, 'unauthorized', undefined]
    )
  }
})

t.test("a foreign error's own code is its reason", async t => {
  const taken = () => errorWith({ statusCode: 409, code: 'SEAT_TAKEN' })
  for (const format of FORMATS.filter(name => name !== 'fastify')) {
    const body = (await raise(taken, { options: { format } })).json()
    t.equal(body.reason, 'SEAT_TAKEN', format)
    t.ok(Value.Check(formats[format].schema, body))
    t.equal(formats[format].errorSchema().schema.properties.reason.type, 'string')
  }
  const format = {
    name: 'mine',
    render: ({ code, reason, original }) => ({ body: { code, reason, original } })
  }
  t.strictSame((await raise(taken, { options: { format } })).json(), {
    code: 'conflict',
    reason: 'SEAT_TAKEN'
  })
  t.ok(
    Value.Check(formats['problem-details'].schema, conflict('Taken', { reason: 7 }).toJSON()),
    "a problem's own extension may be anything"
  )
})

t.test('what has no reason', async t => {
  const errors = [
    { statusCode: 409, code: 'seat_taken' },
    { statusCode: 409, code: 7 },
    { statusCode: 409, code: 'X', expose: false },
    { statusCode: 503, code: 'X' }
  ]
  for (const members of errors) t.notOk('reason' in (await raise(() => errorWith(members))).json())
  t.notOk('reason' in (await send(serve(), { raw: '{' })).json())
  t.notOk('reason' in (await send(serve({ schema: { body: T.Null() } }), { body: {} })).json())
})

t.test("a status that a route's formatter chose is kept", async t => {
  const schemaErrorFormatter = () => errorWith({ statusCode: 409 })
  const response = await send(serve({ schema: { body: T.Object({}) }, schemaErrorFormatter }), {
    body: 1
  })
  t.match(response.json(), { status: 409, errors: [{ code: 'invalid_type' }] })
})

t.test("an error that holds the incoming request is the app's own", async t => {
  const handler = async request => {
    throw errorWith({ statusCode: 404, request: request.raw })
  }
  const origin = await listen(t, serve({ handler }))
  t.equal((await fetch(origin, { method: 'POST' })).status, 404)
})
