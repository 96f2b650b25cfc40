import { once } from 'node:events'
import http2 from 'node:http2'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import cors from '@fastify/cors'
import Fastify from 'fastify'
import postmortemPlugin, { notFound, serverOptions } from 'fastify-postmortem'
import t from 'tap'
import { listen, mediaType, send, serve, T } from '../kit.js'

const ok = async () => 'ok'

async function exchange(origin, request) {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(origin).port) })
  socket.write(request)
  const [head, body] = (await text(socket)).split('\r\n\r\n')
  return {
    status: Number(head.slice(9, 12)),
    length: Number(/content-length: (\d+)/i.exec(head)[1]),
    body
  }
}

t.test('an unknown route', async t => {
  t.strictSame((await send(serve(), { url: '/nope?a=1' })).json(), {
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
    detail: 'Nothing was found at this path.',
    instance: '/nope',
    code: 'not_found'
  })
  t.equal(
    (await send(serve(), { method: 'GET' })).statusCode,
    404,
    'another method is a 404 unless asked'
  )
})

t.test("the app's own not-found handler", async t => {
  const own = (_, reply) => reply.code(404).send('mine')
  const before = Fastify().setNotFoundHandler(own)
  await before.register(postmortemPlugin)
  t.equal((await before.inject('/')).body, 'mine')
  const after = Fastify()
  await after.register(postmortemPlugin, { notFound: false })
  t.equal((await after.setNotFoundHandler(own).inject('/')).body, 'mine')
})

t.test('405, beside wildcard and CORS routes', async t => {
  const setup = app => {
    app.register(cors)
    app.get('/*', (_, reply) => reply.callNotFound())
    app.get('/files/*', ok)
    app.put('/users/:id', ok).get('/users/:id', (_, reply) => reply.callNotFound())
    app.post('/reset/:token', ok)
    app.post('/v2', { constraints: { version: '2.0.0' } }, ok)
  }
  const app = serve({ options: { methodNotAllowed: true }, setup })
  const answer = async (method, url, headers) => {
    const response = await app.inject({ method, url, headers })
    return [response.statusCode, response.headers.allow, response.json().instance]
  }
  t.strictSame(await answer('DELETE', '/users/1?a=b'), [405, 'GET, HEAD, PUT', '/users/1'])
  t.strictSame(await answer('DELETE', '/nope/a'), [404, undefined, '/nope/a'])
  t.strictSame(await answer('DELETE', '/files/a/b'), [405, 'GET, HEAD', '/files/a/b'])
  t.strictSame(await answer('GET', '/users/1'), [404, undefined, '/users/1'])
  t.strictSame(await answer('GET', '/reset/canary'), [405, 'POST', undefined])
  t.strictSame(await answer('PUT', '/v2', { 'accept-version': '2.x' }), [405, 'POST', '/v2'])
})

t.test('a HEAD request gets the headers of the GET', async t => {
  const origin = await listen(t, serve({ method: 'GET', handler: async () => notFound('Gone') }))
  const [head, get] = await Promise.all(
    ['HEAD', 'GET'].map(method =>
      exchange(origin, `${method} / HTTP/1.1\r\nhost: a\r\nconnection: close\r\n\r\n`)
    )
  )
  t.strictSame(head, { status: 404, length: get.body.length, body: '' })
})

t.test('HTTP/2', async t => {
  const app = serve({
    server: serverOptions({ http2: true }),
    schema: { body: T.Object({ a: T.Null(), b: T.Null() }) }
  })
  const session = http2.connect(await listen(t, app))
  async function answer(path, body) {
    const stream = session
      .request({
        ':method': 'POST',
        ':path': path,
        ...(body && { 'content-type': 'application/json' })
      })
      .end(body)
    const [headers] = await once(stream, 'response')
    const { code, errors = [] } = JSON.parse(await text(stream))
    return [headers[':status'], code, ...errors.map(fault => fault.field)]
  }
  t.strictSame(await answer('/', '{}'), [422, 'validation_error', 'a', 'b'])
  t.strictSame(await answer('/'), [422, 'validation_error', ''])
  t.strictSame(await answer('/', '{'), [400, 'malformed_json'])
  t.strictSame(await answer('/nope'), [404, 'not_found'])
  session.close()
})

t.test('serverOptions answers what never reaches a route, in the format of the root', async t => {
  const start = options =>
    listen(
      t,
      serve({
        server: serverOptions(options),
        options: { format: 'postmortem' },
        method: 'GET',
        url: '/:id'
      })
    )
  // Only the request that never ends meets a timeout, so a slow machine cannot fail the others.
  const patient = await start({})
  const impatient = await start({
    http: { connectionsCheckingInterval: 20, headersTimeout: 400, requestTimeout: 400 },
    requestTimeout: 400
  })
  const get = (path, header = '') =>
    `GET ${path} HTTP/1.1\r\nhost: a\r\nconnection: close\r\n${header}\r\n`
  const cases = [
    [get('/%E0%A4canary'), 400, 'bad_request', /malformed/],
    [get(`/${'canary'.repeat(50)}`), 414, 'uri_too_long', /too long/],
    ['canary\r\n\r\n', 400, 'bad_request', /not valid HTTP/],
    [
      get('/1', `x: ${'canary'.repeat(3000)}\r\n`),
      431,
      'request_header_fields_too_large',
      /too large/
    ],
    ['GET /1 HTTP/1.1\r\n', 408, 'request_timeout', /in time/]
  ]
  for (const [request, status, error, message] of cases) {
    const response = await exchange(status === 408 ? impatient : patient, request)
    t.match(
      { ...response, ...JSON.parse(response.body) },
      { status, error, message, length: Buffer.byteLength(response.body) }
    )
    t.notMatch(response.body, /canary/)
  }
})

t.test("serverOptions keeps the app's own options, and works without the plugin", async t => {
  const own = {
    frameworkErrors: (_error, _request, reply) => reply.code(400).send('mine'),
    bodyLimit: 5
  }
  const app = Fastify(serverOptions(own)).get('/:id', ok)
  t.strictSame(
    [(await app.inject('/%E0')).body, app.initialConfig.bodyLimit, Object.keys(own).length],
    ['mine', 5, 2]
  )
  t.equal(
    mediaType(await Fastify(serverOptions()).get('/:id', ok).inject('/%E0')),
    'application/problem+json'
  )
})
