// `validField` gives only what is known to have passed, wherever it is called and under any schema.
import Ajv from 'ajv'
import Ajv2019 from 'ajv/dist/2019.js'
import { type } from 'arktype'
import Fastify from 'fastify'
import postmortemPlugin, { validField } from 'fastify-postmortem'
import Joi from 'joi'
import joi17 from 'joi-17'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import * as yup14 from 'yup-1.4'
import { z } from 'zod'
import { LAX, post, send } from '../kit.js'
import { ark20 } from '../old-arktypes.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const NONE = undefined
const object = (properties, more) => ({ type: 'object', properties, ...more })
const [integer, string] = [{ type: 'integer' }, { type: 'string' }]

const BEFORE = ['onRequest', 'preValidation']
const HANDLING = ['earlyPreHandler', 'preHandler', 'handler']
const AFTER = ['onError', 'errorHandler', 'onProblem', 'onSend', 'onResponse']
const each = (places, value) => Object.fromEntries(places.map(place => [place, value]))

/** What each place gets for the field `n`, on a route whose handler throws. */
async function byPlace(route, request) {
  const got = {}
  const ask = place => async request => void (got[place] = validField(request, 'n'))
  const app = Fastify()
  app.addHook('preHandler', ask('earlyPreHandler'))
  const onProblem = (_, request) => ask('onProblem')(request)
  await app.register(postmortemPlugin, { onProblem })
  const hooks = [...BEFORE, 'preHandler', 'onError', 'onSend', 'onResponse']
  app.post('/:id', {
    ...Object.fromEntries(hooks.map(hook => [hook, ask(hook)])),
    errorHandler(error, request) {
      ask('errorHandler')(request)
      throw error
    },
    async handler(request) {
      await ask('handler')(request)
      throw new Error('failed')
    },
    ...route
  })
  await send(app, { url: '/1', ...request })
  return got
}

t.test('each place from which it can be called', async t => {
  const body = object({ n: integer })
  const passed = n => ({ ...each(BEFORE, NONE), ...each([...HANDLING, ...AFTER], n) })
  const refused = n => ({ ...each(BEFORE, NONE), ...each(AFTER, n) })
  const [good, bad] = [{ body: { n: '3' } }, { body: { n: { $ne: null } } }]
  t.strictSame(await byPlace({ schema: { body } }, good), passed(3))
  t.strictSame(await byPlace({ schema: { body } }, bad), refused(NONE))
  t.strictSame(await byPlace({ schema: { body }, attachValidation: true }, bad), passed(NONE))
  t.strictSame(await byPlace({ schema: { body: { ...body, $async: true } } }, good), passed(3))
  t.strictSame(await byPlace({ schema: { body: { ...body, $async: true } } }, bad), refused(NONE))

  const needsKey = { type: 'object', required: ['key'] }
  t.strictSame(await byPlace({ schema: { body, params: needsKey } }, bad), refused(NONE))
  for (const part of ['querystring', 'headers']) {
    t.strictSame(await byPlace({ schema: { body, [part]: needsKey } }, good), refused(3))
  }

  const marking = z.object({ n: z.string().transform(text => `${text}!`) })
  const route = { schema: { body: marking }, validatorCompiler: standard }
  t.strictSame(await byPlace(route, good), passed('3!'), 'a transform is applied once')

  const unasked = { ...passed('3'), earlyPreHandler: NONE }
  t.strictSame(await byPlace({}, good), unasked, 'no schema')
  const content = mediaType => ({
    schema: { body: { content: { [mediaType]: { schema: body } } } }
  })
  t.strictSame(await byPlace(content('text/plain'), bad), passed(NONE), 'none for the media type')
  t.strictSame(await byPlace(content('application/json'), good), passed(3))
})

/** Asserts what the fields of a refused body give. */
async function gives(t, route, schema, body, expected) {
  let got
  const handler = async request => {
    const fields = Object.keys(expected).map(field => [field, validField(request, field)])
    got = request.validationError && Object.fromEntries(fields)
    return {}
  }
  await post(schema, body, { attachValidation: true, handler, ...route })
  t.strictSame(got, expected, JSON.stringify(body))
}

