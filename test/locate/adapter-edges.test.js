import { Type } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import { errorsOf, send, serve } from '../kit.js'
import { joiCompiler, standard } from '../validators.js'

const rulesOf = async (app, body) =>
  errorsOf(await send(app, { body })).map(({ field, code, params }) => [field, code, params?.limit])

t.test("Valibot's exact length is a minimum or a maximum, by one character", async t => {
  const code = v.pipe(v.string(), v.length(4))
  const body = v.object({ short: code, long: code })
  const app = serve({ schema: { body }, validatorCompiler: standard })
  t.same(await rulesOf(app, { short: 'abc', long: 'abcde' }), [
    ['short', 'min_length', 4],
    ['long', 'max_length', 4]
  ])
})

t.test("Joi's exclusive dates are told as the nearest that pass", async t => {
  const noon = '2026-06-01T12:00:00.000Z'
  const body = Joi.object({ from: Joi.date().greater(noon), until: Joi.date().less(noon) })
  const app = serve({ schema: { body }, validatorCompiler: joiCompiler })
  t.same(await rulesOf(app, { from: noon, until: noon }), [
    ['from', 'min_date', '2026-06-01T12:00:00.001Z'],
    ['until', 'max_date', '2026-06-01T11:59:59.999Z']
  ])
})

t.test("TypeBox's intersection has no fault beside those of its members", async t => {
  const schema = Type.Intersect([
    Type.Object({ age: Type.Number({ minimum: 18 }) }),
    Type.Object({ name: Type.String() })
  ])
  const app = serve({
    handler: (request, reply) => reply.validationError([...Value.Errors(schema, request.body)])
  })
  t.same(await rulesOf(app, { age: 1, name: 'Ada' }), [['age', 'min_value', 18]])
})
