import t from 'tap'
import { z } from 'zod'
import { validatorCompiler } from 'fastify-type-provider-zod'
import {
  errorsOf,
  FORMATS,
  EXACT,
  LAX,
  messages,
  post,
  refuse,
  send,
  sendAs,
  serve,
  serveFormats,
  T
} from '../kit.js'

const Short = T.String({ minLength: 300 })
const receivedIn = response => errorsOf(response).map(fault => fault.received)

t.test('names that look secret, in any spelling', async t => {
  const secret = [
    'password',
    'newPassword',
    'PASS_WORD',
    'passwd',
    'pwd',
    'client_secret',
    'accessToken',
    'apiKey',
    'X-API-KEY',
    'Authorization',
    'cardNumber',
    'card_no',
    'CVV',
    'cvc2'
  ]
  const plain = ['author', 'passenger', 'compass', 'key', 'cardinal']
  const body = Object.fromEntries([...secret, ...plain].map(key => [key, key]))
  t.strictSame(receivedIn(await post(T.Record(T.String(), Short), body)).filter(Boolean), plain)
})

// [title, schema, body, options]
const WITHHELD = [
  [
    'under a secret name',
    T.Object({ tokens: T.Array(T.Object({ v: Short })) }),
    { tokens: [{ v: 'canary' }] }
  ],
  [
    "a card's number",
    T.Object({ card: T.Object({ number: Short }) }),
    { card: { number: 'canary' } }
  ],
  [
    'under writeOnly',
    T.Object({ a: T.Object({ b: Short }, { writeOnly: true }) }),
    { a: { b: 'canary' } }
  ],
  [
    'format password',
    T.Object({ a: T.String({ format: 'password', minLength: 9 }) }),
    { a: 'canary' }
  ],
  [
    'writeOnly in another part of an intersection',
    T.Intersect([T.Object({ a: Short }), T.Object({ a: T.String({ writeOnly: true }) })]),
    { a: 'canary' }
  ],
  [
    'writeOnly behind a reference',
    { items: { $ref: '#/definitions/a', minLength: 9 }, definitions: { a: { writeOnly: true } } },
    ['canary']
  ],
  [
    'writeOnly in a branch',
    T.Object({ a: T.Union([T.Number({ writeOnly: true }), T.Null()]) }),
    { a: 'canary' }
  ],
  [
    'writeOnly under a key pattern',
    T.Record(T.String(), T.Number({ writeOnly: true })),
    { a: 'canary' }
  ],
  [
    'a misspelt secret',
    T.Object({ password: T.Optional(Short) }, { additionalProperties: false }),
    { pasword: 'canary' }
  ],
  [
    'a near miss of a secret choice',
    T.Object({ secret: { enum: ['canary1'] } }),
    { secret: 'canary' },
    {},
    /"canary"|did you mean/
  ],
  ['a listed name', T.Object({ tax_id: Short }), { tax_id: 'canary' }, { secretFields: ['taxId'] }],
  [
    'a listed pattern, every time',
    T.Object({ ssn1: Short, ssn2: Short }),
    { ssn1: 'canary', ssn2: 'canary' },
    { secretFields: [/^ssn/g] }
  ],
  [
    'everything, with echo off',
    T.Object({ a: Short, n: T.Number() }),
    { a: 'canary', n: 'canary' },
    { echo: false }
  ],
  [
    'in a body that was encoded twice',
    T.Object({ pin: T.String({ writeOnly: true }) }),
    '{"pin":"canary"}'
  ],
  [
    'in a form that stands for an object',
    T.Object({ user: T.Object({ pin: T.String({ writeOnly: true }) }) }),
    { user: 'name=a&pin=canary' }
  ],
  [
    'in JSON within a text',
    T.Object({ a: Short, b: Short }),
    { a: '{"password" : "canary"}', b: JSON.stringify('{"api_key":"canary"}') }
  ],
  [
    "in a URL's query",
    T.Object({ a: Short, b: Short }),
    { a: 'https://example.com/?x=1&access_token=canary', b: 'user%5Bpassword%5D=canary' }
  ],
  [
    'a listed name within a text',
    T.Object({ a: Short }),
    { a: 'user[tax_id]=canary' },
    { secretFields: ['taxId'] }
  ],
  ["a URL's password", T.Object({ a: Short }), { a: 'postgres://ada:canary@localhost/db' }],
  [
    "a card's number under any name",
    T.Array(Short),
    ['4111 1111 1111 1111', '3782-822463-10005', 5555555555554444],
    {},
    /1111|822463|5555/
  ],
  ['a long value', T.Object({ a: Short }), { a: 'canary'.padEnd(201) }],
  ['a value that is no scalar', T.Object({ a: Short }), { a: { b: 'canary' } }],
  [
    'in a template',
    T.Object({
      password: T.String({ minLength: 9, errorMessage: '{received} ${0} ${/password} is short' }),
      b: Short
    }),
    { password: 'canary', b: 1 },
    { messages: { invalid_type: 'not {received} {password}' } }
  ],
  [
    'in a message function',
    T.Object({ password: Short }),
    { password: 'canary' },
    { messages: { min_length: values => JSON.stringify(values) } }
  ]
]

