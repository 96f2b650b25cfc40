import * as locales from 'fastify-postmortem/locales'
import { validatorCompiler as provider } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { errorsOf, send, serve } from '../kit.js'
import { standard } from '../validators.js'

const OPTIONS = { locales: Object.values(locales).filter(catalog => catalog.messages) }
const ROUTES = {
  issues: body => ({ schema: { body }, validatorCompiler: standard }),
  provider: body => ({ schema: { body }, validatorCompiler: provider }),
  thrown: body => ({
    handler: (request, reply) => reply.validationError(body.safeParse(request.body).error)
  })
}

/** Makes a field of each row's schema. The result sends the values, and gives their faults. */
function table(zod, way, rows) {
  const column = index => Object.fromEntries(rows.map((row, i) => [`f${i}`, row[index]]))
  const app = serve({ options: OPTIONS, ...ROUTES[way](zod.object(column(0))) })
  return async (language = 'en') => {
    const headers = { 'accept-language': language }
    const errors = errorsOf(await send(app, { body: column(1), headers }))
    return rows.map((_, i) => errors.find(({ field }) => /^f\d+/.exec(field)[0] === `f${i}`))
  }
}

const details = faults => faults.map(fault => fault?.detail)
const exampleIn = ({ detail }) => /such as (\S+)$/.exec(detail)?.[1]

// A schema, and the example for it or else the name of its format.
const EXAMPLES = [
  [z.iso.time(), '14:30:00'],
  [z.iso.time({ precision: -1 }), '14:30'],
  [z.iso.time({ precision: 3 }).optional(), '14:30:00.000'],
  [z.iso.datetime({ local: true }), '2026-12-31T14:30:00Z'],
  [z.iso.datetime({ precision: -1, offset: true }), '2026-12-31T14:30Z'],
  [z.string().datetime({ precision: 6 }), '2026-12-31T14:30:00.000000Z'],
  [z.iso.date().transform(Date.parse), '2026-12-31'],
  [z.iso.date().refine(date => date < '2000'), 'YYYY-MM-DD'],
  [z.iso.time().refine(time => time < '12'), 'hh:mm:ss'],
  [z.iso.duration(), 'P3DT12H'],
  [z.uuidv7(), '123e4567-e89b-72d3-a456-426614174000'],
  [z.lazy(() => z.uuid({ version: 'v1' })), '123e4567-e89b-12d3-a456-426614174000'],
  [z.guid(), '123e4567-e89b-42d3-a456-426614174000'],
  [z.httpUrl(), 'https://example.com'],
  [z.string().pipe(z.url({ protocol: /^wss?$/ })), 'wss://example.com'],
  [z.url({ hostname: /^intranet$/ }), 'URL'],
  [z.url().endsWith('.png'), 'URL'],
  [z.hostname(), 'example.com'],
  [z.ipv6(), '2001:db8::1']
]
const EXAMPLES_3 = [
  [z3.string().time({ precision: 2 }), '14:30:00.00'],
  [z3.string().datetime({ precision: 3 }).nullable(), '2026-12-31T14:30:00.000Z'],
  [z3.string().uuid().refine(Boolean), 'UUID']
]
const withBadText = rows => rows.map(([schema]) => [schema, '?!'])

t.test('an example passes that very schema, or is left out', async t => {
  const runs = [
    [z, 'issues', EXAMPLES],
    [z, 'provider', EXAMPLES],
    [z3, 'issues', EXAMPLES_3]
  ]
  for (const [zod, way, rows] of runs) {
    const faults = await table(zod, way, withBadText(rows))()
    const shown = faults.map(fault => exampleIn(fault) ?? /the (\S+) format/.exec(fault.detail)[1])
    const wanted = rows.map(row => row[1])
    t.same(shown, wanted, way)
    const isRefused = (text, i) => text !== undefined && !rows[i][0].safeParse(text).success
    t.same(faults.map(exampleIn).filter(isRefused), [])
  }
})

