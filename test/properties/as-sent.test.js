import fc from 'fast-check'
import t from 'tap'
import { errorsOf, LAX, send, serve } from '../kit.js'
import { check } from './kit.js'

const key = fc.constantFrom('a', 'b', 'c')
const map = value => fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true })

const field = fc.constantFrom(
  { type: 'integer', minimum: 18 },
  { type: 'integer', minimum: 18, default: 20 },
  { type: 'string', minLength: 6 },
  { type: 'string', enum: ['x', 'y'], default: 'x' },
  { type: 'boolean', const: true },
  { type: 'array', items: { type: 'object' } },
  {
    anyOf: [
      { type: 'integer', minimum: 18 },
      { type: 'string', minLength: 6 }
    ]
  },
  { $ref: '#/definitions/text' }
)
const object = fc
  .tuple(map(field), fc.uniqueArray(key), fc.boolean())
  .map(([properties, required, additionalProperties]) => ({
    type: 'object',
    properties,
    required: required.filter(name => name in properties),
    additionalProperties
  }))
// Behind a reference, Ajv fills the defaults of a branch that then fails.
const schema = fc
  .tuple(fc.constantFrom('anyOf', 'oneOf'), object, object, object)
  .map(([keyword, first, second, plain]) => ({
    type: 'object',
    properties: {
      rows: {
        type: 'array',
        items: { [keyword]: [{ $ref: '#/definitions/first' }, { $ref: '#/definitions/second' }] }
      },
      plain,
      last: { type: 'object' }
    },
    definitions: { text: { type: 'string' }, first, second }
  }))

const row = map(fc.constantFrom(null, null, true, false, 0, 16, 20, '16', '', 'x', 'longer', []))
// The fault in `last` keeps out the bodies that are valid as sent, and only Ajv's changes break.
const body = fc.record({ rows: fc.array(row, { maxLength: 3 }), plain: row, last: fc.constant(1) })

function contradicts(fault, data) {
  const keys = fault.pointer.split('/').slice(1)
  const sent = keys.reduce((value, name) => value?.[name], data)
  if (fault.code === 'required') return sent !== undefined
  if (sent === undefined) return true
  if (!('received' in fault) || fault.received === sent) return false
  // A number and its digits stand for each other.
  const isFlag = sent === null || typeof sent === 'boolean'
  return isFlag || String(fault.received) !== String(sent)
}

t.test("no fault contradicts the request as sent, under Fastify's defaults", async t => {
  let count = 0
  const holds = async (given, bodies) => {
    const app = serve({ server: LAX, schema: { body: JSON.parse(JSON.stringify(given)) } })
    for (const data of bodies) {
      const found = errorsOf(await send(app, { body: data }))
      count += found.length
      const untrue = found.filter(fault => contradicts(fault, data))
      if (untrue.length > 0) throw new Error(JSON.stringify({ data, untrue }))
    }
  }
  await check(fc.asyncProperty(schema, fc.array(body, { minLength: 8 }), holds), 10)
  t.ok(count > 200, `${count} faults were held against their requests`)
})
