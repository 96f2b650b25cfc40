// What the plugin relies on though Fastify does not document it, as docs/architecture.md lists it.
// The first tests ask bare Fastify, so that one fails by name when Fastify changes. The others take
// a fact away, and show that the plugin falls back.
import { PassThrough, Readable } from 'node:stream'
import Fastify, { LogController } from 'fastify'
import plugin, { serverOptions } from 'fastify-postmortem'
import t from 'tap'
import { faults, send, serve, T } from '../kit.js'

const ok = async () => 'ok'
const schema = { body: T.Object({ a: T.Integer(), b: T.Integer() }) }
const BOTH = ['a required', 'b required']

const flagOf = app =>
  Object.getOwnPropertySymbols(app).find(key => key.description === 'fastify.canSetNotFoundHandler')

/** What `read` returns for a request to a route of bare Fastify. */
async function readInHandler(read, route, request = { body: { a: 1, b: 2 } }) {
  let result
  const app = Fastify().post('/', { schema, ...route }, async request => {
    result = read(request)
    return 'ok'
  })
  await send(app, request)
  return result
}

t.test("a flag guards the not-found handler, and the root's can be replaced", async t => {
  const app = Fastify()
  const flag = flagOf(app)
  t.equal(app[flag], true)
  app.setNotFoundHandler(async () => 'first')
  t.equal(app[flag], false)
  app[flag] = true
  app.setNotFoundHandler(async () => 'second')
  t.equal((await app.inject('/')).body, 'second')
})

t.test("a child's prototype is its parent, which lists it", async t => {
  const app = Fastify()
  const key = Object.getOwnPropertySymbols(app).find(key => key.description === 'fastify.children')
  await app.register(async child => {
    t.equal(app[key][0], child)
    t.equal(Object.getPrototypeOf(child), app)
  })
  t.equal(Object.getPrototypeOf(app).register, undefined)
})

t.test('only an error handler that was set has a bound name', async t => {
  t.notMatch(Fastify().errorHandler.name, /^bound /)
  t.match(Fastify().setErrorHandler(ok).errorHandler.name, /^bound /)
})

t.test("Ajv's validators carry schemaEnv, and only such get a value's surroundings", async t => {
  t.ok(await readInHandler(request => request.getValidationFunction('body').schemaEnv))
  const contexts = []
  for (const members of [{}, { schemaEnv: {} }]) {
    const validator = (_data, context) => contexts.push(context) > 0
    await readInHandler(ok, { validatorCompiler: () => Object.assign(validator, members) })
  }
  t.equal(contexts[0], undefined)
  t.equal(contexts[1].parentDataProperty, 'body')
})

t.test('compileValidationSchema takes the URL from an heir of the request', async t => {
  const validatorCompiler = ({ url }) => Object.assign(() => true, { url })
  const compile = request =>
    Object.create(request, { url: { value: '/aside' } }).compileValidationSchema({}, 'body')
  t.equal((await readInHandler(compile, { validatorCompiler })).url, '/aside')
})

t.test('a body with a schema for each media type has a validator for each', async t => {
  const body = { content: { 'application/json': { schema: schema.body } } }
  const read = request => request.getValidationFunction('body')
  t.type((await readInHandler(read, { schema: { body } }))['application/json'], 'function')
})

t.test('parts are validated in the order params, body, query, headers', async t => {
  const order = []
  const part = { type: 'object' }
  await readInHandler(ok, {
    schema: { headers: part, querystring: part, body: part, params: part },
    validatorCompiler:
      ({ httpPart }) =>
      () =>
        order.push(httpPart) > 0
  })
  t.strictSame(order, ['params', 'body', 'querystring', 'headers'])
})

t.test("a route's config is one object, which no other route has", async t => {
  const seen = []
  const app = Fastify()
  const options = { config: {} }
  const handler = async request => seen.push(request.routeOptions.config)
  app.get('/a', options, handler).get('/b', options, handler)
  for (const url of ['/a', '/a', '/b']) await app.inject(url)
  t.equal(seen[0], seen[1])
  t.not(seen[0], seen[2])
})

