import { TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox'
import { FormatRegistry } from '@sinclair/typebox'
import Ajv from 'ajv'
import Ajv2019 from 'ajv/dist/2019.js'
import Ajv2020 from 'ajv/dist/2020.js'
import ajvErrors from 'ajv-errors'
import addFormats from 'ajv-formats'
import { type } from 'arktype'
import { conflict, validationError } from 'fastify-postmortem'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import Joi from 'joi'
import t from 'tap'
import { TypeBoxValidatorCompiler as TypeBox1Compiler } from 'type-provider-typebox-6'
import T1 from 'typebox'
import * as v from 'valibot'
import * as yup from 'yup'
import { z, ZodError } from 'zod'
import { ajv, errorsOf, errorWith, faults, messages, post, raise, send, serve, T } from '../kit.js'
import { arkCompiler, joiCompiler, standard, yupCompiler } from '../validators.js'

FormatRegistry.Set('email', text => text.includes('@'))

const boxed = T => ({
  params: T.Object({ id: T.Integer({ minimum: 1 }) }),
  querystring: T.Object({ ids: T.Array(T.Integer()), limit: T.Integer({ maximum: 100 }) }),
  headers: T.Object({ 'x-tenant': T.String() }),
  body: T.Object({
    email: T.String({ format: 'email' }),
    age: T.Integer(),
    note: T.Union([T.String(), T.Null()]),
    code: T.String({ minLength: 3, pattern: '^a+$' }),
    step: T.Number({ exclusiveMinimum: 0, multipleOf: 5 }),
    size: T.Union([T.Literal('s'), T.Literal('m')]),
    tags: T.Array(T.String()),
    rows: T.Array(T.Object({ qty: T.Integer({ minimum: 1 }) }), { minItems: 3 }),
    pays: T.Array(
      T.Union([
        T.Object({ kind: T.Literal('card'), last4: T.String() }),
        T.Object({ kind: T.Literal('bank'), iban: T.String() })
      ])
    ),
    link: T.Union([T.Object({ href: T.String() }), T.Null()]),
    strict: T.Object({ name: T.Optional(T.String()) }, { additionalProperties: false }),
    'x/y': T.Number(),
    x: T.Object({ y: T.Number() })
  })
})

const zodded = {
  params: z.object({ id: z.coerce.number().int().min(1) }),
  querystring: z.object({
    ids: z.preprocess(value => [value].flat(), z.array(z.coerce.number().int())),
    limit: z.coerce.number().max(100)
  }),
  headers: z.object({ 'x-tenant': z.string() }),
  body: z.object({
    email: z.email(),
    age: z.int(),
    note: z.string().nullable(),
    code: z.string().min(3).regex(/^a+$/),
    step: z.number().gt(0).multipleOf(5),
    size: z.union([z.literal('s'), z.literal('m')]),
    tags: z.array(z.string()),
    rows: z.array(z.object({ qty: z.int().min(1) })).min(3),
    pays: z.array(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('card'), last4: z.string() }),
        z.object({ kind: z.literal('bank'), iban: z.string() })
      ])
    ),
    link: z.union([z.object({ href: z.string() }), z.null()]),
    strict: z.strictObject({ name: z.string().optional() }),
    'x/y': z.number(),
    x: z.object({ y: z.number() })
  })
}

const numeric = (...rules) => v.pipe(v.string(), v.transform(Number), ...rules)
const integer = (...rules) => v.pipe(v.number(), v.integer(), ...rules)
const valibotted = {
  params: v.object({ id: numeric(v.minValue(1)) }),
  querystring: v.object({
    ids: v.union([v.string(), v.array(v.string())]),
    limit: numeric(v.maxValue(100))
  }),
  headers: v.object({ 'x-tenant': v.string() }),
  body: v.object({
    email: v.pipe(v.string(), v.email()),
    age: integer(),
    note: v.nullable(v.string()),
    code: v.pipe(v.string(), v.minLength(3), v.regex(/^a+$/)),
    step: v.pipe(v.number(), v.gtValue(0), v.multipleOf(5)),
    size: v.union([v.literal('s'), v.literal('m')]),
    tags: v.array(v.string()),
    rows: v.pipe(v.array(v.object({ qty: integer(v.minValue(1)) })), v.minLength(3)),
    pays: v.array(
      v.variant('kind', [
        v.object({ kind: v.literal('card'), last4: v.string() }),
        v.object({ kind: v.literal('bank'), iban: v.string() })
      ])
    ),
    link: v.union([v.object({ href: v.string() }), v.null()]),
    strict: v.strictObject({ name: v.optional(v.string()) }),
    'x/y': v.number(),
    x: v.object({ y: v.number() })
  })
}

