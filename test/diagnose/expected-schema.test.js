import multipart from '@fastify/multipart'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { type } from 'arktype'
import { extendCatalog } from 'fastify-postmortem'
import { de } from 'fastify-postmortem/locales'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import { z } from 'zod'
import { ajv, send, serve, T } from '../kit.js'
import { joiCompiler, standard } from '../validators.js'

const strict = addFormats(new Ajv({ strict: true }))
const string = { type: 'string' }
const integer = { type: 'integer' }
const all = (properties, more) => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
  ...more
})
const Money = all({ amount: integer, currency: { enum: ['EUR', 'USD'] } })
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i))

async function faultOf(schema, body, route, request) {
  const app = serve({ server: ajv({ $data: true }), schema: { body: schema }, ...route })
  const [fault] = (await send(app, { body, ...request })).json().errors
  if (fault.expectedSchema !== undefined) strict.compile(fault.expectedSchema)
  return fault
}
const expected = async (...given) => (await faultOf(...given)).expectedSchema
const whenMissing = (schema, route) => expected(all({ v: schema }), {}, route)

t.test('a schema is written plainly, and only loosened', async t => {
  const list = more => ({ type: 'array', ...more })
  for (const [schema, plain] of [
    [{ ...string, title: 'Name', nullable: true }, { type: ['string', 'null'] }],
    [{ type: ['string', 'integer'], minimum: 1 }, { anyOf: [string, { ...integer, minimum: 1 }] }],
    [
      {
        allOf: [
          { type: 'number', minimum: 1 },
          { ...integer, minimum: 5 }
        ]
      },
      { ...integer, minimum: 5 }
    ],
    [{ oneOf: [{ const: 'a' }, { const: 'b' }, { type: 'null' }] }, { enum: ['a', 'b', null] }],
    [{ minLength: 2 }, { anyOf: [{ ...string, minLength: 2 }, { not: string }] }],
    [{ ...string, format: 'own', not: { const: 'a' }, maxLength: { $data: '1/n' } }, string],
    [{ type: 'number', multipleOf: 0.01 }, { type: 'number' }],
    [all({ a: integer, b: { ...string, default: '' } }), all({ a: integer })],
    [
      all({ a: integer, b: string }, { required: ['a'], additionalProperties: false }),
      all({ a: integer })
    ],
    [T.Record(T.String(), T.Integer()), { type: 'object', additionalProperties: integer }],
    [T.Tuple([T.String()]), list({ minItems: 1, maxItems: 1, items: [string] })],
    [list({ items: [string] }), list()],
    [{ ...string, enum: many(600, i => `Zone/${i}`) }, string],
    [{ enum: many(600, i => i) }, { type: 'number' }],
    [{ description: 'anything' }, undefined]
  ]) {
    t.strictSame(await whenMissing(schema), plain, JSON.stringify(schema).slice(0, 80))
  }
})

t.test('a large schema is cut to 1 kB, and still takes what the route does', async t => {
  for (const count of [5, 12, 30, 200]) {
    const fields = make => Object.fromEntries(many(count, i => [`field${i}`, make]))
    const row = all({ price: Money, tags: { type: 'array', items: Money } })
    const cut = await whenMissing(all(fields(row)))
    t.ok(JSON.stringify(cut).length <= 1024)
    t.ok(strict.validate(cut, fields({ price: { amount: 1, currency: 'EUR' }, tags: [] })))
    t.notOk(strict.validate(cut, []))
  }
})

t.test('of many forms, the simplest stay whole and the others keep their tags', async t => {
  const forms = many(20, i =>
    all({ kind: { const: `k${i}` }, [`price${i}`]: i === 9 ? integer : Money })
  )
  const cut = await whenMissing({ oneOf: forms })
  t.ok(JSON.stringify(cut).length <= 1024)
  t.ok(cut.anyOf.some(form => form.required.includes('price9')))
  t.ok(strict.validate(cut, { kind: 'k19', price19: { amount: 1, currency: 'EUR' } }))
  t.notOk(strict.validate(cut, { kind: 'k20' }))
})

t.test('a missing tag lists first the value with which the rest fits', async t => {
  const form = (kind, size) => all({ kind: { const: kind }, size })
  const fault = await faultOf({ oneOf: [form('a', Money), form('b', integer)] }, { size: 1 })
  t.strictSame(fault.expectedSchema, { enum: ['b', 'a'] })
  t.match(fault.detail, '"b" or "a"')
  const Pet = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('cat'), lives: z.int() }),
    z.object({ kind: z.literal('dog'), barks: z.boolean() })
  ])
  const { detail } = await faultOf(Pet, { barks: true }, { validatorCompiler: standard })
  t.match(detail, '"dog" or "cat"')
})

t.test('what was sent chooses among the schemas above the fault', async t => {
  const Pet = {
    oneOf: [
      all({ kind: { const: 'cat' }, lives: integer, size: string }),
      all({ kind: { const: 'dog' }, barks: { type: 'boolean' }, size: integer })
    ]
  }
  t.strictSame(await expected(Pet, { kind: 'dog', barks: true }), integer)
  t.strictSame(await expected(Pet, { kind: 'cat', lives: 9 }), string)
  const untagged = await faultOf(Pet, { barks: true, size: 1 })
  t.strictSame(untagged.expectedSchema, { enum: ['dog', 'cat'] })
  t.equal(untagged.detail, `required field 'kind' is missing; it must be "dog" or "cat"`)

  const Address = all(
    { country: string, zip: string },
    {
      if: { properties: { country: { const: 'US' } } },
      then: { properties: { zip: { minLength: 5 } } }
    }
  )
  t.strictSame(await expected(Address, { country: 'US' }), { ...string, minLength: 5 })
  t.strictSame(await expected(Address, { country: 'IS' }), string)

  const tagged = kind => ({ properties: { kind: { const: kind } } })
  t.equal(
    await expected({ oneOf: [tagged('a'), tagged('b'), {}] }, {}),
    undefined,
    'any tag will do'
  )

  const ByKey = {
    type: 'object',
    patternProperties: { '^n': integer },
    additionalProperties: string
  }
  t.strictSame(await expected(ByKey, { n1: {} }), integer)
  t.strictSame(await expected(ByKey, { other: {} }), string)
})

