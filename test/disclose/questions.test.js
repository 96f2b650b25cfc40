// The gate's two questions, each in both directions.
import t from 'tap'
import { z } from 'zod'
import { ajv, errorsOf, EXACT, faults, FORMATS, post, send, serve } from '../kit.js'
import { standard } from '../validators.js'

const KEY = 'canary4e1b7a9c03d2f6'
const MARK = { writeOnly: true }
const LONG = { type: 'string', minLength: 99 }
const words = text => text.trim().split(/\s+/)
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = properties => object(properties, { required: Object.keys(properties) })
const closed = properties => object(properties, { additionalProperties: false })

/** A route whose rule is at a dotted path of the body, and a request that breaks it. */
function atField(field, rule) {
  const nest = (leaf, wrap) =>
    field.split('.').reduceRight((inner, key) => wrap({ [key]: inner }), leaf)
  return [{ body: nest({ type: 'string', ...rule }, all) }, { body: nest('?', data => data) }]
}

const atHeader = (name, rule) => [
  { headers: all({ [name]: { type: 'string', ...rule } }) },
  { headers: { [name]: '~' } }
]

/** Checks of each case whether its rule comes back in `params`. One app serves them all. */
async function assertTold(t, isTold, cases) {
  const setup = app => cases.forEach(([schema], i) => app.post(`/case${i}`, { schema }, () => 'ok'))
  const app = serve({ setup })
  for (const [i, [schema, request]] of cases.entries()) {
    const [fault] = errorsOf(await send(app, { ...request, url: `/case${i}` }))
    t.equal(fault.params !== undefined, isTold, JSON.stringify(schema))
  }
}

async function assertWithheld(t, route, request) {
  for (const format of ['problem-details', 'fastify']) {
    const response = await send(serve({ ...route, options: { format, ...route.options } }), request)
    t.ok([400, 422].includes(response.statusCode))
    t.notMatch(response.body, /canary/, format)
  }
}

t.test('the choices of a field near a secret are told', async t => {
  const fields = words(`
    bankAccount.type bank_account.holder_type creditCard.brand creditCard.expiry_month debitCard.network
    credentials.kind credentials.provider jwt.alg jwt.audience apiKey.permissions api_key.environment
    token.grant otp_channel otpDelivery mfa_factor secret_backend secretStore
    password_reset_via password.hashing pin_entry iban_country ssn_visibility accessKey.state csrf_protection
    authorization.decision session auth tokens.rotation privateKey.curve passwordless_flow`)
  await assertTold(t, true, [
    ...fields.map(field => atField(field, { enum: ['first', 'second_choice'] })),
    atField('jwt.algorithm', { const: 'HS256' }),
    atField('bankAccount.currency', { pattern: '^[A-Z]{3}$' })
  ])
  await assertTold(t, false, [
    ...fields.map(field => atField(field, { enum: ['first', KEY] })),
    atField('secrets.billing', { const: 'swordfish' }),
    atField('secrets.billing', { pattern: '^swordfish$' })
  ])
})

t.test("a secret's own choices are not", async t => {
  const fields = words(`
    password pin otp api_key invite_code adminToken client_secret password_confirmation passwordHash secretKey
    pin_code password2 token.value credentials.key credentials.password card.number bankAccount.number
    session.id secret_answer apikey mot_de_passe`)
  await assertTold(
    t,
    false,
    fields.map(field => atField(field, { enum: ['first', 'second'] }))
  )
  const listed = {
    options: { secretFields: ['door'] },
    schema: { body: all({ door: all({ type: { enum: ['canary', 'b'] } }) }) }
  }
  await assertWithheld(t, listed, { body: { door: { type: 'x' } } })
})

