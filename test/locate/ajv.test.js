import Ajv from 'ajv'
import ajvKeywords from 'ajv-keywords'
import t from 'tap'
import { errorsOf, post, refuse } from '../kit.js'

const told = response => errorsOf(response).map(({ field, detail }) => `${field}: ${detail}`)
const column = (rows, index) => Object.fromEntries(rows.map((row, i) => [`f${i}`, row[index]]))
const wanted = rows => rows.flatMap((row, i) => row.slice(2).map(fault => `f${i}${fault}`))

t.test("JTD's faults are at their fields", async t => {
  const pet = { discriminator: 'kind', mapping: { cat: { properties: {} } } }
  const rows = [
    [{ properties: {} }, { extra: 1 }, '.extra: is not a known field'],
    [{ optionalProperties: {} }, { 'a/b': 1 }, '["a/b"]: is not a known field'],
    [{ properties: { a: { type: 'string' } } }, {}, ".a: required field 'a' is missing"],
    [pet, { kind: 'dog' }, '.kind: is not valid'],
    [pet, { kind: 1 }, '.kind: is not valid'],
    [pet, {}, ".kind: required field 'kind' is missing"],
    [pet, { kind: 'cat', extra: 1 }, '.extra: is not a known field'],
    [pet, 1, ': must be an object'],
    [
      { elements: { type: 'uint8' } },
      [-1, 256],
      '[0]: must be at least 0',
      '[1]: must be at most 255'
    ],
    [{ values: { type: 'int32' } }, { a: 1.5 }, '.a: must be an integer'],
    [{ type: 'float64', nullable: true }, 'zz', ': must be a number or null'],
    [{ type: 'timestamp' }, 'zz', ': must be a date and time such as 2026-12-31T14:30:00Z']
  ]
  const customOptions = {
    allErrors: true,
    removeAdditional: false,
    meta: false,
    validateSchema: false
  }
  const server = { ajv: { mode: 'JTD', customOptions } }
  t.same(
    told(await post({ properties: column(rows, 0) }, column(rows, 1), { server })),
    wanted(rows)
  )
})

const object = keywords => ({ type: 'object', ...keywords })
const MACROS = [
  [{ type: 'number', range: [1, 3] }, 5, ': must be at most 3'],
  [{ type: 'number', exclusiveRange: [1, 3] }, 1, ': must be greater than 1'],
  [object({ anyRequired: ['a', 'b'] }), {}, ": needs either 'a' or 'b'"],
  [object({ oneRequired: ['a', 'b'] }), {}, ": needs either 'a' or 'b'"],
  [object({ allRequired: true, properties: { a: {} } }), {}, ".a: required field 'a' is missing"],
  [object({ deepProperties: { '/a': { type: 'string' } } }), { a: {} }, '.a: must be a string'],
  [
    object({ minProperties: 1, anyRequired: ['a', 'b'] }),
    {},
    ': must have at least 1 field',
    ": needs either 'a' or 'b'"
  ]
]

t.test('a macro is one fault', async t => {
  const signed = ajv =>
    ajv.addKeyword({
      keyword: 'plus',
      macro: () => ({ minimum: 0 }),
      error: { message: 'no minus' }
    })
  const rows = [
    ...MACROS,
    [object({ prohibited: ['a', 'b'] }), { b: 1 }, '.b: is not allowed'],
    [{ type: 'number', range: [1, 3], errorMessage: { range: 'pick 1 to 3' } }, 5, ': pick 1 to 3'],
    [{ type: 'number', plus: true }, -1, ': no minus']
  ]
  const customOptions = { strict: false }
  const server = { ajv: { customOptions, plugins: [ajvKeywords, signed] } }
  const response = await post(object({ properties: column(rows, 0) }), column(rows, 1), { server })
  t.same(told(response).sort(), wanted(rows).sort())
})

t.test('also in the errors that a handler passes on', async t => {
  const ajv = ajvKeywords(new Ajv({ allErrors: true, strict: false }))
  const body = column(MACROS, 1)
  ajv.validate(object({ properties: column(MACROS, 0) }), body)
  t.same(told(await refuse(ajv.errors, { body })), wanted(MACROS))
})
