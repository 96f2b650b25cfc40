// The plugin under a tracer, which wraps hooks, handlers and `setNotFoundHandler`.
import { fileURLToPath } from 'node:url'
import otel from '@fastify/otel'
import fastifyStatic from '@fastify/static'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor
} from '@opentelemetry/sdk-trace-base'
import Fastify from 'fastify'
import fp from 'fastify-plugin'
import plugin from 'fastify-postmortem'
import t from 'tap'
import { faults, send, T } from '../kit.js'

function tracer(options) {
  const exporter = new InMemorySpanExporter()
  const spanProcessors = [new SimpleSpanProcessor(exporter)]
  const instrumentation = new otel.FastifyOtelInstrumentation(options)
  instrumentation.setTracerProvider(new BasicTracerProvider({ spanProcessors }))
  return { instrumentation, spans: () => exporter.getFinishedSpans() }
}

const trace = app => app.register(tracer().instrumentation.plugin())

function selfAttached() {
  const { instrumentation } = tracer({ registerOnInitialization: true })
  instrumentation.enable()
  const app = Fastify()
  instrumentation.disable()
  return app
}

const TRACINGS = {
  'no tracer': {},
  'a tracer first': { before: trace },
  'a tracer last': { after: trace },
  'a tracer that attaches itself': { create: selfAttached }
}

async function startWith({ create = Fastify, before, after }, setup) {
  const app = create()
  await before?.(app)
  await setup(app)
  await after?.(app)
  return app
}

const own = (request, reply) => reply.code(404).send(`mine ${request.mark}`)
const mark = async request => {
  request.mark = 'marked'
}
// The tracer's `setNotFoundHandler` does not return the app.
function setOwn(app) {
  app.setNotFoundHandler(own)
  return app
}
function setWithHook(app) {
  app.setNotFoundHandler({ preHandler: mark }, own)
  return app
}
const asPlugin = setup => async scope => {
  await setup(scope)
}
const child = (app, setup, prefix) => app.register(asPlugin(setup), { prefix })
async function afterLoading(app, setup) {
  await app.after()
  setup(app)
}
const withGone = app => app.get('/v1/gone', (_, reply) => reply.callNotFound())

async function answersOf(app) {
  const responses = [await app.inject('/v1/nowhere'), await app.inject('/v1/gone')]
  return responses.map(({ statusCode, body }) => [statusCode, body])
}

// `add` registers the plugin, or does nothing in the bare app.
const AS_BARE = {
  'a handler before': (app, add) => add(setOwn(app)),
  'a handler after': (app, add) => afterLoading(add(app), setOwn),
  'a handler after, not awaited': (app, add) => setOwn(add(app)),
  'a handler with a hook, before': (app, add) => add(setWithHook(app)),
  'a handler with a hook, after': (app, add) => afterLoading(add(app), setWithHook),
  'a handler in a later plugin': (app, add) => add(app).register(fp(asPlugin(setWithHook))),
  'a handler in an earlier child': (app, add) => add(child(app, setOwn)),
  "a handler in an earlier child at '/'": (app, add) => add(child(app, setOwn, '/')),
  'a handler in a later child': (app, add) => child(add(app), setWithHook),
  "a handler in a later child at '/'": (app, add) => child(add(app), setOwn, '/'),
  'a handler after a child': (app, add) => afterLoading(child(app, add), setOwn),
  "a handler before a child at '/'": (app, add) => child(setOwn(app), add, '/'),
  "a handler after a child at '/'": (app, add) => afterLoading(child(app, add, '/'), setOwn),
  "both in a child at '/'": (app, add) => child(app, s => afterLoading(add(s), setOwn), '/'),
  'a later hook that refuses': (app, add) =>
    add(app).addHook('preHandler', async (_, reply) => reply.code(401).send('who?')),
  'static files with a fallback page': (app, add) =>
    add(app)
      .register(fastifyStatic, { root: fileURLToPath(new URL('..', import.meta.url)) })
      .register(async scope => {
        scope.setNotFoundHandler((_, reply) => reply.sendFile('kit.js'))
      }),
  'turned off': (app, add) => add(app, { notFound: false }),
  'turned off later': (app, add) => add(add(app), { notFound: false })
}

const register = (app, options) => app.register(plugin, options)

const OURS = {
  'at the root': register,
  'in a child': app => child(app, register),
  "in a child at '/'": app => child(app, register, '/'),
  'in a child, and then at the root': app => register(child(app, register))
}

for (const [tracing, steps] of Object.entries(TRACINGS)) {
  const start = setup => startWith(steps, setup)

  t.test(`${tracing}: the app's own 404 is as without the plugin`, async t => {
    for (const [title, setup] of Object.entries(AS_BARE)) {
      const bare = await start(app => setup(withGone(app), same => same))
      const app = await start(app => setup(withGone(app), register))
      t.strictSame(await answersOf(app), await answersOf(bare), title)
    }
  })

  t.test(`${tracing}: otherwise the plugin answers`, async t => {
    for (const [title, setup] of Object.entries(OURS)) {
      const app = await start(app => withGone(setup(app)))
      const codes = (await answersOf(app)).map(([, body]) => JSON.parse(body).code)
      t.strictSame(codes, ['not_found', 'not_found'], title)
    }
  })

  t.test(`${tracing}: under a prefix`, async t => {
    const app = await start(app => {
      child(app, register, '/shared')
      child(app, register, '/shared/')
      child(app, scope => register(setOwn(scope)), '/own')
      return child(app, scope => child(register(scope), setOwn, '/inner'), '/outer')
    })
    t.equal((await app.inject('/shared/x')).json().code, 'not_found')
    t.match((await app.inject('/own/x')).body, /^mine/)
    t.equal((await app.inject('/outer/x')).json().code, 'not_found')
    t.match((await app.inject('/outer/inner/x')).body, /^mine/)
    t.equal((await app.inject('/x')).json().error, 'Not Found')
  })

  t.test(`${tracing}: a second handler of the app's is still refused`, async t => {
    const app = await start(register)
    setOwn(app)
    t.throws(() => setOwn(app), /already set/)
  })
}

t.test('a refusal and a 404 have spans, and a body is explained as it was sent', async t => {
  const { instrumentation, spans } = tracer()
  const app = Fastify()
  await app.register(instrumentation.plugin()).register(plugin)
  app.post('/', { schema: { body: T.Object({ a: T.Integer(), b: T.Integer() }) } }, own)
  t.strictSame(faults(await send(app, { body: {} })), ['a required', 'b required'])
  t.match((await send(app, { raw: '{"a":1,}' })).json().detail, /line 1/)
  await app.inject('/nowhere')
  const requests = spans().filter(span => span.name === 'request')
  const statuses = requests.map(span => span.attributes['http.response.status_code'])
  t.strictSame(statuses, [422, 400, 404])
})