t.test('a lone value that looks generated is withheld under any name', async t => {
  const keys = [
    KEY,
    '3f2b8c1e-7d4a-4e9b-a650-12c4d8e7f901',
    'qXzRtkWmPbvLsHdNaJcy',
    '8402917465038217',
    'whsec_abcdefabcdefab'
  ]
  await assertTold(
    t,
    false,
    keys.flatMap(key => [atField('key', { const: key }), atField('key', { pattern: `^${key}$` })])
  )
  const plain = words('EUR authorization_code https://example.com/v2/context InternationalTransfer')
  await assertTold(t, true, [
    ...keys.map(key => atField('plan', { enum: [key, `${key}2`] })),
    ...plain.map(value => atField('kind', { const: value })),
    atField('address', { pattern: '^bc1[qpzry9x8gf2tvdw0s3jn54khce6mua7l]{39}$' })
  ])
  const body = z.object({ key: z.literal(KEY) })
  await assertWithheld(t, { schema: { body }, validatorCompiler: standard }, { body: { key: 'x' } })
  const example = { type: 'string', pattern: '^id_\\w+$', examples: ['id_1a2b3c4d5e'] }
  t.match(errorsOf(await post(all({ id: example }), { id: '?' }))[0].detail, 'id_1a2b3c4d5e')
})

t.test("a header's ordinary rules are told", async t => {
  const patterns = {
    authorization: ['^Bearer ', '^Bearer', '^[Bb]earer\\s+\\S+$', '^(Basic|Bearer) [\\w.~+/-]+=*$'],
    'x-any':
      words(`^bytes=\\d+-\\d*$ ^sha256=[a-f0-9]{64}$ ^t=\\d+,v1=[a-f0-9]+$ ^req_[a-z0-9]{16}$ ^(W/)?".+"$
      ^https:// ^multipart/form-data ^image/ ^max-age=\\d+$ ^(staging|production)$ ^[a-z]{2}(-[A-Z]{2})?$`)
  }
  const choices = words(`
    XMLHttpRequest gzip no-cache websocket 100-continue return=minimal same-origin 2025-06-01 text/csv v3
    return=minimal|respond-async issues.opened|pull_request_review_comment https://a.example|https://b.example`)
  await assertTold(t, true, [
    ...Object.entries(patterns).flatMap(([name, list]) =>
      list.map(pattern => atHeader(name, { pattern }))
    ),
    ...choices.map(list => atHeader('x-any', { enum: list.split('|') }))
  ])
})

t.test("a header's secrets are not", async t => {
  const names = words('x-api-key x-webhook-secret authorization x-auth-token')
  const rules = [
    { const: 'swordfish' },
    { pattern: '^swordfish$' },
    { pattern: '^[Ss][Ww][Oo][Rr][Dd]$' },
    { enum: ['Bearer one', 'Bearer two'] },
    { enum: ['48392017', '90817263'] },
    { pattern: '^Bearer (one|two)$' },
    { pattern: '^Bearer abc\\d+$' },
    { pattern: `^${KEY}-\\d+$` }
  ]
  await assertTold(t, false, [
    ...names.map(name => atHeader(name, { enum: ['first', 'second'] })),
    ...rules.flatMap(rule => [atHeader('x-any', rule), atHeader('authorization', rule)]),
    atHeader('authorization', { pattern: '^Bearer ', ...MARK })
  ])
})