t.test("a thrown error's example goes by the issue's pattern, and a URL has none", async t => {
  const rows = [[z.iso.time({ precision: 1 })], [z.uuidv6()], [z.url({ protocol: /^ftp$/ })]]
  t.same(details(await table(z, 'thrown', withBadText(rows))()), [
    'must be a time such as 14:30:00.0',
    'must be a UUID such as 123e4567-e89b-62d3-a456-426614174000',
    'must be in the URL format'
  ])
})

t.test('an example is found inside containers, and in every language', async t => {
  const ftp = z.url({ protocol: /^ftp$/ })
  const tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), id: z.uuidv4() }),
    z.object({ kind: z.literal('b'), id: z.uuidv7() })
  ])
  const rows = [
    [z.array(z.record(z.string(), z.tuple([ftp]))), [{ a: ['?'] }], 'ftp://example.com'],
    [tagged, { kind: 'b', id: '?' }, '-72d3-'],
    [z.iso.time({ precision: 1 }), '?', '14:30:00.0'],
    [z.iso.datetime({ precision: -1 }), '?', '2026-12-31T14:30Z']
  ]
  const ask = table(z, 'issues', rows)
  const lacking = []
  for (const { locale } of OPTIONS.locales) {
    const messages = details(await ask(locale))
    lacking.push(...messages.filter((message, i) => !message.includes(rows[i][2])))
  }
  t.same(lacking, [])
})

t.test('a hint advises nothing that Zod refuses', async t => {
  const rows = [
    [z.iso.datetime(), '2026-01-01T10:00:00'],
    [z.iso.datetime({ offset: true, precision: 3 }), '2026-01-01T10:00:00'],
    [z.iso.datetime({ offset: true }), '2026-01-01T10:00:00']
  ]
  const hints = details(await table(z, 'provider', rows)()).map(text => text.includes('add Z'))
  t.same(hints, [false, false, true])
  const querystring = z.object({ on: z.boolean() })
  const app = serve({ schema: { querystring }, validatorCompiler: provider })
  t.same(details(errorsOf(await send(app, { url: '/?on=yes' }))), ['must be a boolean'])
})

const NEW_YEAR = new Date('2026-01-01')
const NOON = new Date('2026-01-01T12:00:00Z')
const asFile = text => new File([text], 'a.txt')
const asMap = entries => new Map(entries)

/** A schema, a wrong value, and the message. These are written alike in Zod 3 and 4. */
const common = zod => [
  [zod.coerce.date(), 'soon', 'must be a date'],
  [zod.coerce.date().min(NEW_YEAR), '2020-05-05', 'must be 2026-01-01 or later'],
  [zod.coerce.date().max(NOON), '2030-05-05', 'must be 2026-01-01T12:00:00Z or earlier'],
  [zod.string().startsWith('ab'), 'zz', 'must start with "ab"'],
  [zod.string().endsWith('.md'), 'zz', 'must end with ".md"'],
  [zod.string().includes(' ', { position: 1 }), 'zz', 'must contain " "'],
  [zod.string().length(3), 'zz', 'must be at least 3 characters long'],
  [zod.string().email(), 'zz', 'must be a valid email address'],
  [zod.array(zod.any()).max(1), [1, 2], 'must have at most 1 item'],
  [zod.number().gt(5), 1, 'must be greater than 5'],
  [zod.number().multipleOf(5), 1, 'must be a multiple of 5'],
  [zod.coerce.bigint().max(5n), 9, 'must be at most 5'],
  [zod.enum(['a', 'b']), 'zz', 'must be one of: "a", "b"'],
  [zod.literal(7), 8, 'must be 7'],
  [zod.string(), true, 'must be a string'],
  [zod.object({}).strict(), { a: 1, b: 2 }, 'is not a known field'],
  [zod.discriminatedUnion('k', [zod.object({ k: zod.literal('a') })]), { k: 'zz' }, 'must be "a"'],
  [zod.string().refine(() => false), 'zz', 'is not valid']
]
const STOCK = [
  ...common(z),
  [z.hex(), '?!', 'must be in the hex format'],
  [z.creditCard(), '?!', 'must be in the credit_card format'],
  [z.stringFormat('sku', /^\d+$/), '?!', 'must be in the sku format'],
  [z.string().lowercase(), 'ZZ', 'must be in lower case'],
  [z.string().uppercase(), 'zz', 'must be in upper case'],
  [z.string().regex(/^\d$/), 'zz', 'must contain only digits, and must be 1 character long'],
  [z.coerce.date().check(z.gt(NEW_YEAR)), 0, 'must be 2026-01-01T00:00:00.001Z or later'],
  [z.preprocess(asFile, z.file().max(1)), 'zz', 'must be at most 1 B'],
  [z.preprocess(asMap, z.map(z.any(), z.any()).min(1)), [], 'must have at least 1 field'],
  [z.preprocess(asMap, z.map(z.any(), z.string())), [[{}, 1]], 'is not valid'],
  [
    z.record(
      z.string().refine(key => key !== 'a'),
      z.any()
    ),
    { a: 1 },
    'is not an allowed field name'
  ]
]
const STOCK_3 = [
  ...common(z3),
  [z3.coerce.number().finite(), 'Infinity', 'is not valid'],
  [z3.string().regex(/^\d$/), 'zz', 'must contain only digits, and must be 1 character long']
]