const arkNumeral = bounds => type('string.integer.parse').to(bounds)
const arked = {
  params: type({ id: arkNumeral('number >= 1') }),
  querystring: type({ ids: 'string | string[]', limit: arkNumeral('number <= 100') }),
  headers: type({ 'x-tenant': 'string' }),
  body: type({
    email: 'string.email',
    age: 'number.integer',
    note: 'string | null',
    code: type('string >= 3').and(/^a+$/),
    step: 'number % 5 > 0',
    size: "'s' | 'm'",
    tags: 'string[]',
    rows: type({ qty: 'number.integer >= 1' }).array().atLeastLength(3),
    pays: type({ kind: "'card'", last4: 'string' }).or({ kind: "'bank'", iban: 'string' }).array(),
    link: type({ href: 'string' }).or('null'),
    strict: { '+': 'reject', 'name?': 'string' },
    'x/y': 'number',
    x: { y: 'number' }
  })
}

const yupNeeded = kind => yup.string().when('kind', { is: kind, then: schema => schema.required() })
const yupped = {
  params: yup.object({ id: yup.number().integer().min(1) }),
  querystring: yup.object({ limit: yup.number().max(100) }),
  headers: yup.object({ 'x-tenant': yup.string().required() }),
  body: yup.object({
    email: yup.string().email(),
    age: yup.number().integer(),
    note: yup.string().nullable(),
    code: yup.string().min(3).matches(/^a+$/),
    step: yup.number().moreThan(0),
    size: yup.string().oneOf(['s', 'm']),
    tags: yup.array(yup.string()).required(),
    rows: yup.array(yup.object({ qty: yup.number().integer().min(1) })).min(3),
    pays: yup.array(
      yup.object({
        kind: yup.string().oneOf(['card', 'bank']).required(),
        last4: yupNeeded('card'),
        iban: yupNeeded('bank')
      })
    ),
    link: yup.object({ href: yup.string().required() }).nullable(),
    strict: yup.object({ name: yup.string() }).noUnknown().strict(),
    'x/y': yup.number(),
    x: yup.object({ y: yup.number() })
  })
}

const joiNeeded = kind => Joi.string().when('kind', { is: kind, then: Joi.required() })
const joied = {
  params: Joi.object({ id: Joi.number().integer().min(1) }),
  querystring: Joi.object({ ids: Joi.array().single(), limit: Joi.number().max(100) }),
  headers: Joi.object({ 'x-tenant': Joi.string().required() }).unknown(),
  body: Joi.object({
    email: Joi.string().email(),
    age: Joi.number().integer(),
    note: Joi.string().allow(null),
    code: Joi.string().min(3).pattern(/^a+$/),
    step: Joi.number().greater(0).multiple(5),
    size: Joi.valid('s', 'm'),
    tags: Joi.array().items(Joi.string()).required(),
    rows: Joi.array()
      .items(Joi.object({ qty: Joi.number().integer().min(1) }))
      .min(3),
    pays: Joi.array().items(
      Joi.object({
        kind: Joi.valid('card', 'bank').required(),
        last4: joiNeeded('card'),
        iban: joiNeeded('bank')
      })
    ),
    link: Joi.object({ href: Joi.string().required() }).allow(null),
    strict: Joi.object({ name: Joi.string() }),
    'x/y': Joi.number(),
    x: Joi.object({ y: Joi.number() })
  })
}

const body = {
  email: 'nope',
  age: 'old',
  note: {},
  code: 'b',
  step: -1,
  size: 'xl',
  rows: [{ qty: 0 }, { qty: 1 }],
  pays: [{ kind: 'bank' }, { kind: 'cash' }, {}],
  link: {},
  strict: { nmae: 'x' },
  'x/y': 'a',
  x: { y: 'b' }
}
const mistyped = (field, expected, actual = 'string') => [
  'body',
  field,
  'invalid_type',
  { expected, actual }
]
const EXPECTED = [
  ['params', 'id', 'min_value', { limit: 1 }],
  ['query', 'limit', 'max_value', { limit: 100 }],
  ['headers', 'x-tenant', 'required'],
  ['body', 'email', 'invalid_email', { format: 'email' }],
  mistyped('age', ['integer']),
  mistyped('note', ['string', 'null'], 'object'),
  ['body', 'code', 'min_length', { limit: 3 }],
  ['body', 'code', 'pattern_mismatch', { pattern: '^a+$' }],
  ['body', 'step', 'greater_than', { limit: 0 }],
  ['body', 'step', 'multiple_of', { factor: 5 }],
  ['body', 'size', 'invalid_choice', { allowed: ['s', 'm'] }],
  ['body', 'tags', 'required'],
  ['body', 'rows', 'min_items', { limit: 3 }],
  ['body', 'rows[0].qty', 'min_value', { limit: 1 }],
  ['body', 'pays[0].iban', 'required'],
  ['body', 'pays[1].kind', 'invalid_choice', { allowed: ['card', 'bank'] }],
  ['body', 'pays[2].kind', 'required'],
  ['body', 'link.href', 'required'],
  ['body', 'strict.nmae', 'unknown_field', { suggestion: 'name' }],
  mistyped('["x/y"]', ['number']),
  mistyped('x.y', ['number'])
].map(fault => JSON.stringify(fault))

