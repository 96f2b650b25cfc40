import t from 'tap'
import { ajv, errorsOf, EXACT, faults, LAX, messages, post, send, serve, T } from '../kit.js'

const Card = T.Object({ kind: T.Literal('card'), last4: T.String({ minLength: 4 }) })
const Bank = T.Object({ kind: T.Literal('bank'), iban: T.String() })
const Link = T.Object({ href: T.String(), title: T.String() })
const Payment = T.Union([Card, Bank])
const closed = properties => T.Object(properties, { additionalProperties: false })

// [title, union, value, faults, the first message]
const TABLE = [
  ['by tag', Payment, { kind: 'bank', last4: '' }, ['iban required']],
  [
    'an unknown tag',
    Payment,
    { kind: 'crad' },
    ['kind invalid_choice', 'last4 required'],
    'must be one of: "card", "bank"; did you mean "card"?'
  ],
  ['a missing tag', Payment, { iban: 'x' }, ['kind required']],
  ['a tag of the wrong type', Payment, { kind: {} }, ['kind invalid_choice']],
  ['no object at all', Payment, 'card', [' invalid_type'], "must be an object; it needs 'kind'"],
  [
    'a numeric tag',
    T.Union([
      T.Object({ v: T.Literal(1), a: T.String() }),
      T.Object({ v: T.Literal(2), b: T.String() })
    ]),
    { v: 2 },
    ['b required']
  ],
  [
    'a second tag',
    T.Union([
      T.Object({ kind: T.Literal('a'), mode: T.Literal('x'), p: T.Null() }),
      T.Object({ kind: T.Literal('a'), mode: T.Literal('y'), q: T.Null() }),
      T.Object({ kind: T.Literal('b'), r: T.Null() })
    ]),
    { kind: 'a', mode: 'z' },
    ['mode invalid_choice'],
    'must be one of: "x", "y"'
  ],
  [
    'a tag that one branch lacks',
    T.Union([Link, Card, Bank]),
    { kind: 'card', title: 'x' },
    ['last4 required']
  ],
  [
    'an unknown tag that one branch lacks',
    T.Union([Link, Card, Bank]),
    { kind: 'cash' },
    ['kind invalid_choice'],
    'must be one of: "card", "bank"'
  ],
  [
    'the untagged branch, by its fields',
    T.Union([Link, Card, Bank]),
    { href: 'x' },
    ['title required']
  ],
  [
    'a tag in an intersection',
    T.Union([T.Intersect([Link, Card]), T.Intersect([Link, Bank])]),
    { kind: 'bank' },
    ['href required', 'title required', 'iban required']
  ],
  ['a union in a union', T.Union([T.Null(), Payment]), { kind: 'cash' }, ['kind invalid_choice']],
  [
    'a union with fields of its own',
    T.Union([{ ...Payment, required: ['id'] }, T.Object({ kind: T.Literal('none') })]),
    { kind: 'bank' },
    ['iban required', 'id required']
  ],
  [
    'a nullable object',
    T.Union([T.Null(), Link]),
    { href: 1 },
    ['href invalid_type', 'title required']
  ],
  [
    'by type',
    T.Union([T.Integer(), T.String({ minLength: 3 }), T.Array(T.Null())]),
    'a',
    [' min_length']
  ],
  [
    'no type fits',
    T.Union([T.Integer(), T.Boolean(), T.Null()]),
    {},
    [' invalid_type'],
    'must be an integer, a boolean, or null'
  ],
  [
    'a literal beside another type',
    T.Union([T.Literal('auto'), T.Literal('none'), T.Integer()]),
    'x',
    [' invalid_choice'],
    'must be one of: "auto", "none"; it may also be an integer'
  ],
  [
    'neither the literal nor the other type',
    T.Union([T.Literal('auto'), T.Integer()]),
    [],
    [' invalid_type'],
    'must be a string or an integer'
  ],
  [
    'lists, by how far each gets',
    T.Union([T.Array(T.String()), T.Array(Link)]),
    [{ href: 'x', title: 1 }],
    ['[0].title invalid_type']
  ],
  [
    'lists that both refuse an item',
    T.Union([T.Array(T.String()), T.Array(T.Number())]),
    [null],
    ['[0] invalid_type'],
    'must be a string or a number'
  ],
  [
    'what all branches agree on is reported',
    T.Union([
      T.Object({ id: T.Null(), a: T.Null() }),
      T.Object({ id: T.Null(), b: T.Null(), c: T.Null() })
    ]),
    { id: 1 },
    [' no_match', 'id invalid_type'],
    "needs either 'a' or 'b' + 'c'"
  ],
  [
    'a branch that asks for less',
    T.Union([T.Object({ a: T.Null(), b: T.Null() }), T.Object({ a: T.Null() })]),
    {},
    ['a required']
  ],
  [
    'two formats',
    T.Union([T.String({ format: 'email' }), T.String({ format: 'ipv4' })]),
    'x',
    [' no_match'],
    'must meet one of these conditions: must be a valid email address or must be an IPv4 address such as 192.0.2.1'
  ],
  [
    'two closed objects',
    T.Union([closed({ a: T.Null() }), closed({ b: T.Null() })]),
    { a: null, b: null },
    [' no_match'],
    "must meet one of these conditions: 'b' is not a known field or 'a' is not a known field"
  ],
  [
    'a forbidden branch is not the one meant',
    { anyOf: [false, { minimum: 3 }] },
    1,
    [' min_value']
  ],
  [
    'an ambiguous oneOf inside an anyOf',
    { anyOf: [{ oneOf: [{ type: 'number' }, { minimum: 0 }] }, { type: 'null' }] },
    1,
    [' ambiguous_match']
  ],
  [
    'a literal that breaks another rule',
    { anyOf: [{ enum: ['a', 'bb'], minLength: 2 }, { const: 'c' }] },
    'a',
    [' min_length']
  ]
]

