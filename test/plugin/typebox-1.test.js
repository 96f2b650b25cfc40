import { defineProblem, Envelope, formats, success, validField } from 'fastify-postmortem'
import t from 'tap'
import { TypeBoxValidatorCompiler } from 'type-provider-typebox-6'
import Type from 'typebox'
import { Settings } from 'typebox/system'
import { faults, send, serve } from '../kit.js'

const User = Type.Object({ id: Type.Integer(), name: Type.Optional(Type.String()) })

t.test('an envelope is what typebox would build', async t => {
  for (const data of [User, Type.Optional(User), Type.Unsafe({ type: 'string' })]) {
    t.strictSame(Envelope(data), Type.Object({ success: Type.Literal(true), data }))
    t.ok(Type.IsObject(Envelope(data)) && Type.IsLiteral(Envelope(data).properties.success))
  }
})

t.test('request.validate and an envelope on a route', async t => {
  const handler = async request => success(request.validate(User, request.body))
  const app = serve({ schema: { response: { 200: Envelope(User) } }, handler })
  t.strictSame((await send(app, { body: { id: '1', more: 1 } })).json(), success({ id: 1 }))
  t.equal(faults(await send(app, { body: { id: 'x', name: {} } })).length, 2)
})

t.test("an optional extension stays optional in a format's schema", async t => {
  const Gone = defineProblem({ code: 'gone', status: 410, title: 'Gone', extensions: User })
  const { schema } = formats['problem-details'].errorSchema(Gone.definition.extensions)
  t.strictSame(
    schema.required.filter(key => key in User.properties),
    ['id']
  )
  t.equal(new Gone({ id: 1 }).toJSON().id, 1)
})

t.test("faults past the compiler's cap on errors", async t => {
  const keys = [...'abcdefghijkl']
  const each = value => Object.fromEntries(keys.map(key => [key, value]))
  const Even = Type.Refine(Type.Number(), n => n % 2 === 0)
  const answer = async (field, body, route) => {
    const schema = { body: Type.Object(each(field)) }
    const app = serve({ schema, validatorCompiler: TypeBoxValidatorCompiler, ...route })
    return (await send(app, { body })).json()
  }
  const readsLast = {
    attachValidation: true,
    handler: async request => [validField(request, 'l') ?? 'none']
  }
  t.equal((await answer(Even, each(1))).truncated, true)
  t.equal((await answer(Even, { ...each('x'), l: 1 })).truncated, true)
  t.same(await answer(Even, each(1), readsLast), ['none'])
  t.same(await answer(Even, { ...each('x'), l: 1 }, readsLast), ['none'])
  t.same(await answer(Even, { ...each(2), a: 1 }, readsLast), [2])
  t.match(await answer(Type.Number(), each('x')), { errors: { length: 12 }, truncated: undefined })

  t.teardown(() => Settings.Reset())
  Settings.Set({ maxErrors: 3 })
  t.equal((await answer(Even, each(1))).truncated, true)
  Settings.Set({ maxErrors: 50 })
  t.match(await answer(Even, each(1)), { errors: { length: 12 }, truncated: undefined })
})
