import { createGunzip, gzipSync } from 'node:zlib'
import Ajv2019 from 'ajv/dist/2019.js'
import Ajv2020 from 'ajv/dist/2020.js'
import t from 'tap'
import { ajv, errorsOf, faults, LAX, post, send, serve } from '../kit.js'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const adult = { type: 'integer', minimum: 18 }
const word = { type: 'string', minLength: 6 }
const list = (items, more) => ({ type: 'array', items, ...more })
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const closed = properties => all(properties, { additionalProperties: false })
const told = response =>
  errorsOf(response).map(({ field, code, received }) => [field, code, received])

t.test('a coerced value gets the same fault first and behind another', async t => {
  const cases = [
    [adult, null, ['v', 'invalid_type', null]],
    [{ type: 'boolean', const: true }, 0, ['v', 'invalid_type', 0]],
    [adult, true, ['v', 'invalid_type', true]],
    [word, false, ['v', 'invalid_type', false]],
    [{ type: 'boolean', const: true }, null, ['v', 'invalid_type', null]],
    [list(object({})), null, ['v', 'invalid_type', null]],
    [list(word), null, ['v', 'invalid_type', null]],
    [list(string, { minItems: 2 }), true, ['v', 'invalid_type', true]],
    [list(integer), 'x', ['v', 'invalid_type', 'x']],
    [list(word), 'x', ['v[0]', 'min_length', 'x']],
    [list(adult), [null], ['v[0]', 'invalid_type', null]],
    [{ anyOf: [adult, word] }, null, ['v', 'invalid_type', null]],
    [{ allOf: [integer, { minimum: 18 }] }, null, ['v', 'invalid_type', null]],
    [{ allOf: [list(true), { items: word }] }, null, ['v', 'invalid_type', null]],
    [adult, '16', ['v', 'min_value', 16]],
    [adult, 0, ['v', 'min_value', 0]],
    [{ type: 'integer', maximum: 9 }, 2 ** 60, ['v', 'max_value', undefined]]
  ]
  for (const [schema, v, fault] of cases) {
    const app = serve({ server: LAX, schema: { body: object({ n: integer, v: schema }) } })
    const name = `${JSON.stringify(v)} for ${JSON.stringify(schema)}`
    t.strictSame(told(await send(app, { body: { v, other: null } })), [fault], name)
    t.strictSame(told(await send(app, { body: { n: 'x', v } })).slice(1), [fault], name)
  }
})

t.test('a default that breaks its own schema is not taken for a value that was sent', async t => {
  for (const v of [object({}, { default: null }), { enum: ['a'], default: 'b' }]) {
    const app = serve({ server: LAX, schema: { body: object({ n: integer, v }) } })
    const missing = ['v', 'required', undefined]
    t.strictSame(told(await send(app, { body: {} })), [missing])
    t.strictSame(told(await send(app, { body: { n: 'x' } })).slice(1), [missing])
    t.equal(told(await send(app, { body: { v: v.default } }))[0][2], v.default)
  }
})

t.test("a failed branch's default is no part of the request", async t => {
  const text = { $ref: '#/definitions/text' }
  const swift = all({ type: { const: 'swift', default: 'swift' }, bic: text })
  const iban = all({ type: { const: 'iban' }, iban: string })
  const schema = { oneOf: [{ $ref: '#/definitions/swift' }, iban] }
  const definitions = { text: string, swift }
  const response = await post({ ...schema, definitions }, { iban: 'NL02' }, { server: LAX })
  t.strictSame(faults(response), ['type required'])
})

