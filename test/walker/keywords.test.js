import t from 'tap'
import { ajv, errorsOf, EXACT, faults, LAX, messages, post, send, serve, T } from '../kit.js'

// [schema, value, code, message, params, path below the value]
const TABLE = [
  [{ required: ['name'] }, {}, 'required', "required field 'name' is missing", undefined, '.name'],
  [
    { dependencies: { card: ['expiry'] } },
    { card: 1 },
    'required',
    "required field 'expiry' is missing; it is needed when 'card' is sent",
    undefined,
    '.expiry'
  ],
  [
    { dependencies: { card: { required: ['cvv'] } } },
    { card: 1 },
    'required',
    "required field 'cvv' is missing; it is needed when 'card' is sent",
    undefined,
    '.cvv'
  ],
  [
    { type: 'integer' },
    1.5,
    'invalid_type',
    'must be an integer',
    { expected: ['integer'], actual: 'number' }
  ],
  [
    { type: 'string', nullable: true },
    [],
    'invalid_type',
    'must be a string or null',
    { expected: ['string', 'null'], actual: 'array' }
  ],
  [{ minimum: 18 }, 17, 'min_value', 'must be at least 18', { limit: 18 }],
  [{ maximum: 150 }, 151, 'max_value', 'must be at most 150', { limit: 150 }],
  [{ exclusiveMinimum: 0 }, 0, 'greater_than', 'must be greater than 0', { limit: 0 }],
  [{ exclusiveMaximum: 1 }, 1, 'less_than', 'must be less than 1', { limit: 1 }],
  [{ multipleOf: 5 }, 7, 'multiple_of', 'must be a multiple of 5', { factor: 5 }],
  [{ multipleOf: 0.5 }, 0.7, 'multiple_of', 'must be a multiple of 0.5', { factor: 0.5 }],
  [{ minLength: 5 }, 'abcd', 'min_length', 'must be at least 5 characters long', { limit: 5 }],
  [{ minLength: 2 }, '😀', 'min_length', 'must be at least 2 characters long', { limit: 2 }],
  [{ maxLength: 1 }, '😀😀', 'max_length', 'must be at most 1 character long', { limit: 1 }],
  [
    { pattern: '^a+$' },
    'b',
    'pattern_mismatch',
    "must consist of 'a' at least 1 time",
    { pattern: '^a+$' }
  ],
  [{ format: 'email' }, 'x', 'invalid_email', 'must be a valid email address', { format: 'email' }],
  [
    { format: 'date' },
    'x',
    'invalid_date',
    'must be a date such as 2026-12-31',
    { format: 'date' }
  ],
  [
    { format: 'date-time' },
    'x',
    'invalid_date_time',
    'must be a date and time such as 2026-12-31T14:30:00Z',
    { format: 'date-time' }
  ],
  [
    { format: 'url' },
    'x',
    'invalid_url',
    'must be a URL such as https://example.com',
    { format: 'url' }
  ],
  [
    { format: 'int32' },
    2 ** 40,
    'invalid_int32',
    'must be an integer from -2147483648 to 2147483647',
    { format: 'int32' }
  ],
  [
    { enum: ['red', 'green'] },
    'blue',
    'invalid_choice',
    'must be one of: "red", "green"',
    { allowed: ['red', 'green'] }
  ],
  [
    { enum: ['red', 'green'] },
    'Gren',
    'invalid_choice',
    'must be one of: "red", "green"; did you mean "green"?',
    { allowed: ['red', 'green'] }
  ],
  [
    { const: { a: [1] } },
    { a: [2] },
    'invalid_choice',
    'must be {"a":[1]}',
    { allowed: [{ a: [1] }] }
  ],
  [
    T.Union([T.Literal('s'), T.Literal(1), T.Null()]),
    {},
    'invalid_choice',
    'must be one of: "s", 1, null',
    { allowed: ['s', 1, null] }
  ],
  [{ minItems: 3 }, [], 'min_items', 'must have at least 3 items', { limit: 3 }],
  [{ maxItems: 1 }, [1, 2], 'max_items', 'must have at most 1 item', { limit: 1 }],
  [
    { items: [{}], additionalItems: false },
    [1, 2],
    'max_items',
    'must have at most 1 item',
    { limit: 1 }
  ],
  [T.Tuple([T.Number()]), [1, 2], 'max_items', 'must have at most 1 item', { limit: 1 }],
  [
    { uniqueItems: true },
    [{ a: 1, b: 2 }, 1, { b: 2, a: 1 }],
    'duplicate_item',
    'is the same as v[0]',
    { first: 0 },
    '[2]'
  ],
  [
    { contains: { const: 1 } },
    [2],
    'missing_item',
    'must include an item of the required kind; that item is 1'
  ],
  [{ minProperties: 1 }, {}, 'min_properties', 'must have at least 1 field', { limit: 1 }],
  [{ maxProperties: 0 }, { a: 1 }, 'max_properties', 'must have at most 0 fields', { limit: 0 }],
  [
    { properties: { email: {} }, additionalProperties: false },
    { emial: 1 },
    'unknown_field',
    "is not a known field; did you mean 'email'?",
    { suggestion: 'email' },
    '.emial'
  ],
  [
    { properties: { email: {} }, additionalProperties: false },
    { email: 1, emial: 1 },
    'unknown_field',
    'is not a known field',
    undefined,
    '.emial'
  ],
  [
    { propertyNames: { maxLength: 2 } },
    { abc: 1 },
    'invalid_field_name',
    'is not an allowed field name; the rule for names: must be at most 2 characters long',
    undefined,
    '.abc'
  ],
  [
    { anyOf: [{ required: ['email'] }, { required: ['phone'] }] },
    {},
    'no_match',
    "needs either 'email' or 'phone'"
  ],
  [
    { oneOf: [{ minimum: 1 }, { maximum: 9 }] },
    5,
    'ambiguous_match',
    'matches more than one of the allowed forms, and must match exactly one'
  ],
  [{ not: { const: 1 } }, 1, 'not_allowed', 'is not allowed; it must not be 1'],
  [false, 1, 'not_allowed', 'is not allowed']
]