t.test('an arm that a faulty field may have switched off', async t => {
  const named = { plan: { enum: ['free', 'paid'] }, name: string }
  const limits = object({ seats: integer })
  const arms = [
    { patternProperties: { '^lim': limits } },
    { properties: { plan: true, name: true }, additionalProperties: limits },
    { dependencies: { name: object({ limits }) } },
    { allOf: [{ $ref: '#/definitions/arm' }] },
    { not: { required: ['limits'] } },
    { properties: { limits: false } }
  ]
  const body = { plan: 'fre', name: 1, limits: { seats: 'many' } }
  for (const arm of arms) {
    const name = 'dependencies' in arm ? NONE : '1'
    for (const rest of [{ then: arm }, { else: arm }]) {
      const definitions = { arm: object({ limits }) }
      const schema = object(named, {
        if: object({ plan: { const: 'free' } }),
        ...rest,
        definitions
      })
      await gives(t, { server: LAX }, schema, body, { name, limits: NONE, 'limits.seats': NONE })
    }
  }
  const list = {
    items: [named.plan],
    if: { items: [{ const: 'free' }] },
    then: { items: [true, integer] }
  }
  await gives(t, { server: LAX }, list, ['fre', 'many'], { 1: NONE })
  const dependent = object(named, {
    required: ['plan'],
    dependencies: { plan: object({ limits }) }
  })
  await gives(t, { server: LAX }, dependent, { name: 1, limits: 'x' }, { name: '1', limits: NONE })
  const present = object(named, { if: { required: ['plan'] }, then: object({ n: integer }) })
  await gives(t, { server: LAX }, present, { plan: 'fre', n: '1' }, { n: 1 })
})

t.test('a value that Ajv would have changed', async t => {
  const home = object({ floor: integer })
  const hiding = new Ajv({ coerceTypes: true }).addSchema(home, 'home')
  // Without the schemas in `schemaEnv`, the reference cannot be followed.
  const validatorCompiler = ({ schema }) => {
    const validate = hiding.compile(schema)
    const wrapper = (...args) => {
      const result = validate(...args)
      wrapper.errors = validate.errors
      return result
    }
    return Object.assign(wrapper, { schema, schemaEnv: {} })
  }
  const person = object({ age: integer, home: { $ref: 'home' } })
  await gives(
    t,
    { validatorCompiler },
    person,
    { age: 'x', home: { floor: '2' } },
    { home: { floor: 2 } }
  )

  const later = new Ajv2019({ coerceTypes: true, strict: false })
  const schema = object(
    { age: integer, ids: { contains: integer } },
    { unevaluatedProperties: integer }
  )
  const route = { validatorCompiler: ({ schema }) => later.compile(schema) }
  await gives(
    t,
    route,
    schema,
    { age: 'x', ids: ['1'], n: '1', m: 1 },
    { ids: NONE, n: NONE, m: 1 }
  )
})

for (const [version, y] of Object.entries({ 1.7: yup, 1.4: yup14 })) {
  t.test(`Yup ${version}: members that look around`, async t => {
    const differs = () => y.string().notOneOf([y.ref('from')])
    const schema = y.object({
      n: y.number(),
      from: y.string().test('own', 'is empty', text => text !== ''),
      to: differs(),
      inContext: y.array(y.string().notOneOf([y.ref('$banned')])),
      tested: y.string().test('other', 'is the same', (text, { parent }) => text !== parent?.from),
      lazy: y.lazy((_, { parent }) => (parent?.from ? y.number() : y.string())),
      inner: y.object({ from: y.string(), to: differs() }),
      strict: y.object({ n: y.number(), text: y.string() }).strict()
    })
    const inner = { from: 'a', to: 'b' }
    const body = {
      n: 'x',
      from: 'a',
      to: 'b',
      inContext: ['a'],
      tested: 'b',
      lazy: '1',
      inner,
      strict: { n: 'x', text: 'a' }
    }
    const expected = {
      ...each(['to', 'inContext', 'tested', 'lazy'], NONE),
      from: 'a',
      inner,
      'strict.text': 'a'
    }
    await gives(t, { validatorCompiler: yupCompiler }, schema, body, expected)
  })
}

