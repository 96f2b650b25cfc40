import formbody from '@fastify/formbody'
import { de } from 'fastify-postmortem/locales'
import t from 'tap'
import { z } from 'zod'
import { EXACT, LAX, messages, send, serve } from '../kit.js'
import { standard } from '../validators.js'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const list = (items, more) => ({ type: 'array', items, ...more })
const format = name => ({ type: 'string', format: name })
const User = all({ email: string, firstName: string })
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }

const body = (schema, value, route) => [{ schema: { body: schema }, ...route }, { body: value }]
const field = (schema, value) => body(object({ a: schema }), { a: value })
const query = (schema, text) => [
  { schema: { querystring: all({ a: schema }) } },
  { url: `/?${text}` }
]
const form = (schema, raw) => [
  { schema: { body: schema }, setup: app => app.register(formbody) },
  { raw, headers: FORM }
]
const whenUs = more =>
  object({ country: string }, { if: all({ country: { const: 'US' } }), ...more })

const naming = {
  name: 'naming',
  render: ({ faults }) => ({ body: faults.map(({ cause, message }) => [cause ?? null, message]) })
}

async function firstFault([route, request]) {
  return (
    await send(
      serve({ server: LAX, ...route, options: { format: naming, ...route.options } }),
      request
    )
  ).json()[0]
}

