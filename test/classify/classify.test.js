import { Readable } from 'node:stream'
import {
  badRequest,
  conflict,
  httpError,
  Problem,
  tooManyRequests,
  unauthorized,
  validationError
} from 'fastify-postmortem'
import t from 'tap'
import { errorWith, faults, FORMATS, listen, mediaType, raise, send, serve, T } from '../kit.js'

const throwing = key => ({
  get [key]() {
    throw new Error('accounts_v2')
  }
})
const summary = response => [response.statusCode, response.json().code, response.json().detail]
const HIDDEN = [500, 'internal_server_error', 'An unexpected error occurred.']
const MESSAGE = 'table accounts_v2 is locked'

// [title, thrown value, status, code and detail]
const TABLE = [
  [
    'a Problem',
    new Problem({ status: 503, code: 'closed', detail: 'Back at noon' }),
    [503, 'closed', 'Back at noon']
  ],
  ['a Problem whose status was spoilt', Object.assign(conflict(), { status: 200 }), HIDDEN],
  [
    'an error with a 4xx',
    errorWith({ statusCode: 413, code: 'FST_X' }),
    [413, 'content_too_large', MESSAGE]
  ],
  [
    'one with a code of its own',
    errorWith({ status: 422, code: 'out_of_stock' }),
    [422, 'out_of_stock', MESSAGE]
  ],
  [
    'one with its status in a string',
    errorWith({ statusCode: '404' }),
    [404, 'not_found', MESSAGE]
  ],
  ['one with an unregistered status', errorWith({ status: 499 }), [499, 'bad_request', MESSAGE]],
  [
    'one that is not to be shown',
    errorWith({ status: 403, expose: false }),
    [403, 'forbidden', undefined]
  ],
  [
    'a plain object with a 4xx',
    { statusCode: 404, message: 'No such user' },
    [404, 'not_found', 'No such user']
  ],
  [
    'a 5xx that is to be shown',
    errorWith({ statusCode: 502, expose: true }),
    [502, 'bad_gateway', MESSAGE]
  ],
  [
    'any other 5xx',
    errorWith({ statusCode: 503, code: 'accounts_v2' }),
    [503, 'service_unavailable', HIDDEN[2]]
  ],
  ...[200, 302, 600, 404.5, '40x', NaN].map(statusCode => [
    `the status ${statusCode}`,
    errorWith({ statusCode }),
    HIDDEN
  ]),
  ...[
    'accounts_v2',
    42,
    null,
    undefined,
    Symbol('accounts_v2'),
    10n,
    ['accounts_v2'],
    throwing('statusCode'),
    Object.create(null)
  ].map((value, i) => [`non-error ${i}`, value, HIDDEN]),
  [
    'an error that cannot be read',
    Object.defineProperty(new Error(), 'message', {
      get() {
        throw new Error('accounts_v2')
      }
    }),
    HIDDEN
  ],
  ['got or ky', errorWith({ response: { statusCode: 404 }, statusCode: 404 }), HIDDEN],
  ['Elasticsearch', errorWith({ meta: { statusCode: 404 }, statusCode: 404 }), HIDDEN],
  [
    'Stripe',
    errorWith({
      type: 'StripeCardError',
      statusCode: 402,
      headers: { 'request-id': 'accounts_v2' }
    }),
    HIDDEN
  ],
  ['the AWS SDK', errorWith({ $metadata: {}, statusCode: 403 }), HIDDEN],
  [
    "an upstream's 503",
    errorWith({ status: 503, headers: new Headers({ 'retry-after': 'accounts_v2' }) }),
    HIDDEN
  ],
  ['a fetch Response', new Response('accounts_v2', { status: 401 }), HIDDEN]
]

for (const [title, value, expected] of TABLE) {
  t.test(title, async t => {
    const app = serve({
      log: 'error',
      handler: async () => {
        throw value
      }
    })
    const response = await send(app)
    t.strictSame(summary(response), expected)
    t.strictSame(
      app.lines.map(line => line.reqId),
      expected[0] >= 500 ? [response.json().requestId] : [],
      'a 5xx is logged once'
    )
    if (expected[2] !== MESSAGE) {
      t.notMatch(response.body + JSON.stringify(response.headers), /accounts_v2/)
    }
  })
}

t.test('a Problem may be returned or sent', async t => {
  for (const handler of [
    async () => conflict('Taken'),
    () => conflict('Taken'),
    (_, reply) => {
      reply.send(conflict('Taken'))
    }
  ]) {
    t.strictSame(summary(await send(serve({ handler }))), [409, 'conflict', 'Taken'])
  }
})

