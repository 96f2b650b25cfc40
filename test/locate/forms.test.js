import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { validatorCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { field, file, form, json } from '../forms.js'
import { errorsOf, faults, FORMATS, messages, send, serve } from '../kit.js'

const object = (properties, more) => ({ type: 'object', properties, ...more })
const needing = properties => object(properties, { required: Object.keys(properties) })
const text = more => ({ type: 'string', ...more })
const list = (items, more) => ({ type: 'array', items, ...more })
const wrapper = (value, more) => object({ value }, more)
const isFile = () => ({ isFile: true })
const LONG = text({ minLength: 9 })
const INTEGER = { type: 'integer' }
const CLOSED = { additionalProperties: false }

function appFor(attachFieldsToBody, body, { schema, customOptions = {}, ...route } = {}) {
  return serve({
    log: 'warn',
    server: { ajv: { plugins: [multipart.ajvFilePlugin], customOptions } },
    setup: app => app.register(multipart, { attachFieldsToBody, sharedSchemaId: 'part' }),
    schema: { body, ...schema },
    ...route
  })
}

const refuse = (fields, ...parts) => send(appFor(true, object(fields)), form(...parts))

t.test('a form that nothing has read is not missing', async t => {
  const app = appFor(false, needing({ title: text() }))
  await send(app, form(field('title', 'One')))
  const response = await send(app, form(field('title', 'One')))
  t.strictSame(messages(response), ['is not valid; the server did not read the form'])
  t.match(app.lines, { length: 1, 0: { msg: /attachFieldsToBody/, route: '/' } })

  const ofJson = appFor(false, object({}), { schema: { consumes: ['application/json'] } })
  t.strictSame([faults(await send(ofJson, form(file('a')))), ofJson.lines], [[' invalid'], []])
  const attached = appFor(true, object({}))
  t.strictSame([faults(await send(attached, form())), attached.lines], [[' required'], []])
})

t.test("a fault is at the form's field", async t => {
  const cases = [
    [wrapper(LONG), [field('a', 'x')], 'a min_length'],
    [wrapper(LONG, CLOSED), [field('a', 'x')], 'a min_length'],
    [{ allOf: [{ $ref: 'part#' }, wrapper(LONG)] }, [field('a', 'x')], 'a min_length'],
    [list(wrapper(INTEGER)), [field('a', '1'), field('a', 'x')], 'a[1] invalid_type'],
    [list(wrapper(INTEGER, CLOSED)), [field('a', '1'), field('a', 'x')], 'a[1] invalid_type'],
    [wrapper(object({ value: INTEGER })), [json('a', '{"value":"x"}')], 'a.value invalid_type'],
    [wrapper(list(INTEGER)), [json('a', '[1,"x"]')], 'a[1] invalid_type'],
    [wrapper(needing({ b: INTEGER })), [json('a', '{}')], 'a.b required'],
    [object({ mimetype: { const: 'image/png' } }), [file('a')], 'a invalid_choice'],
    [list(object({ filename: LONG })), [file('a'), file('a')], 'a[0] min_length,a[1] min_length'],
    [{ anyOf: [wrapper(LONG), list(wrapper(LONG))] }, [field('a', 'x')], 'a min_length']
  ]
  for (const [a, parts, expected] of cases) {
    t.equal(faults(await refuse({ a }, ...parts)).join(), expected, JSON.stringify(a))
  }
  t.match(errorsOf(await refuse({ a: wrapper(INTEGER) }, field('a', ''))), [
    { pointer: '#/a', received: '', detail: 'must be an integer; it is empty' }
  ])
  for (const format of FORMATS.filter(format => format !== 'fastify')) {
    const app = appFor(true, object({ title: wrapper(LONG) }), { options: { format } })
    t.notMatch((await send(app, form(field('title', 'x')))).body, /value/, format)
  }
})

t.test("a JSON field's own `value` stays under keyValues", async t => {
  const app = appFor('keyValues', object({ price: wrapper(INTEGER) }))
  const response = await send(app, form(json('price', '{"value":"x"}')))
  t.strictSame(faults(response), ['price.value invalid_type'])
})

t.test('a secret stays one without its wrapper', async t => {
  const marked = { ...LONG, writeOnly: true }
  const secrets = [
    ['password', wrapper(LONG)],
    ['a', wrapper(marked)],
    ['a', wrapper(marked, CLOSED)],
    ['a', wrapper(LONG, { writeOnly: true })],
    ['a', list(wrapper(marked))]
  ]
  for (const [name, schema] of secrets) {
    for (const count of [1, 2]) {
      const parts = [...Array(count).fill(field(name, 'canary')), field('copy', 'canary')]
      const response = await refuse({ [name]: schema, copy: wrapper(LONG) }, ...parts)
      t.match(faults(response).at(-1), 'copy min_length')
      t.notMatch(response.body, /canary/, JSON.stringify([name, schema, count]))
    }
  }
  const inJson = await refuse({ a: wrapper(object({ b: marked })) }, json('a', '{"b":"canary"}'))
  const expected = await refuse({ password: wrapper({ const: 'canary' }) }, field('password', 'x'))
  // This name makes a secret only of a scalar, which its wrapper is not.
  const scalar = await refuse({ auth: wrapper(LONG) }, field('auth', 'canary'))
  t.notMatch(inJson.body + expected.body + scalar.body, /canary/)
})

t.test('a good file is no fault', async t => {
  const schemas = [
    [isFile(), [file('a')]],
    [list(isFile()), [file('a'), file('a')]],
    [{ anyOf: [isFile(), list(isFile())] }, [file('a')]],
    [{ anyOf: [isFile(), list(isFile())] }, [file('a'), file('a')]],
    [{ $ref: 'part#' }, [file('a')]]
  ]
  for (const [a, parts] of schemas) {
    const app = appFor(true, needing({ a, b: wrapper(LONG) }))
    t.strictSame([faults(await send(app, form(...parts))), app.lines], [['b required'], []])
  }
})

t.test('a text is asked for a file, and a file for a text', async t => {
  const ofFiles = [
    isFile(),
    object({}, { required: ['filename', 'file'] }),
    object({ type: { const: 'file' } }),
    object({ mimetype: { const: 'image/png' } })
  ]
  for (const a of ofFiles) {
    t.match(errorsOf(await refuse({ a }, field('a', 'x'))), {
      length: 1,
      0: { field: 'a', detail: 'must be a file', params: { expected: ['file'], actual: 'string' } }
    })
  }
  const mixed = await refuse({ a: list(isFile()) }, file('a'), field('a', 'x'))
  t.strictSame([faults(mixed), messages(mixed)], [['a[1] invalid_type'], ['must be a file']])
  t.strictSame(messages(await refuse({ a: isFile() }, file('a'), file('a'))), ['must be a file'])
  const either = await refuse({ a: { anyOf: [isFile(), list(isFile())] } }, field('a', 'x'))
  t.match(messages(either), [/a file/])
  t.match(errorsOf(await refuse({ a: needing({ value: INTEGER }) }, file('a'))), [
    { field: 'a', detail: 'must be an integer', params: { actual: 'file' } }
  ])
})

t.test('the author is told once of a schema that no sender can satisfy', async t => {
  const binary = () => text({ format: 'binary' })
  const slips = [
    [true, list(wrapper(text())), field('a', 'x'), /as a list/],
    [true, list(isFile()), file('a'), /as a list/],
    [true, list({ $ref: 'part#' }), file('a'), /as a list/],
    [true, text(), field('a', 'x'), /plain value/],
    [true, binary(), file('a'), /ajvFilePlugin/],
    [
      true,
      wrapper(text(), CLOSED),
      field('a', 'x'),
      /additionalProperties/,
      { removeAdditional: false }
    ],
    ['keyValues', binary(), file('a'), /Buffer/],
    ['keyValues', isFile(), file('a'), /Buffer/],
    ['keyValues', list({ type: 'object' }), file('a'), /as a list/],
    ['keyValues', list(text()), field('a', 'x'), /as a list/, { coerceTypes: false }]
  ]
  for (const [mode, a, part, advice, customOptions] of slips) {
    const app = appFor(mode, object({ a }), { customOptions })
    await send(app, form(part))
    t.match(errorsOf(await send(app, form(part))), { length: 1, 0: { field: 'a' } })
    t.match(app.lines, { length: 1, 0: { msg: advice } }, `${mode} ${JSON.stringify(a)}`)
    t.match(app.lines[0]?.msg, "'a'")
  }
})

t.test("a sender's slip is no cause for a warning", async t => {
  const slips = [
    [true, list(wrapper(text()), { minItems: 2 }), [field('a', 'x')]],
    [true, list(isFile()), [field('a', 'x')]],
    [true, list(wrapper(text())), [file('a')]],
    [true, wrapper(text()), [field('a', 'x'), field('a', 'y')]],
    [true, isFile(), [field('a', 'x')]],
    ['keyValues', text(), [file('a')]],
    ['keyValues', list(text()), [file('a')]],
    ['keyValues', list(INTEGER), [field('a', 'x')]]
  ]
  for (const [mode, a, parts] of slips) {
    const app = appFor(mode, object({ a }))
    const { statusCode } = await send(app, form(...parts))
    t.strictSame([statusCode, app.lines], [422, []], `${mode} ${JSON.stringify(a)}`)
  }
})

t.test('bracket keys that stayed flat are named as the cause', async t => {
  const guests = list(object({ name: text() }))
  const hint = /'guests\[0\]\[name\]' was sent, but brackets/
  for (const mode of [true, 'keyValues']) {
    const app = appFor(mode, needing({ guests }))
    t.match(messages(await send(app, form(field('guests[0][name]', 'Ada')))), [hint])
  }
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  for (const body of [needing({ guests }), object({ guests }, CLOSED)]) {
    const setup = app => app.register(formbody)
    const app = appFor(false, body, { setup, customOptions: { removeAdditional: false } })
    t.match(messages(await send(app, { raw: 'guests%5B0%5D%5Bname%5D=Ada', headers })), [hint])
    t.notMatch((await send(app, { body: { 'guests[0][name]': 'Ada' } })).body, /brackets/)
  }
})

t.test("a wrapper's member is not taken for a missing field", async t => {
  const response = await send(appFor(true, needing({ type: {} })), form(field('note', 'x')))
  t.strictSame(messages(response), ["required field 'type' is missing"])
})

t.test('a file to which onFile gave a value is still a file', async t => {
  const onFile = async part => void (part.value = String(await part.toBuffer()))
  const setup = app => app.register(multipart, { attachFieldsToBody: true, onFile })
  const body = object({ a: object({ mimetype: { const: 'image/png' } }), b: wrapper(LONG) })
  const response = await send(appFor(true, body, { setup }), form(file('a'), file('b')))
  t.strictSame(faults(response), ['a invalid_choice', 'b min_length'])
})

t.test('a form is unwrapped behind refused params, and after a hook has copied it', async t => {
  const app = appFor(true, object({ a: wrapper(LONG), b: isFile() }), {
    url: '/:id',
    schema: { params: object({ id: INTEGER }) },
    preValidation: async request => void (request.body = { ...request.body })
  })
  const response = await send(app, { url: '/x', ...form(field('a', 'x'), file('b')) })
  t.strictSame(faults(response), ['params:id invalid_type', 'a min_length'])
})

t.test('no message speaks of a wrapper', async t => {
  const twice = await refuse({ a: wrapper(INTEGER) }, field('a', '1'), field('a', '2'))
  t.match(errorsOf(twice), [{ detail: 'must be an integer', params: { actual: 'array' } }])
  const files = await refuse({ a: { $ref: 'part#' } }, file('a'), file('a'))
  t.strictSame(messages(files), ['must be a file'])
  const body = object({ a: wrapper(text()), b: wrapper({ const: { $data: '2/a/value' } }) })
  const app = appFor(true, body, { customOptions: { $data: true } })
  const differing = await send(app, form(field('a', 'x'), field('b', 'y')))
  t.strictSame(messages(differing), ["must be the same as 'a'"])
})

t.test('request.validate explains a form as a route does', async t => {
  const body = () =>
    object({ a: wrapper(LONG), b: wrapper({ ...LONG, writeOnly: true }), c: text() })
  const handler = async request => request.validate(body(), request.body)
  const parts = form(field('a', 'canary'), field('b', 'canary'), field('c', 'x'))
  const app = appFor(true, {}, { handler })
  await send(app, parts)
  const response = await send(app, parts)
  t.strictSame(faults(response), ['a min_length', 'b min_length', 'c invalid_type'])
  t.notMatch(response.body, /canary/)
  t.match(app.lines, { length: 1, 0: { msg: /plain value/ } })
  t.match(messages(await send(appFor(false, {}, { handler }), parts)), [/did not read the form/])
})

t.test('a JSON field that the schema unwraps itself keeps its paths', async t => {
  const unwrapped = schema => z.preprocess(part => part.value, schema)
  const pin = z.string().min(9).meta({ writeOnly: true })
  const body = z.object({
    a: unwrapped(z.strictObject({ zip: z.string(), type: z.number(), code: pin })),
    b: unwrapped(z.array(z.number())),
    copy: z.object({ value: z.string().min(9) }),
    photo: z.object({ filename: z.string() })
  })
  const parts = [
    json('a', '{"type":"x","code":"canary","more":1}'),
    json('b', '[1,"x"]'),
    field('copy', 'canary'),
    json('photo', '{}')
  ]
  const app = appFor(true, body, { validatorCompiler })
  const response = await send(app, form(...parts))
  t.strictSame(faults(response), [
    'a.zip required',
    'a.type invalid_type',
    'a.code min_length',
    'a.more unknown_field',
    'b[1] invalid_type',
    'copy min_length',
    'photo invalid_type'
  ])
  t.notMatch(response.body, /canary/)
  t.strictSame(app.lines, [])
})

t.test('a file input that was left empty is a missing file', async t => {
  const photo = needing({ filename: text(), mimetype: { enum: ['image/png'] } })
  for (const name of ['; filename=""', '']) {
    const head = `Content-Disposition: form-data; name="photo"${name}\r\nContent-Type: application/octet-stream`
    const holding = content => form(`--b\r\n${head}\r\n\r\n${content}\r\n`)
    const app = appFor(true, needing({ photo }))
    t.strictSame(faults(await send(app, holding(''))), ['photo required'])
    t.match(faults(await send(app, holding('abc'))).at(-1), 'photo invalid_choice')
    t.notMatch(messages(await send(app, holding('abc'))).join(), /must be a string/)
    t.notMatch(faults(await send(appFor(true, object({ photo })), holding(''))).join(), /required/)
  }
})
