import formbody from '@fastify/formbody'
import { type } from 'arktype'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import {
  ajv,
  errorsOf,
  EXACT,
  faults,
  FORMATS,
  messages,
  post,
  refuse,
  send,
  sendAs,
  serve,
  serveFormats,
  T
} from '../kit.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const KEY = 'canary9f8e7d6c5b4a'
const Long = T.String({ minLength: 300 })
const object = (properties, more) => ({ type: 'object', properties, ...more })
const closed = properties => object(properties, { additionalProperties: false })
const inBody = (schema, body, route) => [{ schema: { body: schema }, ...route }, { body }]
const inHeader = (schema, sent = 'guess') => [
  { schema: { headers: object({ 'x-hook': schema }) } },
  { headers: { 'x-hook': sent } }
]
const byStandard = (schema, body, route) =>
  inBody(schema, body, { validatorCompiler: standard, ...route })
const byYup = (fields, body) => inBody(yup.object(fields), body, { validatorCompiler: yupCompiler })
const byJoi = (fields, body) => inBody(Joi.object(fields), body, { validatorCompiler: joiCompiler })
const byHandler = (check, body) => [
  { handler: (request, reply) => reply.validationError(check(request.body)) },
  { body }
]
const printing = schema =>
  schema.refine(() => false, { error: ({ input }) => `no: ${JSON.stringify(input)}` })
const DATA = { server: ajv({ $data: true }) }
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const asForm = (schema, raw) => [
  { schema: { body: schema }, setup: app => app.register(formbody) },
  { raw, headers: FORM }
]