t.test('after reply.code(4xx), a plain Error speaks and a bug is a 500', async t => {
  const after = (error, rest) =>
    send(
      serve({
        handler: async (_, reply) => {
          reply.code(404)
          if (error) throw error
          return {}
        },
        ...rest
      })
    )
  t.strictSame(summary(await after(new Error('No such user'))), [404, 'not_found', 'No such user'])
  t.strictSame(summary(await after(new TypeError('x'))), HIDDEN)
  t.strictSame(summary(await after(errorWith({ code: 'ECONNRESET' }))), HIDDEN)
  t.strictSame(
    summary(
      await after(undefined, { schema: { response: { 404: T.Object({ name: T.String() }) } } })
    ),
    HIDDEN,
    "a serializer's error"
  )
})

t.test('errors from hooks, parsers and streams', async t => {
  const fail = async () => {
    throw errorWith()
  }
  for (const hook of [
    'onRequest',
    'preParsing',
    'preValidation',
    'preHandler',
    'preSerialization'
  ]) {
    t.strictSame(summary(await send(serve({ [hook]: fail }))), HIDDEN, hook)
  }
  t.strictSame(
    summary(
      await send(serve({ setup: app => app.addContentTypeParser('a/b', fail) }), {
        raw: 'x',
        headers: { 'content-type': 'a/b' }
      })
    ),
    HIDDEN
  )
  const handler = (_, reply) =>
    reply
      .header('content-encoding', 'gzip')
      .header('content-length', 9)
      .send(
        new Readable({
          read() {
            this.destroy(errorWith())
          }
        })
      )
  const response = await fetch(await listen(t, serve({ handler })), { method: 'POST' })
  t.strictSame([response.status, (await response.json()).code], HIDDEN.slice(0, 2))
})

t.test('an error after the headers are out breaks the connection, and is logged', async t => {
  const app = serve({
    log: 'error',
    handler: async (_, reply) => {
      reply.raw.write('half')
      throw errorWith()
    }
  })
  await t.rejects(fetch(await listen(t, app), { method: 'POST' }).then(response => response.text()))
  t.strictSame(
    app.lines.map(line => line.msg),
    [MESSAGE]
  )
})

t.test('mapError', async t => {
  const mapError = (error, request) =>
    error?.code === '23505'
      ? validationError({ field: request.method, code: 'taken' })
      : error === 'gone'
        ? httpError(410)
        : undefined
  const map = (value, options = { mapError }) => raise(() => value, { options })
  t.strictSame(faults(await map(errorWith({ code: '23505', statusCode: 400 }))), ['POST taken'])
  t.equal((await map('gone')).statusCode, 410)
  t.strictSame(summary(await map(errorWith())), HIDDEN)
  t.equal(
    (await map(badRequest(), { mapError: () => conflict() })).statusCode,
    400,
    'it is not asked about a Problem'
  )
  t.equal(
    (await send(serve({ options: { mapError: () => conflict() } }), { raw: '{' })).statusCode,
    409,
    'but about a parse error'
  )
  for (const [broken, logged] of [
    [
      () => {
        throw new Error('oops')
      },
      /oops/
    ],
    [() => ({ status: 409 }), /must return a Problem/],
    [() => Promise.reject(new Error()), /must return a Problem/]
  ]) {
    const app = serve({
      log: 'error',
      options: { mapError: broken },
      handler: async () => {
        throw errorWith()
      }
    })
    t.strictSame(summary(await send(app)), HIDDEN)
    t.match(app.lines, { length: 1, 0: { err: { message: logged }, during: { message: MESSAGE } } })
  }
})

t.test('debug shows the cause in every format, and only when asked', async t => {
  for (const format of FORMATS) {
    t.match((await raise(errorWith, { options: { format, debug: true } })).json().debug, {
      message: MESSAGE,
      stack: /classify\.test|kit\.js/
    })
  }
  t.strictSame((await raise(() => ({ a: 1 }), { options: { debug: true } })).json().debug, {
    message: '{ a: 1 }'
  })
  t.equal((await raise(conflict, { options: { debug: true } })).json().debug, undefined)
})

