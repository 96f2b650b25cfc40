import { parseProblem, readProblem } from 'fastify-postmortem/client'
import t from 'tap'
import { FORMATS, post, T } from '../kit.js'

const ALONE = { status: 502, type: 'about:blank', errors: [], extensions: {} }

t.test('past a limit, nothing but the status is given', async t => {
  const bodies = [
    JSON.stringify({ title: 'x', detail: 'a'.repeat(8e6) }),
    `{"title":"x","a":${'['.repeat(300)}${']'.repeat(300)}}`,
    { title: 'x', list: Array(400_001).fill(0) },
    { title: 'x', errors: [{ field: 'a' }], violations: [{ field: 'a'.repeat(1e6 + 1) }] }
  ]
  for (const body of bodies) t.strictSame(parseProblem(body, { status: 502 }), ALONE)
})

t.test('an answer with 10,000 faults is read whole', async t => {
  const schema = T.Array(T.Object({ age: T.Integer({ minimum: 18 }) }))
  for (const variant of [...FORMATS.map(format => ({ format })), { xml: 'always' }]) {
    const options = { ...variant, maxErrors: 10_000 }
    const { body } = await post(schema, Array(10_000).fill({ age: 1 }), { options })
    t.equal(parseProblem(body).errors.length, 10_000, JSON.stringify(variant))
  }
})

t.test('an endless stream is given up', async t => {
  let isCancelled = false
  const stream = new ReadableStream({
    pull: controller => controller.enqueue(new Uint8Array(5000)),
    cancel: () => {
      isCancelled = true
    }
  })
  t.strictSame(await readProblem(new Response(stream, { status: 502 })), ALONE)
  t.ok(isCancelled)
})

t.test('a body is read in chunks of one byte, or through `text` alone', async t => {
  const detail = '€'.repeat(1000)
  const text = JSON.stringify({ title: 'x', detail })
  const chunks = [...Buffer.from(text)].map(byte => Uint8Array.of(byte))
  t.equal((await readProblem(new Response(ReadableStream.from(chunks)))).detail, detail)
  t.equal(
    (await readProblem({ status: 400, headers: new Headers(), text: async () => text })).detail,
    detail
  )
})