t.test("the body's reader goes through emit, and leaves the stream flowing", async t => {
  const chunks = []
  const stream = Readable.from([Buffer.from('{"a":1,"b":2}')])
  stream.emit = function (event, ...args) {
    if (event === 'data') chunks.push(String(args[0]))
    return Readable.prototype.emit.call(this, event, ...args)
  }
  await readInHandler(ok, { preParsing: async () => stream })
  t.strictSame(chunks, ['{"a":1,"b":2}'])
  t.strictSame([stream.readableFlowing, stream.listenerCount('data')], [true, 0])
})

t.test("the JSON parser's error names JSON", async t => {
  const response = await send(Fastify().post('/', ok), { raw: '{' })
  t.match(response.json().message, /\bJSON\b/)
})

t.test("findRoute takes a request's URL, and reads constraints by name", async t => {
  const app = Fastify().get('/users/:id', { constraints: { version: '1.0.0' } }, ok)
  await app.ready()
  const constraints = new Proxy({}, { get: (_, name) => (name === 'version' ? '1.x' : undefined) })
  t.same(app.findRoute({ method: 'GET', url: '/users/7?a=1', constraints }).params, { id: '7' })
})

t.test("without the flag, the 404 stays Fastify's and the app may set its own", async t => {
  const lines = []
  const stream = { write: line => lines.push(JSON.parse(line).msg) }
  for (const hasOwn of [false, true]) {
    const app = Fastify({ logger: { level: 'warn', stream } })
    delete app[flagOf(app)]
    await app.register(plugin)
    if (hasOwn) app.setNotFoundHandler(async () => ({ error: 'mine' }))
    t.equal((await app.inject('/')).json().error, hasOwn ? 'mine' : 'Not Found')
  }
  t.match(lines, [/leaves unknown paths to Fastify/, /leaves unknown paths to Fastify/])
})

t.test('a stream whose emit cannot be replaced is still parsed and explained', async t => {
  const app = Fastify().addHook('preParsing', async (_request, _reply, payload) =>
    Object.defineProperty(payload.pipe(new PassThrough()), 'emit', { value: payload.emit })
  )
  app.register(plugin).post('/', { schema }, ok)
  t.equal((await send(app, { body: { a: 1, b: 2 } })).body, 'ok')
  t.strictSame(faults(await send(app, { body: {} })), BOTH)
  t.notMatch((await send(app, { raw: '{' })).json().detail, /empty|line/)
})

t.test("if nothing can be compiled aside, the validator's own fault is told", async t => {
  const onRequest = async request => {
    Object.defineProperty(request, 'compileValidationSchema', { value: undefined })
  }
  const response = await send(serve({ schema, onRequest }), { body: {} })
  t.match([response.statusCode, faults(response)], [422, ['a required']])
})

t.test('if findRoute throws, the answer is a 404', async t => {
  const app = serve({ options: { methodNotAllowed: true }, log: 'error' })
  app.findRoute = () => {
    throw new Error('changed')
  }
  t.equal((await app.inject('/')).json().code, 'not_found')
  t.match(app.lines, [{ err: { message: 'changed' } }])
})

t.test("serverOptions() passes options on beside the app's logger factories", async t => {
  const tagged = tag =>
    function (logger, bindings, options, raw) {
      return logger.child({ ...bindings, tag: [tag, raw.url, typeof this.inject] }, options)
    }
  const logController = new LogController({ disableRequestLogging: true })
  for (const tag of ['given', 'set']) {
    const options = serverOptions({ logController, childLoggerFactory: tagged('given') })
    const app = serve({
      server: options,
      log: 'info',
      schema,
      setup: app => tag === 'set' && app.setChildLoggerFactory(tagged('set')),
      onRequest: async request => request.log.info('seen')
    })
    await send(app, { body: {} })
    t.strictSame(
      app.lines.map(line => [line.msg, line.tag]),
      [['seen', [tag, '/', 'function']]]
    )
    t.equal(options.routerOptions, undefined)
  }
})
