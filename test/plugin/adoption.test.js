// The plugin in an app that has handlers, loaders and logs of its own.
import { mkdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import rateLimit from '@fastify/rate-limit'
import { buildSync } from 'esbuild'
import Fastify, { LogController } from 'fastify'
import plugin, { conflict, serverOptions, validationError } from 'fastify-postmortem'
import t from 'tap'
import { errorWith, faults, raise, send, serve, T } from '../kit.js'

const own = (_request, reply) => reply.code(404).send('mine')
const ownErrors = (_error, _request, reply) => reply.code(500).send('mine')
const child = (app, setup, prefix) =>
  app.register(
    async scope => {
      await setup(scope)
    },
    { prefix }
  )
const inChild = (app, options, prefix) =>
  child(app, scope => scope.register(plugin, options), prefix)
const FASTAPI = { format: 'fastapi' }

function logged(options = {}, wrap = serverOptions) {
  const lines = []
  const stream = { write: line => lines.push(JSON.parse(line)) }
  const app = Fastify(wrap({ ...options, logger: { ...options.logger, stream } }))
  return Object.assign(app, { lines })
}

function authorOf({ body }) {
  if (body === 'mine') return 'app'
  return { type: 'plugin', detail: 'fastapi', message: 'fastify' }[Object.keys(JSON.parse(body))[0]]
}

const NOT_FOUND = [
  ['alone', 'plugin', app => app.register(plugin)],
  ['set before', 'app', app => app.setNotFoundHandler(own).register(plugin)],
  ['set after', 'app', app => app.register(plugin).after(() => app.setNotFoundHandler(own))],
  ['set after, not awaited', 'app', app => app.register(plugin).setNotFoundHandler(own)],
  ['set in a child', 'app', app => child(app.register(plugin), s => s.setNotFoundHandler(own))],
  ['set before a child', 'app', app => inChild(app.setNotFoundHandler(own))],
  ["set before a child at '/'", 'app', app => inChild(app.setNotFoundHandler(own), {}, '/')],
  ['set after a child', 'app', app => inChild(app).after(() => app.setNotFoundHandler(own))],
  ['a child alone', 'fastapi', app => inChild(app, FASTAPI)],
  ["a child at '/' alone", 'fastapi', app => inChild(app, FASTAPI, '/')],
  ['a child after the root', 'plugin', app => inChild(app.register(plugin), FASTAPI)],
  ["a child at '/' after the root", 'plugin', app => inChild(app.register(plugin), FASTAPI, '/')],
  ['a child before the root', 'plugin', app => inChild(app, FASTAPI).register(plugin)],
  ['two children', 'plugin', app => inChild(inChild(app), FASTAPI)],
  ['a prefixed child', 'fastapi', app => inChild(app.register(plugin), FASTAPI, '/v1')],
  ['twice', 'fastapi', app => app.register(plugin).register(plugin, FASTAPI)],
  ['turned off', 'fastify', app => app.register(plugin, { notFound: false })],
  ['turned off later', 'fastify', app => app.register(plugin).register(plugin, { notFound: false })]
]

for (const [title, author, setup] of NOT_FOUND) {
  t.test(`who answers an unknown path: ${title}`, async t => {
    const app = Fastify()
    await setup(app)
    t.equal(authorOf(await app.inject('/v1/nowhere')), author)
  })
}

t.test("the app's not-found handler keeps its rate limit, and callNotFound reaches it", async t => {
  const app = Fastify()
  await app.register(plugin).register(rateLimit, { global: false, max: 2, timeWindow: '1 day' })
  app.get('/gone', (_, reply) => reply.callNotFound())
  app.setNotFoundHandler({ preHandler: app.rateLimit() }, own)
  t.equal((await app.inject('/gone')).body, 'mine')
  t.equal((await app.inject('/nowhere')).body, 'mine')
  t.match((await app.inject('/nowhere')).json(), { status: 429, code: 'too_many_requests' })
})

t.test('hooks run for an unknown path', async t => {
  const hooks = ['onRequest', 'preValidation', 'preHandler', 'onSend']
  const ran = []
  const app = serve()
  for (const name of hooks) {
    app.addHook(name, async () => {
      ran.push(name)
    })
  }
  t.equal(authorOf(await app.inject('/nowhere')), 'plugin')
  t.strictSame(ran, hooks)
})

const REPLACES = /replaces the error handler.*child scope/
const WARNINGS = [
  ['a plain app', [], app => inChild(app.register(plugin).register(plugin))],
  [
    'a handler in a child',
    [],
    app => child(app.register(plugin), s => s.setErrorHandler(ownErrors))
  ],
  ['a handler before', [REPLACES], app => app.setErrorHandler(ownErrors).register(plugin)],
  ['not awaited', [REPLACES], app => app.register(plugin).setErrorHandler(ownErrors)],
  ['above two children', [REPLACES], app => inChild(inChild(app.setErrorHandler(ownErrors)))],
  [
    'a handler after',
    [/error handler replaced/],
    app => app.register(plugin).after(() => app.setErrorHandler(ownErrors))
  ],
  [
    'no override',
    [/allowErrorHandlerOverride/],
    app => app.setErrorHandler(ownErrors).register(plugin),
    { allowErrorHandlerOverride: false }
  ],
  [
    'no override, no handler',
    [],
    app => inChild(app.register(plugin).register(plugin)),
    { allowErrorHandlerOverride: false }
  ],
  [
    'a formatter',
    [/schemaErrorFormatter/],
    app => inChild(app.register(plugin)),
    { schemaErrorFormatter: () => new Error('mine') }
  ]
]

for (const [title, expected, setup, options] of WARNINGS) {
  t.test(`start-up warnings: ${title}`, async t => {
    const app = logged(options)
    await setup(app)
    await app.ready()
    const warnings = app.lines.filter(line => line.level === 40).map(line => line.msg)
    t.equal(warnings.length, expected.length)
    t.match(warnings, expected)
  })
}

t.test("a loader hands on the server's options, in a child scope", async t => {
  const options = serverOptions({ bodyLimit: 100, logController: new LogController() })
  const app = Fastify(options)
  child(app, scope => {
    scope.register(plugin, { ...options, skipOverride: false, ...FASTAPI })
    inChild(scope, { format: 'tree' })
    scope.get('/users/:id', own)
  })
  t.equal(authorOf(await app.inject('/users/%E0%A4')), 'fastapi')
  await t.rejects(
    serve({ options: { ...options, fromat: 'tree' } }).ready(),
    /did you mean 'format'/
  )
})

const pair = T.Object({ a: T.Integer(), b: T.Integer() })
const extra = { field: 'c', code: 'taken' }
const FORMATTERS = [
  [errors => validationError(errors), ['query:a required', 'query:b required']],
  [
    errors => validationError([...errors, extra]),
    ['query:a required', 'query:b required', 'query:c taken']
  ],
  [errors => validationError(errors.map(error => ({ ...error }))), ['query:a required']],
  [() => validationError(extra), ['query:c taken']]
]

t.test("a route's schemaErrorFormatter returns a validationError", async t => {
  const handler = (request, reply) => reply.validationError([request.validationError])
  for (const [schemaErrorFormatter, expected] of FORMATTERS) {
    for (const attachValidation of [false, true]) {
      const app = serve({
        schema: { querystring: pair },
        schemaErrorFormatter,
        attachValidation,
        handler
      })
      t.strictSame(faults(await send(app)), expected)
    }
  }
})

async function errorLines(logger) {
  const app = logged({ logger: { level: 'error', ...logger } }).register(plugin)
  app.get('/', async () => {
    throw errorWith({ statusCode: 503 })
  })
  t.equal((await app.inject('/?a=1')).json().status, 503)
  return app.lines
}

t.test("a 5xx's line has req and res, through the app's serializers and redact", async t => {
  const err = { message: /locked/ }
  t.match(await errorLines(), [{ req: { url: '/?a=1' }, res: { statusCode: 503 }, err }])
  t.match(await errorLines({ redact: ['req.url'] }), [{ req: { url: '[Redacted]' } }])
  t.match(await errorLines({ serializers: { req: ({ method }) => method } }), [{ req: 'GET' }])
  t.match(
    await errorLines({
      serializers: {
        res: () => {
          throw new Error('no')
        }
      }
    }),
    [{ err }]
  )
})

t.test('disableRequestLogging silences a 4xx', async t => {
  const isQuiet = request => request.url === '/quiet'
  for (const [disableRequestLogging, count] of [
    [false, 2],
    [true, 0],
    [isQuiet, 1]
  ]) {
    const logController = new LogController({ disableRequestLogging })
    for (const app of [
      logged({ disableRequestLogging }, given => given),
      logged({ logController })
    ]) {
      await app.register(plugin).inject('/quiet')
      await app.inject('/loud')
      t.equal(app.lines.filter(line => line.problem).length, count)
    }
  }
})

t.test('onProblem hears of each answer once', async t => {
  const heard = []
  const onProblem = info => heard.push(info)
  const error = errorWith({ code: '23505' })
  await raise(() => error, { options: { onProblem, mapError: () => conflict() } })
  await send(serve({ options: { onProblem } }), { url: '/nowhere' })
  const body = T.Object({ password: T.String({ minLength: 9 }) })
  const route = { schema: { body }, config: { postmortem: { onProblem } } }
  await send(serve({ options: { onProblem: t.fail }, ...route }), { body: { password: 'canary' } })

  t.strictSame(
    heard.map(({ status, code, faults }) => [status, code, faults.length]),
    [
      [409, 'conflict', 0],
      [404, 'not_found', 0],
      [422, 'validation_error', 1]
    ]
  )
  t.equal(heard[0].error, error)
  t.equal(heard[1].error, undefined)
  t.notMatch(JSON.stringify(heard[2].faults), 'canary')
})

t.test('onProblem cannot spoil or delay the answer', async t => {
  const fail = () => {
    throw new Error('down')
  }
  for (const [onProblem, count] of [
    [fail, 1],
    [async () => fail(), 1],
    [() => new Promise(() => {}), 0]
  ]) {
    const app = serve({ options: { onProblem }, log: 'error' })
    t.equal((await app.inject('/nowhere')).json().code, 'not_found')
    t.equal(app.lines.filter(line => line.err.message === 'down').length, count)
  }
  await t.rejects(serve({ options: { onProblem: 1 } }).ready(), /'onProblem' must be a function/)
})

t.test('Envelope works in an ESM bundle that leaves TypeBox out', async t => {
  const folder = fileURLToPath(new URL('../../.tap/bundle/', import.meta.url))
  mkdirSync(folder, { recursive: true })
  buildSync({
    stdin: { contents: "export { Envelope } from 'fastify-postmortem'", resolveDir: folder },
    outfile: `${folder}app.mjs`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'error',
    external: ['fastify', 'fastify-plugin', '@sinclair/typebox']
  })
  const { Envelope } = await import('../../.tap/bundle/app.mjs')
  t.strictSame(Envelope(T.String()).required, ['success', 'data'])
})

t.test("a library's message that a 4xx keeps out is in its log line", async t => {
  const app = serve({
    log: 'info',
    handler: (_, reply) => reply.code(401).send(errorWith({ code: 'E_LIB' }))
  })
  t.notMatch((await send(app)).body, 'locked')
  t.match(
    app.lines.filter(line => line.problem),
    [{ level: 30, problem: { status: 401 }, err: { message: /locked/ } }]
  )
})
