import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import t from 'tap'
import { errorsOf, faults, mediaType, messages, post, send, serve, T } from '../kit.js'

const User = T.Object({ name: T.String({ minLength: 3 }), age: T.Integer({ minimum: 18 }) })
const BAD = { name: 'x', age: 1 }
const route = (app, url, config) =>
  app.post(url, { schema: { body: User }, config }, async () => 'ok')

const WRONG = [
  [{ format: 'json' }, /'format' must be one of 'problem-details'.*'tree'.*not 'json'/],
  [{ format: { name: 'x' } }, /'format'.*render/],
  [{ maxErors: 1 }, /unknown plugin option 'maxErors'; did you mean 'maxErrors'\?/],
  [{ problems: [] }, /unknown plugin option 'problems'\. The options are: format/],
  [{ maxErrors: 0 }, /'maxErrors' must be a whole number of 1 or more/],
  [{ validationStatus: 200 }, /'validationStatus'.*400 to 599/],
  [{ validationCode: '' }, /'validationCode'/],
  [{ echo: 'no' }, /'echo' must be true or false/],
  [{ xml: true }, /'xml'.*'negotiate', 'always', 'never'/],
  [{ secretFields: 'ssn' }, /'secretFields' must be a list/],
  [{ messages: { required: 1 } }, /'messages'/],
  [{ mapError: async () => {} }, /'mapError' must be a synchronous function/],
  [{ locales: ['de'] }, /'locales' must be a list of catalogs/],
  [{ locales: [{ locale: 'not a tag' }] }, /'locales'/],
  [{ defaultLocale: 'de' }, /'defaultLocale' must be one of 'en'/],
  [{ typeBase: 1 }, /'typeBase'/],
  [{ format: 'tree', envelope: true }, /'envelope' must be false with the format 'tree'/]
]
for (const [options, message] of WRONG) {
  t.test(`start-up fails with ${message}`, t => t.rejects(serve({ options }).ready(), message))
}

t.test("undefined, and register's own options, are let through", async t => {
  t.equal(
    (await post(User, BAD, { options: { format: undefined, logLevel: 'warn' } })).statusCode,
    422
  )
})

t.test("a route's wrong option fails at start-up where the plugin was awaited", async t => {
  const app = Fastify()
  await app.register(postmortemPlugin)
  t.throws(
    () => route(app, '/a', { postmortem: { typeBase: '/x/' } }),
    /on POST \/a: unknown route option 'typeBase'/
  )
  t.throws(() => route(app, '/b', { postmortem: 'tree' }), /must be an object/)
})

t.test('and is otherwise logged once and ignored', async t => {
  const app = serve({
    schema: { body: User },
    config: { postmortem: { format: 'tree', maxErrors: -1 } },
    log: 'error'
  })
  await send(app, { body: BAD })
  t.strictSame(faults(await send(app, { body: BAD })), ['name min_length', 'age min_value'])
  t.strictSame(
    app.lines.map(line => /ignored.*'maxErrors'/.test(line.msg)),
    [true]
  )
})

t.test('scopes and routes inherit; messages merge and secretFields add', async t => {
  const app = Fastify()
  app.register(postmortemPlugin, {
    validationStatus: 400,
    messages: { min_length: 'short', min_value: 'small' },
    secretFields: ['name']
  })
  app.register(async sibling => route(sibling, '/sibling'))
  app.register(async child => {
    child.register(postmortemPlugin, {
      validationCode: 'bad_input',
      messages: { min_value: 'young' },
      secretFields: []
    })
    route(child, '/child')
    route(child, '/route', { postmortem: { secretFields: ['age'], groupByField: true } })
  })
  const answer = async url => {
    const response = await send(app, { url, body: BAD })
    return [
      response.statusCode,
      response.json().type,
      ...errorsOf(response).map(fault => `${fault.detail} ${fault.received}`)
    ]
  }
  t.strictSame(await answer('/sibling'), [
    400,
    '/problems/validation-error',
    'short undefined',
    'small 1'
  ])
  t.strictSame(await answer('/child'), [400, '/problems/bad-input', 'short undefined', 'young 1'])
  t.strictSame(await answer('/route'), [
    400,
    '/problems/bad-input',
    'young undefined',
    'short undefined'
  ])
})

t.test('sibling scopes each have their own registration', async t => {
  const app = Fastify()
  for (const format of ['tree', 'fastapi']) {
    app.register(
      async child => {
        await child.register(postmortemPlugin, { format })
        route(child, '/')
      },
      { prefix: `/${format}` }
    )
  }
  t.strictSame(Object.keys((await send(app, { url: '/tree', body: BAD })).json()), ['name', 'age'])
  t.strictSame((await send(app, { url: '/fastapi/nope' })).json(), {
    detail: 'Nothing was found at this path.'
  })
})

t.test('a second registration in one scope adds to the first', async t => {
  const setup = app => app.register(postmortemPlugin, { messages: { min_value: 'young' } })
  t.strictSame(
    messages(await post(User, BAD, { options: { messages: { min_length: 'short' } }, setup })),
    ['short', 'young']
  )
})

t.test('groupByField sorts indices as numbers', async t => {
  const schema = T.Object({ z: T.Null(), rows: T.Array(T.Null(), { maxItems: 1 }) })
  const rows = Object.assign(Array(11).fill(null), { 2: {}, 10: {} })
  t.strictSame(faults(await post(schema, { rows }, { options: { groupByField: true } })), [
    'rows max_items',
    'rows[2] invalid_type',
    'rows[10] invalid_type',
    'z required'
  ])
})

t.test('envelope, timestamp and typeBase', async t => {
  const options = { envelope: true, timestamp: true, typeBase: 'https://example.com/p/' }
  const response = await post(User, BAD, { options, headers: { accept: 'application/xml' } })
  t.equal(mediaType(response), 'application/json')
  t.match(response.json(), {
    success: false,
    error: {
      type: 'https://example.com/p/validation-error',
      timestamp: /^\d{4}-\d\d-\d\dT[\d:.]+Z$/
    }
  })
})

t.test("the plugin adds no hook but those around a request's or a response's body", async t => {
  const app = Fastify()
  await app.register(postmortemPlugin)
  route(app, '/')
  await app.ready()
  t.notMatch(app.printRoutes({ includeHooks: true }), /\(on[A-Z]/)
})

t.test("a route declared before the plugin keeps Fastify's answer", async t => {
  const app = Fastify()
  route(app, '/')
  await app.register(postmortemPlugin)
  t.equal((await send(app, { body: BAD })).json().code, 'FST_ERR_VALIDATION')
})
