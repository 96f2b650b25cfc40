import { defineProblem, Envelope, formats, success } from 'fastify-postmortem'
import t from 'tap'
import Type from 'typebox'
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
