import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import { serializerCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { FORMATS, send, serve, T } from '../kit.js'

const Row = T.Object({ id: T.Integer(), title: T.String() })
const Rows = T.Array(Row)
const text = more => ({ type: 'string', ...more })
const listOf = line => line.responseFaults?.map(({ field, code }) => `${field} ${code}`)

/** Sends `result` under the response schemas, and returns the 500 with its log line. */
async function fail(response, result, { status = 200, type, ...rest } = {}) {
  const handler = (_request, reply) => {
    if (type) reply.type(type)
    reply.code(status).send(result)
  }
  const app = serve({ log: 'error', schema: { response }, handler, ...rest })
  const answer = await send(app)
  t.strictSame([answer.statusCode, app.lines.length], [500, 1])
  t.notMatch(JSON.stringify(app.lines) + answer.body, /canary/)
  return { answer, line: app.lines[0] }
}

const faultsOf = async (schema, result, more) =>
  listOf((await fail({ 200: schema }, result, more)).line)

const Payment = T.Union([
  T.Object({ kind: T.Literal('card'), last4: T.String({ maxLength: 4 }) }),
  T.Object(
    { kind: T.Literal('bank'), bic: T.String(), at: T.Optional(text({ format: 'date' })) },
    { additionalProperties: false }
  )
])
const Tree = {
  type: 'object',
  required: ['id'],
  properties: { id: T.Integer(), next: { $ref: '#' } }
}
const loop = { id: 1 }
loop.next = loop
const knot = {}
knot.canary = knot

class Model {
  get id() {
    return 1
  }
}

const CASES = {
  'each row': [
    Rows,
    [{ id: 1, title: 'canary' }, { id: 'canary' }],
    '[1].id invalid_type',
    '[1].title required'
  ],
  'converted values': [
    T.Object({
      at: text({ format: 'date-time' }),
      big: T.Integer({ maximum: 1 }),
      zip: T.String(),
      on: T.Boolean(),
      n: T.Number()
    }),
    { at: new Date(0), big: 7n, zip: 1, on: 'x', n: NaN },
    'n invalid_type'
  ],
  'a default': [
    { ...Row, properties: { id: T.Integer({ default: 0 }), title: text() } },
    {},
    'title required'
  ],
  'a bad date': [
    T.Array(text({ format: 'date' })),
    [new Date(NaN), 'x', 5],
    '[0] invalid_type',
    '[2] invalid_type'
  ],
  'no list': [T.Object({ rows: Rows }), { rows: { canary: 1 } }, 'rows invalid_type'],
  'no object': [Rows, ['canary'], '[0] invalid_type'],
  'several types': [T.Array({ type: ['integer', 'null'] }), [null, '1'], '[1] invalid_type'],
  toJSON: [Rows, [{ title: 'x', toJSON: () => ({ id: 1 }) }], '[0].title required'],
  'a getter of a class': [Row, new Model(), 'title required'],
  'a record': [
    T.Record(T.String(), Row),
    { canary: { id: 1 }, canary2: { id: 1 } },
    '*.title required'
  ],
  'other keys': [
    T.Object({ by: { additionalProperties: T.Number() } }),
    { by: { canary: 'x', f() {} } },
    'by.* invalid_type'
  ],
  'a tuple': [T.Tuple([T.Integer(), Row]), [1, { id: 1 }], '[1].title required'],
  allOf: [
    T.Intersect([Row, T.Object({ n: T.Number() })]),
    { id: 1, n: 'x' },
    'title required',
    'n invalid_type'
  ],
  'a condition': [
    {
      type: 'object',
      if: { type: 'object', required: ['a'] },
      then: Row,
      else: { required: ['b'] }
    },
    { a: 1, id: 1 },
    'title required'
  ],
  'a reference to the root': [Tree, { id: 1, next: { id: 2, next: {} } }, 'next.next.id required'],
  'a branch': [
    Payment,
    { kind: 'bank', at: new Date(0), canary: 1 },
    'bic required',
    '* unknown_field'
  ],
  'a branch converts nothing': [
    T.Array(Payment),
    [
      { kind: 'card', last4: 1 },
      { kind: 'card', last4: 'canary' }
    ],
    '[0].last4 invalid_type',
    '[1].last4 max_length'
  ],
  'a tag': [
    T.Array(Payment),
    [{ kind: 'canary' }, 5],
    '[0].kind invalid_choice',
    '[1] invalid_type'
  ],
  'a nullable object': [T.Union([Row, T.Null()]), { id: 1 }, 'title required'],
  literals: [T.Array(T.Union([T.Literal('a'), T.Literal('b')])), ['canary'], '[0] invalid_choice'],
  'no evident branch': [
    T.Array(T.Union([T.String({ format: 'uuid' }), T.String({ format: 'email' })])),
    ['canary'],
    '[0] no_match'
  ],
  'a BigInt without a schema': [T.Object({ any: T.Any() }), { any: 1n }, 'any invalid_type'],
  'a cycle without a schema': [T.Object({ any: T.Any() }), { any: knot }, 'any invalid']
}

for (const [name, [schema, result, ...expected]] of Object.entries(CASES)) {
  t.test(name, async t => t.strictSame(await faultsOf(schema, result), expected))
}

t.test('shared schemas, with references of their own', async t => {
  const page = {
    $id: 'page',
    type: 'array',
    items: { $ref: '#/definitions/row' },
    definitions: { row: Row }
  }
  const setup = app => app.addSchema(page)
  const schema = T.Object({
    page: { anyOf: [{ $ref: 'page#' }, T.Null()] },
    more: { $ref: 'page#' }
  })
  const found = await faultsOf(schema, { page: [{ id: 1 }], more: [{ title: 1 }] }, { setup })
  t.strictSame(found, ['page[0].title required', 'more[0].id required'])
})

t.test('the schema of the status and the content type', async t => {
  const needs = key => T.Object({ [key]: T.String() })
  const content = { 'application/a+json': { schema: needs('a') }, '*/*': { schema: needs('any') } }
  const response = { 200: { content }, '2XX': needs('range'), default: needs('other') }
  const found = async more => listOf((await fail(response, {}, more)).line)
  t.strictSame(await found({ type: 'application/a+json' }), ['a required'])
  t.strictSame(await found(), ['any required'])
  t.strictSame(await found({ status: 201 }), ['range required'])
  t.strictSame(await found({ status: 404 }), ['other required'])
})

t.test('only debug sends the list', async t => {
  for (const format of FORMATS) {
    const { answer } = await fail({ 200: Row }, { id: 'canary' }, { options: { format } })
    t.notMatch(answer.body, /faults|invalid_type/)
  }
  const { answer, line } = await fail({ 200: Row }, { id: 'canary' }, { options: { debug: true } })
  t.equal(line.responseFaults.length, 2)
  t.strictSame(answer.json().debug.faults, line.responseFaults)
  t.equal(line.msg, 'A value cannot be converted to an integer.')
})

t.test('a large response', async t => {
  t.equal((await faultsOf(Rows, Array(50_000).fill({}))).length, 20)
  const rows = [...Array(50_000).fill({ id: 1, title: 'x' }), { id: 1 }]
  t.strictSame(await faultsOf(Rows, rows), ['[50000].title required'])
})

t.test('the search compiles and reads little', async t => {
  const keys = Array.from({ length: 300 }, (_, index) => `key${index}`)
  const each = make => Object.fromEntries(keys.map(key => [key, make()]))
  const wide = T.Object({ ...each(() => T.String()), last: T.String() })
  t.strictSame(
    await faultsOf(
      wide,
      each(() => 'x')
    ),
    ['last required']
  )

  const read = new Set()
  const row = () => ({
    get id() {
      read.add(this)
      return 1
    }
  })
  t.strictSame(await faultsOf(T.Record(T.String(), Row), each(row)), ['*.title required'])
  t.ok(read.size < keys.length / 2)
})

t.test('no list where it cannot be told', async t => {
  const throwing = {
    get id() {
      throw new Error('not loaded')
    }
  }
  t.equal(await faultsOf(Row, throwing), undefined)
  t.equal(await faultsOf(Tree, loop), undefined)
  const refuse = () => {
    throw new Error('"title" is wrong')
  }
  t.equal(await faultsOf(Row, {}, { setup: app => app.setReplySerializer(refuse) }), undefined)
  t.equal(await faultsOf(Row, {}, { serializerCompiler: () => refuse }), undefined)
})

t.test('under a hook that replaces the payload', async t => {
  const rows = [{ id: 0, title: 'x' }, { id: 1 }]
  const preSerialization = (_request, _reply, payload, done) => done(null, payload.slice(1))
  t.equal(await faultsOf(Rows, rows, { preSerialization }), undefined, 'register was not awaited')

  async function found(onRoute) {
    const app = Fastify()
    app.addHook('onError', async () => {})
    await app.register(postmortemPlugin, { debug: true })
    app.addHook('onRoute', onRoute)
    app.post('/', { schema: { response: { 200: Rows } }, preSerialization }, async () => [
      rows[0],
      ...rows
    ])
    return (await send(app)).json().debug.faults
  }
  t.strictSame(await found(() => {}), [{ field: '[1].title', code: 'required' }])
  t.equal(await found(route => route.preSerialization.push(preSerialization)), undefined)
})

t.test("the Zod provider's serializer", async t => {
  const schema = z.object({
    rows: z.array(z.object({ id: z.number(), size: z.enum(['s']).optional() })),
    scores: z.record(z.string(), z.object({ n: z.number().min(1) })),
    byId: z.record(z.number(), z.string()),
    pay: z.union([
      z.strictObject({ kind: z.literal('a'), a: z.string() }),
      z.object({ kind: z.literal('b') })
    ])
  })
  const result = {
    rows: [{}, { id: 'canary', size: 'canary' }],
    scores: { canary: { n: 0 } },
    byId: { 4711: 1 },
    pay: { kind: 'a', canary: 1 }
  }
  t.strictSame(await faultsOf(schema, result, { serializerCompiler }), [
    'rows[0].id required',
    'rows[1].id invalid_type',
    'rows[1].size invalid_choice',
    'scores.*.n min_value',
    'byId.* invalid_type',
    'pay.a required',
    'pay.* unknown_field'
  ])
  const preSerialization = async (_request, _reply, payload) => ({ ...payload })
  t.strictSame(
    await faultsOf(schema, result, { serializerCompiler, preSerialization }),
    await faultsOf(schema, result, { serializerCompiler })
  )
})
