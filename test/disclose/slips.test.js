import t from 'tap'
import * as v from 'valibot'
import { z } from 'zod'
import { EXACT, faults, post, send, serve, T } from '../kit.js'
import { standard } from '../validators.js'

t.test("a slip for a schema's secret field is a secret wherever its value stands", async t => {
  const schema = T.Object({ riddle: T.Optional(T.String({ writeOnly: true })), age: T.Integer() })
  const repeats = async key =>
    (await post(schema, { [key]: 'canary', age: 'canary' }, { server: EXACT })).body.includes(
      'canary'
    )
  t.strictSame([await repeats('ridle'), await repeats('title')], [false, true])
})

t.test("a mark on a record's key withholds the key", async t => {
  const hidden = { writeOnly: true }
  for (const body of [
    z.object({ a: z.record(z.string().max(2).meta(hidden), z.number()) }),
    v.object({ a: v.record(v.pipe(v.string(), v.maxLength(2), v.metadata(hidden)), v.number()) })
  ]) {
    const app = serve({ log: 'info', validatorCompiler: standard, schema: { body } })
    const response = await send(app, { body: { a: { canary: 1 } } })
    t.match(faults(response), [/^a /])
    t.notMatch(response.body + JSON.stringify(app.lines), /canary/)
  }
})

t.test('a secret that Zod has stripped from a part that passed is still known', async t => {
  const schema = { body: z.object({}), querystring: z.object({ page: z.number() }) }
  const app = serve({ validatorCompiler: standard, schema })
  const response = await send(app, { url: '/?page=canary', body: { password: 'canary' } })
  t.strictSame(faults(response), ['query:page invalid_type'])
  t.notMatch(response.body, /canary/)
})
