import { Value } from '@sinclair/typebox/value'
import {
  badRequest,
  conflict,
  Envelope,
  formats,
  httpError,
  Problem,
  success,
  tooManyRequests,
  validationError
} from 'fastify-postmortem'
import t from 'tap'
import {
  errorWith,
  EXACT,
  FORMATS,
  mediaType,
  post,
  raise,
  refuse,
  send,
  serve,
  T
} from '../kit.js'

const User = T.Object({ email: T.String({ format: 'email' }), age: T.Integer({ minimum: 18 }) })
const BAD = { email: 'nope', age: 16 }
const bodyOf = async (format, schema, body, options) =>
  (await post(schema, body, { options: { format, ...options }, server: EXACT })).json()

t.test('problem-details', async t => {
  t.strictSame(await bodyOf('problem-details', User, BAD), {
    type: '/problems/validation-error',
    title: 'Validation failed',
    status: 422,
    detail: 'The request has 2 errors.',
    instance: '/',
    code: 'validation_error',
    errors: [
      {
        in: 'body',
        field: 'email',
        pointer: '#/email',
        code: 'invalid_email',
        detail: 'must be a valid email address',
        params: { format: 'email' },
        received: 'nope'
      },
      {
        in: 'body',
        field: 'age',
        pointer: '#/age',
        code: 'min_value',
        detail: 'must be at least 18',
        params: { limit: 18 },
        received: 16
      }
    ]
  })
  const extensions = { type: 1, detail: 1, code: 1, requestId: 1, timestamp: 1, errors: 1 }
  t.hasStrict(
    (
      await raise(() => new Problem({ status: 500, extensions }), { options: { timestamp: true } })
    ).json(),
    {
      type: 'about:blank',
      detail: undefined,
      code: 'internal_server_error',
      requestId: 'req-1',
      errors: 1
    }
  )
})

t.test('postmortem', async t => {
  const schema = T.Object({
    a: T.Integer(),
    b: T.String({ maxLength: 1 }),
    c: T.String({ pattern: '^x' }),
    d: { enum: ['x', 1] },
    e: T.Number({ multipleOf: 2 }),
    f: T.String({ format: 'date' })
  })
  const { message, details } = await bodyOf('postmortem', schema, {
    a: null,
    b: 'bb',
    c: 'c',
    d: 2,
    e: 1,
    f: ''
  })
  t.equal(message, 'Validation failed with 6 error(s)')
  t.strictSame(
    details.map(({ received, expected }) => [received, expected]),
    [
      ['null', 'integer'],
      ['bb', 'maximum length 1'],
      ['c', '^x'],
      ['2', 'one of: "x", 1'],
      ['1', 'multiple of 2'],
      ['', undefined]
    ]
  )
  t.strictSame(
    (
      await raise(
        () => validationError({ in: 'query', field: 'q', expected: 'a date' }, { message: 'Mine' }),
        { options: { format: 'postmortem' } }
      )
    ).json(),
    {
      error: 'validation_error',
      message: 'Mine',
      details: [
        { field: 'q', message: 'is not valid', code: 'invalid', expected: 'a date', in: 'query' }
      ]
    }
  )
})

t.test('quickapi', async t => {
  const schema = T.Object({
    blank: T.String({ minLength: 2, pattern: '^x' }),
    optional: T.Optional(T.String({ minLength: 2 })),
    list: T.Array(T.Null(), { minItems: 1, maxItems: 3 }),
    n: T.Number({ exclusiveMinimum: 0, multipleOf: 2 }),
    size: { enum: ['s'] },
    day: T.String({ format: 'date', errorMessage: 'Pick a day' }),
    password: T.String({ minLength: 9 }),
    never: T.Never()
  })
  t.strictSame(
    (
      await bodyOf('quickapi', schema, {
        blank: '',
        optional: '',
        list: [],
        n: -1,
        size: 'x',
        day: 'x',
        password: 'y',
        never: 1
      })
    ).details,
    [
      { field: 'blank', error: 'field_required' },
      { field: 'optional', error: 'invalid_length', min: 2, actual: 0 },
      { field: 'list', error: 'invalid_length', min: 1, max: 3, actual: 0 },
      { field: 'n', error: 'value_out_of_range', min: 0, actual: -1 },
      { field: 'n', error: 'value_out_of_range', min: 0, expected: 'multiple of 2', actual: -1 },
      { field: 'size', error: 'value_out_of_range', expected: 'one of: "s"', actual: 'x' },
      { field: 'day', error: 'pattern_mismatch', expected: 'date', message: 'Pick a day' },
      { field: 'password', error: 'invalid_length', min: 9 },
      { field: 'never', error: 'invalid_type', actual: 'number' }
    ]
  )
  t.strictSame(
    (
      await refuse(
        { field: 'a', code: 'taken', message: 'is taken' },
        { options: { format: 'quickapi' } }
      )
    ).json().details,
    [{ field: 'a', error: 'taken', message: 'is taken' }]
  )
})

