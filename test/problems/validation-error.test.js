import { Value } from '@sinclair/typebox/value'
import Ajv from 'ajv'
import { Problem, validationError } from 'fastify-postmortem'
import t from 'tap'
import Type1 from 'typebox'
import Value1 from 'typebox/value'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { errorsOf, faults, messages, raise, refuse, send, serve, T } from '../kit.js'

t.test('a fault is located by field, path or pointer', async t => {
  const errors = [
    { field: 'items[0].qty' },
    { field: 'items.1.qty' },
    { field: 'user[name]' },
    { field: "m['a.b']" },
    { field: 3 },
    { path: ['m', '0'] },
    { path: '/items/2' },
    { path: 'a.b' },
    { pointer: '#/m/gr%C3%B6%C3%9Fe' },
    { pointer: '/m/1' },
    { message: 'is odd' }
  ]
  t.strictSame(
    errorsOf(await refuse(errors, { body: { m: {} } })).map(fault => fault.field),
    [
      'items[0].qty',
      'items[1].qty',
      'user.name',
      'm["a.b"]',
      '[3]',
      'm["0"]',
      'items[2]',
      'a.b',
      'm.größe',
      'm["1"]',
      ''
    ]
  )
})

t.test('a missing message is looked up by code', async t => {
  const errors = [
    { field: 'a', code: 'required' },
    { field: 'b', code: 'min_value', params: { limit: 3 } },
    { field: 'c', code: 'min_value' },
    { field: 'd', code: 'taken' },
    { field: 'e', code: 'taken', message: 'is {field}' },
    { field: 'f', code: 'invalid_type', expected: 'a date' },
    { field: 'g', code: 'constructor' }
  ]
  t.strictSame(
    messages(await refuse(errors, { options: { messages: { taken: '{field} is taken' } } })),
    [
      "required field 'a' is missing",
      'must be at least 3',
      'is not valid',
      'd is taken',
      'is {field}',
      'must be a date',
      'is not valid'
    ]
  )
})

t.test('maps, places, repeats and empty entries', async t => {
  const errors = [
    { fields: { message: ['one', 'two', 'two'], path: 'three', fine: undefined } },
    undefined,
    null,
    [{ in: 'query', fields: { page: 'four' } }],
    'five'
  ]
  t.strictSame(
    errorsOf(await refuse(errors)).map(fault => `${fault.in}:${fault.field} ${fault.detail}`),
    ['query:page four', 'body:message one', 'body:message two', 'body:path three', 'body: five']
  )
  t.strictSame(faults(await refuse([undefined])), [' invalid'], 'a refusal never has zero faults')
})