const keeping = { removeAdditional: false }
const own = (Class, options) => {
  const instance = addFormats(new Class({ coerceTypes: 'array', strict: false, ...options }))
  return ({ schema }) => instance.compile(schema)
}
const asynchronous = schemas =>
  Object.fromEntries(
    Object.entries(schemas).map(([part, schema]) => [part, { ...schema, $async: true }])
  )

const VALIDATORS = {
  "Fastify's Ajv": { schema: boxed(T), server: ajv(keeping) },
  'Ajv with allErrors': { schema: boxed(T), server: ajv({ ...keeping, allErrors: true }) },
  'ajv-errors': {
    schema: boxed(T),
    server: { ajv: { customOptions: { ...keeping, allErrors: true }, plugins: [ajvErrors] } }
  },
  'Ajv 2019': { schema: boxed(T), validatorCompiler: own(Ajv2019) },
  'Ajv 2020': { schema: boxed(T), validatorCompiler: own(Ajv2020) },
  'async Ajv': { schema: asynchronous(boxed(T)), server: ajv(keeping) },
  'a compiler that returns { error }': {
    schema: boxed(T),
    validatorCompiler: route => {
      const validate = own(Ajv)(route)
      return data => (validate(data) ? { value: data } : { error: validate.errors })
    }
  },
  "TypeBox's compiler": { schema: boxed(T), validatorCompiler: TypeBoxValidatorCompiler },
  "TypeBox 1's compiler": { schema: boxed(T1), validatorCompiler: TypeBox1Compiler },
  'the Zod provider': { schema: zodded, validatorCompiler: zodCompiler },
  'Zod as a Standard Schema': { schema: zodded, validatorCompiler: standard },
  'async Zod': {
    schema: zodded,
    validatorCompiler:
      ({ schema }) =>
      data =>
        schema.parseAsync(data)
  },
  Valibot: { schema: valibotted, validatorCompiler: standard },
  ArkType: {
    schema: arked,
    validatorCompiler: arkCompiler,
    // It sorts the choices, and skips the items of an array that is too short.
    adjust: faults =>
      faults
        .map(fault => fault.replace('"s","m"', '"m","s"').replace('"card","bank"', '"bank","card"'))
        .filter(fault => !fault.includes('rows[0]'))
  },
  Yup: {
    schema: yupped,
    validatorCompiler: yupCompiler,
    // It has no such rule.
    adjust: faults => faults.filter(fault => !fault.includes('multiple_of'))
  },
  Joi: { schema: joied, validatorCompiler: joiCompiler }
}

for (const [name, { adjust = faults => faults, ...route }] of Object.entries(VALIDATORS)) {
  const expected = adjust(EXPECTED)
  t.test(`the same faults under ${name}`, async t => {
    const app = serve({ url: '/:id', ...route })
    const found = async url =>
      errorsOf(await send(app, { url, body })).map(fault =>
        JSON.stringify([fault.in, fault.field, fault.code, ...(fault.params ? [fault.params] : [])])
      )
    t.strictSame(
      (await found('/0?ids=1&limit=500')).sort(),
      expected.toSorted(),
      'where the params fail first'
    )
    t.strictSame(
      (await found('/1?ids=1&limit=500')).sort(),
      expected.slice(1).toSorted(),
      'where the body does'
    )
  })
}

