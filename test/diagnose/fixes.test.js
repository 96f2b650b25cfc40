import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import Joi from 'joi'
import { parse } from 'node:querystring'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { field, form } from '../forms.js'
import { ajv, errorsOf, EXACT, LAX, post, send, serve } from '../kit.js'
import { applyFixes } from '../patch.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const [string, integer, number] = [{ type: 'string' }, { type: 'integer' }, { type: 'number' }]
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const list = (items, more) => ({ type: 'array', items, ...more })
const format = name => ({ type: 'string', format: name })
const [date, instant] = [format('date'), format('date-time')]
const Colour = { type: 'string', enum: ['green', 'purple'] }
const User = all({ email: string, age: integer })
const Pet = {
  oneOf: ['kitten', 'puppy'].map(kind => all({ kind: { const: kind }, [kind]: integer }))
}
const looselyTagged = ['kitten', 'puppy'].map(kind => object({ kind: { const: kind } }))
const ada = { email: 'a', age: 36 }
const UUID = '9b2f6c1e-7a3d-4e58-8c41-0d5e6f7a8b9c'
const NO_FIX = Symbol('no fix')

const faultsOf = async (schema, body, route) =>
  errorsOf(await post(schema, body, { server: LAX, ...route }))
const hasFix = fault => fault.fix !== undefined

/** Checks the first cause, and what the fixes make of the data. */
function check(t, faults, cause, sent, meant) {
  t.not(faults.length, 0)
  t.equal(faults[0].cause, cause)
  if (meant === NO_FIX) t.strictSame(faults.filter(hasFix), [])
  else t.strictSame(applyFixes(sent, faults), meant)
}

