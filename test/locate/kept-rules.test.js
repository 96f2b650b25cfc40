// A validator's rules are kept by field. No answer may depend on the requests before it.
import t from 'tap'
import { z } from 'zod'
import { errorsOf, send, serve } from '../kit.js'
import { standard } from '../validators.js'

function asker(body) {
  const app = serve({ schema: { body }, validatorCompiler: standard })
  return async sent => errorsOf(await send(app, { body: sent }))
}
const details = faults => faults.map(({ detail }) => detail)

t.test('fields that share a schema are each missed by their own name', async t => {
  const text = z.string()
  const ask = asker(
    z.object({ city: text, street: text, more: z.record(text, z.object({ text })) })
  )
  t.same(details(await ask({ more: { a: {} } })), [
    "required field 'city' is missing",
    "required field 'street' is missing",
    "required field 'text' is missing"
  ])
})

t.test('one field keeps its rules apart', async t => {
  const ask = asker(z.object({ age: z.number().min(18).max(65) }))
  const params = async age => (await ask({ age }))[0].params
  t.same(await params(1), { limit: 18 })
  t.same(await params(99), { limit: 65 })
  t.same(await params('x'), { expected: ['number'], actual: 'string' })
  t.same(await params(true), { expected: ['number'], actual: 'boolean' })
})

t.test("a refinement's limit is that of the request at hand, unless it is a secret", async t => {
  const ask = asker(
    z.object({ pin: z.number(), amount: z.number() }).superRefine(({ pin }, context) => {
      context.addIssue({ code: 'too_small', origin: 'number', minimum: pin, path: ['amount'] })
    })
  )
  for (let pin = 1; pin < 40; pin++) {
    t.same((await ask({ pin, amount: 0 }))[0].params, { limit: pin })
  }
  const other = asker(
    z.object({ pin: z.string(), amount: z.number() }).superRefine(({ pin }, context) => {
      context.addIssue({ code: 'too_small', origin: 'number', minimum: +pin, path: ['amount'] })
    })
  )
  t.notMatch(JSON.stringify(await other({ pin: '739', amount: 0 })), '739')
})

t.test('two formats of one name keep their own examples', async t => {
  const ask = asker(z.object({ a: z.uuidv4(), b: z.uuidv7() }))
  for (let round = 0; round < 2; round++) {
    const [a, b] = details(await ask({ a: 'x', b: 'x' }))
    t.match(a, /-42d3-/)
    t.match(b, /-72d3-/)
  }
})
