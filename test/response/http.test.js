import { get } from 'node:http'
import { Readable } from 'node:stream'
import { json } from 'node:stream/consumers'
import { httpError, tooManyRequests } from 'fastify-postmortem'
import t from 'tap'
import { listen, raise, send, serve } from '../kit.js'

const ok = async () => 'ok'
const gone = async () => httpError(410)

/** Sends `path` as the request's target, untouched, to the app at `origin`. */
async function ask(origin, path) {
  const response = await new Promise((resolve, reject) => {
    get(origin, { path, agent: false }, resolve).on('error', reject)
  })
  return json(response)
}

t.test('a 413 names only a limit that is sure to apply', async t => {
  // [the server's limit, the parser's, the route's, the number in the answer]
  const limits = [
    [100, undefined, undefined, undefined],
    [1000, 10, undefined, undefined],
    [100, 10, undefined, undefined],
    [100, 200, undefined, undefined],
    [100, undefined, 50, '50'],
    [100, 10, 300, '300']
  ]
  const text = JSON.stringify('x'.repeat(500))
  for (const [server, parser, route, named] of limits) {
    const options = { parseAs: 'string', bodyLimit: parser }
    const setup = app => parser && app.addContentTypeParser('application/json', options, ok)
    const app = serve({ server: { bodyLimit: server }, setup, bodyLimit: route })
    for (const raw of [text, Readable.from([text])]) {
      const { status, detail } = (await send(app, { raw })).json()
      t.strictSame([status, /\d+/.exec(detail)?.[0]], [413, named])
    }
  }
})

t.test('a malformed Content-Type is told from an unsupported one', async t => {
  const app = serve()
  const answer = async type =>
    (await send(app, { raw: '{}', headers: { 'content-type': type } })).json()
  const malformed = [
    'application/json; charset',
    'json',
    'a/b, a/b',
    '; a=b',
    'text/csv; a="b',
    'a/'
  ]
  for (const type of malformed) t.match(await answer(type), { status: 415, detail: /is malformed/ })
  for (const type of ['text/csv', 'text/csv; a="b;c";', 'a/b!']) {
    t.match(await answer(type), { status: 415, detail: /is not supported/ })
  }
})

t.test('Retry-After', async t => {
  const date = 'Wed, 02 Jan 2030 03:04:05 GMT'
  const table = [
    ['1.5', '2'],
    [' 2 ', '2'],
    [0.2, '1'],
    ['.5', '1'],
    ['1e3', '1000'],
    [0, '0'],
    ['+3', '3'],
    [date, date],
    ['2030-01-02T03:04:05Z', date],
    [new Date(date), date],
    ['-1'],
    ['-1.5'],
    ['1e99'],
    [''],
    ['in 5'],
    ['1,5'],
    ['0x10'],
    [NaN],
    [true]
  ]
  for (const [wait, sent] of table) {
    const { headers } = await raise(() => tooManyRequests('Slow down', { retry_after: wait }))
    t.equal(headers['retry-after'], sent, String(wait))
  }
})

function strategy(more) {
  return {
    name: 'tenant',
    storage: () => new Map(),
    validate() {},
    deriveConstraint: request => request.headers.tenant,
    ...more
  }
}

async function allowed(app, headers, method = 'DELETE') {
  return (await app.inject({ method, url: '/a', headers })).headers.allow
}

t.test('Allow follows the version and the host', async t => {
  const setup = app => {
    app.get('/a', { constraints: { version: '1.0.0' } }, ok)
    app.put('/a', { constraints: { host: 'one.test' } }, ok)
    app.post('/a', ok)
  }
  const app = serve({ options: { methodNotAllowed: true }, setup })
  t.equal(await allowed(app, {}), 'POST')
  t.equal(await allowed(app, {}, 'HEAD'), 'POST')
  t.equal(await allowed(app, { host: 'one.test' }), 'PUT, POST')
  t.equal(await allowed(app, { 'accept-version': '1.x' }), 'GET, HEAD')
  t.equal(await allowed(app, { 'accept-version': '2.x' }), undefined)

  const unversioned = serve({ options: { methodNotAllowed: true }, url: '/a' })
  t.equal(await allowed(unversioned, { 'accept-version': '2.x' }), 'POST')
})

t.test("Allow follows an app's own constraint, or names only what is sure", async t => {
  const deriveConstraint = (request, _, done) => done(null, request.headers.tenant)
  // [the strategy, whether the constructor has it, Allow for the tenants 'one' and 'two']
  const table = [
    [strategy(), true, 'PUT, POST', 'POST'],
    [strategy({ mustMatchWhenDerived: true }), true, 'PUT', undefined],
    [strategy({ deriveConstraint }), true, 'POST', 'POST'],
    [strategy(), false, 'POST', 'POST'],
    [strategy({ mustMatchWhenDerived: true }), false, undefined, undefined]
  ]
  for (const [tenant, inConstructor, ...expected] of table) {
    const setup = app => {
      if (!inConstructor) app.addConstraintStrategy(tenant)
      app.put('/a', { constraints: { tenant: 'one' } }, ok)
    }
    const server = inConstructor ? { routerOptions: { constraints: { tenant } } } : {}
    const app = serve({ options: { methodNotAllowed: true }, server, setup, url: '/a' })
    const answers = [await allowed(app, { tenant: 'one' }), await allowed(app, { tenant: 'two' })]
    t.strictSame(answers, expected)
  }
})

t.test('instance is a path on this host, whatever the target', async t => {
  const app = serve({ options: { methodNotAllowed: true }, url: '/*' })
  const origin = await listen(t, app)
  const table = [
    ['//other.test/x', '//other.test/x'],
    ['///other.test', '///other.test'],
    ['/\\other.test/x', '/%5Cother.test/x'],
    ['http://other.test/x?a=b', '/x'],
    ['HTTPS://ada:pw@other.test:8//more.test/x', '//more.test/x'],
    ['http://other.test?a=/b', '/'],
    ['*', '/*']
  ]
  for (const [target, path] of table) {
    const { status, instance } = await ask(origin, target)
    t.strictSame([status, new URL(instance, origin).href], [404, origin + path], target)
  }
})

t.test("a route's pattern stands in without its regexes", async t => {
  // [the pattern, the path, instance]
  const table = [
    ['/a/:token(^\\d+$)', '/a/12', '/a/:token'],
    ['/a/:token(^(?:a|(b|c))\\)$)/b', '/a/b)/b', '/a/:token/b'],
    ['/a/:token(^\\d+)x:id(^\\d+).png', '/a/12x3.png', '/a/:tokenx:id.png'],
    ['/a/:token?', '/a/12', '/a/:token'],
    ['/a(b)::c/:token', '/a(b):c/12', '/a(b):c/:token'],
    ['/ä/:token', '/%C3%A4/12', '/%C3%A4/:token'],
    ['/a/:id(^(?:token|\\d)$)', '/a/7', '/a/7']
  ]
  for (const [url, path, instance] of table) {
    const app = serve({ url, handler: gone })
    t.match((await send(app, { url: path })).json(), { status: 410, instance }, url)
  }
  const quiet = serve({ options: { echo: false }, url: '*', handler: gone })
  t.equal((await send(quiet, { url: '/a' })).json().instance, '/*')
})