t.test("all of Zod's own English gives way to the catalog's", async t => {
  const runs = [...Object.keys(ROUTES).map(way => [z, way, STOCK]), [z3, 'issues', STOCK_3]]
  for (const [zod, way, rows] of runs) {
    const ask = table(zod, way, rows)
    const wanted = rows.map(row => row[2])
    t.same(details(await ask()), wanted, way)
    const isEnglish = text => /must|[iI]nvalid|is not|expected/.test(text)
    t.same(details(await ask('de')).filter(isEnglish), [])
  }
})

t.test('a missing tag comes with its values', async t => {
  const forms = ['a', 'b'].map(tag => z.object({ kind: z.literal(tag) }))
  const [fault] = await table(z, 'provider', [[z.discriminatedUnion('kind', forms), {}]])()
  t.equal(fault.detail, `required field 'kind' is missing; it must be "a" or "b"`)
})

t.test('a fault keeps its code, and has its bound or its text as a param', async t => {
  const [, early, , prefixed] = await table(z, 'issues', common(z))()
  t.match(early, { code: 'too_small', params: { limit: '2026-01-01T00:00:00.000Z' } })
  t.match(prefixed, { code: 'starts_with', params: { prefix: 'ab' } })
})

t.test("an author's message is kept, however like Zod's it looks", async t => {
  const rows = [
    [text => z.string().refine(() => false, text), 'zz', 'Number must be on the door sign'],
    [text => z.string().refine(() => false, text), 'zz', 'Invalid email address'],
    [text => z.email(text), 'zz', 'Invalid email'],
    [text => z.string(text), 1, 'Required'],
    [text => z.string(text), 1, 'Expected a name, received junk'],
    [text => z.number().min(5, text), 1, 'Too small: expected at least 5'],
    [text => z.enum(['a', 'b'], text), 'zz', 'Invalid option: expected a size'],
    [text => z.strictObject({}, text), { q: 1 }, 'Unrecognized keys are refused']
  ].map(([make, value, text]) => [make(text), value, text])
  for (const way of Object.keys(ROUTES)) {
    const wanted = rows.map(row => row[2])
    t.same(details(await table(z, way, rows)('de')), wanted, way)
  }
})

t.test('the text that a secret must hold is not told', async t => {
  const key = 'Zq8vK2mXw9Lp4RtY7nB3'
  const bodies = [
    z.object({ apiKey: z.string().startsWith(key), password: z.string().includes(key) }),
    z3.object({ apiKey: z3.string().endsWith(key), password: z3.string().includes(key) })
  ]
  const request = { body: { apiKey: 'zz', password: 'zz' }, headers: { 'x-door': 'zz' } }
  const routes = [
    ...bodies.flatMap(body => [ROUTES.issues(body), ROUTES.thrown(body)]),
    {
      schema: { headers: z.object({ 'x-door': z.string().startsWith(key) }) },
      validatorCompiler: provider
    }
  ]
  for (const route of routes) {
    const response = await send(serve(route), request)
    t.equal(errorsOf(response)[0].detail, 'is not valid')
    t.notMatch(response.body, key)
  }
})