t.test('the bytes count only if they are what the validator got', async t => {
  const schema = { body: all({ age: adult, name: word, tags: list(string) }) }
  const body = { age: null, name: ' abcd ', tags: ['a'] }
  const hooks = [
    [request => (request.body = { age: 0 }), ['name required', 'tags required']],
    [({ body }) => (body.name = body.name.trim()), ['name min_length']],
    [({ body }) => (body.added = 1), []],
    [({ body }) => body.tags.push('b'), []],
    [({ body }) => body.tags.pop(), []]
  ]
  for (const [change, more] of hooks) {
    const preValidation = async request => void change(request)
    const found = faults(await send(serve({ schema, preValidation }), { body }))
    const isAjvs = fault => !fault.startsWith('age')
    t.strictSame(found.filter(isAjvs), more, String(change))
    t.notOk(found.includes('age invalid_type'))
  }

  const dropName = async ({ body }) => void delete body.name
  const dropping = serve({
    schema: { body: object({ age: adult, name: word }) },
    preValidation: dropName
  })
  t.strictSame(faults(await send(dropping, { body: { age: null, name: 'x' } })), ['age min_value'])

  const parse = async (_, text) => ({ ...JSON.parse(text), age: 0, name: 'parsed' })
  const setup = app => app.addContentTypeParser('application/json', { parseAs: 'string' }, parse)
  t.strictSame(faults(await send(serve({ schema, setup }), { body })), ['age min_value'])

  async function preParsing(request, _reply, payload) {
    const receivedEncodedLength = Number(request.headers['content-length'])
    return Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength })
  }
  const raw = gzipSync(JSON.stringify(body))
  t.strictSame(faults(await send(serve({ schema, preParsing }), { raw })), ['age min_value'])

  const marked = await send(serve({ schema }), { raw: `\uFEFF${JSON.stringify(body)}` })
  t.strictSame(faults(marked), ['age invalid_type'], 'a byte order mark is skipped')
})

t.test('an async validator runs once', async t => {
  let runs = 0
  const keywords = [{ keyword: 'counted', async: true, validate: async () => ++runs > 0 }]
  const schema = { $async: true, ...object({ id: { counted: true }, age: adult }) }
  const response = await post(schema, { id: 1, age: null }, { server: ajv({ keywords }) })
  t.strictSame([faults(response), runs], [['age invalid_type'], 1])
})

t.test('a refusal that no sender can mend is logged once', async t => {
  const body = {
    anyOf: [closed({ kind: { const: 'cash' } }), closed({ kind: { const: 'bank' }, iban: string })]
  }
  const app = serve({ server: LAX, log: 'warn', schema: { body } })
  const mistyped = await send(app, { body: { kind: 'bank', iban: {} } })
  t.strictSame([faults(mistyped), app.lines], [['iban invalid_type'], []])
  for (let i = 0; i < 2; i++) {
    t.strictSame(faults(await send(app, { body: { kind: 'bank', iban: 'x' } })), ['iban required'])
  }
  t.match(app.lines, [{ route: '/', msg: /Set removeAdditional to false/ }])
  t.equal(app.lines.length, 1)
})

t.test("Fastify's own fault stays in an answer that is cut", async t => {
  const schema = all({ rows: list(integer), name: string })
  const options = { maxErrors: 3 }
  const response = await post(schema, { rows: Array(9).fill('x') }, { options })
  t.strictSame(faults(response), ['rows[0] invalid_type', 'rows[1] invalid_type', 'name required'])

  const costly = object({ text: { type: 'string', pattern: '[a-z]+_id$' }, n: integer })
  const skipped = await post(costly, { text: 'a'.repeat(9000), n: 'x' })
  t.strictSame(faults(skipped).sort(), ['n invalid_type', 'text pattern_mismatch'])
})

t.test("a failed branch's noise stays out of an answer that is cut", async t => {
  const rows = Array(9).fill('x')
  const settings = { server: LAX, options: { maxErrors: 2 } }
  const branch = (kind, more) => all({ kind: { const: kind }, ...more })
  const union = { anyOf: [branch('a', { x: string }), branch('b', { rows: list(integer) })] }
  const inUnion = await post(union, { kind: 'b', rows }, settings)
  t.strictSame(faults(inUnion), ['rows[0] invalid_type', 'rows[1] invalid_type'])

  const condition = object(
    { kind: { enum: ['a', 'b'] }, rows: list(integer) },
    { if: branch('a'), else: { required: ['z'] } }
  )
  const inArm = await post(condition, { kind: 'A', rows }, settings)
  t.strictSame(faults(inArm), ['kind invalid_choice', 'rows[0] invalid_type'])
})

