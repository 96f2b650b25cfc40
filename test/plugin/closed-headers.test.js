import { request as httpRequest } from 'node:http'
import { once } from 'node:events'
import { notFound } from 'fastify-postmortem'
import { de } from 'fastify-postmortem/locales'
import t from 'tap'
import { listen, mediaType, send, serve, T } from '../kit.js'

const headers = T.Object(
  { 'x-tenant': T.String({ maxLength: 4 }) },
  { additionalProperties: false }
)
const asked = { accept: 'application/problem+xml', 'accept-language': 'de', 'x-tenant': 'a' }
const spoken = response => [mediaType(response), response.headers['content-language']]

const closed = route =>
  serve({
    options: { locales: [de] },
    schema: { headers },
    handler: async () => notFound(),
    ...route
  })

t.test('an answer keeps its form and language, though their headers were stripped', async t => {
  for (const tenant of ['a', 'too long']) {
    const response = await send(closed(), { headers: { ...asked, 'x-tenant': tenant } })
    t.strictSame(spoken(response), ['application/problem+xml', 'de'])
  }
})

t.test('also where a header came in two lines', async t => {
  const lines = { ...asked, 'accept-language': ['fr', 'de;q=0.5'] }
  const url = await listen(t, closed())
  const sending = httpRequest(url, { method: 'POST', headers: lines, agent: false }).end()
  const [response] = await once(sending, 'response')
  t.strictSame(spoken(response.resume()), ['application/problem+xml', 'de'])
})

t.test("a hook's value wins", async t => {
  const preHandler = async request => void (request.headers['accept-language'] = 'en')
  const response = await send(closed({ preHandler }), { headers: asked })
  t.strictSame(spoken(response), ['application/problem+xml', 'en'])
})
