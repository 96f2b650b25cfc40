import { type } from 'arktype'
import Joi from 'joi'
import t from 'tap'
import * as yup from 'yup'
import { ajv, errorsOf, faults, messages, post, send, serve } from '../kit.js'
import { arkCompiler, asyncStandard, joiCompiler, standard, yupCompiler } from '../validators.js'

const text = more => ({ type: 'string', ...more })
const number = more => ({ type: 'number', ...more })
const list = more => ({ type: 'array', ...more })
const closed = { type: 'object', properties: { name: text() }, additionalProperties: false }
const [Y, J] = [yup, Joi]

// field: [value, JSON Schema, ArkType, Yup, Joi]
const MISTAKES = {
  missing: [undefined, text(), 'string', Y.string().required(), J.string().required()],
  string: [{}, text(), 'string', Y.string(), J.string()],
  number: ['x', number(), 'number', Y.number(), J.number()],
  boolean: ['x', { type: 'boolean' }, 'boolean', Y.boolean(), J.boolean()],
  array: [1, list(), 'unknown[]', Y.array(), J.array()],
  object: [1, { type: 'object' }, 'object', Y.object(), J.object()],
  fraction: [
    0.5,
    { type: 'integer' },
    'number.integer',
    Y.number().integer(),
    J.number().integer()
  ],
  min: [1, number({ minimum: 2.5 }), 'number >= 2.5', Y.number().min(2.5), J.number().min(2.5)],
  max: [1, number({ maximum: -2 }), 'number <= -2', Y.number().max(-2), J.number().max(-2)],
  more: [
    1,
    number({ exclusiveMinimum: 1 }),
    'number > 1',
    Y.number().moreThan(1),
    J.number().greater(1)
  ],
  less: [
    1,
    number({ exclusiveMaximum: 1 }),
    'number < 1',
    Y.number().lessThan(1),
    J.number().less(1)
  ],
  plus: [
    0,
    number({ exclusiveMinimum: 0 }),
    'number > 0',
    Y.number().positive(),
    J.number().positive()
  ],
  minus: [
    0,
    number({ exclusiveMaximum: 0 }),
    'number < 0',
    Y.number().negative(),
    J.number().negative()
  ],
  short: ['a', text({ minLength: 2 }), 'string >= 2', Y.string().min(2), J.string().min(2)],
  long: ['abc', text({ maxLength: 2 }), 'string <= 2', Y.string().max(2), J.string().max(2)],
  exact: ['abc', text({ maxLength: 2 }), 'string == 2', Y.string().length(2), J.string().length(2)],
  empty: ['', text({ minLength: 1 }), 'string > 0', Y.string().required(), J.string()],
  few: [[], list({ minItems: 2 }), 'string[] >= 2', Y.array().min(2), J.array().min(2)],
  many: [[1, 2], list({ maxItems: 1 }), 'number[] <= 1', Y.array().max(1), J.array().max(1)],
  pair: [[1], list({ minItems: 2 }), 'number[] == 2', Y.array().length(2), J.array().length(2)],
  pattern: [
    'b',
    text({ pattern: '^a+$' }),
    /^a+$/,
    Y.string().matches(/^a+$/),
    J.string().regex(/^a+$/)
  ],
  email: ['x', text({ format: 'email' }), 'string.email', Y.string().email(), J.string().email()],
  url: ['x', text({ format: 'uri' }), 'string.url', Y.string().url(), J.string().uri()],
  id: ['x', text({ format: 'uuid' }), 'string.uuid', Y.string().uuid(), J.string().uuid()],
  at: [
    'x',
    text({ format: 'date-time' }),
    'string.date.iso',
    Y.string().datetime(),
    J.string().isoDate()
  ],
  choice: ['x', { enum: ['m', 's'] }, "'m' | 's'", Y.string().oneOf(['m', 's']), J.valid('m', 's')],
  digit: [3, { enum: [1, 2] }, '1 | 2', Y.number().oneOf([1, 2]), J.valid(1, 2)],
  agreed: [false, { const: true }, 'true', Y.boolean().isTrue(), J.valid(true)],
  'a.b': [
    [{ nmae: 1, 'x, y': 1 }],
    list({ items: closed }),
    type({ '+': 'reject', 'name?': 'string' }).array(),
    Y.array(Y.object({ name: Y.string() }).exact()),
    J.array().items(J.object({ name: J.string() }))
  ]
}

