// What docs/validators.md says of the codes that differ, and of when a schema runs again.
import { type } from 'arktype'
import Fastify from 'fastify'
import postmortemPlugin, { validField } from 'fastify-postmortem'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { arkCompiler, joiCompiler, standard, yupCompiler } from '../validators.js'

async function refusal(validatorCompiler, body, payload, route = {}) {
  const keywords = [{ keyword: 'counted', validate: count }]
  const app = Fastify({ ajv: { customOptions: { keywords } } })
  await app.register(postmortemPlugin)
  app.post('/', { schema: { body }, validatorCompiler, handler: async () => ({}), ...route })
  return (await app.inject({ method: 'POST', url: '/', payload })).json()
}

let runs = 0
const count = () => ++runs > 0

const ajv = a => [undefined, { type: 'object', properties: { a: { type: 'string', ...a } } }]
const zod = a => [zodCompiler, z.object({ a })]
const valibot = (...steps) => [standard, v.object({ a: v.pipe(v.string(), ...steps) })]
const ark = a => [arkCompiler, type({ a })]
const ofYup = a => [yupCompiler, yup.object({ a })]
const joi = a => [joiCompiler, Joi.object({ a })]

t.test('the codes that differ', async t => {
  const day = new Date('2026-01-01')
  const early = '2020-01-01'
  for (const [code, sent, route] of [
    ['format_minimum', early, ajv({ format: 'date', formatMinimum: '2026-01-01' })],
    ['too_small', early, zod(z.coerce.date().min(day))],
    ['min_value', early, valibot(v.toDate(), v.minValue(day))],
    ['min_date', early, ark(type('string.date.parse').to(type.Date.atOrAfter(day)))],
    ['min_date', early, ofYup(yup.date().min(day))],
    ['min_date', early, joi(Joi.date().min(day))],
    ['invalid_date', 'x', ajv({ format: 'date' })],
    ['invalid_date', 'x', zod(z.iso.date())],
    ['invalid_date', 'x', valibot(v.isoDate())],
    ['invalid_date_time', 'x', ark('string.date.iso')],
    ['invalid_date_time', 'x', joi(Joi.string().isoDate())],
    ['invalid_time', 'x', ajv({ format: 'time' })],
    ['invalid_time', 'x', zod(z.iso.time())],
    ['iso_time', 'x', valibot(v.isoTime())],
    ['pattern_mismatch', 'x', ajv({ pattern: '^SKU' })],
    ['starts_with', 'x', zod(z.string().startsWith('SKU'))],
    ['starts_with', 'x', valibot(v.startsWith('SKU'))],
    ['min_length', '', ofYup(yup.string().required())],
    ['min_length', '', joi(Joi.string())]
  ]) {
    const { errors } = await refusal(...route, { a: sent })
    t.strictSame(
      errors.map(fault => fault.code),
      [code]
    )
  }
})

t.test("how often an author's check runs for one refusal", async t => {
  const refined = z.string().refine(count)
  const pair = z.object({ ok: refined, bad: z.number() })
  const slashed = z.object({ ok: refined, 'a/b': z.number(), a: z.object({ b: z.number() }) })
  const checked = v.object({ ok: v.pipe(v.string(), v.check(count)), bad: v.number() })
  const union = v.union([checked, v.object({ other: v.string() })])
  const keyword = { type: 'object', properties: { ok: { counted: true }, bad: { type: 'number' } } }
  const readsField = {
    attachValidation: true,
    handler: async request => [validField(request, 'ok')]
  }
  const sent = { ok: 'x', bad: 'x' }
  for (const [name, expected, ...given] of [
    ['Zod', 1, zodCompiler, pair, sent],
    ['Valibot', 1, standard, checked, sent],
    ['a Valibot union', 2, standard, union, sent],
    ['a path with two readings', 2, zodCompiler, slashed, { ok: 'x', 'a/b': 'x', a: { b: 1 } }],
    ['validField', 2, zodCompiler, pair, sent, readsField],
    ['an Ajv keyword', 2, undefined, keyword, sent],
    ['an Ajv keyword under $async', 2, undefined, { $async: true, ...keyword }, sent]
  ]) {
    runs = 0
    await refusal(...given)
    t.equal(runs, expected, name)
  }
})