t.test('no secret of the schema is told, at any depth or by any path', async t => {
  const Shared = { ...string, enum: ['canary', 'canary2'] }
  const Login = all({
    token: { const: 'canary' },
    invite: { enum: ['canary', 'other'], writeOnly: true },
    apiKey: { ...string, pattern: '^canary_\\d+$' },
    pin: { ...integer, minimum: 918273, maximum: 918273 },
    listed: Shared,
    secrets: { type: 'array', items: { anyOf: [{ const: 'canary' }, integer] } },
    note: { ...string, description: 'canary', examples: ['canary'] }
  })
  const schema = all({ login: { anyOf: [Login, { type: 'array', minItems: 1, items: Login }] } })
  const app = serve({
    server: ajv(),
    options: { secretFields: ['listed'] },
    schema: { body: schema }
  })
  for (const body of [undefined, {}, { login: {} }, { login: [] }, { login: [{}] }]) {
    const response = await send(app, { body })
    t.match(response.body, 'expectedSchema')
    t.notMatch(response.body, /canary|918273/)
  }

  const Inner = all({ word: Shared })
  const twice = serve({ server: ajv(), schema: { body: all({ open: Inner, password: Inner }) } })
  const [open, secret] = (await send(twice, { body: { open: {}, password: {} } })).json().errors
  t.match(open.detail, 'canary')
  t.strictSame(open.expectedSchema, Shared)
  t.notMatch(JSON.stringify(secret), /canary/)

  const hook = serve({ schema: { headers: all({ 'x-hook': { ...string, const: 'canary' } }) } })
  t.notMatch((await send(hook)).body, /canary/)
})

t.test('the option leaves it out, for the plugin or a route', async t => {
  t.equal(await whenMissing(Money, { options: { expectedSchema: false } }), undefined)
  t.equal(
    await whenMissing(Money, { config: { postmortem: { expectedSchema: false } } }),
    undefined
  )
})

t.test('under another validator, it tells only what is true of the input', async t => {
  const under = (body, validatorCompiler = standard) => expected(body, {}, { validatorCompiler })
  const zod = field => under(z.object({ v: z.object({ a: z.int(), field }) }))
  t.strictSame(await zod(z.string().regex(/^a$/i)), all({ a: integer, field: string }))
  for (const field of [z.int().catch(1), z.preprocess(Number, z.int()), z.int().default(1)]) {
    t.strictSame(await zod(field), all({ a: integer }))
  }
  const entries = { a: v.string(), b: v.fallback(v.string(), ''), c: v.optional(v.string()) }
  t.strictSame(await under(v.object({ v: v.object(entries) })), all({ a: string }))
  t.strictSame(await under(type({ v: "'a' | 'b'" })), { enum: ['a', 'b'] })
  t.equal(await under(Joi.object({ v: Joi.number().allow('').required() }), joiCompiler), undefined)
})

t.test('in a multipart form, a wrapper is not described', async t => {
  const form = new FormData()
  form.set('other', 'x')
  async function inForm(attachFieldsToBody, field) {
    const setup = app => app.register(multipart, { attachFieldsToBody })
    const app = serve({ setup, schema: { body: all({ v: field }) } })
    const response = await app.inject({ method: 'POST', url: '/', payload: form })
    return response.json().errors[0].expectedSchema
  }
  t.equal(await inForm(true, all({ value: integer })), undefined)
  t.strictSame(await inForm('keyValues', integer), integer)
})

t.test('a message names choices, fields, the earlier item and a range', async t => {
  const detail = async (schema, body, route) =>
    (await faultOf(all({ v: schema }), body, route)).detail
  const Tags = { type: 'array', uniqueItems: true }
  const missing = "required field 'v' is missing"
  t.equal(await detail(Money, {}), `${missing}; it needs 'amount', 'currency'`)
  t.equal(await detail(Money, { v: 1 }), "must be an object; it needs 'amount', 'currency'")
  t.equal(
    await detail({ ...string, enum: ['s', 'xl'] }, { v: {} }),
    'must be a string; it must be "s" or "xl"'
  )
  t.match(await detail({ enum: many(600, i => i) }, {}), /it must be 0, 1, .*9, …$/)
  t.equal(await detail(Tags, { v: ['a', 'b', 'b'] }), 'is the same as v[1]')
  t.equal(
    await detail({ ...integer, format: 'int32' }, { v: 2 ** 31 }),
    'must be an integer from -2147483648 to 2147483647'
  )

  const inGerman = catalog => ({ options: { locales: [catalog], defaultLocale: 'de' } })
  t.match(await detail(Money, {}, inGerman(de)), "'amount'")
  t.match(await detail(Tags, { v: [1, 1] }, inGerman(de)), 'v[0]')
  const messages = { required: 'mine', duplicate_item: 'mine' }
  for (const route of [
    { options: { messages } },
    inGerman(extendCatalog(de, { messages })),
    inGerman({ ...de, messages })
  ]) {
    t.equal(await detail(Money, {}, route), 'mine')
    t.equal(await detail(Tags, { v: [1, 1] }, route), 'mine')
  }
})