// The libraries' errors do not tell these params, so they take a schema that the plugin knows.
const BY_SCHEMA = {
  whole: ['x', { type: 'integer' }, 'number.integer', Y.number().integer(), J.number().integer()],
  none: [null, text(), 'string', Y.string().required(), J.string()],
  blank: [
    '',
    text({ minLength: 3 }),
    'string >= 3',
    Y.string().required().min(3),
    J.string().min(3)
  ],
  numeral: ['3', { enum: ['1', '2'] }, "'1' | '2'", Y.string().oneOf(['1', '2']), J.valid('1', '2')]
}

const column = (table, index) =>
  Object.fromEntries(Object.entries(table).map(([field, row]) => [field, row[index]]))

const LIBRARIES = {
  ArkType: {
    build: table => type(column(table, 2)),
    compiler: arkCompiler,
    standard
  },
  Yup: {
    build: table => Y.object(column(table, 3)),
    compiler: yupCompiler,
    standard: asyncStandard
  },
  Joi: {
    build: table => J.object(column(table, 4)).prefs({ abortEarly: false }),
    compiler: joiCompiler,
    standard
  }
}

const ALL = { ...MISTAKES, ...BY_SCHEMA }
const told = response =>
  Object.fromEntries(
    errorsOf(response).map(({ field, code, params }) => [`${field} ${code}`, params])
  )
const underAjv = await post(
  { type: 'object', required: ['missing', 'none'], properties: column(ALL, 1) },
  column(ALL, 0),
  { server: ajv({ coerceTypes: false, removeAdditional: false }) }
)

for (const [name, { build, compiler, standard }] of Object.entries(LIBRARIES)) {
  t.test(`${name} tells the common mistakes as Ajv does`, async t => {
    const schema = build(ALL)
    const app = serve({ schema: { body: schema }, validatorCompiler: compiler })
    app.post('/standard', { schema: { body: schema }, validatorCompiler: standard }, () => ({}))
    app.post('/validate', { validatorCompiler: compiler }, request =>
      request.validate(schema, request.body)
    )
    const plain = build(MISTAKES)
    app.post('/error', (request, reply) =>
      reply.validationError(compiler({ schema: plain })(request.body).error)
    )
    app.post('/issues', async (request, reply) =>
      reply.validationError(await plain['~standard'].validate(request.body))
    )

    const wording = response => errorsOf(response).map(fault => `${fault.field} ${fault.detail}`)
    for (const url of ['/', '/standard', '/validate']) {
      const response = await send(app, { url, body: column(ALL, 0) })
      t.strictSame(told(response), told(underAjv), url)
      t.strictSame(wording(response).sort(), wording(underAjv).sort(), `${url}, in the same words`)
    }
    const expected = Object.entries(told(underAjv))
      .filter(([fault]) => !(fault.split(' ')[0] in BY_SCHEMA))
      .map(([fault, params]) => [fault, params?.suggestion ? undefined : params])
    for (const url of ['/error', '/issues']) {
      const response = await send(app, { url, body: column(MISTAKES, 0) })
      t.strictSame(told(response), Object.fromEntries(expected), url)
    }
  })
}

const DAY = new Date('2020-01-01')
const LATER = 'min_date must be 2020-01-01T00:00:00.000Z or later'
const EARLIER = 'max_date must be 2020-01-01T00:00:00.000Z or earlier'
const arkDate = type('string.date.parse')