for (const [version, J] of Object.entries({ 18: Joi, 17: joi17 })) {
  t.test(`Joi ${version}: members that look around`, async t => {
    const differs = key => J.string().invalid(J.ref(key))
    const schema = J.object({
      n: J.number(),
      from: J.string().custom((text, helpers) => text || helpers.error('any.invalid')),
      to: differs('from'),
      inContext: differs('$banned'),
      atRoot: J.object({ to: differs('/from') }),
      made: J.string().default(parent => parent?.from ?? 'none'),
      linked: J.object({ next: J.link('/') }),
      stripped: J.string().strip(),
      inner: J.object({ from: J.string(), to: differs('from') }),
      renamed: J.object({ n: J.number(), a: J.string() }).rename('b', 'a', { override: true })
    }).prefs({ stripUnknown: true })
    const inner = { from: 'a', to: 'b' }
    const body = {
      n: 'x',
      from: 'a',
      to: 'b',
      inContext: 'a',
      atRoot: { to: 'b' },
      linked: {},
      stripped: 'a',
      inner: { ...inner, extra: 1 },
      renamed: { n: 'x', a: 'a', b: 'b' }
    }
    const withheld = ['to', 'inContext', 'atRoot', 'made', 'linked', 'stripped', 'renamed.a']
    await gives(t, { validatorCompiler: joiCompiler }, schema, body, {
      ...each(withheld, NONE),
      from: 'a',
      inner
    })
  })
}

const STANDARD = { validatorCompiler: standard }

t.test('Zod and Valibot: containers with a second say on a member', async t => {
  const [inZod, zodShort] = [
    z.object({ n: z.number(), a: z.string() }),
    z.object({ a: z.string().max(1) })
  ]
  const [inValibot, short] = [
    v.object({ n: v.number(), a: v.string() }),
    v.object({ a: v.pipe(v.string(), v.maxLength(1)) })
  ]
  const schemas = [
    inZod.pipe(zodShort),
    inZod.and(zodShort),
    inZod.overwrite(value => ({ ...value, a: '' })),
    z.record(z.string().toUpperCase(), z.string()),
    v.pipe(inValibot, short),
    v.pipe(v.pipe(inValibot, short), v.description('nested')),
    v.intersect([inValibot, short]),
    v.record(v.pipe(v.string(), v.toUpperCase()), v.string())
  ]
  for (const schema of schemas) await gives(t, STANDARD, schema, { n: {}, a: 'long' }, { a: NONE })
  for (const record of [
    z.record(z.string(), z.number().default(1)),
    v.record(v.string(), v.optional(v.number(), 1))
  ]) {
    await gives(t, STANDARD, record, { n: 'x', a: 2 }, { a: 2, absent: NONE })
  }
  const positive = v.pipe(
    v.array(v.number()),
    v.checkItems(n => n > 0)
  )
  await gives(t, STANDARD, positive, ['x', -1], { 1: NONE })
})

for (const [version, ark] of Object.entries({ 3: type, '2.0': ark20 })) {
  t.test(`ArkType ${version}: unions, tuples and records`, async t => {
    const tagged = ark({ kind: "'a'", id: 'number', n: 'number' }).or({
      kind: "'b'",
      id: 'string',
      n: 'number'
    })
    await gives(t, STANDARD, tagged, { kind: 'a', id: 1, n: 'x' }, { id: 1 })
    await gives(t, STANDARD, tagged, { kind: 'c', id: 'x', n: 1 }, { id: NONE })
    await gives(t, STANDARD, ark(['number', 'string']), ['x', 'a'], { 0: NONE, 1: 'a' })
    await gives(t, STANDARD, ark({ '[string]': 'number' }), { n: 'x', a: 1 }, { a: 1, b: NONE })
    const piped = ark({ n: 'number', a: 'string' }).pipe(() => ({}))
    await gives(t, STANDARD, piped, { n: 'x', a: 'a' }, { a: NONE })
  })
}