const ANSWER = all({ answer: { type: 'string', ...MARK } })
const inBody = (schema, body) => [{ server: EXACT, schema: { body: schema } }, { body }]
const WITHHELD = {
  'a mark in contains': inBody({ type: 'array', contains: { const: 'canary', ...MARK } }, ['a']),
  'a mark deep in contains': inBody(
    { type: 'array', contains: ANSWER, items: object({ answer: LONG }) },
    [{ answer: 'canary' }]
  ),
  'a mark in not': inBody(object({ a: { not: { enum: ['canary', 'canary2'], ...MARK } } }), {
    a: 'canary'
  }),
  'a mark in propertyNames': inBody(
    { propertyNames: { enum: ['canary1', 'b'], ...MARK } },
    { canary2: 1 }
  ),
  'a marked field in the wrong part': [
    { server: EXACT, schema: { body: ANSWER, querystring: closed({}) } },
    { url: '/?answer=canary&user[answer][0]=canary2', body: {} }
  ],
  'a marked field at the wrong depth': inBody(closed({ quiz: ANSWER }), { Answer: 'canary' }),
  'a key of a marked object, in a hint': inBody(
    { ...all({ name: {} }), ...MARK },
    { canary: { name: 1 } }
  ),
  'a key in a lone choice that is an object': inBody({ const: { id: KEY } }, {}),
  'a token as a key, in a hint': inBody(all({ tokens: all({ name: {} }) }), {
    tokens: { [KEY]: { name: 1 } }
  }),
  'a secret stripped from the body': [
    { schema: { body: closed({ a: LONG }) } },
    { body: { pin: 'canary', a: 'canary' } }
  ],
  'a secret stripped from a body that passed': [
    { schema: { body: closed({}), querystring: object({ a: LONG }) } },
    { url: '/?a=canary', body: { pin: 'canary' } }
  ],
  "a secret stripped by 'all'": [
    { server: ajv({ removeAdditional: 'all' }), schema: { body: object({ a: LONG }) } },
    { body: { pin: 'canary', a: 'canary' } }
  ],
  'a secret stripped from the query': [
    { schema: { querystring: closed({ a: LONG }) } },
    { url: '/?token=canary&a=canary' }
  ],
  'a secret stripped from the headers': [
    {
      schema: { headers: closed({}) },
      handler: (request, reply) => reply.validationError({ field: 'a', received: request.body.a })
    },
    { headers: { authorization: `Bearer ${KEY}` }, body: { a: KEY } }
  ],
  "a body's marks, once Content-Type is stripped": [
    {
      schema: {
        headers: closed({}),
        body: { content: { 'application/json': { schema: ANSWER } } }
      },
      handler: (request, reply) =>
        reply.validationError({ field: 'answer', received: request.body.answer })
    },
    { body: { answer: 'canary' } }
  ],
  "a cookie's short secret": [
    { schema: { body: object({ a: LONG }) } },
    { headers: { cookie: 'theme=dark; sid=canary' }, body: { a: 'canary' } }
  ],
  'a padded token': [
    { schema: { body: object({ a: LONG }) } },
    { headers: { authorization: 'Basic canaryAB=' }, body: { a: 'canaryAB=' } }
  ],
  "Fastify's message, behind more faults than are told": [
    {
      schema: {
        querystring: object({ ids: { type: 'array', items: { type: 'integer' } } }),
        body: object({ pin: { type: 'string', pattern: '^canary$' } })
      }
    },
    { url: `/?${'ids=x&'.repeat(150)}`, body: { pin: 'x' } }
  ]
}
for (const [title, [route, request]] of Object.entries(WITHHELD)) {
  t.test(`withheld: ${title}`, t => assertWithheld(t, route, request))
}

t.test("a cookie's name is no secret", async t => {
  const app = serve({ schema: { body: { type: 'object', additionalProperties: LONG } } })
  const response = await send(app, {
    headers: { cookie: 'language=en' },
    body: { language_en: 'language' }
  })
  t.strictSame(faults(response), ['language_en min_length'])
  t.equal(errorsOf(response)[0].received, 'language')
})

t.test('a fault that is moved up says nothing false of its ancestor', async t => {
  const schema = object({
    tokens: {
      type: 'object',
      additionalProperties: { type: 'integer', errorMessage: 'is no integer' }
    }
  })
  for (const format of FORMATS) {
    const response = await post(
      schema,
      { tokens: { [KEY]: 'x' } },
      { server: EXACT, options: { format } }
    )
    t.match(response.body, 'tokens', format)
    t.notMatch(response.body, /integer|canary/, format)
  }
})
