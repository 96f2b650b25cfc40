import t from 'tap'
import { errorsOf, faults, LAX, post, send, serve } from '../kit.js'

const [text, integer] = [{ type: 'string' }, { type: 'integer' }]
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const list = items => ({ type: 'array', items })
const closed = properties => all(properties, { additionalProperties: false })

const found = async (schema, body) => faults(await post(schema, body, { server: LAX }))
const isAccepted = async (schema, body) =>
  (await post(schema, body, { server: LAX })).statusCode === 200

// As sent, a value fits one branch of these. Ajv coerces it to fit the other too.
const Labels = { oneOf: [text, list(text)] }
const Rank = { oneOf: [{ type: 'null' }, integer] }

t.test('a coerced ambiguity is told exactly where Fastify will refuse it next', async t => {
  const job = object({ type: { const: 'job' }, labels: Labels }, { required: ['type'] })
  const pause = { type: { const: 'pause' } }
  for (const [title, oneOf] of Object.entries({
    'stripped by an earlier branch': [closed(pause), job],
    'a later branch strips too late': [job, closed(pause)],
    'the earlier branch lacks a field first': [closed({ ...pause, seconds: integer }), job],
    'the earlier branch is open': [all(pause), job]
  })) {
    const schema = all({ id: integer, task: { oneOf } })
    const task = { type: 'job', labels: 'a' }
    const next = (await isAccepted(schema, { id: 1, task })) ? [] : ['task.labels ambiguous_match']
    t.strictSame(await found(schema, { task }), ['id required', ...next], title)
  }
})

t.test('nor is it told of a branch that the mended value does not need', async t => {
  const name = { type: ['string', 'null'] }
  const schema = { anyOf: [object({ name }), object({ name: text, rank: Rank })] }
  t.ok(await isAccepted(schema, { name: 'a', rank: 0 }))
  t.strictSame(await found(schema, { name: {}, rank: 0 }), ['name invalid_type'])
  t.strictSame(await found(schema, { name: ['a'], rank: 0 }), ['name invalid_type'])

  const needed = { anyOf: [all({ id: integer }), all({ count: integer, rank: Rank })] }
  t.strictSame(await found(needed, { count: '5', rank: 0 }), ['rank ambiguous_match'])
})

t.test('the author hears once of a body that only coercion refuses', async t => {
  const Content = { anyOf: [text, list(all({ text }))] }
  for (const [schema, value, fault, warnings] of [
    [Rank, null, 'ambiguous_match', 1],
    [Rank, 0, 'ambiguous_match', 1],
    [Labels, 'a', 'ambiguous_match', 1],
    [Content, [{ text: 'a' }], 'invalid_type', 1],
    [{ oneOf: [integer, { type: 'number' }] }, 7, 'ambiguous_match', 0],
    [Content, [{}], undefined, 0]
  ]) {
    const app = serve({ log: 'warn', server: LAX, schema: { body: object({ value: schema }) } })
    await send(app, { body: { value } })
    const response = await send(app, { body: { value } })
    if (fault !== undefined) t.strictSame(faults(response), [`value ${fault}`])
    t.strictSame(app.lines.filter(({ msg }) => /coerceTypes/.test(msg)).length, warnings)
  }

  const [{ params }] = errorsOf(await post(object({ Content }), { Content: [{ text: 'a' }] }))
  t.strictSame(params, { expected: ['string'], actual: 'array' })
})

t.test('a value that Ajv wraps without end is not too deep', async t => {
  const term = { $ref: '#/definitions/term' }
  const definitions = { term: { anyOf: [{ type: 'object' }, list(term)] } }
  const schema = object({ term, page: integer }, { definitions })
  const body = { term: [{}, 'all'], page: 'x' }
  const deep = `{"term":${'['.repeat(40_000)}1${']'.repeat(40_000)}}`

  for (const keepRawBody of [true, false]) {
    const app = serve({ server: LAX, options: { keepRawBody }, schema: { body: schema } })
    const response = await send(app, { body })
    t.strictSame(faults(response), ['term[1] invalid_type', 'page invalid_type'])
    t.strictSame(faults(await send(app, { raw: deep })), [' max_depth'])
  }

  const app = serve({ server: LAX, schema: { querystring: schema } })
  t.strictSame(faults(await send(app, { url: '/?term=all' })), ['query:term invalid_type'])
})

