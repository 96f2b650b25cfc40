import { conflict, httpError } from 'fastify-postmortem'
import t from 'tap'
import {
  errorsOf,
  EXACT,
  faults,
  FORMATS,
  LAX,
  post,
  raise,
  refuse,
  send,
  serve,
  T
} from '../kit.js'

const KIB_64 = 65536
const Nulls = T.Array(T.Null())
const bad = count => Array(count).fill({})
const shared = (schema, options) =>
  serve({ setup: app => app.addSchema(schema), schema: { body: T.Ref(schema.$id) }, ...options })
const Tree = T.Recursive(Self => T.Object({ id: T.Integer(), kids: T.Array(Self) }), {
  $id: 'Tree'
})
const nested = (depth, leaf) => `${'{"id":1,"kids":['.repeat(depth)}${leaf}${']}'.repeat(depth)}`

t.test('maxErrors', async t => {
  const answer = async (count, options) => (await post(Nulls, bad(count), { options })).json()
  t.match(await answer(100), { errors: { length: 100 }, truncated: undefined })
  t.match(await answer(101), {
    errors: { length: 100 },
    truncated: true,
    detail: 'The request has at least 100 errors.'
  })
  t.match(await answer(1000, { maxErrors: 1000 }), {
    errors: { length: 1000 },
    truncated: undefined
  })
  t.match(
    (
      await refuse(
        Array.from({ length: 5 }, (_, i) => ({ path: [i] })),
        { options: { maxErrors: 2 } }
      )
    ).json(),
    { errors: { length: 2 }, truncated: true }
  )
})

t.test('maxErrors holds over all parts, in their order', async t => {
  const app = serve({
    options: { maxErrors: 2 },
    schema: { querystring: T.Object({ q: T.String() }), body: Nulls }
  })
  const response = await send(app, { body: bad(2) })
  t.strictSame(
    [faults(response), response.json().truncated],
    [['query:q required', '[0] invalid_type'], true]
  )
})

for (const format of FORMATS) {
  t.test(`${format} stays within 64 KiB, and says that it is cut`, async t => {
    const body = Object.fromEntries(
      Array.from({ length: 100 }, (_, i) => [`${i}${'語&'.repeat(450)}`, 'x'])
    )
    for (const accept of ['application/json', 'application/xml']) {
      const response = await post(T.Record(T.String(), T.Null()), body, {
        options: { format },
        headers: { accept }
      })
      t.ok(
        response.rawPayload.length <= KIB_64 && response.rawPayload.length > KIB_64 / 2,
        `${response.rawPayload.length} bytes`
      )
      t.match(response.body, /"truncated":true|<truncated>true|There may be more errors/)
    }
  })
}

t.test('one fault that is too large loses its params', async t => {
  const response = await post(
    { enum: Array.from({ length: 50 }, (_, i) => `${i}`.repeat(5000)) },
    1
  )
  t.strictSame(
    [faults(response), errorsOf(response)[0].params, response.json().truncated],
    [[' invalid_choice'], undefined, true]
  )
})

t.test('choices are cut to 50 in params and 10 in a message', async t => {
  const [fault] = errorsOf(await post({ enum: Array.from({ length: 600 }, (_, i) => i) }, 'x'))
  t.strictSame(
    [fault.params.allowed.length, fault.detail],
    [50, 'must be one of: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, …']
  )
})

t.test('a path over 1,000 characters is reported at its ancestor, once', async t => {
  const schema = T.Object({ m: T.Record(T.String(), T.Null()) })
  t.strictSame(faults(await post(schema, { m: { ['k'.repeat(998)]: {} } })), [
    `m.${'k'.repeat(998)} invalid_type`
  ])
  const response = await post(schema, { m: { ['k'.repeat(999)]: 'x', ['j'.repeat(5000)]: 'x' } })
  t.strictSame(
    [faults(response), errorsOf(response)[0].received, response.json().truncated],
    [['m invalid_type'], undefined, true]
  )
  t.match(errorsOf(await post(T.Record(T.String(), schema), { ['k'.repeat(5000)]: {} })), [
    { pointer: '#', code: 'required', detail: 'is not valid' }
  ])
})