// [the schema, what is sent, the cause, what was meant, the server]
const VALUES = [
  [number, '-12,50', 'decimal_comma', -12.5],
  [number, '0,125', 'decimal_comma', 0.125],
  [integer, '12,50', undefined, NO_FIX],
  [number, '1.234,5', 'digit_groups', 1234.5],
  [number, '1,234,567.25', 'digit_groups', 1234567.25],
  [integer, '12 000', 'digit_groups', 12000],
  [integer, '12,34,567', 'digit_groups', 1234567],
  [number, '2,500', 'digit_groups', NO_FIX],
  [integer, '2.500', 'digit_groups', NO_FIX],
  [number, '1,234,567,890,123,456,789', undefined, NO_FIX],
  [number, '80%', 'number_with_unit', NO_FIX],
  [number, '3 days', 'number_with_unit', NO_FIX],
  [number, '12ab', undefined, NO_FIX],
  [number, '€9,99', 'currency_sign', NO_FIX],
  [number, '20 USD', 'currency_sign', NO_FIX],
  [integer, '5', 'needless_quotes', 5, EXACT],
  [{ enum: [1, 2] }, '2', 'needless_quotes', 2],
  [number, '1.000', 'needless_quotes', NO_FIX, EXACT],
  [integer, '007', undefined, NO_FIX, EXACT],
  [string, 90210, 'missing_quotes', '90210', EXACT],
  [string, 1.1, undefined, NO_FIX, EXACT],
  [{ type: 'boolean' }, 'Off', 'boolean_word', false],
  [{ type: 'boolean' }, 'on', 'boolean_word', true],
  [{ type: ['boolean', 'integer'] }, '1', 'needless_quotes', NO_FIX, EXACT],
  [{ type: ['boolean', 'integer'] }, 'yes', 'boolean_word', true, EXACT],
  [date, '31.1.2027', 'date_spelling', '2027-01-31'],
  [date, '1/31/2027', 'date_spelling', '2027-01-31'],
  [date, '05/05/2027', 'date_spelling', '2027-05-05'],
  [date, '2027/1/5', 'date_spelling', '2027-01-05'],
  [date, 20270105, 'date_spelling', '2027-01-05'],
  [date, '5 Jan 2027', 'date_spelling', '2027-01-05'],
  [date, 'January 5th, 2027', 'date_spelling', '2027-01-05'],
  [date, '05.01.2027', 'date_spelling', NO_FIX],
  [date, '31/01/27', 'date_spelling', NO_FIX],
  [date, '31/31/2027', undefined, NO_FIX],
  [instant, '2027/01/31 08:00:00Z', 'date_spelling', '2027-01-31T08:00:00Z'],
  [instant, '2027/01/31 08:00:00', 'date_spelling', NO_FIX],
  [instant, '2027-01-31', 'date_without_time', NO_FIX],
  [date, '2027-01-31T00:00:00.000Z', 'date_with_time', '2027-01-31'],
  [date, '2027-01-31T23:00:00Z', 'date_with_time', NO_FIX],
  [instant, 1800000000, 'epoch_time', '2027-01-15T08:00:00Z'],
  [instant, 1800000000123, 'epoch_time', '2027-01-15T08:00:00.123Z', EXACT],
  [instant, '2027013108', 'epoch_time', NO_FIX],
  [date, 1800000000, 'epoch_time', NO_FIX],
  [format('uri'), 'example.com/a?b', 'no_scheme', NO_FIX],
  [format('uri'), 'photo.png', undefined, NO_FIX],
  [format('uuid'), `{${UUID}}`, 'uuid_spelling', UUID],
  [format('uuid'), UUID.replaceAll('-', ''), 'uuid_spelling', UUID],
  [Colour, 'green\n', 'outer_space', 'green'],
  [Colour, 'PURPLE', 'misspelt_choice', 'purple'],
  [Colour, ['gren'], 'misspelt_choice', 'green'],
  [list(Colour), 'gren', 'misspelt_choice', 'green'],
  [list(Colour), ['gren'], 'misspelt_choice', ['green']],
  [{ enum: ['beta2'] }, 'beta3', 'misspelt_choice', NO_FIX],
  [{ enum: ['right'] }, 'light', 'misspelt_choice', NO_FIX],
  [Pet, { kind: 'pupy', puppy: 1 }, 'misspelt_choice', { kind: 'puppy', puppy: 1 }],
  [Pet, { kind: { value: 'puppy' }, puppy: 1 }, 'wrapped', { kind: 'puppy', puppy: 1 }],
  [Colour, { value: 'green' }, 'wrapped', 'green'],
  [Colour, { value: 'red' }, undefined, NO_FIX],
  [Colour, { not: 'green' }, undefined, NO_FIX],
  [integer, { value: null }, undefined, NO_FIX],
  [list(object({})), { value: [{}] }, 'wrapped', [{}]],
  [list(object({ value: {} })), { value: [{}] }, undefined, NO_FIX],
  [User, { user: ada }, 'wrapped', ada],
  [User, { user: ada, trace: 1 }, 'wrapped', { trace: 1, ...ada }],
  [User, { user: { ...ada, trace: 2 }, trace: 1 }, 'wrapped', NO_FIX],
  [User, { old: ada, new: { ...ada, age: 37 } }, undefined, NO_FIX],
  [User, [ada], 'list_of_one', ada],
  [User, [ada, ada], undefined, NO_FIX],
  [list(User), [[ada], ada, [ada]], 'list_of_one', [ada, ada, ada]],
  [list(User), ada, 'lone_item', [ada]],
  [list(list(User)), [ada, [ada], ada], 'lone_item', [[ada], [ada], [ada]]],
  [list(string), 'a', 'lone_item', ['a'], EXACT],
  [list(string), 'a,b', undefined, NO_FIX, EXACT],
  [{ anyOf: [string, list(User)] }, ada, 'lone_item', [ada], EXACT],
  // A coercing Ajv would refuse that list too.
  [{ anyOf: [string, list(User)] }, ada, undefined, NO_FIX],
  [list(User), JSON.stringify([ada]), 'encoded_twice', [ada]],
  [object({ user: User }), { user: null }, 'null_for_optional', {}],
  [{ oneOf: looselyTagged }, { kind: null }, undefined, NO_FIX],
  [{ anyOf: looselyTagged }, { kind: null }, 'null_for_optional', {}],
  [all({ user: User }), { user: null }, undefined, NO_FIX],
  [object({ user: User }, { minProperties: 1 }), { user: null }, undefined, NO_FIX],
  [
    object({ user: User }, { dependencies: { b: ['user'] } }),
    { user: null, b: 1 },
    undefined,
    NO_FIX
  ],
  [object({ id: integer }, { not: { required: ['id'] } }), { id: 1 }, 'forbidden_field', NO_FIX],
  [{ ...User, additionalProperties: false }, { emial: 'a', age: 36 }, 'misspelt_key', ada],
  [{ ...User, additionalProperties: false }, { emial: 'a', age: 36 }, 'misspelt_key', ada, EXACT],
  [
    object({ email: string }, { additionalProperties: false }),
    { emial: 'a', emaill: 'b' },
    'misspelt_key',
    NO_FIX,
    EXACT
  ],
  [
    { anyOf: [all({ email: string }), all({ phone: string })] },
    { phoen: '1' },
    'misspelt_key',
    { phone: '1' }
  ],
  [all({ 'a/b~': string }), { 'A/b~': 'x' }, 'misspelt_key', { 'a/b~': 'x' }]
]

for (const [schema, sent, cause, meant, server = LAX] of VALUES) {
  t.test(`${JSON.stringify(sent)} for ${JSON.stringify(schema).slice(0, 60)}`, async t => {
    const faults = await faultsOf(all({ a: schema }), { a: sent }, { server })
    check(t, faults, cause, { a: sent }, meant === NO_FIX ? meant : { a: meant })
  })
}

