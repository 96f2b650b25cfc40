// A server's key in its less usual forms, and fields whose verdict hangs on something else.
import t from 'tap'
import { validField } from 'fastify-postmortem'
import Joi from 'joi'
import * as v from 'valibot'
import * as yup from 'yup'
import { ajv, FORMATS, post, send, serve } from '../kit.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const object = (properties, rest) => ({ type: 'object', properties, ...rest })
const INTEGER = { type: 'integer' }

t.test('a lone key is withheld with separators, without digits, and deep in an object', async t => {
  const keys = ['Zk3-pQ9_xT2-mB7_vL4', 'q7Rt+9x/Lm2p+Ze4/Ka8w==', 'xKqPaZoLeRtUvIbNeMaWsE']
  for (const format of FORMATS) {
    for (const key of keys) {
      const body = object({ a: { const: key }, b: { const: { c: [key] } } })
      const response = await post(body, { a: 1, b: 1 }, { options: { format } })
      t.ok(response.statusCode >= 400 && !response.body.includes(key), `${format} ${key}`)
    }
  }
})

async function headerMessage(rule) {
  const app = serve({ schema: { headers: object({ 'x-a': { type: 'string', ...rule } }) } })
  return (await send(app, { headers: { 'x-a': '?' } })).json().errors[0].detail
}

t.test("a header's lone value is told only if it is public", async t => {
  for (const rule of [{ const: 'Bearer [x]' }, { const: 'Bearer token' }, { pattern: '^abc$' }]) {
    t.equal(await headerMessage(rule), 'is not valid')
  }
  for (const value of ['application/json, text/event-stream', 'must-revalidate', '2024.1']) {
    t.equal(await headerMessage({ const: value }), `must be "${value}"`)
  }
})

async function fieldOf(schema, body, field, route) {
  const handler = async request => ({ value: validField(request, field) })
  const server = ajv({ $data: true })
  const response = await post(schema, body, { server, attachValidation: true, handler, ...route })
  return response.statusCode === 200 ? response.json().value : response.body
}

t.test('validField gives no field that is judged together with a faulty one', async t => {
  const tied = object(
    { n: INTEGER, m: INTEGER, a: { ...INTEGER, maximum: { $data: '1/n' } } },
    { required: ['n'] }
  )
  t.equal(await fieldOf(tied, { a: 5 }, 'a'), undefined)
  t.equal(await fieldOf(tied, { a: 5, n: 9, m: 'x' }, 'a'), 5)
  const negated = object(
    { n: INTEGER, m: INTEGER },
    { not: object({ a: { const: 1 }, n: INTEGER }) }
  )
  t.equal(await fieldOf(negated, { a: 1, n: 'x' }, 'a'), undefined)
  t.equal(await fieldOf(negated, { a: 2, n: 1, m: 'x' }, 'a'), 2)
})

t.test('validField gives no item of a Valibot list that is too long', async t => {
  const list = v.pipe(v.array(v.number()), v.maxLength(2))
  const route = { validatorCompiler: standard }
  t.equal(await fieldOf(list, [1, 2, 'x'], '[0]', route), undefined)
  t.equal(await fieldOf(list, [1, 'x'], '[0]', route), 1)
})

t.test("validField gives a sound member of Yup's tuples and Joi's patterns", async t => {
  const tuple = yup.tuple([yup.number(), yup.number()])
  t.equal(await fieldOf(tuple, ['1', 'x'], '[0]', { validatorCompiler: yupCompiler }), 1)
  const map = Joi.object().pattern(/./, Joi.number())
  t.equal(await fieldOf(map, { a: '1', b: 'x' }, 'a', { validatorCompiler: joiCompiler }), 1)
})

t.test('validField gives nothing of a refused body after callNotFound', async t => {
  const seen = []
  const response = await post(
    object({ a: INTEGER }),
    { a: { $ne: null } },
    {
      attachValidation: true,
      setup: app =>
        app.addHook('onSend', async request => void seen.push(validField(request, 'a'))),
      handler: (_, reply) => reply.callNotFound()
    }
  )
  t.equal(response.statusCode, 404)
  t.strictSame(seen, [undefined])
})