t.test('nesting', async t => {
  const app = shared(Tree)
  const within = await send(app, { raw: nested(31, '{"kids":[]}') })
  t.strictSame([errorsOf(within).length, within.json().truncated], [1, undefined])
  const past = await send(app, { raw: nested(40, '{"kids":[]}') })
  t.strictSame(
    [faults(past), past.json().truncated],
    [[`${'kids[0].'.repeat(40)}id required`], true],
    "past 64 levels, Fastify's own error stands in"
  )
  const overflow = await send(app, { raw: nested(50_000, '') })
  t.strictSame(
    [overflow.statusCode, faults(overflow), overflow.json().truncated],
    [422, [' max_depth'], true],
    'too deep even for Ajv'
  )
})

t.test('a fault deep under unions blames no branch that was not meant', async t => {
  const Node = T.Recursive(
    Self =>
      T.Union([
        T.Object({ op: T.Literal('leaf'), v: T.Null() }),
        T.Object({ op: T.Literal('not'), arg: Self })
      ]),
    { $id: 'Node' }
  )
  const response = await send(shared(Node), {
    raw: `${'{"op":"not","arg":'.repeat(500)}{"op":"leaf"}${'}'.repeat(500)}`
  })
  t.strictSame([faults(response), response.json().truncated], [[' no_match'], true])
})

t.test('what is too deep to judge is not called a fault', async t => {
  const deep = JSON.parse('['.repeat(200) + ']'.repeat(200))
  const definitions = { any: { type: 'array', items: { $ref: '#/definitions/any' }, minItems: 1 } }
  const schema = {
    definitions,
    properties: {
      first: false,
      a: { not: { $ref: '#/definitions/any' } },
      b: { uniqueItems: true }
    }
  }
  const response = await post(schema, { first: 1, a: deep, b: [[deep], deep] }, { server: EXACT })
  t.strictSame([faults(response), response.json().truncated], [['first not_allowed'], true])
})

t.test('the work budget grows with the data, and ends a walk that outgrows it', async t => {
  const lastIsBad = [...Array(100_000).fill(0), 'x']
  const rows = items =>
    post(
      { properties: { first: false, rows: { items } } },
      { first: 1, rows: lastIsBad },
      { server: LAX }
    )
  t.strictSame(faults(await rows({ type: 'integer' })), [
    'first not_allowed',
    'rows[100000] invalid_type'
  ])
  const costly = await rows({
    type: 'integer',
    allOf: Array.from({ length: 200 }, (_, i) => ({ maximum: i }))
  })
  t.strictSame([faults(costly), costly.json().truncated], [['first not_allowed'], true])
})

t.test('other problems keep to the size limit too', async t => {
  const response = await raise(() => conflict('Taken', { id: 7, dump: 'x'.repeat(100_000) }))
  t.match(response.json(), { status: 409, id: 7, dump: undefined, truncated: true })
  const wordy = await raise(() => httpError(400, '\u0000'.repeat(100_000)), {
    options: { format: { name: 'twice', render: ({ detail }) => ({ body: [detail, detail] }) } }
  })
  t.ok(wordy.rawPayload.length <= KIB_64)
})

t.test('__proto__ is an ordinary key where the parser admits it', async t => {
  const raw = '{"__proto__":{"polluted":"x"},"constructor":{"n":"1"}}'
  for (const format of FORMATS) {
    const app = serve({
      options: { format },
      server: { onProtoPoisoning: 'ignore' },
      schema: { body: T.Record(T.String(), T.Record(T.String(), T.Integer())) }
    })
    t.match((await send(app, { raw })).body, /__proto__.*polluted/)
  }
  t.equal({}.polluted, undefined)
})