// [the cause, the route and request, how the message ends]
const zod = schema => body(z.object({ a: schema }), undefined, { validatorCompiler: standard })[0]
const zodQuery = (schema, text) => [
  { schema: { querystring: z.object({ a: schema }) }, validatorCompiler: standard },
  { url: `/?${text}` }
]
const CAUSES = [
  ['outer_space', field({ maxLength: 1 }, '   '), 'its end'],
  [
    'misspelt_key',
    body(all({ homeAddress: User }), { home_address: {} }),
    "'home_address' was sent instead"
  ],
  ['misspelt_key', query(integer, 'a[]=7'), "'a[]' was sent instead"],
  [
    'bracket_key',
    [
      {
        schema: { querystring: object({ a: list(integer) }, { additionalProperties: false }) },
        server: EXACT
      },
      { url: '/?a[]=7' }
    ],
    'a=…&a=…'
  ],
  ['comma_list', query(list(integer), 'a=[1,2]'), 'a=…&a=…'],
  ['comma_list', zodQuery(z.array(z.coerce.number()), 'a=7,8'), 'a=…&a=…'],
  [
    'plus_as_space',
    zodQuery(z.iso.datetime({ offset: true }), 'a=2026-01-01T10:00:00+01:00'),
    '%2B'
  ],
  ['plus_as_space', form(all({ a: format('time') }), 'a=10:00:00+01:00'), '%2B'],
  ['outer_space', query(format('email'), 'a=+bob%40example.com'), 'its end'],
  ['outer_space', [zod(z.email()), { body: { a: ' a@example.com' } }], 'its end'],
  [
    'not_together',
    body({ dependencies: { a: { not: { required: ['b'] } } } }, { a: 1, b: 1 }),
    "'a', 'b' cannot be sent together"
  ],
  [
    'name_rule',
    field({ propertyNames: { allOf: [{ pattern: '^a' }, { pattern: 'z$' }] } }, { ab: 1 }),
    "must end with 'z'"
  ],
  [
    'misspelt_key',
    body(User, { emial: 'a', firstName: 'b' }),
    "required field 'email' is missing; 'emial' was sent instead"
  ],
  ['misspelt_key', body(User, { email: 'a', first_name: 'b' }), "'first_name' was sent instead"],
  ['misspelt_key', query(string, 'A=1'), "'A' was sent instead"],
  [
    'misspelt_key',
    body({ anyOf: [all({ email: string }), all({ phone: string })] }, { pohne: '1' }),
    "'pohne' was sent instead"
  ],
  [
    'misspelt_key',
    body(z.object({ email: z.string() }), { emial: 'a' }, { validatorCompiler: standard }),
    "'emial' was sent instead"
  ],
  [
    'misspelt_key',
    body(
      object({ email: string }, { additionalProperties: false }),
      { emial: 'a' },
      { server: EXACT }
    ),
    "did you mean 'email'?"
  ],
  [
    'wrapped',
    body(User, { user: { email: 'a', firstName: 'b' }, note: 1 }),
    "it was found inside 'user'"
  ],
  [
    'sent_in_query',
    [{ schema: { body: User } }, { url: '/?email=a', body: {} }],
    'it was sent in the query'
  ],
  [
    'sent_in_headers',
    [{ schema: { body: User } }, { headers: { email: 'a' }, body: {} }],
    'it was sent as a header'
  ],
  [
    'sent_in_body',
    [{ schema: { querystring: User } }, { body: { email: 'a' } }],
    'it was sent in the body'
  ],
  [
    'body_encoded_twice',
    body(User, JSON.stringify(JSON.stringify({ email: 'a', firstName: 'b' }))),
    'send it as application/json'
  ],
  ['encoded_twice', field(list(integer), '[1,2]'), 'so that it is not encoded twice'],
  [
    'encoded_twice',
    body(z.object({ a: z.object({}) }), { a: '{}' }, { validatorCompiler: standard }),
    'not encoded twice'
  ],
  ['json_as_form', form(User, '{"email":"a"}'), 'send it with Content-Type: application/json'],
  [
    'json_as_text',
    [{ schema: { body: User } }, { raw: '{}', headers: { 'content-type': 'text/plain' } }],
    'send it with Content-Type: application/json'
  ],
  ['blank', form(all({ a: integer }), 'a='), 'must be an integer; it is empty'],
  ['comma_list', query(list(integer), 'a=7,8'), 'repeat the key for each value: a=…&a=…'],
  ['comma_list', query(list(string, { minItems: 2 }), 'a=x,y'), 'a=…&a=…'],
  [
    'bracket_key',
    query(list(integer), 'a[]=7'),
    "'a[]' was sent: leave out the brackets, and repeat the key: a=…&a=…"
  ],
  ['plus_as_space', query({ type: 'string', pattern: '^\\+\\d+$' }, 'a=+4712'), 'write it as %2B'],
  ['boolean_word', query({ type: 'boolean' }, 'a=Yes'), 'write true or false'],
  [
    'outer_space',
    field({ enum: ['red', 'blue'] }, 'red\n'),
    'it has a space at its start or its end'
  ],
  ['no_time_zone', field(format('time'), '10:00:00'), 'such as +01:00'],
  [
    'no_such_date',
    field(format('date-time'), '2025-02-29T10:00:00Z'),
    'that date does not exist in the calendar'
  ],
  ['misspelt_choice', field({ enum: ['dpo', 'sft'] }, 'dop'), 'did you mean "dpo"?'],
  [
    'required_when',
    body(whenUs({ then: { required: ['state'] } }), { country: 'US' }),
    'it is needed when \'country\' is "US"'
  ],
  [
    'required_unless',
    body(whenUs({ else: { required: ['vat'] } }), { country: 'NO' }),
    'it is needed unless \'country\' is "US"'
  ],
  [
    'required_with',
    body({ if: { required: ['a'] }, then: { required: ['b'] } }, { a: 1 }),
    "it is needed when 'a' is sent"
  ],
  [
    'required_with',
    body({ dependencies: { a: ['b'] } }, { a: 1 }),
    "it is needed when 'a' is sent"
  ],
  [
    'required_with',
    body({ dependencies: { a: { required: ['b'] } } }, { a: 1 }),
    "it is needed when 'a' is sent"
  ],
  [
    'only_one',
    body({ oneOf: ['a', 'b', 'c'].map(key => ({ required: ['id', key] })) }, { id: 1, a: 1, c: 1 }),
    "send only one of these: 'a', 'c'"
  ],
  [
    'not_together',
    body({ not: { anyOf: [{ required: ['x', 'y'] }, { required: ['a', 'b'] }] } }, { a: 1, b: 1 }),
    "'a', 'b' cannot be sent together"
  ],
  [
    'forbidden_value',
    field({ not: { enum: ['admin', 'root'] } }, 'root'),
    'it must not be "admin" or "root"'
  ],
  ['wanted_item', field({ contains: { const: 'openid' } }, ['email']), 'that item is "openid"'],
  [
    'name_rule',
    field({ propertyNames: { maxLength: 2, pattern: '^a' } }, { abc: 1 }),
    'the rule for names: must be at most 2 characters long'
  ],
  [
    'name_rule',
    field({ propertyNames: { minLength: 2 } }, { a: 1 }),
    'must be at least 2 characters long'
  ],
  ['name_rule', field({ propertyNames: { pattern: '^a' } }, { b: 1 }), "must start with 'a'"],
  [
    'name_rule',
    field({ propertyNames: format('email') }, { b: 1 }),
    'must be a valid email address'
  ],
  ['example', field({ pattern: '^\\d\\d$', examples: ['stale', '09'] }, '9'), 'for example "09"'],
  [
    'also_allowed',
    field({ oneOf: [integer, { const: 'auto' }] }, '5px'),
    'must be "auto"; it may also be an integer'
  ],
  [
    'also_allowed',
    field({ oneOf: [format('uri'), { const: 'none' }] }, 'x'),
    'it may also be "none"'
  ],
  [
    'titled_choices',
    field(
      {
        oneOf: [
          { const: 4, title: 'HIGH' },
          { const: 1, title: 'LOW' }
        ]
      },
      2
    ),
    'these stand for: 4 = HIGH, 1 = LOW'
  ]
]

for (const [name, exchange, ending] of CAUSES) {
  t.test(`${name}: ${ending}`, async t => {
    const [cause, message] = await firstFault(exchange)
    t.strictSame([cause, message.slice(-ending.length)], [name, ending])
  })
}

