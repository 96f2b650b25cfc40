import { fileURLToPath } from 'node:url'
import { gunzipSync, gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import cors from '@fastify/cors'
import formbody from '@fastify/formbody'
import jwt from '@fastify/jwt'
import multipart from '@fastify/multipart'
import rateLimit from '@fastify/rate-limit'
import sensible from '@fastify/sensible'
import fastifyStatic from '@fastify/static'
import underPressure from '@fastify/under-pressure'
import axios from 'axios'
import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import t from 'tap'
import { Agent, interceptors, request as undiciRequest } from 'undici'
import { faults, listen, mediaType, send, serve, T } from '../kit.js'

const User = T.Object({ name: T.String(), age: T.Integer({ minimum: 18 }) })

async function appWith(t, plugin, options, route) {
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(postmortemPlugin)
  await app.register(plugin, options)
  return app.post('/', { handler: async request => ({ got: request.body ?? null }), ...route })
}

function isProblem(t, response, status, code) {
  t.strictSame(
    [response.statusCode, mediaType(response), response.json().code],
    [status, 'application/problem+json', code]
  )
}

t.test('@fastify/cors', async t => {
  const app = await appWith(t, cors, { origin: true }, { schema: { body: User } })
  const headers = { origin: 'https://example.com' }
  t.match((await send(app, { body: {}, headers })).headers, {
    'access-control-allow-origin': headers.origin,
    vary: 'Origin, Accept'
  })
  t.equal(
    (await send(app, { url: '/nope', headers })).headers['access-control-allow-origin'],
    headers.origin
  )
  t.equal(
    (
      await send(app, {
        method: 'OPTIONS',
        headers: { ...headers, 'access-control-request-method': 'POST' }
      })
    ).statusCode,
    204
  )
})

t.test('@fastify/rate-limit', async t => {
  const app = await appWith(t, rateLimit, { max: 1, timeWindow: '1 day' })
  t.strictSame((await send(app)).json(), { got: null })
  const response = await send(app)
  isProblem(t, response, 429, 'too_many_requests')
  t.match(response.headers, { 'retry-after': /^\d+$/, 'x-ratelimit-remaining': '0' })
})

t.test('@fastify/jwt', async t => {
  const app = await appWith(
    t,
    jwt,
    { secret: 'a secret for this test' },
    { onRequest: request => request.jwtVerify() }
  )
  const response = await send(app, { headers: { authorization: 'Bearer canary' } })
  isProblem(t, response, 401, 'unauthorized')
  t.equal(response.headers['www-authenticate'], 'Bearer realm="api"')
  t.notMatch(response.body, /canary/)
  t.equal(
    (await send(app, { headers: { authorization: `Bearer ${app.jwt.sign({})}` } })).statusCode,
    200
  )
})

t.test('@fastify/sensible', async t => {
  const app = await appWith(
    t,
    sensible,
    {},
    {
      handler: (request, reply) =>
        request.body ? reply.notFound('No such user') : app.httpErrors.badGateway('accounts_v2')
    }
  )
  t.match((await send(app, { body: 1 })).json(), { status: 404, detail: 'No such user' })
  t.match((await send(app)).json(), { status: 502, detail: 'An unexpected error occurred.' })
})

t.test('@fastify/formbody', async t => {
  const app = await appWith(t, formbody, {}, { schema: { body: User } })
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  t.strictSame(faults(await send(app, { raw: 'age=16', headers })), [
    'name required',
    'age min_value'
  ])
  t.strictSame((await send(app, { raw: 'age=36&name=Ada', headers })).json(), {
    got: { age: 36, name: 'Ada' }
  })
})

t.test('@fastify/multipart', async t => {
  const upload = (app, content) => {
    const payload = new FormData()
    payload.set('age', '16')
    payload.set('file', new Blob([content]), 'a.txt')
    return app.inject({ method: 'POST', url: '/', payload })
  }
  for (const attachFieldsToBody of [true, 'keyValues']) {
    for (const file of [T.String(), T.Record(T.String(), T.Null())]) {
      const app = await appWith(
        t,
        multipart,
        { attachFieldsToBody, limits: { fileSize: 20 } },
        { schema: { body: T.Object({ name: T.String(), file }) } }
      )
      const response = await upload(app, 'canary')
      t.equal(faults(response)[0], 'name required')
      t.notMatch(response.body, /canary|"received":99/)
      isProblem(t, await upload(app, 'x'.repeat(50)), 413, 'content_too_large')
    }
  }
  const app = await appWith(
    t,
    multipart,
    { attachFieldsToBody: 'keyValues' },
    { handler: async request => request.body.file.toString() }
  )
  t.equal((await upload(app, 'whole')).body, 'whole')
})

t.test('@fastify/compress', async t => {
  const app = await appWith(t, compress, { threshold: 0 }, { schema: { body: User } })
  const zipped = body => ({
    raw: gzipSync(JSON.stringify(body)),
    headers: { 'content-encoding': 'gzip', 'accept-encoding': 'gzip' }
  })
  const unzip = response => JSON.parse(gunzipSync(response.rawPayload))
  t.strictSame(
    unzip(await send(app, zipped({}))).errors.map(fault => fault.field),
    ['name', 'age']
  )
  t.strictSame(unzip(await send(app, zipped({ name: 'Ada', age: 36 }))), {
    got: { name: 'Ada', age: 36 }
  })
  isProblem(
    t,
    await send(app, { raw: 'x', headers: { 'content-encoding': 'rot13' } }),
    415,
    'unsupported_media_type'
  )
  isProblem(
    t,
    await send(app, { raw: 'not gzip at all', headers: { 'content-encoding': 'gzip' } }),
    400,
    'bad_request'
  )
})

t.test('@fastify/static', async t => {
  const app = await appWith(t, fastifyStatic, {
    root: fileURLToPath(new URL('..', import.meta.url))
  })
  t.match((await app.inject('/kit.js')).body, /^\/\/ Helpers/)
  isProblem(t, await app.inject('/nope.js'), 404, 'not_found')
  const response = await app.inject({ url: '/kit.js', headers: { range: 'bytes=999999-' } })
  isProblem(t, response, 416, 'range_not_satisfiable')
  t.match(response.headers['content-range'], /^bytes \*\/\d+$/)
})

t.test('@fastify/under-pressure', async t => {
  const health = isHealthy =>
    appWith(t, underPressure, {
      healthCheck: async () => isHealthy,
      healthCheckInterval: 60_000,
      retryAfter: 7
    })
  const response = await send(await health(false))
  isProblem(t, response, 503, 'service_unavailable')
  t.equal(response.headers['retry-after'], '7')
  t.equal((await send(await health(true))).statusCode, 200)
})

t.test("an HTTP client's error is a 500, and its request stays out of the log", async t => {
  const upstream = await listen(
    t,
    Fastify().get('/', (_, reply) =>
      reply.code(401).header('set-cookie', 'accounts_v2').send('accounts_v2')
    )
  )
  const dispatcher = new Agent().compose(interceptors.responseError())
  t.teardown(() => dispatcher.close())
  const headers = { authorization: 'canary' }
  for (const handler of [
    () => axios.get(upstream, { headers, proxy: false }),
    () => undiciRequest(upstream, { headers, dispatcher })
  ]) {
    const app = serve({ handler, log: 'error' })
    const response = await send(app)
    isProblem(t, response, 500, 'internal_server_error')
    t.notMatch(response.body + JSON.stringify(response.headers), /accounts_v2/)
    t.match(app.lines, { length: 1, 0: { err: { status: 401 } } })
    t.notMatch(JSON.stringify(app.lines), /canary/)
  }
})
