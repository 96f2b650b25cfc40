import { extendCatalog, serverOptions } from 'fastify-postmortem'
import { de } from 'fastify-postmortem/locales'
import t from 'tap'
import { errorsOf, faults, LAX, messages, post, send, serve } from '../kit.js'

const server = serverOptions()
const coded = (schema, code) => ({ ...schema, 'x-error-code': code })
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const Age = { type: 'integer', minimum: 18 }
const Text = { type: 'string' }
const Card = all({ kind: { const: 'card' }, last4: Text })
const Bank = all({ kind: { const: 'bank' }, bic: Text })

t.test('the code is replaced, and all else stays', async t => {
  const rows = [
    [Age, 16],
    [Age, '1,5'],
    [{ type: 'string', enum: ['small', 'large'] }, 'smal'],
    [{ type: 'string', pattern: '^\\d{4}$' }, 'x'],
    [{ type: 'string', format: 'date' }, '31.12.2026'],
    [{ anyOf: [{ const: 'a' }, { const: 'b' }] }, 'c'],
    [{ anyOf: [Card, Bank] }, {}],
    [
      { type: 'object', oneOf: [{ required: ['a'] }, { required: ['b'] }] },
      { a: 1, b: 1 }
    ],
    [all({ email: Text }), { emial: 'x' }],
    [all({ id: Age }), 7]
  ]
  for (const [schema, value] of rows) {
    for (const name of ['value', 'password']) {
      const ask = async field =>
        errorsOf(await post(object({ [name]: field }), { [name]: value }, { server }))
      const stock = await ask(schema)
      t.ok(stock.length > 0)
      t.strictSame(
        await ask(coded(schema, 'own')),
        stock.map(fault => ({ ...fault, code: 'own' }))
      )
    }
  }
})

t.test('a secret choice stays withheld', async t => {
  const schema = object({ token: coded({ const: 'hunter2-canary' }, 'bad_token') })
  const response = await post(schema, { token: 'sent-canary' }, { server })
  t.strictSame(faults(response), ['token bad_token'])
  t.notMatch(response.body, /canary/)
})

t.test('the spellings of errorMessage', async t => {
  const Handle = coded(
    { ...Text, minLength: 3, pattern: '^[a-z]*$' },
    { pattern: 'bad', required: 'none' }
  )
  const shared = {
    definitions: { age: Age, own: coded(Age, { minimum: 'inner', required: 'gone' }) }
  }
  const ref = name => ({ $ref: `#/definitions/${name}` })
  const rows = [
    [all({ a: Handle }), { a: 'A' }, ['a min_length', 'a bad']],
    [all({ a: Handle }), {}, ['a none']],
    [all({ a: coded(Age, 'own') }), {}, ['a required']],
    [all({ a: coded(Age, { type: 'typed', _: 'rest' }) }), { a: 1 }, ['a rest']],
    [coded(all({ a: Age, b: Age }), 'row'), { a: 1 }, ['a min_value', 'b row']],
    [coded(all({ a: Age, b: Age }), { required: { b: 'no_b' } }), {}, ['a required', 'b no_b']],
    [coded(all({ a: Age }), { properties: { a: 'bad_a' } }), { a: 1 }, ['a bad_a']],
    [
      all({ a: coded(ref('own'), 'outer'), b: ref('own') }, shared),
      { a: 1 },
      ['a inner', 'b gone']
    ],
    [
      all({ a: coded(ref('age'), 'outer'), b: ref('age') }, shared),
      { a: 1, b: 1 },
      ['a outer', 'b min_value']
    ],
    [all({ a: { anyOf: [coded(ref('age'), 'branch'), Card] } }, shared), { a: 1 }, ['a branch']],
    [all({ a: { anyOf: [coded(Age, 'branch'), { type: 'null' }] } }), { a: 'x' }, ['a branch']],
    [
      all({ a: { anyOf: [coded({ enum: ['s'] }, 'size'), { type: 'null' }] } }),
      { a: 'x' },
      ['a size']
    ],
    [
      all({ a: { allOf: [{ enum: ['s', 'm'] }, coded({ enum: ['s'] }, 'size')] } }),
      { a: 'x' },
      ['a size']
    ],
    [{ anyOf: [Card, coded(Bank, { required: 'no_bic' })] }, { kind: 'bank' }, ['bic no_bic']],
    [all({ a: coded({ ...Age, errorMessage: 'Too young' }, 'young') }), { a: 1 }, ['a young']]
  ]
  for (const [schema, body, expected] of rows) {
    t.strictSame(faults(await post(schema, body, { server })), expected)
  }
})