t.test('spikard at 400', async t => {
  const at400 = body => bodyOf('spikard', User, body, { validationStatus: 400 })
  t.strictSame(await at400({ email: 'a@example.com', age: 1 }), {
    error: 'Invalid value for field: age (must be at least 18)',
    code: 'validation_error',
    details: { field: 'age', constraint: 'min_value' }
  })
  t.strictSame(await at400({ age: 'x' }), {
    error: 'Missing required field: email',
    code: 'validation_error',
    details: {
      field: 'email',
      constraint: 'required',
      errors: [
        { field: 'email', constraint: 'required', message: "required field 'email' is missing" },
        { field: 'age', expected: 'integer', received: 'string', message: 'must be an integer' }
      ]
    }
  })
  t.match(await at400({ email: 1, age: 18 }), {
    error: 'Invalid type for field: email',
    code: 'type_error'
  })
})

// [schema, value, type, msg, ctx]
const PYDANTIC = [
  [
    T.Union([T.Null(), T.Integer()]),
    'x',
    'int_parsing',
    'Input should be a valid integer, unable to parse string as an integer'
  ],
  [
    T.Integer(),
    1.5,
    'int_from_float',
    'Input should be a valid integer, got a number with a fractional part'
  ],
  [T.Integer(), null, 'int_type', 'Input should be a valid integer'],
  [T.Number(), null, 'float_type', 'Input should be a valid number'],
  [T.Boolean(), 'x', 'bool_parsing', 'Input should be a valid boolean, unable to interpret input'],
  [T.String(), 1, 'string_type', 'Input should be a valid string'],
  [T.Null(), 1, 'none_required', 'Input should be None'],
  [T.Array(T.Null()), 1, 'list_type', 'Input should be a valid list'],
  [
    User,
    1,
    'model_attributes_type',
    'Input should be a valid dictionary or object to extract fields from'
  ],
  [T.Object({}), 1, 'dict_type', 'Input should be a valid dictionary'],
  [
    T.Number({ maximum: 1 }),
    2,
    'less_than_equal',
    'Input should be less than or equal to 1',
    { le: 1 }
  ],
  [T.Number({ exclusiveMaximum: 1 }), 2, 'less_than', 'Input should be less than 1', { lt: 1 }],
  [
    T.Number({ exclusiveMinimum: 3 }),
    2,
    'greater_than',
    'Input should be greater than 3',
    { gt: 3 }
  ],
  [
    T.Number({ multipleOf: 3 }),
    2,
    'multiple_of',
    'Input should be a multiple of 3',
    { multiple_of: 3 }
  ],
  [
    T.String({ maxLength: 1 }),
    'ab',
    'string_too_long',
    'String should have at most 1 character',
    { max_length: 1 }
  ],
  [
    T.String({ pattern: '^x' }),
    'a',
    'string_pattern_mismatch',
    "String should match pattern '^x'",
    { pattern: '^x' }
  ],
  [
    T.Object({}, { minProperties: 2 }),
    { a: 1 },
    'too_short',
    'Dictionary should have at least 2 items after validation, not 1',
    { field_type: 'Dictionary', min_length: 2, actual_length: 1 }
  ],
  [
    { enum: ["it's", true, null] },
    1,
    'enum',
    'Input should be "it\'s", True or None',
    { expected: '"it\'s", True or None' }
  ],
  [
    T.Union([T.Literal('a'), T.Literal(2)]),
    1,
    'literal_error',
    "Input should be 'a' or 2",
    { expected: "'a' or 2" }
  ],
  [T.String({ format: 'ipv6' }), 'x', 'ip_v6_address', 'Input is not a valid IPv6 address'],
  [
    T.Number({ minimum: 3, errorMessage: 'Too few' }),
    1,
    'greater_than_equal',
    'Too few',
    { ge: 3 }
  ],
  [T.Never(), 1, 'not_allowed', 'is not allowed']
]
for (const [schema, value, type, msg, ctx] of PYDANTIC) {
  t.test(`fastapi: ${type}`, async t => {
    const input = value?.a === undefined ? { input: value } : {}
    t.strictSame((await bodyOf('fastapi', T.Object({ v: schema }), { v: value })).detail, [
      { type, loc: ['body', 'v'], msg, ...input, ...(ctx && { ctx }) }
    ])
  })
}

t.test('fastapi and tree place the other parts', async t => {
  const schema = {
    params: T.Object({ id: T.Null() }),
    querystring: T.Object({ q: T.Null() }),
    headers: T.Object({ 'x-a': T.Null() }),
    body: T.Array(T.Null(), { minItems: 2 })
  }
  const answer = async format =>
    (
      await send(serve({ url: '/:id', schema, options: { format } }), { url: '/x', body: ['x'] })
    ).json()
  t.strictSame(
    (await answer('fastapi')).detail.map(({ loc }) => loc),
    [['path', 'id'], ['query', 'q'], ['header', 'x-a'], ['body'], ['body', 0]]
  )
  t.strictSame(await answer('tree'), {
    $params: { id: ['must be null'] },
    $query: { q: ["required field 'q' is missing"] },
    $headers: { 'x-a': ["required field 'x-a' is missing"] },
    '': ['must have at least 2 items'],
    0: ['must be null']
  })
})