function caught(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

// [route, request, what must not appear]
const WITHHELD = {
  "a secret's const": inBody(object({ token: { const: KEY } }), { token: 'canary9f8e7d6c5b4b' }),
  "a secret's pattern": inBody(object({ a: { writeOnly: true, pattern: `^${KEY}$` } }), { a: 'x' }),
  "a secret's only number": [
    ...inBody(object({ pin: { minimum: 4711, maximum: 4711 } }), { pin: 1 }),
    /4711\b/
  ],
  "a listed field's choices": inBody(
    object({ door: { enum: [KEY, 'b'] } }),
    { door: 'x' },
    { options: { secretFields: ['door'] } }
  ),
  'a secret tag': inBody(
    { oneOf: [KEY, 'b'].map(tag => object({ apiKey: { const: tag } })) },
    { apiKey: 'x' }
  ),
  'a secret in what a branch needs': inBody(
    { anyOf: [object({ token: { pattern: KEY } }), object({ user: { minLength: 9 } })] },
    { token: 'x', user: 'y' }
  ),
  'a secret in a choice that is an object': inBody(
    object({ login: { const: { user: 'a', password: KEY } } }),
    { login: {} }
  ),
  "a secret's choices, in a template": inBody(
    object({ token: { enum: [KEY], errorMessage: 'not {allowed} {suggestion}' } }),
    { token: `${KEY}x` }
  ),
  "a secret's choices, in a function": inBody(
    object({ token: { enum: [KEY] } }),
    { token: 'x' },
    { options: { messages: { invalid_choice: ({ allowed }) => allowed.join() } } }
  ),
  "a header's one word": inHeader({ const: 'canary' }),
  "a header's key beside a word": inHeader({ enum: ['none', KEY] }),
  "a header's pattern": inHeader({ pattern: `^v1:${KEY}$` }),
  "a header's number": [...inHeader({ const: 48392017 }), /48392017/],

  "a secret of the query's, in the body": [
    { schema: { body: object({ a: Long }) } },
    { url: '/?token=hunter22', body: { a: 'hunter22' } },
    /hunter22"/
  ],
  "a header's token, in the body": [
    { schema: { body: object({ a: Long }) } },
    { headers: { authorization: `Bearer ${KEY}` }, body: { a: KEY } }
  ],
  'a writeOnly value, typed again': inBody(
    object({ rows: { items: object({ memo: { writeOnly: true } }) }, a: Long }),
    { rows: [{ memo: 'canary' }], a: 'canary' }
  ),
  'a secret, spaced out in a text': [
    ...inBody(object({ a: Long }), { password: 'canary', a: 'it is C a n a r y!' }),
    /C a n/
  ],
  'a number that equals a secret': [
    ...inBody(object({ a: { maximum: 9 } }), { pin: '90817', a: 90817 }),
    /:"?90817/
  ],
  'a field tied to a secret': inBody(
    object({ password: {}, b: { minLength: 9, const: { $data: '1/password' } } }),
    { password: 'x', b: 'canary' },
    DATA
  ),
  'a field that a secret is tied to': inBody(
    object({ a: Long, password: { const: { $data: '1/a' } } }),
    { a: 'canary', password: 'x' },
    DATA
  ),
  'a slip for a writeOnly field that was sent too': inBody(closed({ memo: { writeOnly: true } }), {
    memo: 'x',
    mema: 'canary'
  }),
  'a card within a text': [
    ...inBody(T.Array(Long), ['pay 4242-4242-4242-4242 12/27', '４２４２４２４２４２４２４２４２']),
    /4242-4242|４２４２/
  ],
  'a name and a value, in any spacing': inBody(T.Array(Long), [
    'API key\t=\ncanary',
    'run --token canary',
    '<pin>canary</pin>',
    'password%3A%20canary',
    'Bearer canary'
  ]),
  'a token, by its shape': inBody(T.Array(Long), [
    'eyJhbGciOiJIUzI1NiJ9.canary.x',
    'sk-canary0123456789abcdefgh'
  ]),
  'any value, in a request with too many names to read': inBody(object({ a: Long }), {
    a: 'canary',
    ...Array.from({ length: 3000 }, () => 1),
    password: 'canary'
  }),

  'a key that equals a secret': inBody(closed({ password: {} }), { password: 'canary', canary: 1 }),
  'a key under a secret': inBody(object({ tokens: { additionalProperties: { type: 'null' } } }), {
    tokens: { [KEY]: 1 }
  }),
  'a key above a missing field': inBody(
    { additionalProperties: { required: ['a'] } },
    { 'postgres://a:canary@db': {} }
  ),
  'JSON as a form key': asForm(closed({ memo: { writeOnly: true } }), '{"memo":"canary"}'),
  'JSON as several form keys': asForm(closed({}), '{"password":"a&canary&b"}'),
  "a secret of the body's, in the path": [
    { url: '/:id', schema: { body: object({ a: Long }) } },
    { url: '/%63anary', body: { a: '', password: 'canary' } },
    /"instance":"[^"]*anary/
  ],

  'a short secret beside other letters': [
    ...byStandard(
      z.object({
        cvv: z.string().refine(() => false, { error: ({ input }) => `安全码${input}无效` })
      }),
      { cvv: '737' }
    ),
    /码737/
  ],
  'a secret that became a number': [
    ...byStandard(z.object({ pin: printing(z.coerce.number()) }), { pin: '0737' }),
    /: 737/
  ],
  'a key that equals a secret and looks like a name': inBody(closed({ password: {} }), {
    password: 'canarySecret',
    canarySecret: 1
  }),
  'a field tied to a secret through another': inBody(
    object({ pin: {}, b: { const: { $data: '1/pin' } }, c: { const: { $data: '1/b' } } }),
    { pin: 'x', b: 'x', c: 'canary' },
    DATA
  ),
  'a login in a text': inBody(T.Array(Long), [
    'app:canary@tcp(db:3306)/x',
    'postgres://app:1234/canary@db',
    'my password is canary',
    'pin[0]=canary',
    'sid=canary'
  ]),
  "a secret refinement's params": byStandard(
    z.object({ token: z.string().refine(() => false, { params: { expected: KEY } }) }),
    { token: 'x' }
  ),
  "Valibot's lazy schema": byStandard(
    v.lazy(() => v.object({ a: v.pipe(v.literal('canary1'), v.metadata({ writeOnly: true })) })),
    { a: 'canary2' }
  ),
  "a key in Zod's error, from a handler": byHandler(
    body => z.object({ a: z.literal(KEY) }).safeParse(body).error,
    { a: 'x' }
  ),
  "ArkType's error, from a handler": byHandler(type({ token: /canary/ }), { token: 'x' }),
  "Zod's prefix": byStandard(z.object({ token: z.string().startsWith(KEY) }), { token: 'x' }),
  "a refinement's params": byStandard(
    z
      .object({ password: z.string() })
      .superRefine((value, context) => context.addIssue({ code: 'custom', params: value })),
    { password: 'canary' }
  ),
  'a printed object': byStandard(printing(z.object({ a: z.array(z.any()) })), {
    a: [{ cvv: 'canary' }]
  }),
  'a printed text that holds a secret': byStandard(printing(z.any()), ['password: canary']),
  'a printed secret with escapes': byStandard(printing(z.any()), { pw: 'a"\ncanary' }),
  'a printed object, with echo off': byStandard(
    printing(z.any()),
    { a: 'canary' },
    { options: { echo: false } }
  ),
  'a printed sibling, with echo off': byStandard(
    z
      .any()
      .superRefine(({ a }, context) =>
        context.addIssue({ code: 'custom', path: ['b'], message: `is not ${a}` })
      ),
    { a: 'canary', b: 'x' },
    { options: { echo: false } }
  ),
  "Valibot's literal": byStandard(
    v.object({ a: v.pipe(v.picklist([KEY]), v.metadata({ writeOnly: true })) }),
    { a: 'x' }
  ),
  "Yup's choices": byYup({ token: yup.string().oneOf(['canary']) }, { token: 'x' }),
  "Yup's choices, under a condition": byYup(
    { token: yup.string().when('a', ([a], schema) => schema.oneOf([a ?? KEY])) },
    { token: 'x' }
  ),
  "Yup's reference": byYup(
    { password: yup.string(), b: yup.string().oneOf([yup.ref('password')]) },
    { password: 'canary1', b: 'canary2' }
  ),
  "Yup's writeOnly": byYup(
    { a: yup.array(yup.number().meta({ writeOnly: true })) },
    { a: ['canary'] }
  ),
  "Joi's pattern": byJoi(
    { password: Joi.string().pattern(new RegExp(KEY)) },
    { password: 'canary' }
  ),
  "Joi's reference": byJoi(
    { password: Joi.string(), b: Joi.valid(Joi.ref('password')) },
    { password: 'canary1', b: 'canary2' }
  ),
  "Joi's writeOnly": byJoi(
    { a: Joi.alternatives(Joi.valid('canary1').meta({ writeOnly: true })) },
    { a: 'canary2' }
  ),
  "ArkType's union": byStandard(type({ token: `'${KEY}'` }).or({ user: 'string' }), { token: 'x' }),
  "Yup's error, from a handler": byHandler(
    body => caught(() => yup.object({ pin: yup.number() }).validateSync(body.inner)),
    { inner: { pin: 'canary' } }
  ),
  "Joi's error, from a handler": byHandler(
    body => Joi.object({ token: Joi.valid(KEY) }).validate(body).error,
    { token: 'x' }
  ),
  'a secret of the data that request.validate is given': [
    {
      handler: request => request.validate(object({ a: Long }), { a: 'canary', password: 'canary' })
    },
    {}
  ]
}

