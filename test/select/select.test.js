// Which findings are sent when there are more than `maxErrors`.
import t from 'tap'
import { errorsOf, faults, messages, refuse } from '../kit.js'

const taken = (field, more) => ({ field, code: 'taken', message: 'is taken', ...more })
const [a, b, c] = ['a', 'b', 'c'].map(field => taken(field))
const atMostTwo = errors => refuse(errors, { options: { maxErrors: 2 } })

t.test('the first are sent, and the answer says that there are more', async t => {
  const response = await atMostTwo([c, a, b])
  t.strictSame(faults(response), ['c taken', 'a taken'])
  t.equal(response.json().truncated, true)
})

t.test('a repeated finding counts once', async t => {
  const response = await atMostTwo([a, a, b])
  t.strictSame(faults(response), ['a taken', 'b taken'])
  t.equal(response.json().truncated, undefined)
})

t.test('the same field in another part is another finding', async t => {
  const response = await atMostTwo([taken('a', { in: 'query' }), a, b])
  t.strictSame(faults(response), ['query:a taken', 'a taken'])
})

t.test('so is the same code with another message', async t => {
  const response = await atMostTwo([a, taken('a', { message: 'is reserved' }), b])
  t.strictSame(messages(response), ['is taken', 'is reserved'])
})

t.test('so is the same code with other params', async t => {
  const tooSmall = limit => ({ field: 'a', code: 'min_value', params: { limit } })
  const response = await atMostTwo([tooSmall(1), tooSmall(2), b])
  t.strictSame(
    errorsOf(response).map(fault => fault.params),
    [{ limit: 1 }, { limit: 2 }]
  )
})