t.test('in the path, the query and the headers', async t => {
  const schema = {
    params: all({ id: coded(Age, 'bad_id') }),
    querystring: all({ page: coded(Age, 'bad_page') }),
    headers: coded(all({ 'X-Tenant': Text }), { required: { 'X-Tenant': 'no_tenant' } })
  }
  const response = await send(serve({ server, schema, url: '/:id' }), { url: '/x?page=1' })
  t.strictSame(
    errorsOf(response).map(fault => fault.code),
    ['bad_id', 'bad_page', 'no_tenant']
  )
})

t.test('a message is sought by the new code, then by the stock one', async t => {
  const age = { $ref: '#/definitions/age' }
  const fields = {
    plain: age,
    a: coded(age, 'young'),
    b: coded(age, 'other'),
    c: coded(age, 'passes'),
    last: age
  }
  const schema = object(fields, { definitions: { age: Age } })
  const body = { plain: 1, a: 1, b: 1, c: 1, last: 1 }
  const ask = async options => messages(await post(schema, body, { server, options }))
  t.strictSame(
    await ask({
      messages: {
        young: ({ code, limit }) => `${code} ${limit}`,
        passes: () => undefined,
        min_value: 'low'
      }
    }),
    ['low', 'young 18', 'low', 'low', 'low']
  )
  const locales = [extendCatalog(de, { messages: { young: 'erst ab {limit}' } })]
  const [stock, ...others] = await ask({ locales, defaultLocale: 'de' })
  t.strictSame(others, ['erst ab 18', stock, stock, stock])
})

t.test('a stock code as the new code leaves the message', async t => {
  const response = await post(object({ a: coded(Age, 'invalid') }), { a: 1 }, { server })
  t.strictSame(messages(response), ['must be at least 18'])
})

t.test('formats', async t => {
  const ask = async (schema, value, options) =>
    (await post(object({ a: schema }), { a: value }, { server, options })).body
  for (const value of [1, 'x']) {
    for (const format of ['fastapi', 'quickapi', 'spikard', 'tree']) {
      t.equal(await ask(coded(Age, 'own'), value, { format }), await ask(Age, value, { format }))
    }
    for (const format of ['postmortem', 'fastify']) {
      const stock = await ask(Age, value, { format })
      t.equal(
        await ask(coded(Age, 'own'), value, { format }),
        stock.replace(/min_value|invalid_type/, 'own')
      )
    }
    const options = { format: 'spikard', validationStatus: 400 }
    const stock = JSON.parse(await ask(Age, value, options))
    t.strictSame(JSON.parse(await ask(coded(Age, 'own'), value, options)), {
      ...stock,
      details: { ...stock.details, constraint: 'own' }
    })
  }
  const format = {
    name: 'own',
    render: ({ faults: [fault] }) => ({ body: [fault.code, fault.stockCode] })
  }
  t.equal(await ask(coded(Age, 'own'), 1, { format }), '["own","min_value"]')
})

t.test('the keyword is not part of expectedSchema', async t => {
  const response = await post(all({ a: all({ b: coded(Age, 'own') }) }), {}, { server })
  t.strictSame(errorsOf(response)[0].expectedSchema, all({ b: Age }))
})

t.test('a malformed value stops the start-up, or is ignored', async t => {
  const body = coded(Age, 7)
  await t.rejects(serve({ server, schema: { body } }).ready(), /x-error-code value must be/)
  for (const code of [7, '', null, ['own'], { minimum: 7 }, { minimum: '' }]) {
    t.strictSame(faults(await post(object({ a: coded(Age, code) }), { a: 1 }, { server: LAX })), [
      'a min_value'
    ])
  }
})