// field: [schema, value, code and message]
const MORE = {
  ArkType: {
    a: [type('string > 3').configure({ message: 'is mine' }), '', 'min_length is mine'],
    b: [type('string').describe('a name'), 1, 'invalid_type must be a name'],
    c: [type('string').configure({ message: 'say it' }), undefined, 'required say it'],
    d: [type('string').narrow((_, context) => context.mustBe('odd')), '', 'invalid must be odd'],
    e: [type('string').narrow(() => false), '', 'invalid is not valid'],
    f: [arkDate.to(type.Date.atOrAfter(DAY)), '2019-01-01', LATER],
    g: [arkDate.to(type.Date.atOrBefore(DAY)), '2021-01-01', EARLIER],
    h: ['Date', 1, 'invalid_type must be a date'],
    i: ['string.integer.parse', 'x', 'invalid_type must be an integer'],
    j: ['string.lower.preformatted', 'X', 'lowercase must be in lower case'],
    k: [type({ a: 'string' }).or({ b: 'string' }), {}, "no_match needs either 'a' or 'b'"],
    l: [type({ a: 'string' }).or({ b: 'string' }), 1, 'invalid_type must be an object']
  },
  Yup: {
    a: [Y.string().min(3, 'is mine'), 'x', 'min_length is mine'],
    b: [
      Y.string().required('Name is a required field'),
      undefined,
      'required Name is a required field'
    ],
    c: [Y.number().label('Age').min(2), 1, 'min_value must be at least 2'],
    d: [Y.string().test('odd', 'must be odd', () => false), '', 'invalid must be odd'],
    e: [Y.string().oneOf([Y.ref('a'), null]), 'y', "invalid_choice must be the same as 'a'"],
    f: [Y.date().min(DAY), '2019-01-01', LATER],
    g: [Y.date().max(DAY), '2021-01-01', EARLIER],
    h: [Y.date(), 'x', 'invalid_type must be a date'],
    i: [Y.string().notOneOf(['x']), 'x', 'not_allowed is not allowed'],
    j: [Y.string().strict().lowercase(), 'X', 'lowercase must be in lower case'],
    t: [Y.tuple([Y.string()]), [1, 2], 'max_items must have at most 1 item'],
    'k[]': [Y.number().min(2), 1, 'min_value must be at least 2']
  },
  Joi: {
    a: [J.string().min(3).message('is mine'), 'x', 'min_length is mine'],
    b: [
      J.required().messages({ 'any.required': 'is required' }),
      undefined,
      'required is required'
    ],
    c: [J.number().label('Age').min(2), 1, 'min_value must be at least 2'],
    d: [J.any().custom((_, { message }) => message('must be odd')), '', 'invalid must be odd'],
    e: [J.valid(J.ref('a')), 'y', "invalid_choice must be the same as 'a'"],
    f: [J.date().min(DAY), '2019-01-01', LATER],
    g: [J.date().max(DAY), '2021-01-01', EARLIER],
    h: [J.date(), 'x', 'invalid_type must be a date'],
    i: [J.invalid('x'), 'x', 'not_allowed is not allowed'],
    j: [J.string().strict().lowercase(), 'X', 'lowercase must be in lower case'],
    k: [J.alternatives(J.number(), J.boolean()), 'x', 'invalid_type must be a number or a boolean'],
    l: [J.forbidden(), 1, 'not_allowed is not allowed'],
    m: [J.object().length(1), {}, 'min_properties must have at least 1 field'],
    r: [J.valid(J.in('m')), 1, 'invalid "r" must be [ref:m]'],
    n: [
      J.date().iso(),
      'x',
      'invalid_date_time must be a date and time such as 2026-12-31T14:30:00Z'
    ],
    o: [
      J.string().ip({ version: 'ipv4' }),
      'x',
      'invalid_ipv4 must be an IPv4 address such as 192.0.2.1'
    ],
    p: [
      J.number()
        .min(2)
        .prefs({ errors: { wrap: { label: false } } }),
      1,
      'min_value must be at least 2'
    ],
    q: [
      J.string().regex(/^a$/),
      '" fails to match the required pattern: /b/',
      "pattern_mismatch must consist of 'a'"
    ]
  }
}
const OBJECTS = { ArkType: type, Yup: Y.object, Joi: fields => J.object(fields) }

for (const [name, table] of Object.entries(MORE)) {
  t.test(`${name}: an author's messages, dates and references`, async t => {
    const response = await post(OBJECTS[name](column(table, 0)), column(table, 1), {
      validatorCompiler: LIBRARIES[name].compiler
    })
    t.strictSame(
      errorsOf(response).map(fault => `${fault.code} ${fault.detail}`),
      Object.values(column(table, 2))
    )
  })
}

t.test('errors in their less usual forms', async t => {
  const throwing = check => ({
    validatorCompiler: () => async data => check(data)
  })
  const fields = Y.object({ a: Y.number().required(), b: Y.number().required() })
  const checks = [
    data => type({ a: 'number', b: 'number' }).assert(data),
    data => fields.validate(data, { abortEarly: false, disableStackTrace: true })
  ]
  for (const check of checks) {
    t.strictSame(faults(await post({}, {}, throwing(check))), ['a required', 'b required'])
  }
  const returning = { validatorCompiler: () => data => ({ error: type({ a: 'number' })(data) }) }
  t.strictSame(faults(await post({}, {}, returning)), ['a required'])
  const first = throwing(data => fields.validate(data))
  t.strictSame(messages(await post({}, { a: 1 }, first)), ["required field 'b' is missing"])
})

t.test('a long list of unknown keys is cut', async t => {
  const body = Object.fromEntries(Array.from({ length: 1200 }, (_, i) => [`k${i}`, 1]))
  const response = await post(Y.object().exact(), body, { validatorCompiler: yupCompiler })
  t.match(response.json(), { errors: { length: 100 }, truncated: true })
})