t.test('$data is judged alike first and behind another fault', async t => {
  const $data = { $data: '1/other' }
  const number = { type: 'number' }
  const date = { type: 'string', format: 'date' }
  // The other field's schema and value, this field's schema, a good value, a bad one, its fault.
  const cases = [
    [number, '1.50', { ...number, const: $data }, '1.5', 2, 'v invalid_choice'],
    [{}, { a: 1 }, { const: $data }, { a: 1 }, { a: 2 }, 'v invalid_choice'],
    [list(integer), ['1', '2'], { enum: $data }, 2, 3, 'v invalid_choice'],
    [integer, '5', { ...integer, exclusiveMinimum: $data }, 6, 5, 'v greater_than'],
    [{ default: 5 }, undefined, { ...integer, exclusiveMaximum: $data }, 4, 5, 'v less_than'],
    [{}, 'x', { maximum: $data }, 'text', 5, 'v max_value'],
    [integer, '2', { ...integer, multipleOf: $data }, 4, 5, 'v multiple_of'],
    [integer, 1, list(string, { maxItems: $data }), ['a'], ['a', 'b'], 'v max_items'],
    [integer, 1, object({}, { minProperties: $data }), { a: 1 }, {}, 'v min_properties'],
    [{}, true, list(integer, { uniqueItems: $data }), [1, 2], [1, 1], 'v[1] duplicate_item'],
    [{}, 'x', { uniqueItems: $data }, 1, [1], 'v invalid'],
    [{}, ['a'], object({}, { required: $data }), { a: 1 }, {}, 'v.a required'],
    [string, '^a', { ...string, pattern: $data }, 'ab', 'b', 'v pattern_mismatch'],
    [string, 'email', { ...string, format: $data }, 'a@example.com', 'b', 'v invalid_format'],
    [
      date,
      '2026-01-02',
      { ...date, formatMinimum: $data },
      '2026-01-02',
      '2026-01-01',
      'v format_minimum'
    ],
    [date, '2026-01-02', { ...date, formatMinimum: $data }, '2026-01-03', '1', 'v invalid_date'],
    [{}, 1, { const: { $data: '0#' } }, 'v', 'w', 'v invalid_choice']
  ]
  for (const [otherSchema, other, schema, good, bad, fault] of cases) {
    const body = object({ n: integer, other: otherSchema, v: schema })
    const app = serve({ server: ajv({ $data: true }), schema: { body } })
    const answer = async more => faults(await send(app, { body: { other, ...more } }))
    const name = JSON.stringify(schema)
    t.strictSame(await answer({ v: good }), [], name)
    t.strictSame(await answer({ v: bad }), [fault], name)
    t.strictSame(await answer({ n: 'x', v: good }), ['n invalid_type'], name)
    t.strictSame(await answer({ n: 'x', v: bad }), ['n invalid_type', fault], name)
  }

  const body = object({ n: integer, other: string, v: { ...string, pattern: $data } })
  const broken = await post(body, { n: 'x', other: '(', v: 'a' }, { server: ajv({ $data: true }) })
  t.strictSame(faults(broken), ['n invalid_type', 'v pattern_mismatch'], 'as Ajv has it')
})

t.test('a dynamic reference names the outermost anchor', async t => {
  const drafts = [
    [Ajv2020, { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
    [Ajv2019, { $recursiveAnchor: true }, { $recursiveRef: '#' }]
  ]
  for (const [Ajv, anchor, reference] of drafts) {
    const fields = { n: integer, children: list(reference) }
    const tree = { $id: 'https://example.com/tree', ...anchor, ...object(fields) }
    const named = { $id: 'https://example.com/named', ...anchor, $ref: 'tree', required: ['name'] }
    const validatorCompiler = ({ schema }) => new Ajv({ strict: false }).compile(schema)
    const body = { name: 'root', n: 'x', children: [{ name: 'a' }, {}] }
    const response = await post({ ...named, $defs: { tree } }, body, { validatorCompiler })
    t.strictSame(faults(response), ['n invalid_type', 'children[1].name required'])
  }
})
