// Ajv and the form parser change a body before it is refused. Answers are about what was sent.
import multipart from '@fastify/multipart'
import t from 'tap'
import { form, json } from '../forms.js'
import { errorsOf, faults, LAX, messages, post, send, serve } from '../kit.js'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const CLOSED = { additionalProperties: false }

t.test('a misspelt key is named though Ajv has stripped it', async t => {
  const schema = all({ email: string }, CLOSED)
  // Only under `allErrors` does Ajv go on to strip an object that lacks a field.
  const server = { ajv: { customOptions: { allErrors: true } } }
  const response = await post(schema, { emial: 'a' }, { server })
  t.match(messages(response), [/'emial' was sent instead/])
})

t.test('a secret that Ajv has stripped is not repeated from another field', async t => {
  const schema = object({ name: { ...string, maxLength: 3 } }, CLOSED)
  const received = async body => errorsOf(await post(schema, body))[0].received
  t.equal(await received({ name: 'sunflower', other: 'sunflower' }), 'sunflower')
  t.equal(await received({ name: 'sunflower', password: 'sunflower' }), undefined)
})

t.test("what `not` and `contains` have coerced is not taken for a hook's change", async t => {
  const cases = [
    [{ not: all({ b: { ...integer, const: 1 } }) }, { b: '5' }],
    [{ type: 'array', contains: integer }, ['5']]
  ]
  for (const [schema, a] of cases) {
    const body = object({ a: schema, age: { ...integer, minimum: 18 } })
    t.strictSame(faults(await post(body, { a, age: null }, { server: LAX })), ['age invalid_type'])
  }
})

t.test('a long text is found to be encoded twice', async t => {
  const a = JSON.stringify({ note: 'x'.repeat(300) })
  const options = { messages: { invalid_type: ({ cause }) => String(cause) } }
  const response = await post(object({ a: all({ note: string }) }), { a }, { options })
  t.strictSame(messages(response), ['encoded_twice'])
})

t.test("a cause in a form's JSON field tells no value of a marked field", async t => {
  async function messageFor(mode) {
    const value = object({ mode }, { if: all({ mode: { const: 'open' } }), else: all({ b: {} }) })
    const app = serve({
      server: LAX,
      setup: app => app.register(multipart, { attachFieldsToBody: true }),
      schema: { body: object({ a: object({ value }) }) }
    })
    return messages(await send(app, form(json('a', '{"mode":"x"}'))))[0]
  }
  t.match(await messageFor(string), /open/)
  t.equal(await messageFor({ ...string, writeOnly: true }), "required field 'b' is missing")
})