for (const [title, schema, body, options, leak = /canary/] of WITHHELD) {
  t.test(`withheld: ${title}`, async t => {
    const app = serveFormats({ schema: { body: schema }, options, server: EXACT, log: 'trace' })
    for (const format of FORMATS) {
      const response = await sendAs(app, format, { body })
      t.ok(response.statusCode === 422 || response.statusCode === 400)
      t.notMatch(response.body + JSON.stringify(app.lines), leak, format)
    }
  })
}

t.test('a scalar of up to 200 characters is repeated, after coercion', async t => {
  const schema = T.Object({ a: Short, b: Short, n: T.Number({ minimum: 9 }), z: T.Object({}) })
  t.strictSame(
    receivedIn(await post(schema, { a: 'x'.repeat(200), b: '😀'.repeat(200), n: '5', z: null })),
    ['x'.repeat(200), '😀'.repeat(200), 5, null]
  )
})

t.test('a value that only resembles a secret is repeated', async t => {
  const values = [
    'https://example.com:8080/@ada?page=2',
    '12:30',
    'my password was lost',
    '+49 151 12345678',
    '1797861220000',
    '{"size":"L"}'
  ]
  t.strictSame(receivedIn(await post(T.Array(Short), values)), values)
  t.strictSame(receivedIn(await post(T.Object({}), 'text')), ['text'])
})

t.test('a header is never repeated', async t => {
  t.strictSame(
    receivedIn(
      await post(T.Any(), 1, {
        schema: { headers: T.Object({ 'x-any': Short }) },
        headers: { 'x-any': 'canary' }
      })
    ),
    [undefined]
  )
})

t.test("a handler's own received value follows the same rules", async t => {
  const errors = ['a', 'password', 'memo'].map(field => ({ field, received: 10n }))
  t.strictSame(
    receivedIn(
      await refuse(errors, {
        body: {},
        schema: { body: { properties: { memo: { writeOnly: true } } } },
        server: LAX
      })
    ),
    ['10', undefined, undefined]
  )
})

t.test("a validator's message that quotes a secret is replaced", async t => {
  const refuses = z.string().refine(() => false, { error: ({ input }) => `"${input}" will not do` })
  const schema = z.object({
    name: refuses,
    password: refuses,
    cvv: refuses,
    memo: refuses.meta({ writeOnly: true })
  })
  const response = await post(
    schema,
    { name: 'Ada', password: 'canary', cvv: '12', memo: 'canary' },
    { validatorCompiler }
  )
  t.strictSame(messages(response), [
    '"Ada" will not do',
    'is not valid',
    'is not valid',
    'is not valid'
  ])
})

t.test('instance', async t => {
  const instance = async (route, url, options) =>
    (await send(serve({ schema: { body: Short }, ...route, options }), { url })).json().instance
  t.equal(await instance({ url: '/users/:id' }, '/users/7?token=canary'), '/users/7')
  t.equal(await instance({ url: '/reset/:reset_token' }, '/reset/canary'), '/reset/:reset_token')
  t.equal(
    await instance(
      {
        url: '/u/:id',
        schema: { body: Short, params: T.Object({ id: T.String({ writeOnly: true }) }) }
      },
      '/u/canary'
    ),
    '/u/:id'
  )
  t.equal(await instance({ url: '/users/:id' }, '/users/7', { echo: false }), '/users/:id')
  t.equal(await instance({ url: '/f/*' }, `/f/${'x'.repeat(2000)}`), '/f/*')
  t.equal(await instance({ url: '/f/*' }, '/f/a|b'), '/f/a%7Cb')
  t.equal(
    await instance(
      { url: '/a', server: { routerOptions: { useSemicolonDelimiter: true } } },
      '/a;token=canary'
    ),
    '/a'
  )
  t.equal(await instance({}, '/unknown/canary', { echo: false }), undefined)
})

t.test('a 4xx is logged at info level, by codes and fields', async t => {
  const app = serve({ schema: { body: T.Object({ name: Short }) }, log: 'info' })
  await send(app, { body: { name: 'canary' } })
  t.match(
    app.lines.filter(line => line.problem),
    [
      {
        level: 30,
        problem: {
          status: 422,
          code: 'validation_error',
          faults: [{ in: 'body', field: 'name', code: 'min_length' }]
        }
      }
    ]
  )
  t.notMatch(JSON.stringify(app.lines), /canary/)
})

t.test('a secret is found in a row that follows many without one', async t => {
  const schema = T.Object({ note: Short, rows: T.Array(T.Unknown()) })
  const plain = { id: 1, name: 'a' }
  const receivedAfter = async row =>
    receivedIn(await post(schema, { note: 'tulips', rows: [plain, plain, row, plain] }))
  t.strictSame(await receivedAfter({ id: 1, name: 'tulips' }), ['tulips'])
  for (const row of [
    { id: 1, password: 'tulips' },
    { ...plain, password: 'tulips' },
    { id: 1, name: { password: 'tulips' } },
    [{ password: 'tulips' }]
  ]) {
    t.strictSame(await receivedAfter(row), [undefined], JSON.stringify(row))
  }
})