t.test('headers', async t => {
  const headersOf = async (make, set = {}) =>
    (
      await send(
        serve({
          handler: async (_, reply) => {
            reply.headers(set)
            throw make()
          }
        })
      )
    ).headers
  t.equal((await headersOf(unauthorized))['www-authenticate'], 'Bearer realm="api"')
  t.equal(
    (await headersOf(() => errorWith({ status: 401, headers: { 'WWW-Authenticate': 'Basic' } })))[
      'www-authenticate'
    ],
    'Basic'
  )
  for (const [wait, sent] of [
    [1.2, '2'],
    ['7', '7'],
    [new Date(0), 'Thu, 01 Jan 1970 00:00:00 GMT'],
    ['soon\r\nx: y', undefined],
    [-1, undefined],
    [{}, undefined]
  ]) {
    t.equal(
      (await headersOf(() => tooManyRequests('Slow down', { retry_after: wait })))['retry-after'],
      sent
    )
  }
  t.match(
    await headersOf(() =>
      errorWith({ status: 503, headers: { 'Retry-After': 5, 'set-cookie': 'a=b' } })
    ),
    { 'retry-after': '5', 'set-cookie': undefined }
  )

  const kept = { 'set-cookie': 'a=b', 'x-ratelimit-limit': '9', 'access-control-allow-origin': '*' }
  const gone = {
    etag: '"1"',
    'cache-control': 'max-age=60',
    'content-disposition': 'attachment',
    'content-encoding': 'gzip',
    location: '/1',
    'x-bad': 'a\nb'
  }
  const headers = await headersOf(
    () =>
      new Problem({
        status: 409,
        headers: {
          vary: 'Cookie',
          'x-own': ['1', '2'],
          'x-split': 'a\r\nb: c',
          'content-type': 'text/html'
        }
      }),
    { ...kept, ...gone, vary: 'Origin' }
  )
  t.match(headers, {
    ...kept,
    vary: 'Origin, Cookie, Accept',
    'x-own': ['1', '2'],
    'content-type': /^application\/problem\+json/
  })
  t.strictSame(
    [...Object.keys(gone), 'x-split', 'b'].filter(name => name in headers),
    []
  )
  t.equal((await headersOf(conflict, { 'cache-control': 'no-store' }))['cache-control'], 'no-store')
})

t.test(
  "a route's response schema, serializer and preSerialization hook leave the body alone",
  async t => {
    const response = await send(
      serve({
        schema: { response: { default: T.Object({ other: T.String() }) } },
        preSerialization: async () => ({}),
        handler: async (_, reply) => {
          reply.serializer(() => 'spoilt')
          throw conflict('Taken')
        }
      })
    )
    t.strictSame(summary(response), [409, 'conflict', 'Taken'])
  }
)

t.test(
  'whatever an extension or a header holds, the answer is whole and the log has the cause',
  async t => {
    const loop = { id: 1 }
    loop.self = loop
    const extensions = {
      big: 10n,
      loop,
      set: new Set([1]),
      map: new Map([['a', NaN]]),
      fn() {},
      bad: throwing('x'),
      odd: {
        toJSON() {
          throw new Error()
        }
      }
    }
    const app = serve({
      log: 'error',
      handler: async () => {
        throw new Problem({ status: 409, extensions, headers: throwing('x') })
      }
    })
    t.hasStrict((await send(app)).json(), {
      status: 409,
      big: '10',
      loop: { id: 1, self: undefined },
      set: [1],
      map: { a: null },
      fn: undefined,
      bad: {},
      odd: undefined
    })
    t.match(app.lines, { length: 1, 0: { err: { message: /holds itself/ } } })
  }
)

t.test('a format that fails gives a 500, in that format where it can', async t => {
  const failing = {
    throws: () => {
      throw errorWith()
    },
    'returns nothing': () => undefined,
    'has no body': () => ({}),
    'has a function for a body': () => ({ body() {} }),
    'has a wrong status': () => ({ body: {}, status: 200 }),
    'has a wrong media type': () => ({ body: {}, mediaType: 'a\r\nb' })
  }
  for (const [title, render] of Object.entries(failing)) {
    const app = serve({
      log: 'error',
      options: { format: { name: 'mine', render } },
      handler: async () => conflict()
    })
    const response = await send(app)
    t.strictSame(
      [...summary(response), mediaType(response), app.lines.length],
      [...HIDDEN, 'application/problem+json', 1],
      title
    )
  }
  const render = ({ code, faults }) => ({
    body: { code, first: code === 'conflict' ? faults[0].field : 1n }
  })
  t.strictSame((await raise(conflict, { options: { format: { name: 'mine', render } } })).json(), {
    code: 'internal_server_error',
    first: '1'
  })
})

t.test("an app's own handler in a child scope passes errors on by rethrowing", async t => {
  const seen = []
  const setup = app => {
    app.addHook('onError', async (_request, _reply, error) => {
      seen.push(error.status ?? error.statusCode)
    })
    app.register(async child => {
      child.setErrorHandler(async error => {
        throw error
      })
      child.post(
        '/child',
        { schema: { body: T.Object({ a: T.Null(), b: T.Null() }) } },
        async () => {
          throw { status: 409 }
        }
      )
    })
  }
  const app = serve({ setup })
  t.strictSame(faults(await send(app, { url: '/child', body: {} })), ['a required', 'b required'])
  t.strictSame(summary(await send(app, { url: '/child', body: { a: null, b: null } })), [
    409,
    'conflict',
    undefined
  ])
  t.strictSame(seen, [400, 409])
})