const BODIES = [
  [User, { data: ada }, 'wrapped', ada],
  [User, [ada], 'list_of_one', ada],
  [User, JSON.stringify(ada), 'body_encoded_twice', ada],
  [list(User), { users: [ada] }, 'wrapped', [ada]],
  [list(User), { ...ada, _list: 1 }, 'lone_item', [{ ...ada, _list: 1 }]],
  [list(integer), 5, 'lone_item', [5], EXACT]
]

for (const [schema, sent, cause, meant, server = LAX] of BODIES) {
  t.test(`the whole body ${JSON.stringify(sent)}`, async t => {
    check(t, await faultsOf(schema, sent, { server }), cause, sent, meant)
  })
}

const PAIRS = [
  [number, 'a=1,5', 'decimal_comma', { a: '1.5' }],
  [{ type: 'boolean' }, 'a=yes', 'boolean_word', { a: 'true' }],
  [list(Colour), 'a=gren', 'misspelt_choice', { a: 'green' }],
  [list(Colour), 'a=gren&a=purple', 'misspelt_choice', { a: ['green', 'purple'] }],
  [list(integer), 'a=7,8', 'comma_list', { a: ['7', '8'] }],
  [list(number), 'a=7,8', 'comma_list', NO_FIX],
  [list(number), 'a=7,8,9', 'comma_list', { a: ['7', '8', '9'] }],
  [list(number, { minItems: 2 }), 'a=7,8', 'comma_list', { a: ['7', '8'] }],
  [list(integer), 'a=1,000', 'comma_list', NO_FIX],
  [list(integer), 'a[]=7&a[]=8', 'bracket_key', { a: ['7', '8'] }],
  [list(integer), 'a[0]=7&a[1]=8', 'bracket_key', NO_FIX],
  [integer, 'a=1&a=1', 'repeated_key', { a: '1' }],
  [integer, 'a=1&a=2', 'repeated_key', NO_FIX],
  [{ type: 'string', pattern: '^\\+\\d+$' }, 'a=+4930', 'plus_as_space', { a: '+4930' }]
]

for (const [schema, text, cause, meant] of PAIRS) {
  t.test(`${text} in a query and in a form`, async t => {
    const query = serve({ schema: { querystring: all({ a: schema }) } })
    check(t, errorsOf(await send(query, { url: `/?${text}` })), cause, parse(text), meant)
    const app = serve({
      schema: { body: all({ a: schema }) },
      setup: app => app.register(formbody)
    })
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    check(t, errorsOf(await send(app, { raw: text, headers })), cause, parse(text), meant)
  })
}

t.test('&amp; in a query, for a missing key and for an unknown one', async t => {
  const keys = { a: integer, b: integer }
  for (const querystring of [all(keys), object(keys, { additionalProperties: false })]) {
    const app = serve({ server: ajv({ removeAdditional: false }), schema: { querystring } })
    const faults = errorsOf(await send(app, { url: '/?a=1&amp;b=2' }))
    check(t, faults, 'html_ampersand', { a: '1', 'amp;b': '2' }, { a: '1', b: '2' })
  }
})

t.test('a header is moved, but its value is not repeated', async t => {
  const app = serve({ schema: { headers: all({ 'x-tenant': string, 'x-rate': number }) } })
  const headers = { 'x-tennant': 'a', 'x-rate': '1,5' }
  const faults = errorsOf(await send(app, { headers }))
  t.strictSame(applyFixes(headers, faults), { 'x-tenant': 'a', 'x-rate': '1,5' })
})

t.test('a multipart form is mended without its wrappers', async t => {
  for (const attachFieldsToBody of [true, 'keyValues']) {
    const wrap = value => (attachFieldsToBody === true ? all({ value }) : value)
    const body = all({ colour: wrap(Colour), email: wrap(string), price: wrap(number) })
    const setup = app => app.register(multipart, { attachFieldsToBody })
    const sent = { colour: 'gren', emial: 'a', price: '1,5' }
    const request = form(...Object.entries(sent).map(pair => field(...pair)))
    const faults = errorsOf(await send(serve({ schema: { body }, setup }), request))
    t.strictSame(applyFixes(sent, faults), { colour: 'green', email: 'a', price: '1.5' })
  }
})

t.test('a fault that a hook or a default has made has no fix', async t => {
  const preValidation = async request => {
    request.body = request.body.payload
  }
  const sent = { payload: { emial: 'a', colour: 'gren' } }
  const faults = await faultsOf(all({ email: string, colour: Colour }), sent, { preValidation })
  check(t, faults, 'misspelt_key', sent, NO_FIX)
  for (const keepRawBody of [true, false]) {
    const schema = object({ colour: { ...Colour, default: 'Green' } })
    t.strictSame((await faultsOf(schema, {}, { options: { keepRawBody } })).filter(hasFix), [])
  }
})

