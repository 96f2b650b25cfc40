import { readProblem } from 'fastify-postmortem/client'
import t from 'tap'
import { FORMATS, send, serve, T } from '../kit.js'

const schema = { body: T.Object({ id: T.Integer() }) }

t.test('the response of app.inject reads as the same response from fetch does', async t => {
  for (const format of FORMATS) {
    for (const accept of ['application/json', 'application/problem+xml']) {
      const app = serve({ options: { format }, schema })
      const response = await send(app, { body: {}, headers: { accept } })
      const { body, statusCode: status, headers } = response
      const problem = await readProblem(response)
      t.strictSame(problem, await readProblem(new Response(body, { status, headers })))
      t.match(problem, { status, errors: [{ field: 'id' }] }, format)
    }
  }
})

t.test('what is no response says so', async t => {
  const pending = send(serve({ schema }), { body: {} })
  for (const odd of [pending, undefined, 'text', {}, { statusCode: 'x', headers: null }]) {
    t.match(await readProblem(odd), { status: 0, code: 'not_a_response', detail: /awaited/ })
  }
  t.match(await readProblem({ status: 409, data: {} }), { status: 409, code: 'not_a_response' })
  await pending
})