for (const [title, [route, request, leak = /canary/]] of Object.entries(WITHHELD)) {
  t.test(`withheld: ${title}`, async t => {
    const app = serveFormats({ server: EXACT, log: 'trace', ...route })
    for (const format of FORMATS) {
      const response = await sendAs(app, format, request)
      const ours = app.lines
        .filter(line => !line.req && !line.res)
        .map(({ problem, err, msg }) => ({ problem, err, msg }))
      t.ok(response.statusCode === 422 || response.statusCode === 400)
      t.notMatch(response.body + JSON.stringify(ours), leak, format)
    }
  })
}

t.test('a concealed fault keeps its code, and harmless rules are told', async t => {
  const schema = object({ token: { const: KEY }, password: { minLength: 12, pattern: '\\d' } })
  t.strictSame(
    errorsOf(await post(schema, { token: 'x', password: 'y' }, { server: EXACT })).map(
      ({ code, detail, params }) => [code, detail, params]
    ),
    [
      ['invalid_choice', 'is not valid', undefined],
      ['min_length', 'must be at least 12 characters long', { limit: 12 }],
      ['pattern_mismatch', 'must contain a digit', undefined]
    ]
  )
})

t.test("a header's values are told where they evidently are no secret", async t => {
  const choices = [
    ['v2'],
    ['1.2.3'],
    ['2026-01-01'],
    ['application/vnd.api+json'],
    ['eu', 'us'],
    ['eu-west-1', 'production'],
    ['en-US', 'de'],
    ['true'],
    ['iOS', 'Android', '*'],
    ['20240101']
  ]
  const patterns = ['^[a-f0-9]{32}$', '^v\\d+$', '^(eu|us)$', '^application/json']
  const paramsOf = async schema => {
    const [route, request] = inHeader(schema)
    return errorsOf(await send(serve({ server: EXACT, ...route }), request))[0].params
  }
  for (const allowed of choices) t.strictSame(await paramsOf({ enum: allowed }), { allowed })
  for (const pattern of patterns) t.strictSame(await paramsOf({ pattern }), { pattern })
})

