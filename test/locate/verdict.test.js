import { once } from 'node:events'
import { connect } from 'node:http2'
import { createRequire } from 'node:module'
import { setImmediate } from 'node:timers/promises'
import { StandaloneValidator } from '@fastify/ajv-compiler'
import Ajv from 'ajv'
import { Problem } from 'fastify-postmortem'
import t from 'tap'
import { faults, listen, mediaType, send, serve, T } from '../kit.js'

const require = createRequire(import.meta.url)

function load(code) {
  const module = {}
  new Function('module', 'require', code)(module, require)
  return module.exports
}

const precompiled = options => ({
  schemaController: { compilersFactory: { buildValidator: StandaloneValidator(options) } }
})

const FILE_NAMES = {
  'the route': ({ method, url, httpPart }) => `${method} ${url} ${httpPart}`,
  'the schema': ({ schema }) => JSON.stringify(schema)
}

for (const [title, nameOf] of Object.entries(FILE_NAMES)) {
  t.test(`precompiled validators, filed by ${title}`, async t => {
    const files = new Map()
    const route = {
      schema: {
        body: T.Object({ name: T.String(), age: T.Integer(), mail: T.String({ format: 'email' }) })
      },
      handler: async ({ body }, reply) => [
        reply.request.validate(T.Object({ age: T.Integer({ minimum: 18 }) }), body).age,
        reply.request.validate(T.Object({ name: T.String({ minLength: 2 }) }), body).name
      ]
    }
    const valid = { name: 'Al', age: 20, mail: 'a@example.com' }
    const storeFunction = (options, code) => files.set(nameOf(options), code)
    const writer = serve({ ...route, server: precompiled({ readMode: false, storeFunction }) })
    await writer.ready()
    const [[name, code]] = files
    t.strictSame(faults(await send(writer, { body: {} })), [
      'name required',
      'age required',
      'mail required'
    ])
    t.strictSame((await send(writer, { body: valid })).json(), [20, 'Al'])
    t.equal(files.get(name), code, "the route's validator is kept")

    // Only what another process would find: a probe with a number of this one's is not among it.
    const isStale = options => title === 'the schema' && options.schema.maximum !== undefined
    const restoreFunction = options =>
      load(isStale(options) ? 'throw new Error()' : files.get(nameOf(options)))
    const reader = serve({ ...route, server: precompiled({ readMode: true, restoreFunction }) })
    t.strictSame((await send(reader, { body: valid })).json(), [20, 'Al'])
    const refused = [
      [{ name: 12, age: '20', mail: 'x' }, 'mail invalid_email'],
      [{ ...valid, age: 3 }, 'age min_value'],
      [{ ...valid, name: 'A' }, 'name min_length']
    ]
    for (const [body, fault] of refused) t.strictSame(faults(await send(reader, { body })), [fault])
  })
}

t.test('each part is explained by the Ajv that judges it', async t => {
  const ajvs = { body: new Ajv(), querystring: new Ajv({ coerceTypes: true }) }
  const part = T.Object({ a: T.Integer(), b: T.Integer() })
  const app = serve({
    validatorCompiler: ({ schema, httpPart }) => ajvs[httpPart].compile(schema),
    schema: { body: part, querystring: part }
  })
  const response = await send(app, { url: '/?a=1', body: { a: '1' } })
  t.strictSame(faults(response), ['query:b required', 'a invalid_type', 'b required'])
})

t.test("request.validate gives Ajv's verdict after many schemas, and warns once", async t => {
  const tagged = (kind, id) => T.Object({ id, kind: T.Literal(kind) })
  const schema = () => T.Union([tagged('a', T.Integer()), tagged('b', T.String())])
  const handler = async request => {
    for (let maximum = 1; maximum < 150; maximum++) request.validate(T.Integer({ maximum }), 1)
    const expected = { kind: 'b', id: '007' }
    request.validateInput(expected, schema())
    return [request.validate(schema(), { kind: 'b', id: '007' }), expected]
  }
  const app = serve({ log: 'warn', handler })
  const [result, expected] = (await send(app)).json()
  t.strictSame(result, expected)
  await send(app)
  t.match(app.lines, { length: 1, 0: { msg: /more than 64 schemas/ } })
})

t.test('schemas that differ only in a transform are not taken for equal', async t => {
  const { Value } = await import('@sinclair/typebox/value')
  const times = factor =>
    T.Transform(T.Number())
      .Decode(value => value * factor)
      .Encode(Number)
  const app = serve({
    validatorCompiler:
      ({ schema }) =>
      data => ({ value: Value.Decode(schema, data) }),
    handler: async request => [2, 3].map(factor => request.validate(times(factor), 5))
  })
  t.strictSame((await send(app)).json(), [10, 15])
})

const HOOKS = {
  'no hook': undefined,
  'an async onSend hook': async (_request, reply) => {
    reply.header('content-encoding', 'gzip')
    await setImmediate()
  }
}

for (const [title, onSend] of Object.entries(HOOKS)) {
  t.test(`a handlerTimeout while a later validator is awaited, with ${title}`, async t => {
    const releases = []
    const validatorCompiler =
      ({ httpPart }) =>
      async () => {
        if (httpPart === 'body') throw new Error('is no order')
        await new Promise(resolve => releases.push(resolve))
      }
    const schema = { body: {}, querystring: {} }
    const app = serve({
      server: { handlerTimeout: 100 },
      log: 'warn',
      validatorCompiler,
      schema,
      onSend
    })
    const response = await send(app, { body: {} })
    t.strictSame(
      [response.json().code, mediaType(response)],
      ['service_unavailable', 'application/problem+json']
    )
    t.strictSame([response.statusCode, response.headers['content-encoding']], [503, undefined])
    for (const release of releases) release()
    await setImmediate()
    t.strictSame(
      app.lines.map(line => line.err.code),
      ['FST_ERR_HANDLER_TIMEOUT']
    )
  })
}

t.test('HTTP/2 gets no header that it forbids', async t => {
  const forbidden = {
    upgrade: 'h2c',
    connection: 'close',
    'keep-alive': '5',
    te: 'gzip',
    'http2-settings': 'x'
  }
  const headers = {
    ...forbidden,
    'Retry-After': ['1'],
    age: ['1', '2'],
    'set-cookie': ['a=1', 'b=2']
  }
  const handler = async (request, reply) => {
    if (request.query.on === 'error') throw new Problem({ status: 426, headers })
    if (request.query.on === 'raw') reply.raw.setHeader('upgrade', 'h2c')
    reply.headers(headers)
    throw new Problem({ status: 426 })
  }
  const client = connect(await listen(t, serve({ server: { http2: true }, handler })))
  for (const on of ['error', 'reply', 'raw']) {
    const stream = client
      .request({ ':method': 'POST', ':path': `/?on=${on}` })
      .end()
      .resume()
    const [sent] = await once(stream, 'response')
    t.match(sent, { ':status': 426, 'retry-after': '1', 'set-cookie': ['a=1', 'b=2'] })
    t.strictSame(
      Object.keys(forbidden).filter(name => name in sent),
      []
    )
  }
  client.close()
})