t.test('nor has one in a query that was never sent', async t => {
  const preValidation = async request => {
    request.query = { colour: 'gren' }
  }
  const app = serve({ schema: { querystring: all({ colour: Colour }) }, preValidation })
  check(t, errorsOf(await send(app)), 'misspelt_choice', {}, NO_FIX)
})

t.test('without the bytes, a list of one may have been a lone value', async t => {
  const schema = all({ colours: list(Colour), colour: Colour })
  const sent = { colours: 'gren', colour: 'gren' }
  const faults = await faultsOf(schema, sent, { options: { keepRawBody: false } })
  t.strictSame(applyFixes(sent, faults), { colours: 'gren', colour: 'green' })
})

t.test('a large body is mended too', async t => {
  const sent = { text: 'a'.repeat(100_000), colours: 'gren', emial: 'a' }
  const faults = await faultsOf(all({ colours: list(Colour), email: string }), sent)
  t.strictSame(applyFixes(sent, faults), { text: sent.text, colours: 'green', email: 'a' })
})

t.test('request.validate has fixes for the body, and for no other data', async t => {
  const sent = { emial: 'a', inner: { emial: 'b' } }
  const validating = pick => {
    const handler = async request => request.validate(all({ email: string }), pick(request.body))
    return send(serve({ handler }), { body: sent })
  }
  const meant = { email: 'a', inner: sent.inner }
  check(t, errorsOf(await validating(body => body)), 'misspelt_key', sent, meant)
  check(t, errorsOf(await validating(body => body.inner)), 'misspelt_key', sent, NO_FIX)
})

const LIBRARIES = {
  Zod: [
    standard,
    z.object({
      email: z.string(),
      colour: z.enum(Colour.enum),
      price: z.number(),
      day: z.iso.date(),
      tags: z.array(z.string()),
      note: z.string().optional()
    })
  ],
  Valibot: [
    standard,
    v.object({
      email: v.string(),
      colour: v.picklist(Colour.enum),
      price: v.number(),
      day: v.pipe(v.string(), v.isoDate()),
      tags: v.array(v.string()),
      note: v.optional(v.string())
    })
  ],
  Joi: [
    joiCompiler,
    Joi.object({
      email: Joi.string().required(),
      colour: Joi.valid(...Colour.enum),
      price: Joi.number(),
      day: Joi.string(),
      tags: Joi.array().items(Joi.string()),
      note: Joi.string()
    })
  ]
}

for (const [name, [validatorCompiler, schema]] of Object.entries(LIBRARIES)) {
  t.test(`under ${name}`, async t => {
    const meant = { email: 'a', colour: 'green', price: 1.5, day: '2027-01-31', tags: ['a'] }
    const sent = {
      emial: 'a',
      colour: 'Green',
      price: '1,5',
      day: '31.01.2027',
      tags: 'a',
      note: null
    }
    // Joi has no rule for a date alone, and its sketch does not tell which fields are optional.
    if (name === 'Joi') Object.assign(sent, { day: meant.day, note: undefined })
    const faults = await faultsOf(schema, sent, { validatorCompiler })
    t.equal(faults.filter(hasFix).length, name === 'Joi' ? 4 : 6)
    t.strictSame(JSON.parse(JSON.stringify(applyFixes(sent, faults))), meant)
  })
}

t.test('no fix where a library would refuse its result', async t => {
  const schema = z.object({ id: z.uuidv7(), point: z.tuple([z.number(), z.number()]) })
  const faults = await faultsOf(
    schema,
    { id: `{${UUID}}`, point: 1 },
    { validatorCompiler: standard }
  )
  t.equal(faults.length, 2)
  t.strictSame(faults.filter(hasFix), [])
})

t.test("null is not left out of a library's required field", async t => {
  const routes = [
    [joiCompiler, Joi.object({ a: Joi.string().required() })],
    [yupCompiler, yup.object({ a: yup.string().required() })],
    [standard, z.object({ a: z.string() })],
    [standard, v.object({ a: v.string() })]
  ]
  for (const [validatorCompiler, schema] of routes) {
    check(t, await faultsOf(schema, { a: null }, { validatorCompiler }), undefined, {}, NO_FIX)
  }
})

t.test('no fix renames what the sender did not name', async t => {
  const fixesOf = async (route, request) =>
    errorsOf(await send(serve(route), { body: {}, ...request })).map(fault => fault.fix)
  for (const name of ['hosts', 'content-types']) {
    const schema = { headers: all({ [name]: string }) }
    t.strictSame(await fixesOf({ schema }), [undefined], name)
  }
  const route = { url: '/users/:userid', schema: { params: all({ userId: string }) } }
  t.strictSame(await fixesOf(route, { url: '/users/7' }), [undefined])
})
