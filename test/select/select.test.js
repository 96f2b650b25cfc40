// Which findings are sent when there are more than `maxErrors`.
import t from 'tap'
import { z } from 'zod'
import { ajv, errorsOf, faults, messages, post, refuse, T } from '../kit.js'
import { standard } from '../validators.js'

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

const Row = T.Object({ sku: T.String({ minLength: 3 }), qty: T.Integer({ minimum: 1 }) })
const rows = (count, odd) =>
  Array.from({ length: count }, (_, i) => ({ sku: 'a', qty: i === odd ? 0 : 1 }))

t.test('repeats down a list crowd out neither another fault nor a later field', async t => {
  const zodRows = z.array(z.object({ sku: z.string().min(3), qty: z.number().min(1) }))
  for (const [body, validatorCompiler] of [
    [T.Object({ rows: T.Array(Row), owner: T.String() })],
    [T.Object({ rows: T.Union([T.Array(Row), T.Null()]), owner: T.String() })],
    [z.object({ rows: zodRows, owner: z.string() }), standard]
  ]) {
    const response = await post(body, { rows: rows(5000, 900) }, { validatorCompiler })
    const first = Array.from({ length: 98 }, (_, i) => `rows[${i}].sku min_length`)
    t.strictSame(faults(response), [...first, 'rows[900].qty min_value', 'owner required'])
    t.match(response.json(), { truncated: true, detail: 'The request has at least 100 errors.' })
  }
})

t.test('past a thousand items or so, the rest of a list is skipped', async t => {
  const response = await post(T.Array(Row), rows(5000, 3000))
  t.strictSame(faults(response).at(-1), '[99].sku min_length')
})

t.test('a repeat that is passed over still guards its pattern', async t => {
  let tries = 0
  const formats = { slow: () => ++tries > 0 }
  const items = T.String({ maxLength: 1, format: 'slow' })
  await post(T.Array(items), Array(500).fill('ab'), { server: ajv({ formats }) })
  t.equal(tries, 0)
})

t.test('in an answer of too many bytes, the repeats go first too', async t => {
  const long = { errorMessage: 'x'.repeat(900) }
  const body = T.Object({ tags: T.Array(T.Null(long)), owner: T.String() })
  const response = await post(body, { tags: Array(90).fill({}) }, { server: ajv() })
  t.strictSame([faults(response).at(-1), response.json().truncated], ['owner required', true])
})

t.test("a handler's messages that differ only in their numbers are repeats", async t => {
  const errors = Array.from({ length: 500 }, (_, i) => ({
    field: `rows[${i}].n`,
    message: i === 400 ? 'is reserved' : `row ${i} is sold out`
  }))
  const response = await refuse([...errors, { field: 'last', message: 'is taken' }])
  t.strictSame(messages(response).slice(-3), ['row 97 is sold out', 'is reserved', 'is taken'])
})