t.test(
  'a key that holds a secret is reported at its nearest ancestor, and a declared one is told',
  async t => {
    const schema = object({ password: {}, canary: { type: 'null' }, meta: closed({}) })
    const response = await post(
      schema,
      { password: 'canary', canary: 1, meta: { canary: 1, other: 1 } },
      { server: EXACT }
    )
    t.strictSame(faults(response), [
      'canary invalid_type',
      'meta unknown_field',
      'meta.other unknown_field'
    ])
  }
)

t.test("a validator's message that holds nothing withheld is kept", async t => {
  const body = { password: 'canary', name: 'Ada' }
  const zod = z.object({
    password: z.string().refine(() => false, 'Password: use one of !@#'),
    name: printing(z.string())
  })
  t.strictSame(messages(await post(zod, body, { validatorCompiler: standard })), [
    'Password: use one of !@#',
    'no: "Ada"'
  ])
  const joi = Joi.object({
    password: Joi.string().custom((_, { message }) => message('Password: use 8-64 of A-Z')),
    name: Joi.any()
  })
  t.strictSame(messages(await post(joi, body, { validatorCompiler: joiCompiler })), [
    'Password: use 8-64 of A-Z'
  ])
  const headers = Joi.object({ 'x-region': Joi.valid('eu', 'us') }).unknown()
  const response = await send(serve({ schema: { headers }, validatorCompiler: joiCompiler }), {
    headers: { 'x-region': 'mars' }
  })
  t.match(messages(response)[0], /eu.*us/)
  t.strictSame(
    messages(
      await refuse({ path: ['password'], message: 'Use 8-64 letters (no spaces)' }, { body })
    ),
    ['Use 8-64 letters (no spaces)']
  )
})

t.test("a handler's own fault passes as written", async t => {
  const fault = { path: ['token'], message: 'must be "abc"', params: { allowed: ['abc'] } }
  t.match(errorsOf(await refuse(fault, { body: { token: 'abc' } })), [
    { detail: fault.message, params: fault.params }
  ])
})

t.test('an unknown path that holds a secret is not repeated', async t => {
  t.equal(
    (await send(serve(), { url: '/cards/4242%204242%204242%204242' })).json().instance,
    undefined
  )
})

t.test('suggestions stop when their budget is spent, at the same fault each time', async t => {
  const choices = Array.from({ length: 2000 }, (_, i) => `PRODUCT-SKU-${100000 + i}`)
  const app = serve({ schema: { body: T.Array({ enum: choices }) } })
  const body = choices.slice(0, 50).map(choice => choice.replace('SKU', 'SUK'))
  const [first, second] = [messages(await send(app, { body })), messages(await send(app, { body }))]
  t.match(first[0], /did you mean "PRODUCT-SKU-100000"/)
  t.notMatch(first.at(-1), /did you mean/)
  t.strictSame(second, first)
})