const OTHER_WORDS = {
  createdAt: 'createdBy',
  minPrice: 'maxPrice',
  locked: 'unlocked',
  username: 'surname',
  sourceX: 'sourceY'
}
const NO_CAUSE = {
  ...Object.fromEntries(
    Object.entries(OTHER_WORDS).map(([wanted, sent]) => [
      `${sent}, which is not ${wanted}`,
      body(all({ [wanted]: string }), { [sent]: 'x' })
    ])
  ),
  'the opposite of a choice': field({ enum: ['active', 'archived'] }, 'inactive'),
  'a key that is meant for another field': body(
    object({ userId: string }, { required: ['userIds'] }),
    { user_id: 'x' }
  ),
  "a key that is a pattern's": body(
    all({ title: string }, { patternProperties: { '^title_': string } }),
    { title_de: 'x' }
  ),
  'a literal that another rule refuses': field(
    { allOf: [{ anyOf: [{ const: 0 }, { ...integer, minimum: 10 }] }, { minimum: 1 }] },
    0
  ),
  'a rule for names that the key meets': field(
    { propertyNames: { pattern: '^[a-z]+$', not: { const: 'id' } } },
    { id: 1 }
  ),
  'a field that both arms require': body(
    whenUs({ then: { required: ['v'] }, else: { required: ['v'] } }),
    { country: 'NO' }
  ),
  'an object in a query': query(User, 'a={"email":"a","firstName":"b"}'),
  'a related object beside a declared field': body(
    object({ note: string }, { required: ['name'] }),
    { note: 'x', author: { name: 'a' } }
  ),
  'a boolean that must be true': field({ type: 'boolean', const: true }, 'yes'),
  'a value that trimming does not mend under Zod': [zod(z.email()), { body: { a: 'nope ' } }],
  'another short word': body(all({ date: string }), { data: 'x' }),
  'another number': body(all({ address1: string }), { address2: 'x' }),
  'a near key that the schema declares': body(object({ names: string }, { required: ['name'] }), {
    names: 'x'
  }),
  'a near key whose value would not pass': body(all({ count: integer }), { counts: {} }),
  'an object that merely has such a field': body(all({ id: integer, name: string }), {
    name: 'a',
    owner: { id: 1 }
  }),
  'a field that the query has a use for': [
    { schema: { body: User, querystring: object({ email: string }) } },
    { url: '/?email=a', body: {} }
  ],
  'a header that every request has': body(all({ host: string }), {}),
  'JSON that would not pass': field(User, '{"email":"a"}'),
  'a text that only starts like JSON': field(User, '{"email'),
  'a list that would not pass': query(list(integer), 'a=7,x'),
  'a space that was written as one': query({ type: 'string', pattern: '^\\S\\S+$' }, 'a=a%20b'),
  'a value that trimming does not mend': field(format('email'), 'nope '),
  'a date that exists': field(format('date-time'), '2024-02-29T25:00:00Z'),
  'two choices that are equally near': field({ enum: ['cart', 'card'] }, 'carz'),
  'a field that is required in any case': body(
    whenUs({ required: ['state'], then: { required: ['state'] } }),
    { country: 'US' }
  ),
  "a secret's spaces": body(object({ password: { maxLength: 3 } }), { password: 'abc ' }),
  "a secret's example": body(object({ pin: { pattern: '^\\d+$', examples: ['4711'] } }), {
    pin: 'x'
  }),
  "a secret's other literal": body(
    object({ token: { anyOf: [format('uuid'), { const: 'master' }] } }),
    { token: 'x' }
  ),
  'a condition on a secret': body(
    { if: all({ token: { const: 'master' } }), else: { required: ['a'] } },
    { token: 'x' }
  ),
  'a wrapper whose key is a secret': body(User, { 'pw=abc': { email: 'a' } })
}

for (const [title, exchange] of Object.entries(NO_CAUSE)) {
  t.test(`no cause for ${title}`, async t => t.equal((await firstFault(exchange))[0], null))
}

t.test(
  "an author's message and Pydantic's stand alone, and a function is told the cause",
  async t => {
    const [route, request] = body(all({ email: string }), { emial: 'a' })
    const answer = options => send(serve({ ...route, options }), request)
    t.strictSame(
      messages(await answer({ messages: { required: ({ cause }) => `gone: ${cause}` } })),
      ['gone: misspelt_key']
    )
    t.equal((await answer({ format: 'fastapi' })).json().detail[0].msg, 'Field required')
  }
)

t.test('a cause is told in the language of the message, or not at all', async t => {
  const [route, request] = body(all({ email: string }), { emial: 'a' })
  const told = async catalog =>
    messages(
      await send(serve({ ...route, options: { locales: [catalog], defaultLocale: 'de' } }), request)
    )[0]
  t.match(await told(de), /emial/)
  t.notMatch(await told(de), /instead/)
  t.notMatch(await told({ ...de, causes: undefined }), /emial/)
})

t.test('one choice is not a list', async t => {
  t.strictSame(await firstFault(field({ const: true }, false)), [null, 'must be true'])
})
