import { TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox'
import { type } from 'arktype'
import { validField } from 'fastify-postmortem'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { send, serve, T } from '../kit.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const NONE = undefined

/** Each row is a body, what `validField` gives by field, and optionally the URL. */
async function check(t, route, rows) {
  let fields, got, isUnchanged
  const handler = async request => {
    const before = JSON.stringify(request.body)
    got = Object.fromEntries(fields.map(field => [field, validField(request, field)]))
    isUnchanged = JSON.stringify(request.body) === before
    return {}
  }
  const app = serve({ attachValidation: true, handler, ...route })
  for (const [body, expected, url = '/'] of rows) {
    fields = Object.keys(expected)
    got = undefined
    await send(app, { body, url })
    const name = `${url} ${JSON.stringify(body)?.slice(0, 80)}`
    t.strictSame({ got, isUnchanged }, { got: expected, isUnchanged: true }, name)
  }
}

const Item = T.Object(
  { qty: T.Integer(), unit: T.String({ default: 'kg' }) },
  { additionalProperties: false }
)
const Order = T.Object({
  age: T.Integer(),
  zip: T.Optional(T.String()),
  items: T.Optional(T.Array(Item, { maxItems: 3 })),
  scores: T.Optional(T.Record(T.String(), T.Integer())),
  tags: T.Array(T.Integer(), { default: [] }),
  last: T.Optional(T.Integer())
})
const many = (count, item) => Array(count).fill(item)

t.test('under Ajv', t =>
  check(t, { schema: { body: Order } }, [
    [
      { age: '3' },
      {
        age: 3,
        zip: NONE,
        tags: [],
        '': { age: 3, tags: [] },
        'tags.length': NONE,
        constructor: NONE
      }
    ],
    [
      { age: 'x', zip: 8001, tags: '4' },
      { age: NONE, zip: '8001', tags: [4], 'tags[0]': 4, '': NONE }
    ],
    [
      { items: [{ qty: '1', extra: 1 }] },
      { items: [{ qty: 1, unit: 'kg' }], 'items[0].extra': NONE }
    ],
    [
      { age: 1, items: [{ qty: 'x' }, { qty: '2' }] },
      {
        items: NONE,
        'items[0]': NONE,
        'items[0].unit': 'kg',
        'items.1.qty': 2,
        'items[2].unit': NONE
      }
    ],
    [
      { age: 1, items: many(4, { qty: 1 }) },
      { 'items[0].qty': NONE, age: 1 }
    ],
    [
      { scores: { 0: 'x', 'a.b': '2' } },
      { 'scores[0]': NONE, 'scores["0"]': NONE, 'scores["a.b"]': 2 }
    ],
    [
      { zip: 'abc' },
      {
        'zip.length': NONE,
        'zip[0]': NONE,
        toString: NONE,
        'tags.__proto__': NONE,
        'constructor.name': NONE
      }
    ],
    [
      { age: 1, items: many(500, { qty: 1 }), last: '2' },
      { 'items[400]': NONE, last: 2 }
    ],
    [
      { age: 1, tags: many(200, 'x'), last: '2' },
      { 'tags[199]': NONE, last: 2 }
    ],
    [
      { age: 1, tags: many(1500, 'x'), last: 'x' },
      { 'tags[1400]': NONE, last: NONE }
    ],
    [
      { tags: many(5000, '1'), last: '2' },
      { 'tags[4999]': 1, last: 2 }
    ],
    ...[[], null, 'text', undefined].map(body => [body, { tags: NONE, '': NONE }])
  ])
)

t.test('unions and conditions', async t => {
  const Card = T.Object({ method: T.Literal('card'), number: T.String(), cvc: T.Integer() })
  const Bank = T.Object({ method: T.Literal('bank'), iban: T.String() })
  const Post = T.Object({ city: T.String(), floor: T.Integer() })
  const body = T.Partial(
    T.Object({
      pay: T.Union([Card, Bank]),
      to: T.Union([Post, T.Object({ email: T.String() }), T.Null()]),
      n: T.Integer()
    })
  )
  await check(t, { schema: { body } }, [
    [{ pay: { method: 'card', number: 1, cvc: 'x' } }, { 'pay.number': '1', 'pay.cvc': NONE }],
    [
      { pay: { method: 'cash', number: {}, iban: {} }, n: '1' },
      { 'pay.number': NONE, 'pay.iban': NONE, n: 1 }
    ],
    [
      { pay: { method: 'cash' }, to: { city: 1, floor: 'x' } },
      { 'to.city': '1', 'to.floor': NONE }
    ],
    [{ pay: 1, to: { city: 1, floor: '2' } }, { to: { city: '1', floor: 2 } }]
  ])
  const conditional = {
    type: 'object',
    properties: { country: { enum: ['CH', 'US'] }, name: { type: 'string' } },
    if: { properties: { country: { const: 'CH' } } },
    then: { properties: { zip: { type: 'integer' } } },
    else: { properties: { zip: { type: 'string' } } }
  }
  await check(t, { schema: { body: conditional } }, [
    [
      { country: 'XX', name: 1, zip: {} },
      { name: '1', zip: NONE }
    ],
    [
      { country: 'CH', name: {}, zip: '1' },
      { name: NONE, zip: 1 }
    ]
  ])
})

t.test('a fault deeper than the walk goes', t => {
  const properties = { n: T.Integer(), m: T.Integer(), next: { $ref: '#/definitions/node' } }
  const node = { type: 'object', properties }
  const body = { ...node, definitions: { node } }
  const next = many(80).reduce(inner => ({ next: inner }), { n: 'x' })
  return check(t, { schema: { body } }, [
    [
      { n: 'x', m: '1', next },
      { m: 1, next: NONE }
    ],
    [
      { m: '1', next },
      { m: 1, next: NONE }
    ]
  ])
})

t.test('another part is refused', async t => {
  const id = T.Object({ id: T.Optional(T.Integer()) })
  const rows = [
    [{ age: '3' }, { age: 3, tags: [] }, '/x'],
    [{ age: 'x', zip: 1 }, { age: NONE, zip: '1' }, '/x'],
    [{ age: '3' }, { age: 3, tags: [] }, '/1?id=x']
  ]
  for (const body of [
    Order,
    { ...Order, $async: true },
    { content: { 'application/json': { schema: Order } } }
  ]) {
    await check(t, { url: '/:id', schema: { params: id, querystring: id, body } }, rows)
  }
  await check(t, { url: '/:id', schema: { params: id } }, [[{ age: '3' }, { age: '3' }, '/x']])
})

t.test("a handler cannot change the schema's default, or the answer", async t => {
  const handler = async (request, reply) => {
    validField(request, 'inner.list').push(1)
    return reply.validationError([
      request.validationError,
      { field: `n${validField(request, 'inner.list').length}` }
    ])
  }
  const body = T.Object({
    age: T.Integer(),
    inner: T.Object({ list: T.Array(T.Integer(), { default: [] }) })
  })
  const app = serve({ attachValidation: true, schema: { body }, handler })
  const response = await send(app, { body: { inner: {} } })
  t.strictSame(
    response.json().errors.map(({ field }) => field),
    ['age', 'n0']
  )
})

t.test("under TypeBox's compiler, which coerces no body", t =>
  check(t, { schema: { body: Order }, validatorCompiler: TypeBoxValidatorCompiler }, [
    [
      { age: 'x', zip: 1, last: 2 },
      { age: NONE, zip: NONE, last: 2 }
    ]
  ])
)

const trimmed = v.pipe(v.string(), v.trim())
const LIBRARIES = {
  zod: [
    zodCompiler,
    z.object({
      age: z.number(),
      name: z.string().trim(),
      page: z.number().default(1),
      items: z
        .array(z.object({ qty: z.number(), note: z.string().trim() }))
        .max(2)
        .optional()
    })
  ],
  valibot: [
    standard,
    v.object({
      age: v.number(),
      name: trimmed,
      page: v.optional(v.number(), 1),
      items: v.optional(
        v.pipe(v.array(v.object({ qty: v.number(), note: trimmed })), v.maxLength(2))
      )
    })
  ],
  arktype: [
    standard,
    type({
      age: 'number',
      name: 'string.trim',
      page: 'number = 1',
      items: type({ qty: 'number', note: 'string.trim' }).array().atMostLength(2)
    })
  ],
  yup: [
    yupCompiler,
    yup.object({
      age: yup.number(),
      name: yup.string().trim(),
      page: yup.number().default(1),
      items: yup.array(yup.object({ qty: yup.number(), note: yup.string().trim() })).max(2)
    })
  ],
  joi: [
    joiCompiler,
    Joi.object({
      age: Joi.number(),
      name: Joi.string().trim(),
      page: Joi.number().default(1),
      items: Joi.array()
        .items(Joi.object({ qty: Joi.number(), note: Joi.string().trim() }))
        .max(2)
    })
  ]
}

for (const [name, [validatorCompiler, body]] of Object.entries(LIBRARIES)) {
  const item = { qty: 1, note: ' b ' }
  t.test(`under ${name}`, t =>
    check(t, { schema: { body }, validatorCompiler }, [
      [
        { age: 'x', name: ' a ', items: [item] },
        { age: NONE, name: 'a', page: 1, 'items[0].note': 'b', other: NONE, constructor: NONE }
      ],
      [
        { age: 1, name: 'a', items: [item, { ...item, qty: 'x' }] },
        {
          age: 1,
          items: NONE,
          'items[0]': { qty: 1, note: 'b' },
          'items[1].qty': NONE,
          'items[1].note': 'b',
          'items[2]': NONE
        }
      ],
      [
        { age: 1, name: 'a', items: many(3, item) },
        { name: 'a', 'items[0].qty': NONE }
      ],
      [[], { page: NONE }]
    ])
  )
}

t.test('tagged unions and transformed containers of Zod and Valibot', async t => {
  const zodBranch = (kind, id) => z.object({ kind: z.literal(kind), id, n: z.number() })
  const valibotBranch = (kind, id) => v.object({ kind: v.literal(kind), id, n: v.number() })
  const bodies = [
    z.object({
      pay: z.lazy(() =>
        z.discriminatedUnion('kind', [
          zodBranch('a', z.number()),
          zodBranch('b', z.string().trim())
        ])
      ),
      made: zodBranch('a', z.number()).transform(() => ({}))
    }),
    v.object({
      pay: v.lazy(() =>
        v.variant('kind', [valibotBranch('a', v.number()), valibotBranch('b', trimmed)])
      ),
      made: v.pipe(
        valibotBranch('a', v.number()),
        v.transform(() => ({}))
      )
    })
  ]
  for (const body of bodies) {
    await check(t, { schema: { body }, validatorCompiler: standard }, [
      [
        { pay: { kind: 'b', id: ' 1 ' }, made: { kind: 'a', id: 1 } },
        { 'pay.id': '1', 'made.id': NONE }
      ],
      [{ pay: { kind: 'c', id: 1, n: 1 } }, { 'pay.id': NONE }]
    ])
  }
})

t.test('a validator that stops at its first fault, throws, or tells nothing', async t => {
  const row = [
    { age: 'x', name: {}, page: '2' },
    { name: NONE, page: 2 }
  ]
  const [, body] = LIBRARIES.joi
  await check(
    t,
    {
      schema: { body },
      validatorCompiler:
        ({ schema }) =>
        data =>
          schema.validate(data)
    },
    [row]
  )
  for (const validator of [() => ({ error: new Error('no') }), data => data.no.such]) {
    await check(t, { schema: { body }, validatorCompiler: () => validator }, [
      [row[0], { page: NONE }]
    ])
  }
})

t.test('wrong arguments', async t => {
  for (const args of [[], [{ email: 'a' }, 'email'], [{ routeOptions: {} }, ['email']]]) {
    t.throws(() => validField(...args), /takes the request, and then a field/)
  }
})