t.test('what is no fault is a logged 500 that says what is taken', async t => {
  for (const [errors, message] of [
    [{ email: 'is taken' }, /\{ fields:/],
    [{ field: 'a', in: 'cookie' }, /'in' must be one of/]
  ]) {
    const app = serve({ handler: (_, reply) => reply.validationError(errors), log: 'error' })
    t.equal((await send(app)).statusCode, 500)
    t.match(app.lines[0].err.message, message)
  }
})

t.test('status, code and message', async t => {
  const response = await raise(() =>
    validationError(
      { field: 'a' },
      { status: 409, code: 'stock_changed', message: 'Check the basket.' }
    ).withExtensions({ errors: 1, basket: 7 })
  )
  t.match(response.json(), {
    status: 409,
    type: '/problems/stock-changed',
    code: 'stock_changed',
    detail: 'Check the basket.',
    basket: 7,
    errors: [{ field: 'a' }]
  })
})

t.test("schema faults and a handler's own rules go out together", async t => {
  let attached
  const handler = (request, reply) =>
    reply.validationError([
      (attached = request.validationError),
      { field: 'a', code: 'taken' },
      validationError({ field: 'c' })
    ])
  const app = serve({
    attachValidation: true,
    schema: {
      body: T.Object({ a: T.String(), b: T.String() }),
      querystring: T.Object({ q: T.String() })
    },
    handler
  })
  t.strictSame(faults(await send(app, { body: {} })), [
    'query:q required',
    'a required',
    'b required',
    'a taken',
    'c invalid'
  ])
  t.ok(attached instanceof Error)
  t.match(attached, {
    message: "body must have required property 'a'",
    stack: /^Error: body must/,
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    validationContext: 'body',
    validation: [{ keyword: 'required' }]
  })
  attached.stack = 'mine'
  t.equal(attached.stack, 'mine')
  t.match(validationError(attached).toJSON().errors, [{ field: 'a', code: 'required' }])
})

t.test('it works in hooks and error handlers, and onError sees it', async t => {
  const seen = []
  const setup = app =>
    app.addHook('onError', async (_request, _reply, error) => {
      seen.push(error.validation ?? error.message)
    })
  const sendFault = async (_, reply) => reply.validationError({ field: 'a/b', message: 'is odd' })
  t.strictSame(
    faults(await send(serve({ setup, onRequest: sendFault, handler: () => t.fail('ran') }))),
    ['["a/b"] invalid']
  )
  t.strictSame(
    faults(
      await raise(() => new Error('db'), {
        setup,
        errorHandler: (_, request, reply) => sendFault(request, reply)
      })
    ),
    ['["a/b"] invalid']
  )
  t.strictSame(seen, [[{ instancePath: '/a~1b', keyword: 'invalid', message: 'is odd' }], 'db'])
})

t.test('outside a reply it is a Problem with a document', async t => {
  const problem = validationError({ field: 'password', received: 'canary' })
  t.ok(problem instanceof Problem)
  t.strictSame(JSON.parse(JSON.stringify(problem)), {
    type: '/problems/validation-error',
    title: 'Validation failed',
    status: 422,
    detail: 'The request has 1 error.',
    code: 'validation_error',
    errors: [
      {
        in: 'body',
        field: 'password',
        pointer: '#/password',
        code: 'invalid',
        detail: 'is not valid'
      }
    ]
  })
})

const body = { age: 1, tags: ['a', 7], size: 'xl', pay: { kind: 'bank' } }
const boxed = Type =>
  Type.Object({
    name: Type.String(),
    age: Type.Integer({ minimum: 18 }),
    tags: Type.Array(Type.String()),
    size: Type.Union([Type.Literal('s'), Type.Literal('m')]),
    pay: Type.Union([
      Type.Object({ kind: Type.Literal('card') }),
      Type.Object({ kind: Type.Literal('bank'), iban: Type.String() })
    ])
  })
const zodded = z =>
  z.object({
    name: z.string(),
    age: z.number().min(18),
    tags: z.array(z.string()),
    size: z.enum(['s', 'm']),
    pay: z.union([
      z.object({ kind: z.literal('card') }),
      z.object({ kind: z.literal('bank'), iban: z.string() })
    ])
  })
function ajvErrors(schema, data, options) {
  const validate = new Ajv({ allErrors: true, strict: false, ...options }).compile(schema)
  validate(data)
  return validate.errors
}
const Valibot = v.object({
  name: v.string(),
  age: v.pipe(v.number(), v.minValue(18)),
  tags: v.array(v.string()),
  size: v.picklist(['s', 'm']),
  pay: v.variant('kind', [
    v.object({ kind: v.literal('card') }),
    v.object({ kind: v.literal('bank'), iban: v.string() })
  ])
})
const { properties: boxes1 } = boxed(Type1)
const SOURCES = {
  Ajv: ajvErrors(boxed(T), body),
  TypeBox: Value.Errors(boxed(T), body),
  // TypeBox 1 stops at eight errors.
  'TypeBox 1': Object.keys(boxes1).map(key =>
    Value1.Errors(Type1.Object({ [key]: boxes1[key] }), body)
  ),
  'a ZodError': zodded(z).safeParse(body).error,
  'a ZodError of Zod 3': zodded(z3).safeParse(body).error,
  "Zod's Standard Schema result": zodded(z)['~standard'].validate(body),
  "Valibot's issues": Valibot['~standard'].validate(body).issues
}
for (const [name, errors] of Object.entries(SOURCES)) {
  t.test(`the errors of ${name}`, async t => {
    t.strictSame(
      errorsOf(await refuse(errors, { body })).map(({ field, code, params, received }) => [
        field,
        code,
        params,
        received
      ]),
      [
        ['name', 'required', undefined, undefined],
        ['age', 'min_value', { limit: 18 }, undefined],
        ['tags[1]', 'invalid_type', { expected: ['string'], actual: 'number' }, undefined],
        ['size', 'invalid_choice', { allowed: ['s', 'm'] }, undefined],
        ['pay.iban', 'required', undefined, undefined]
      ]
    )
  })
}

t.test('a Valibot union without its schema is read as far as its issues allow', async t => {
  const issuesOf = (...options) => v.safeParse(v.union(options), {}).issues
  t.strictSame(faults(await refuse(issuesOf(v.null(), v.object({ a: v.null() })))), ['a required'])
  t.strictSame(
    faults(await refuse(issuesOf(v.object({ a: v.null() }), v.object({ b: v.null() })))),
    [' no_match']
  )
})

t.test('a valid Standard Schema result adds nothing', async t => {
  t.strictSame(faults(await refuse([z.string()['~standard'].validate('x'), { field: 'a' }])), [
    'a invalid'
  ])
})

// [schema, value, fault]
const KEYWORDS = [
  [T.Number({ multipleOf: 2 }), 1, 'v multiple_of'],
  [T.String({ pattern: '^a' }), 'b', 'v pattern_mismatch'],
  [T.Literal('a'), 'b', 'v invalid_choice'],
  [T.Never(), 1, 'v not_allowed'],
  [T.Array(T.Any(), { contains: T.Null() }), [1], 'v missing_item'],
  [T.Tuple([T.Null()]), [], 'v min_items'],
  [T.Object({}, { additionalProperties: false }), { a: 1 }, 'v.a unknown_field'],
  [T.Intersect([T.Object({ a: T.Null() }), T.Object({})]), {}, 'v.a required']
]
for (const [schema, value, fault] of KEYWORDS) {
  t.test(`Ajv's and TypeBox's own errors both give ${fault}`, async t => {
    const [root, body] = [T.Object({ v: schema }), { v: value }]
    t.strictSame(faults(await refuse(ajvErrors(root, body), { body })), [fault])
    t.strictSame(faults(await refuse(Value.Errors(root, body), { body })), [fault])
  })
}

t.test("more of Ajv's errors", async t => {
  const check = async (schema, body, expected, options) =>
    t.strictSame(faults(await refuse(ajvErrors(schema, body, options), { body })), expected)
  await check({ uniqueItems: true }, [1, 2, 1], ['[2] duplicate_item'])
  await check({ propertyNames: { maxLength: 1 } }, { ab: 1 }, ['ab invalid_field_name'])
  await check({ if: true, then: { enum: [1] } }, 2, [' invalid_choice'])
  await check({ oneOf: [true, true] }, 2, [' ambiguous_match'])
  await check({ format: 'sku' }, 'x', [' invalid_sku'], { formats: { sku: /^S/ } })
  const definitions = { a: { required: ['a'] }, b: { required: ['b'] } }
  await check(
    { definitions, anyOf: [{ $ref: '#/definitions/a' }, { $ref: '#/definitions/b' }] },
    {},
    [' no_match']
  )
  await check(
    { discriminator: { propertyName: 'k' }, oneOf: [T.Object({ k: T.Literal('a') })] },
    { k: 'b' },
    ['k invalid_choice'],
    { discriminator: true }
  )
})

t.test("a fault's message may be given as its detail", async t => {
  t.strictSame(
    messages(await refuse([{ field: 'email', detail: 'is taken' }, { detail: 'is closed' }])),
    ['is taken', 'is closed']
  )
})

t.test("a fault with one of Zod's codes is still read as it was written", async t => {
  const response = await refuse([
    {
      path: ['a'],
      code: 'invalid_type',
      message: 'is odd',
      expected: Object.create(null),
      received: ''
    },
    { path: ['b'], code: 'invalid_type', expected: 'a date' },
    {
      path: ['c'],
      code: 'invalid_type',
      message: 'is odd',
      expected: 'a date',
      params: { calendar: 'ISO' }
    },
    { path: ['d'], code: 'custom', message: 'is odd', received: 7 }
  ])
  t.strictSame(
    errorsOf(response).map(({ code, detail, params, received }) => [
      code,
      detail,
      params ?? received
    ]),
    [
      ['invalid_type', 'is odd', ''],
      ['invalid_type', 'must be a date', undefined],
      ['invalid_type', 'is odd', { calendar: 'ISO' }],
      ['custom', 'is odd', 7]
    ]
  )
})
