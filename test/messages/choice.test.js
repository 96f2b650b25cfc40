import { extendCatalog } from 'fastify-postmortem'
import { de, fr, he, id, zh, zhHant } from 'fastify-postmortem/locales'
import t from 'tap'
import { z } from 'zod'
import { messages, post, send, serve, T } from '../kit.js'
import { standard } from '../validators.js'

const languageOf = async (app, header, url = '/nowhere') =>
  (await send(app, { url, headers: { 'accept-language': header } })).headers['content-language']

t.test('Chinese is matched by script, and older tags are known', async t => {
  const app = serve({ options: { locales: [zhHant, zh, he, id] } })
  const expected = {
    'zh-TW': 'zh-Hant',
    'zh-HK, zh;q=0.9': 'zh-Hant',
    zh_MO: 'zh-Hant',
    'zh-Hant-CN': 'zh-Hant',
    'zh-Hans-HK': 'zh',
    'zh-SG': 'zh',
    zh: 'zh',
    'zh-x': 'zh',
    'iw-IL': 'he',
    in: 'id',
    'iw;q=0, he-IL': 'en',
    '*': 'en',
    '*, en;q=0.1': 'zh-Hant'
  }
  for (const [header, tag] of Object.entries(expected)) {
    t.equal(await languageOf(app, header), tag, header)
  }
  t.equal(await languageOf(serve({ options: { locales: [zh] } }), 'zh-TW'), 'zh')
})

t.test("the app's choice goes before the header's", async t => {
  const locale = request => {
    if (request.query.lang === 'throw') throw new Error('no profile')
    return request.query.lang
  }
  const app = serve({ options: { locales: [de, fr, zh, zhHant], locale }, log: 'warn' })
  const expected = {
    'lang=de': 'de',
    'lang=DE_ch': 'de',
    'lang=zh-TW': 'zh-Hant',
    'lang=en-GB': 'en',
    'lang=sw': 'fr',
    'lang=*': 'fr',
    'lang=': 'fr',
    'lang=de&lang=en': 'fr',
    'lang=throw': 'fr',
    '': 'fr'
  }
  for (const [query, tag] of Object.entries(expected)) {
    t.equal(await languageOf(app, 'fr', `/nowhere?${query}`), tag, query)
  }
  t.match(app.lines, [{ err: { message: 'no profile' } }])
  await t.rejects(serve({ options: { locale: 'de' } }).ready(), /defaultLocale/)
})

t.test("a label is the catalog's, else the schema's title, else the key", async t => {
  const Short = T.String({ minLength: 2 })
  const schema = T.Object({
    given_name: T.String({ title: 'First name' }),
    city: T.Union([T.String({ title: 'Town' }), T.Null()]),
    size: T.Union([T.Literal('s', { title: 'Small' }), T.Literal('l', { title: 'Large' })]),
    constructor: Short,
    nick: Short,
    tags: T.Array(Short)
  })
  const body = { constructor: 'x', nick: 'x', tags: ['x'] }
  const labelled = extendCatalog(de, { labels: { given_name: 'Vorname' } })
  const options = {
    locales: [extendCatalog(labelled, { labels: { tags: 'Stichwort' } })],
    messages: { required: '{label}', min_length: ({ label }) => label }
  }
  const labelsIn = async tag =>
    messages(await post(schema, body, { options, headers: { 'accept-language': tag } }))
  t.strictSame(await labelsIn('de'), [
    'Vorname',
    'Town',
    'size',
    'constructor',
    'nick',
    'Stichwort'
  ])
  t.strictSame(await labelsIn('en'), ['First name', 'Town', 'size', 'constructor', 'nick', 'tags'])
})

t.test('fields that share a schema keep their own labels, and Zod has titles too', async t => {
  const options = { messages: { min_length: '{label} is short' } }
  const schema = {
    definitions: { short: { minLength: 2, type: 'string' } },
    type: 'object',
    properties: { a: { $ref: '#/definitions/short' }, b: { $ref: '#/definitions/short' } }
  }
  t.strictSame(messages(await post(schema, { a: 'x', b: 'x' }, { options })), [
    'a is short',
    'b is short'
  ])
  const Named = z.object({ a: z.string().min(2).meta({ title: 'Name' }) })
  const app = serve({ options, schema: { body: Named }, validatorCompiler: standard })
  t.strictSame(messages(await send(app, { body: { a: 'x' } })), ['Name is short'])
})
