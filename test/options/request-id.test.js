import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { Value } from '@sinclair/typebox/value'
import { conflict, formats, serverOptions } from 'fastify-postmortem'
import { parseProblem } from 'fastify-postmortem/client'
import t from 'tap'
import { FORMATS, listen, post, raise, send, serve, T } from '../kit.js'

const server = { genReqId: () => 'r<7' }
const schema = T.Object({ age: T.Integer() })
const refused = rest => post(schema, { age: 'x' }, { server, ...rest })

for (const format of FORMATS) {
  t.test(`${format} has the id wherever it has the timestamp`, async t => {
    const options = { format, requestId: true, timestamp: true }
    const responses = [
      await refused({ options }),
      await refused({ options: { ...options, validationStatus: 400 } }),
      await raise(() => conflict('Taken', { seat: 4 }), { server, options }),
      await raise(() => new Error('down'), { server, options }),
      await send(serve({ server, options }), { raw: '{' }),
      await serve({ server, options }).inject('/nowhere/at/all')
    ]
    for (const response of responses) {
      const body = response.json()
      const expected = 'timestamp' in body ? 'r<7' : undefined
      t.equal(body.requestId, expected, response.body)
      t.equal(parseProblem(response.body).extensions.requestId, expected)
      t.ok(Value.Check(formats[format].schema, body))
    }
    t.equal(responses[2].json().requestId, 'r<7')
    t.ok(formats[format].errorSchema().schema.properties.requestId)
  })
}

t.test('without the option, only the 5xx of a problem document has it', async t => {
  for (const format of FORMATS) {
    const options = { format }
    const failed = await raise(() => new Error('down'), { server, options })
    t.equal('requestId' in failed.json(), format === 'problem-details' || format === 'tree')
    t.notMatch((await refused({ options })).body, /requestId/)
  }
})

t.test('on a route, in XML and in an envelope', async t => {
  const on = (postmortem, headers) => refused({ config: { postmortem }, headers })
  t.equal((await on({ requestId: true })).json().requestId, 'r<7')
  t.equal((await on({ requestId: true, envelope: true })).json().error.requestId, 'r<7')
  const xml = await on({ requestId: true }, { accept: 'application/problem+xml' })
  t.match(xml.body, '<requestId>r&lt;7</requestId>')
  const config = { postmortem: { requestId: false } }
  t.notMatch((await refused({ options: { requestId: true }, config })).body, /requestId/)
})

t.test('an extension of that name gives way only to the option', async t => {
  const make = () => conflict('Taken', { requestId: 'mine' })
  t.equal((await raise(make, { server })).json().requestId, 'mine')
  t.equal((await raise(make, { server, options: { requestId: true } })).json().requestId, 'r<7')
})

t.test('a malformed URL has an id, and broken HTTP has none', async t => {
  const app = serve({ server: serverOptions(server), options: { requestId: true } })
  await listen(t, app)
  t.match((await app.inject('/%zz')).json(), { status: 400, requestId: 'r<7' })
  const socket = connect(app.server.address().port, '127.0.0.1')
  socket.write('nonsense\r\n\r\n')
  const answer = await text(socket)
  t.match(answer, '"status":400')
  t.notMatch(answer, 'requestId')
})