t.test('the keywords of newer drafts', async t => {
  const schema = T.Object({
    first: T.Null(),
    pair: { type: 'array', prefixItems: [T.Null(), T.Null()], items: false },
    rest: { type: 'array', prefixItems: [true], unevaluatedItems: T.Null() },
    none: { type: 'array', allOf: [{ prefixItems: [true] }], unevaluatedItems: false },
    card: {
      type: 'object',
      dependentRequired: { number: ['expiry'] },
      dependentSchemas: { number: { required: ['cvv'] } }
    },
    few: { type: 'array', contains: T.Null(), minContains: 2 },
    many: { type: 'array', contains: T.Null(), maxContains: 1 },
    both: T.Intersect(
      [
        T.Object({ name: T.Optional(T.String()) }),
        T.Record(T.Number(), T.Any(), { additionalProperties: undefined })
      ],
      { unevaluatedProperties: false }
    ),
    typed: { type: 'object', unevaluatedProperties: T.Null() }
  })
  const body = {
    pair: [null, 'x', 1],
    rest: [1, 'x'],
    none: [1, 2],
    card: { number: 1 },
    few: [null],
    many: [null, null],
    both: { nmae: 1, 1: 1 },
    typed: { a: 'x' }
  }
  t.strictSame(faults(await post(schema, body, { validatorCompiler: own(Ajv2020) })), [
    'first required',
    'pair max_items',
    'pair[1] invalid_type',
    'rest[1] invalid_type',
    'none max_items',
    'card.expiry required',
    'card.cvv required',
    'few missing_item',
    'many max_contains',
    'both.nmae unknown_field',
    'typed.a invalid_type'
  ])
  t.strictSame(
    faults(await post(schema, { ...body, pair: [] }, { server: ajv() })),
    ['first required'],
    'are no faults under draft 7'
  )
})

t.test('what only the validator can decide still gets a located fault', async t => {
  const conditional = {
    type: 'object',
    if: { required: ['a'] },
    then: { properties: { a: true, b: true } },
    unevaluatedProperties: false
  }
  const app = serve({
    validatorCompiler: own(Ajv2020),
    schema: { body: T.Object({ n: T.Null() }), querystring: conditional }
  })
  t.strictSame(faults(await send(app, { url: '/?b=1', body: {} })), [
    'query:b unknown_field',
    'n required'
  ])

  let calls = 0
  const server = ajv({
    keywords: [{ keyword: 'isFree', async: true, validate: async () => ++calls < 0 }]
  })
  const schema = T.Object(
    { name: T.String({ isFree: true }), age: T.Number({ minimum: 18 }) },
    { $async: true }
  )
  t.strictSame(faults(await post(schema, { name: 'ada', age: 1 }, { server })).sort(), [
    'age min_value',
    'name is_free'
  ])
  t.equal(calls, 1, 'an async keyword is not run again')
})

t.test("an author's own message is kept", async t => {
  const cases = [
    [
      zodCompiler,
      z.object({
        a: z.string().refine(() => false, 'is mine'),
        b: z.string().min(2, 'is short'),
        c: z.string().min(2),
        d: z.union([z.null(), z.number()], 'is neither')
      })
    ],
    [
      standard,
      v.object({
        a: v.pipe(
          v.string(),
          v.check(() => false, 'is mine')
        ),
        b: v.pipe(v.string(), v.minLength(2, 'is short')),
        c: v.pipe(v.string(), v.minLength(2)),
        d: v.union([v.null(), v.number()], 'is neither')
      })
    ],
    [
      TypeBox1Compiler,
      T1.Object({
        a: T1.Refine(
          T1.String(),
          () => false,
          () => 'is mine'
        ),
        b: T1.String({ minLength: 2, errorMessage: 'is short' }),
        c: T1.String({ minLength: 2 }),
        d: T1.Union([T1.Null(), T1.Number()], { errorMessage: 'is neither' })
      })
    ]
  ]
  for (const [validatorCompiler, schema] of cases) {
    t.strictSame(
      errorsOf(await post(schema, { a: '', b: '', c: '', d: '' }, { validatorCompiler }))
        .map(fault => `${fault.field} ${fault.code} ${fault.detail}`)
        .sort(),
      [
        'a invalid is mine',
        'b min_length is short',
        'c min_length must be at least 2 characters long; it is empty',
        'd invalid_type is neither'
      ]
    )
  }
})

