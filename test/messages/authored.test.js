import ajvErrors from 'ajv-errors'
import { extendCatalog, serverOptions } from 'fastify-postmortem'
import { en } from 'fastify-postmortem/locales'
import t from 'tap'
import { errorsOf, messages, post, send, serve, T } from '../kit.js'

const server = serverOptions()

t.test('the most specific words win, and the code stays', async t => {
  const response = await post(
    T.Object({
      a: T.Number({ minimum: 1, 'x-error-message': 'schema' }),
      b: T.Number({ minimum: 1 }),
      c: T.Number({ maximum: -1 }),
      d: T.Null(),
      e: T.Never()
    }),
    { a: 0, b: 0, c: 0, e: 0 },
    {
      server,
      options: {
        messages: { min_value: 'plugin', max_value: 'plugin' },
        locales: [extendCatalog(en, { messages: { max_value: 'catalog', required: 'catalog' } })]
      },
      config: { postmortem: { messages: { min_value: 'route' } } }
    }
  )
  t.strictSame(
    errorsOf(response).map(fault => `${fault.code} ${fault.detail}`),
    [
      'min_value schema',
      'min_value route',
      'max_value plugin',
      'required catalog',
      'not_allowed is not allowed'
    ]
  )
})

const Short = T.String({ minLength: 2 })

// [title, schema, value, messages]
const TABLE = [
  [
    'per keyword',
    T.String({
      minLength: 2,
      pattern: '^x',
      errorMessage: { minLength: 'Use {limit} or more, not "{received}"' }
    }),
    'a',
    ['Use 2 or more, not "a"', "must start with 'x'"]
  ],
  [
    'a default for the rest',
    T.String({ minLength: 2, pattern: '^x', errorMessage: { pattern: 'P', _: 'Rest' } }),
    'a',
    ['Rest', 'P']
  ],
  [
    'required, by field',
    T.Object({ a: Short, b: Short }, { errorMessage: { required: { a: 'Give an A' } } }),
    {},
    ['Give an A', "required field 'b' is missing"]
  ],
  [
    'required, for all fields',
    T.Object({ a: Short, b: Short }, { errorMessage: { required: 'Give {name}' } }),
    {},
    ['Give a', 'Give b']
  ],
  [
    "required, on the field's own schema",
    T.Object(
      { a: T.String({ errorMessage: { required: 'Mine' } }) },
      { errorMessage: { required: 'Outer' } }
    ),
    {},
    ['Mine']
  ],
  [
    'dependencies',
    T.Object(
      {},
      { dependencies: { a: ['b'] }, errorMessage: { dependencies: { a: 'A needs B' } } }
    ),
    { a: 1 },
    ['A needs B']
  ],
  [
    'properties',
    T.Object({ a: Short }, { errorMessage: { properties: { a: 'Bad A: ${/a}' } } }),
    { a: 'x' },
    ['Bad A: x']
  ],
  [
    "an object's string is not its fields'",
    T.Object({ a: Short }, { errorMessage: 'Outer' }),
    { a: 'x' },
    ['must be at least 2 characters long']
  ],
  [
    'a union',
    T.Union([T.Literal('a'), T.Literal('b')], { errorMessage: { anyOf: 'Pick {allowed}' } }),
    'x',
    ['Pick "a", "b"']
  ],
  [
    'a nullable branch',
    T.Union([T.Integer({ errorMessage: 'Whole numbers only' }), T.Null()]),
    'x',
    ['Whole numbers only']
  ],
  [
    'a value is not read as a template',
    T.String({ minLength: 9, errorMessage: '{received} {other}' }),
    '{limit}',
    ['{limit} {other}']
  ]
]
for (const [title, schema, value, expected] of TABLE) {
  t.test(title, async t => t.strictSame(messages(await post(schema, value, { server })), expected))
}

t.test("serverOptions combines with the app's Ajv options and with ajv-errors", async t => {
  const created = []
  const server = serverOptions({
    ajv: {
      customOptions: { allErrors: true, coerceTypes: false },
      plugins: [ajvErrors],
      onCreate: ajv => created.push(ajv)
    }
  })
  const schema = T.Object({
    a: T.String({ errorMessage: 'A' }),
    b: T.String({ 'x-error-message': 'B' })
  })
  t.strictSame(
    errorsOf(await post(schema, { a: 1, b: 1 }, { server })).map(
      fault => `${fault.code} ${fault.detail}`
    ),
    ['invalid_type A', 'invalid_type B']
  )
  t.equal(created.length, 1)
  t.strictSame(
    messages(
      await post(
        schema.properties.a,
        {},
        { server: serverOptions({ ajv: { customOptions: { keywords: ['errorMessage'] } } }) }
      )
    ),
    ['A']
  )
})

t.test('a message that names the field or the value is made anew each time', async t => {
  const options = {
    messages: {
      min_length: '{in} {field} {name}: {received}',
      min_value: ({ limit, field, received }) =>
        received === 0 ? undefined : `${field} < ${limit}`
    }
  }
  t.strictSame(
    messages(
      await post(T.Array(T.Union([Short, T.Number({ minimum: 5 })])), ['a', 'b', 0, 1], {
        options,
        server: { ajv: { customOptions: { coerceTypes: false } } }
      })
    ),
    ['body [0] 0: a', 'body [1] 1: b', 'must be at least 5', '[3] < 5']
  )
})

t.test('a message function that fails is logged, and the catalog speaks', async t => {
  for (const write of [
    () => {
      throw new Error('oops')
    },
    () => 42,
    async () => {
      throw new Error('oops')
    }
  ]) {
    const app = serve({
      log: 'error',
      options: { messages: { required: write } },
      schema: { body: T.Object({ a: Short, b: Short }) }
    })
    t.strictSame(messages(await send(app, { body: {} })), [
      "required field 'a' is missing",
      "required field 'b' is missing"
    ])
    t.match(app.lines, { length: 1, 0: { err: { message: /oops|must return a string/ } } })
  }
})