for (const [schema, value, code, detail, params, below = ''] of TABLE) {
  t.test(`${JSON.stringify(schema)} gives ${code} for ${JSON.stringify(value)}`, async t => {
    // The fault in `first` stops Fastify short of the value, so that only the walk can have found
    // the second.
    const response = await post(
      { properties: { first: false, v: schema } },
      { first: 1, v: value },
      { server: EXACT }
    )
    t.strictSame(
      errorsOf(response)
        .slice(1)
        .map(fault => [fault.field, fault.code, fault.detail, fault.params]),
      [[`v${below}`, code, detail, params]]
    )
  })
}

const behind = (schema, value, server) =>
  post(
    { type: 'object', properties: { first: false, v: schema } },
    { first: 1, v: value },
    { server }
  )

// [title, schema, value, Ajv's options, the faults behind the first]
const SETTINGS = [
  ['a coerced value is judged as coerced', T.Integer({ minimum: 3 }), '2', {}, ['v min_value']],
  [
    'a scalar is wrapped in a list',
    T.Array(T.Integer({ minimum: 3 })),
    '2',
    {},
    ['v[0] min_value']
  ],
  [
    'but not where coercion is plain',
    T.Array(T.Integer()),
    2,
    { coerceTypes: true },
    ['v invalid_type']
  ],
  [
    'duplicates count after coercion',
    T.Array(T.Integer(), { uniqueItems: true }),
    ['1', 1],
    {},
    ['v[1] duplicate_item']
  ],
  ['a default fills a required field', T.Object({ n: T.Integer({ default: 1 }) }), {}, {}, []],
  [
    'but not where defaults are off',
    T.Object({ n: T.Integer({ default: 1 }) }),
    {},
    { useDefaults: false },
    ['v.n required']
  ],
  [
    'nor inside a union',
    T.Union([T.Object({ n: T.Integer({ default: 1 }) }), T.Array(T.Null())]),
    {},
    {},
    ['v.n required']
  ],
  [
    'an empty value takes the default where Ajv says so',
    T.Object({ s: T.String({ minLength: 1, default: 'x' }) }),
    { s: '' },
    { useDefaults: 'empty' },
    []
  ],
  [
    'a tuple takes defaults',
    { type: 'array', items: [{ default: 1 }, {}], minItems: 1 },
    [],
    {},
    []
  ],
  [
    "removeAdditional 'all' strips before a type is checked",
    T.Object({}, { additionalProperties: T.Integer() }),
    { a: 'x' },
    { removeAdditional: 'all' },
    []
  ],
  [
    "removeAdditional 'failing' strips what fails",
    T.Object({}, { additionalProperties: T.Integer() }),
    { a: 'x' },
    { removeAdditional: 'failing' },
    []
  ],
  [
    'a typed extra field is checked otherwise',
    T.Object({}, { additionalProperties: T.Integer() }),
    { a: 'x' },
    {},
    ['v.a invalid_type']
  ],
  [
    'multipleOfPrecision is respected',
    T.Number({ multipleOf: 0.1 }),
    0.3,
    { multipleOfPrecision: 8 },
    []
  ],
  ['and its absence', T.Number({ multipleOf: 0.1 }), 0.3, {}, ['v multiple_of']],
  ['formats can be off', T.String({ format: 'email' }), 'x', { validateFormats: false }, []],
  ['an unknown keyword is a note outside strict mode', T.String({ 'x-order': 3 }), 'x', {}, []],
  [
    'a value of the wrong type gets one fault',
    { allOf: [{ required: ['a'] }, { type: 'string' }, { type: 'number' }] },
    {},
    {},
    ['v invalid_type']
  ],
  [
    "another schema's maxLength guards a pattern",
    { allOf: [{ maxLength: 2 }, { pattern: '^a$' }] },
    'bbb',
    {},
    ['v max_length']
  ],
  [
    'else applies where if fails',
    { if: { minimum: 5 }, then: { maximum: 6 }, else: { multipleOf: 2 } },
    3,
    {},
    ['v multiple_of']
  ],
  [
    'an intersection keeps the declared order',
    { allOf: [{ properties: { a: {}, b: { type: 'null' } } }, { required: ['a'] }] },
    { b: {} },
    {},
    ['v.a required', 'v.b invalid_type']
  ],
  [
    'duplicates and item faults go by index',
    T.Array(T.Integer({ maximum: 5 }), { uniqueItems: true }),
    [1, 1, 9],
    {},
    ['v[1] duplicate_item', 'v[2] max_value']
  ],
  [
    'two patterns report one fault once',
    { patternProperties: { '^a': { type: 'null' }, b$: { type: 'null' } } },
    { ab: {} },
    {},
    ['v.ab invalid_type']
  ],
  [
    'constructor is an ordinary key',
    T.Object({ constructor: T.String(), toString: T.String() }),
    {},
    {},
    ['v.constructor required', 'v.toString required']
  ]
]