t.test('several lists of choices are one fault, with the values that they share', async t => {
  const [wide, other] = [{ enum: ['a', 'b', 'c'] }, { enum: ['b', 'c', 'd'] }]
  const schemas = [
    object({ size: { allOf: [wide, other] } }),
    object({ size: { ...wide, $ref: '#/definitions/other' } }, { definitions: { other } }),
    { allOf: [object({ size: wide }), object({ size: other })] }
  ]
  for (const schema of schemas) {
    for (const size of ['a', 'd', 'z']) {
      const errors = errorsOf(await post(schema, { size }, { server: LAX }))
      t.strictSame(
        errors.map(fault => fault.params),
        [{ allowed: ['b', 'c'] }]
      )
    }
  }
})

t.test('where the field of an `if` is at fault, what both arms refuse is told', async t => {
  const arm = (maximum, field) =>
    object(
      { amount: { ...integer, minimum: 1, maximum }, currency: { default: 'EUR' } },
      { required: ['amount', 'currency', field] }
    )
  const schema = all(
    { by: { enum: ['card', 'bank'] } },
    { if: object({ by: { const: 'card' } }), then: arm(100, 'number'), else: arm(1000, 'iban') }
  )
  t.strictSame(await found(schema, { by: 'cash' }), ['by invalid_choice', 'amount required'])
  t.strictSame(await found(schema, { amount: 0 }), ['by required', 'amount min_value'])
  t.strictSame(await found(schema, { amount: 500 }), ['by required'])
})

t.test('a body is parsed again only within a bound on its memory', async t => {
  const schema = all({ count: { ...integer, minimum: 1 } })
  const faultWith = rest => found(schema, { count: null, rest })
  t.strictSame(await faultWith('{,[\\"'.repeat(100_000)), ['count invalid_type'])
  t.strictSame(await faultWith(Array(50_000).fill({})), ['count invalid_type'])
  t.strictSame(await faultWith(Array(100_000).fill({})), ['count min_value'])
})

t.test('a flat body is not too deep where it is too large to parse again', async t => {
  const term = { $ref: '#/definitions/term' }
  const definitions = { term: { anyOf: [{ type: 'object' }, list(term)] } }
  const schema = object({ terms: list(term) }, { definitions })
  const body = { terms: [{}, 'all'], note: '"['.repeat(100), rows: Array(100_000).fill({}) }
  t.strictSame(await found(schema, body), ['terms[1] invalid_type'])
})

t.test('choices are narrowed in the branch of a union, and in a map', async t => {
  const [wide, other] = [{ enum: ['a', 'b', 'c'] }, { enum: ['b', 'c', 'd'] }]
  const map = additionalProperties => object({}, { additionalProperties })
  for (const [schema, allowed] of [
    [object({ size: { anyOf: [{ allOf: [wide, other] }, { type: 'null' }] } }), ['b', 'c', null]],
    [{ allOf: [map(wide), map(other)] }, ['b', 'c']]
  ]) {
    for (const size of ['a', 'd', 'z']) {
      const errors = errorsOf(await post(schema, { size }, { server: LAX }))
      t.strictSame(
        errors.map(fault => fault.params),
        [{ allowed }]
      )
    }
  }
})

t.test('no coerced ambiguity is told beside a wrong tag', async t => {
  const job = object({ type: { const: 'job' }, rank: Rank }, { required: ['type'] })
  const schema = { anyOf: [closed({ type: { const: 'pause' } }), job] }
  t.ok(await isAccepted(schema, { type: 'job', rank: null }))
  t.strictSame(await found(schema, { type: 'jbo', rank: null }), ['type invalid_choice'])
})

t.test('a branch sees what a failed union before it has coerced', async t => {
  const inner = [{ oneOf: [integer, list(text)] }, { oneOf: [text, { type: 'boolean' }] }]
  const schema = all({ id: integer, flag: { oneOf: inner } })
  t.ok(await isAccepted(schema, { id: 1, flag: true }))
  t.strictSame(await found(schema, { flag: true }), ['id required'])
})