for (const [title, schema, value, expected, message] of TABLE) {
  t.test(title, async t => {
    const response = await post(schema, value, { server: EXACT })
    t.strictSame(faults(response), expected)
    if (message) t.equal(messages(response)[0], message)
  })
}

t.test('under coercion, a query value goes to the branch that it reads as', async t => {
  const querystring = T.Object({
    first: T.Null(),
    limit: T.Union([T.Literal('all'), T.Integer({ minimum: 1 })]),
    size: T.Union([T.Literal('s'), T.Array(T.Literal('s'))]),
    ok: T.Union([T.Literal(1), T.Literal(2)])
  })
  const response = await send(serve({ schema: { querystring } }), { url: '/?limit=-1&size=x&ok=2' })
  t.strictSame(faults(response), [
    'query:first required',
    'query:limit min_value',
    'query:size invalid_choice'
  ])
})

t.test('a oneOf of closed objects that Fastify accepts by stripping is no fault', async t => {
  const schema = T.Object({
    first: T.Null(),
    v: { oneOf: [closed({ a: T.Number() }), closed({ b: T.Number() })] }
  })
  t.strictSame(faults(await post(schema, { v: { a: 1, b: 2 } })), ['first required'])
})

t.test("Ajv's discriminator", async t => {
  const schema = {
    type: 'object',
    discriminator: { propertyName: 'kind' },
    oneOf: [T.Object({ ...Card.properties, n: T.Number({ default: 1 }) }), Bank]
  }
  const server = ajv({ discriminator: true })
  t.strictSame(
    faults(
      await post(T.Object({ first: T.Null(), v: schema }), { v: { kind: 'card' } }, { server })
    ),
    ['first required', 'v.last4 required']
  )
  t.strictSame(
    errorsOf(await post(schema, { kind: 'x' }, { server })).map(fault => fault.params),
    [{ allowed: ['card', 'bank'] }]
  )
})

t.test('an untagged recursive union is explained in linear time', async t => {
  const branch = key => ({
    type: 'object',
    properties: { next: { $ref: '#/definitions/node' }, [key]: { type: 'null' } },
    required: ['next']
  })
  const schema = {
    properties: { first: false, v: { $ref: '#/definitions/node' } },
    definitions: { node: { anyOf: [branch('a'), branch('b'), { type: 'integer' }] } }
  }
  let v = 'x'
  for (let i = 0; i < 40; i++) v = { next: v }
  const response = await post(schema, { first: 1, v }, { server: LAX })
  t.strictSame(faults(response), ['first not_allowed', `v${'.next'.repeat(40)} invalid_type`])
  t.equal(response.json().truncated, undefined)
})