for (const [title, schema, value, options, expected] of SETTINGS) {
  t.test(title, async t =>
    t.strictSame(faults(await behind(schema, value, ajv(options))).slice(1), expected)
  )
}

t.test("the app's regular expression engine runs the patterns", async t => {
  const regExp = Object.assign(source => new RegExp(source, 'i'), { code: 'caseless' })
  t.strictSame(faults(await behind(T.String({ pattern: '^a$' }), 'A', ajv({ code: { regExp } }))), [
    'first not_allowed'
  ])
})

t.test("the app's own keywords", async t => {
  const keywords = [
    { keyword: 'isEven', type: 'number', validate: (_, n) => n % 2 === 0 },
    { keyword: 'sameAs', validate: (key, value, _, { parentData }) => parentData[key] === value },
    { keyword: 'ordered', type: 'object', validate: (_, { range }) => range.from < range.to },
    {
      keyword: 'transform',
      type: 'string',
      modifying: true,
      before: 'enum',
      validate: (_, text, __, { parentData, parentDataProperty }) => {
        parentData[parentDataProperty] = text.trim()
        return true
      }
    }
  ]
  const schema = T.Object({
    first: T.Null(),
    n: T.Number({ isEven: true }),
    either: T.Union([T.Number({ isEven: true }), T.Object({})]),
    again: T.Number({ sameAs: 'n' }),
    span: T.Object({ range: T.Object({}) }, { ordered: true }),
    code: T.String({ transform: ['trim'], maxLength: 2 }),
    day: T.String({ format: 'date', formatMaximum: '2020-01-01' })
  })
  const body = { first: {}, n: 3, either: 3, again: 3, span: {}, code: ' ab ', day: '2021-01-01' }
  let seen
  const setup = app =>
    app.addHook('onSend', async request => {
      seen = request.body
    })
  const response = await post(schema, body, {
    server: { ajv: { customOptions: { keywords, logger: false } } },
    setup
  })
  t.strictSame(faults(response), [
    'first invalid_type',
    'n is_even',
    'either is_even',
    'span.range required',
    'day format_maximum'
  ])
  t.equal(messages(response)[1], 'must pass "isEven" keyword validation')
  t.strictSame(seen, body, 'a modifying keyword works on a copy')
})

t.test('$data references, without the other value', async t => {
  const schema = T.Object({
    password: T.String({ minLength: 9 }),
    again: T.String({ const: { $data: '1/password' } }),
    low: T.Number(),
    high: T.Number({
      minimum: { $data: '/low' },
      maximum: { $data: '1/absent' },
      multipleOf: { $data: '1/low' }
    }),
    text: T.String({ maxLength: { $data: '1/low' } })
  })
  const response = await post(
    schema,
    { password: 'canary', again: 'other', low: 2, high: 0, text: 'abc' },
    { server: ajv({ $data: true }) }
  )
  t.strictSame(faults(response), [
    'password min_length',
    'again invalid_choice',
    'high min_value',
    'text max_length'
  ])
  t.strictSame(messages(response).slice(1, 3), ["must be the same as 'password'", 'is not valid'])
  t.notMatch(response.body, /canary/)
})