// [schema, value, faults]
const MORE = [
  [z.object({ tags: z.array(z.string()) }), {}, ['tags required']],
  [z.object({ 'a/b': z.enum(['x']) }), {}, ['["a/b"] required']],
  [z.object({}), [], [' invalid_type']],
  [
    z.union([z.object({ a: z.null() }), z.object({ b: z.null(), c: z.null() })]),
    { b: null },
    ['c required']
  ],
  [z.union([z.object({ a: z.null() }), z.object({ b: z.null() })]), {}, [' no_match']],
  [
    z.record(z.string().min(2), z.never()),
    { a: 1, bb: 1 },
    ['a invalid_field_name', 'bb not_allowed']
  ],
  [
    z.object({
      a: z.string().startsWith('x'),
      b: z.iso.datetime(),
      c: z.coerce.date().min(new Date(9))
    }),
    { a: '', b: '', c: 0 },
    ['a starts_with', 'b invalid_date_time', 'c too_small']
  ],
  [z.object({ a: z.string().max(2).regex(/^a$/) }), { a: 'bbb' }, ['a max_length']],
  [
    v.record(v.pipe(v.string(), v.minLength(2)), v.never()),
    { a: 1 },
    ['a invalid_field_name', 'a not_allowed']
  ],
  [
    v.object({
      a: v.pipe(v.string(), v.nonEmpty(), v.startsWith('x')),
      b: integer(),
      c: v.picklist([1, 2])
    }),
    { a: '', b: 0.5, c: 3 },
    ['a min_length', 'a starts_with', 'b invalid_type', 'c invalid_choice']
  ],
  [v.union([v.object({ a: v.null() }), v.object({ b: v.null() })]), {}, [' no_match']],
  [
    v.union([
      v.object({ k: v.literal('a'), a: v.null() }),
      v.object({ k: v.literal('b'), b: v.null() })
    ]),
    { k: 'b' },
    ['b required']
  ],
  [
    v.union([v.null(), v.object({ a: v.null(), c: v.null() }), v.object({ b: v.null() })]),
    { a: null },
    ['c required']
  ]
]
for (const [schema, value, expected] of MORE) {
  const { vendor } = schema['~standard']
  t.test(`${vendor}: ${expected}`, async t =>
    t.strictSame(
      faults(
        await post(schema, value, { validatorCompiler: vendor === 'zod' ? zodCompiler : standard })
      ),
      expected
    )
  )
}

t.test('a compiler of any other kind', async t => {
  const refusing = error =>
    post({ rules: 'mine' }, { a: 1 }, { validatorCompiler: () => () => ({ error }) })
  for (const error of [new Error('needs a name'), 'needs a name', { message: 'needs a name' }]) {
    const response = await refusing(error)
    t.strictSame(
      [response.statusCode, faults(response), messages(response)],
      [422, [' invalid'], ['needs a name']]
    )
  }
  t.strictSame(
    faults(await refusing(errorWith({ details: [{ path: ['a'], message: 'is odd' }] }))),
    ['a invalid']
  )
  t.strictSame(faults(await refusing([42])), [' invalid'])
  t.equal((await refusing(conflict())).statusCode, 409)
  t.equal((await refusing(errorWith({ statusCode: 403 }))).statusCode, 403)
})

t.test('an async validator runs once for each part, and its own failure is a 500', async t => {
  const calls = []
  const validatorCompiler =
    ({ httpPart }) =>
    async () => {
      calls.push(httpPart)
      throw new Error(`bad ${httpPart}`)
    }
  t.strictSame(
    messages(
      await send(serve({ validatorCompiler, schema: { body: {}, querystring: {} } }), { body: {} })
    ),
    ['bad querystring', 'bad body']
  )
  t.strictSame(calls, ['body', 'querystring'])
  for (const validate of [
    async () => {
      throw errorWith({ code: 'ECONNREFUSED' })
    },
    async () => null.accounts_v2,
    () => {
      throw errorWith()
    }
  ]) {
    const response = await post({}, {}, { validatorCompiler: () => validate })
    t.equal(response.statusCode, 500)
    t.notMatch(response.body, /accounts_v2/)
  }
})

t.test("a later part's validator that breaks leaves the answer truncated", async t => {
  const validatorCompiler =
    ({ httpPart }) =>
    () =>
      httpPart === 'body' ? { error: 'no' } : null.x
  t.match(
    (
      await send(serve({ validatorCompiler, schema: { body: {}, querystring: {} } }), { body: {} })
    ).json(),
    { status: 422, errors: { length: 1 }, truncated: true }
  )
})

t.test("a validator's list is read only as far as is needed", async t => {
  const response = await post(z.array(z.null()), Array(5000).fill(1), {
    validatorCompiler: zodCompiler
  })
  t.match(response.json(), { errors: { length: 100 }, truncated: true })
})

t.test('a ZodError that escapes is a 500, unless mapError says otherwise', async t => {
  const make = () => z.object({ a: z.string() }).safeParse({}).error
  t.equal((await raise(make)).statusCode, 500)
  t.strictSame(
    faults(
      await raise(make, {
        options: {
          mapError: error => (error instanceof ZodError ? validationError(error) : undefined)
        }
      })
    ),
    ['a required']
  )
})
