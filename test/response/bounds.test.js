// The edges of what an answer repeats, and of how long its members are.
import { Problem } from 'fastify-postmortem'
import t from 'tap'
import { errorsOf, EXACT, faults, post, raise, refuse } from '../kit.js'

const receivedFor = async value =>
  errorsOf(await post({ properties: { a: { type: 'null' } } }, { a: value }, { server: EXACT }))[0]
    .received

t.test('a number that parsing may have rounded is not repeated, whatever its sign', async t => {
  t.equal(await receivedFor(-1234), -1234)
  t.equal(await receivedFor(1e30), undefined)
  t.equal(await receivedFor(-1e30), undefined)
})

t.test('faults that differ only in their part are both sent', async t => {
  const fault = { field: 'id', code: 'taken', message: 'is taken' }
  t.strictSame(faults(await refuse([{ ...fault, in: 'query' }, fault])), [
    'query:id taken',
    'id taken'
  ])
})

t.test('a long title and a long request id are cut', async t => {
  const response = await raise(() => new Problem({ status: 409, title: 'x'.repeat(5000) }), {
    server: { genReqId: () => 'y'.repeat(5000) },
    options: { requestId: true }
  })
  const { title, requestId } = response.json()
  t.strictSame([title.length, requestId.length], [1000, 200])
})

t.test('the size limit counts bytes, not characters', async t => {
  const errors = Array.from({ length: 100 }, (_, i) => ({ path: [i], message: '€'.repeat(300) }))
  const response = await refuse(errors)
  t.ok(response.rawPayload.length <= 65536)
  t.equal(response.json().truncated, true)
})
