import Fastify from 'fastify'
import { parseProblem, problemGuard, readProblem } from 'fastify-postmortem/client'
import { validatorCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { ajv, errorWith, FORMATS, raise, send, T } from '../kit.js'

const listed = body => parseProblem(body).errors.map(fault => [fault.in, fault.path, fault.message])

t.test("bare Fastify's validation errors", async t => {
  const body = T.Object({
    'a/b': T.String(),
    'First Name': T.String({ minLength: 2 }),
    rows: T.Array(T.Object({ age: T.Integer({ minimum: 18 }) }))
  })
  const person = z.object({ name: z.string('Name must be given') })
  const app = Fastify(ajv({ allErrors: true }))
    .post('/', { schema: { body } }, () => '')
    .post('/query', { schema: { querystring: T.Object({ q: T.Integer() }) } }, () => '')
    .post('/zod', { schema: { body: person }, validatorCompiler }, () => '')
  const answer = async request => listed((await send(app, request)).body)

  t.strictSame(await answer({ body: { 'First Name': 'x', rows: [{ age: 1 }, {}] } }), [
    ['body', ['a/b'], "must have required property 'a/b'"],
    ['body', ['First Name'], 'must NOT have fewer than 2 characters'],
    ['body', ['rows', 0, 'age'], 'must be >= 18'],
    ['body', ['rows', 1, 'age'], "must have required property 'age'"]
  ])
  t.strictSame(await answer({ body: [] }), [['body', [], 'must be object']])
  t.strictSame(await answer({ url: '/query?q=x' }), [['query', ['q'], 'must be integer']])
  t.strictSame(await answer({ url: '/zod', body: {} }), [['body', ['name'], 'Name must be given']])
  t.strictSame((await answer({ url: '/zod', body: [] }))[0][1], [])
  t.strictSame(listed({ code: 'FST_ERR_VALIDATION', message: 'bodyguard needed' }), [])
  t.strictSame(listed({ code: 'OTHER', message: 'body must be object' }), [])
})

t.test("Spring's field errors and global errors", async t => {
  const errors = [
    { objectName: 'order', field: 'rows[0].name', code: 'NotBlank', defaultMessage: 'is blank' },
    { objectName: 'order', code: 'Balanced', defaultMessage: 'does not add up' }
  ]
  t.strictSame(listed({ status: 400, error: 'Bad Request', errors }), [
    ['body', ['rows', 0, 'name'], 'is blank'],
    ['body', [], 'does not add up']
  ])
})

t.test("FastAPI's offset is no field, but a field that holds JSON is one", async t => {
  const pathOf = (type, ...path) => listed({ detail: [{ type, loc: ['body', ...path] }] })[0][1]
  t.strictSame(pathOf('json_invalid', 12), [])
  t.strictSame(pathOf('json_invalid', 'settings'), ['settings'])
  t.strictSame(pathOf('json_invalid', 'settings', 1), ['settings', 1])
  t.strictSame(pathOf('missing', 12), [12])
})

t.test('a reason is a member, and an extension too', async t => {
  const formats = FORMATS.filter(format => format !== 'fastify').map(format => ({ format }))
  const taken = () => errorWith({ statusCode: 409, code: 'SEAT_TAKEN' })
  for (const options of [...formats, { envelope: true }, { xml: 'always' }]) {
    const { reason, extensions } = parseProblem((await raise(taken, { options })).body)
    t.strictSame([reason, extensions.reason], ['SEAT_TAKEN', 'SEAT_TAKEN'], JSON.stringify(options))
  }
})

t.test('a numeric code or reason is only an extension', async t => {
  const { code, reason, extensions } = parseProblem({ title: 'x', code: 20003, reason: 7 })
  t.strictSame([code, reason, extensions], [undefined, undefined, { code: 20003, reason: 7 }])
})

t.test('a relative type is resolved, and stays as it was sent', async t => {
  const url = 'https://api.example/v1/users?page=2'
  // [type, the response's URL, resolved]
  const cases = [
    ['/problems/late', url, 'https://api.example/problems/late'],
    ['late', url, 'https://api.example/v1/late'],
    ['../late#a', url, 'https://api.example/late#a'],
    ['urn:late', url],
    ['/late', ''],
    ['/late', '/users'],
    ['/'.padEnd(2001, 'a'), url]
  ]
  for (const [type, url, resolved] of cases) {
    const text = async () => JSON.stringify({ type })
    const problem = await readProblem({ status: 409, url, headers: new Headers(), text })
    t.strictSame([problem.type, problem.resolvedType], [type, resolved])
    t.strictSame(
      [type, resolved ?? type, 'https://other.example/late'].map(uri => problemGuard(uri)(problem)),
      [true, true, false]
    )
  }
})