t.test('references', async t => {
  const Module = T.Module({
    Pet: T.Object({ name: T.String(), owner: T.Optional(T.Ref('Owner')) }),
    Owner: T.Object({ age: T.Integer(), pets: T.Array(T.Ref('Pet')) })
  })
  t.strictSame(faults(await post(Module.Import('Owner'), { pets: [{ owner: { pets: [] } }] })), [
    'age required',
    'pets[0].name required',
    'pets[0].owner.age required'
  ])

  const setup = app =>
    app.addSchema({
      $id: 'https://example.com/common.json',
      definitions: { 'a/b': { type: 'null' }, anchored: { $id: '#id', type: 'null' } }
    })
  const properties = {
    pointer: { $ref: 'https://example.com/common.json#/definitions/a~1b' },
    anchor: { $ref: 'https://example.com/common.json#id' },
    local: { $ref: '#/definitions/x' },
    meta: { $ref: 'http://json-schema.org/draft-07/schema#' }
  }
  const response = await post(
    { properties, definitions: { x: { type: 'null' } } },
    { pointer: {}, anchor: {}, local: {}, meta: { minLength: -1 } },
    { setup, server: LAX }
  )
  t.strictSame(faults(response), [
    'pointer invalid_type',
    'anchor invalid_type',
    'local invalid_type',
    'meta.minLength min_value'
  ])
})

t.test('a request without a body', async t => {
  for (const [body, expectedSchema] of [
    [T.Object({}), { type: 'object' }],
    [T.String({ minLength: 1 }), { type: 'string', minLength: 1 }],
    [T.Array(T.Object({})), { type: 'array', items: { type: 'object' } }]
  ]) {
    t.strictSame(errorsOf(await send(serve({ schema: { body } }))), [
      {
        in: 'body',
        field: '',
        pointer: '#',
        code: 'required',
        detail: 'request body is missing',
        expectedSchema
      }
    ])
  }
  t.strictSame(faults(await post(T.Object({}), null)), [' invalid_type'], 'null is a body')
})

t.test('JSON sent as text is told so, and is not repeated', async t => {
  const response = await post(
    T.Object({}),
    { password: 'canary' },
    { headers: { 'content-type': 'text/plain;charset=UTF-8' } }
  )
  t.strictSame(messages(response), [
    'must be an object; send it with Content-Type: application/json'
  ])
  t.notMatch(response.body, /canary/)
})

t.test('all parts at once, with a schema per media type', async t => {
  const content = {
    'application/json': { schema: T.Object({ a: T.String(), b: T.String() }) },
    'text/plain': { schema: T.String({ minLength: 3 }) }
  }
  const schema = {
    params: T.Object({ id: T.Integer() }),
    query: T.Object({ q: T.String() }),
    headers: T.Object({ 'X-Key': T.String() }),
    body: { content }
  }
  const app = serve({ url: '/:id', schema })
  const others = ['params:id invalid_type', 'query:q required', 'headers:x-key required']
  t.strictSame(faults(await send(app, { url: '/x', body: {} })), [
    ...others,
    'a required',
    'b required'
  ])
  t.strictSame(
    faults(
      await send(app, {
        url: '/x',
        raw: 'a',
        headers: { 'content-type': 'Text/Plain; charset=utf-8' }
      })
    ),
    [...others, ' min_length']
  )
  t.strictSame(faults(await send(app, { url: '/x' })), others, 'no media type has no schema')
})

t.test('a field is judged the same at the very edge of its bounds', async t => {
  const cases = [
    [
      T.String({ minLength: 3, maxLength: 4 }),
      {
        min_length: ['ab', '😀😀', 'a😀'],
        max_length: ['abcde'],
        fits: ['abc', 'abcd', '😀😀😀😀']
      }
    ],
    [
      T.Integer({ minimum: 1, maximum: 9 }),
      { min_value: [0], max_value: [10], invalid_type: [1.5, 'x'], fits: [1, 9] }
    ],
    [T.Number({ minimum: 0, multipleOf: 2 }), { multiple_of: [3], fits: [0, 4] }]
  ]
  for (const [field, outcomes] of cases) {
    for (const [code, values] of Object.entries(outcomes)) {
      const response = await post(T.Object({ first: T.Boolean(), list: T.Array(field) }), {
        list: values
      })
      t.strictSame(faults(response), [
        'first required',
        ...(code === 'fits' ? [] : values.map((_, i) => `list[${i}] ${code}`))
      ])
    }
  }
})