t.test("tree keeps a node's own messages, whichever come first", async t => {
  const errors = [
    { field: 'a.b', message: '1' },
    { field: 'a', message: '2' },
    { field: 'c', message: '3' },
    { field: 'c[0]', message: '4' }
  ]
  t.strictSame((await refuse(errors, { options: { format: 'tree' } })).json(), {
    a: { b: ['1'], '': ['2'] },
    c: { '': ['3'], 0: ['4'] }
  })
})

// [format, what is thrown, status, body]
const OTHERS = [
  [
    'postmortem',
    conflict('Taken', { id: 1 }),
    409,
    { error: 'conflict', message: 'Taken', details: { id: 1 } }
  ],
  [
    'postmortem',
    errorWith(),
    500,
    { error: 'internal_server_error', message: 'An unexpected error occurred.' }
  ],
  [
    'quickapi',
    errorWith(),
    500,
    { error: 'internal_server_error', message: 'Internal server error' }
  ],
  ['quickapi', httpError(500, 'Mine'), 500, { error: 'internal_server_error', message: 'Mine' }],
  [
    'quickapi',
    httpError(415),
    415,
    { error: 'unsupported_media_type', message: 'Unsupported Media Type' }
  ],
  ['spikard', badRequest('No'), 400, { error: 'No', code: 'invalid_request', details: {} }],
  [
    'spikard',
    tooManyRequests(),
    429,
    { error: 'Too Many Requests', code: 'rate_limit_exceeded', details: {} }
  ],
  [
    'spikard',
    new Problem({ status: 400, code: 'mine' }),
    400,
    { error: 'Bad Request', code: 'mine', details: {} }
  ],
  ['spikard', 42, 500, { error: 'An unexpected error occurred', code: 'panic', details: {} }],
  ['fastapi', conflict('Taken', { id: 1 }), 409, { detail: 'Taken' }]
]
for (const [format, thrown, status, body] of OTHERS) {
  t.test(`${format}: ${JSON.stringify(body)}`, async t => {
    const response = await raise(() => thrown, { options: { format } })
    t.strictSame(
      [response.statusCode, mediaType(response), response.json()],
      [status, 'application/json', body]
    )
  })
}

const UNREADABLE = {
  'problem-details': [400, 415],
  postmortem: [400, 415],
  quickapi: [400, 400],
  spikard: [400, 415],
  fastapi: [422, 415],
  tree: [400, 415],
  fastify: [400, 415]
}

for (const format of FORMATS) {
  t.test(`${format}: every kind of response satisfies the format's schema`, async t => {
    const app = serve({
      options: { format, timestamp: true, maxErrors: 1 },
      schema: { body: User },
      handler: async () => {
        throw errorWith()
      }
    })
    const unreadable = [
      await send(app, { raw: '{' }),
      await send(app, { raw: 'x', headers: { 'content-type': 'a/b' } })
    ]
    t.strictSame(
      unreadable.map(response => response.statusCode),
      UNREADABLE[format]
    )
    const others = [
      await send(app, { body: BAD }),
      await send(app, { body: { email: 'a@example.com', age: 18 } }),
      await send(app, { url: '/nope' })
    ]
    for (const response of [...unreadable, ...others]) {
      t.ok(Value.Check(formats[format].schema, response.json()), response.body)
    }
    t.notOk(Value.Check(formats[format].schema, { statusCode: 400 }))
  })
}

t.test("a user's format can build on a built-in one, and sees the whole fault", async t => {
  let seen
  const format = {
    ...formats.postmortem,
    name: 'mine',
    validationStatus: 400,
    render: report => {
      ;[seen] = report.faults
      return { ...formats.postmortem.render(report), mediaType: 'application/vnd.mine+json' }
    }
  }
  const response = await post(
    T.Object({ s: T.String({ minLength: 2, maxLength: 9 }) }),
    { s: 'a' },
    { options: { format } }
  )
  t.strictSame(
    [response.statusCode, mediaType(response), response.json().error],
    [400, 'application/vnd.mine+json', 'validation_error']
  )
  t.hasStrict(seen, {
    path: ['s'],
    keyword: 'minLength',
    bounds: { min: 2, max: 9 },
    valueType: 'string',
    length: 1,
    authored: false
  })
})

t.test('success and Envelope', async t => {
  const app = serve({
    schema: { response: { 200: Envelope(User) } },
    handler: async () => success({ email: 'a', age: 1, secret: 1 })
  })
  t.strictSame((await send(app)).json(), { success: true, data: { email: 'a', age: 1 } })
})

t.test('one rule at one field repeats each kind of value as it came', async t => {
  const app = serve({ schema: { body: T.Object({ size: { enum: ['S', 'M'] } }) } })
  for (const [size, received] of [
    ['"x"', '"x"'],
    [7, 7],
    [{}, undefined],
    [null, null],
    ['long', 'long']
  ]) {
    t.equal((await send(app, { body: { size } })).json().errors[0].received, received)
  }
})
