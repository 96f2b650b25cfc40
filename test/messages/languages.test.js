import { defineProblem, extendCatalog, httpError, validationError } from 'fastify-postmortem'
import * as locales from 'fastify-postmortem/locales'
import t from 'tap'
import { ajv, errorsOf, messages, post, raise, send, serve, T } from '../kit.js'

const { de, en, fr, pt, nb, ru } = locales
const TAGS = `ar ca cs da de el en es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sk sv th tr uk
  vi zh zh-Hant`.split(/\s+/)
const nameOf = tag => tag.replace('-', '')
const COUNTS = [1, 2, 5, 21]
const Age = T.Object({ age: T.Integer({ minimum: 18 }) })
const speaking = tag => ({ 'accept-language': tag })

const Phrases = T.Object({
  choice: { enum: ['green'] },
  either: { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
  conditions: T.Union([T.String({ format: 'email' }), T.String({ format: 'uuid' })]),
  same: { const: { $data: '1/choice' } }
})
const app = serve({
  options: { locales: Object.values(locales) },
  server: ajv({ $data: true }),
  setup: app =>
    app
      .post('/phrases', { schema: { body: Phrases } }, () => {})
      .post('/status/:status', request => httpError(Number(request.params.status))),
  handler: async ({ body }) => (body ? validationError(body) : null.bug)
})

/** Every text that the plugin can say in a language, in a fixed order. */
async function everythingIn(tag) {
  const answer = async request =>
    (await send(app, { ...request, headers: { ...request.headers, ...speaking(tag) } })).json()
  const texts = []
  for (const count of COUNTS) {
    const params = {
      limit: count,
      factor: count,
      first: count,
      pattern: '^a$',
      format: 'sku',
      prefix: 'a',
      suffix: 'b',
      text: 'c',
      allowed: ['a', 'b'],
      expected: ['string', 'integer']
    }
    texts.push(
      ...(
        await answer({ body: Object.keys(en.messages).map(code => ({ field: 'f', code, params })) })
      ).errors.map(fault => fault.detail)
    )
    const { title, detail } = await answer({
      body: Array.from({ length: count }, (_, i) => ({ path: [i] }))
    })
    texts.push(title, detail)
  }
  const phrases = [
    { body: { choice: 'gren', either: {}, conditions: 'x', same: 1 } },
    {},
    { raw: '{}', headers: { 'content-type': 'text/plain' } }
  ]
  for (const request of phrases) {
    texts.push(...(await answer({ url: '/phrases', ...request })).errors.map(fault => fault.detail))
  }
  for (const status of Object.keys(en.titles).filter(Number)) {
    texts.push((await answer({ url: `/status/${status}` })).title)
  }
  return [...texts, (await answer({})).detail]
}

t.test('there are 32 catalogs, each under its tag', async t => {
  t.strictSame(
    Object.entries(locales).map(([name, { locale }]) => [name, locale]),
    TAGS.map(tag => [nameOf(tag), tag])
  )
})

const english = await everythingIn('en')
for (const tag of TAGS) {
  t.test(`${tag} words every code, with no placeholder left and no English`, async t => {
    const texts = await everythingIn(tag)
    t.equal(texts.length, english.length)
    t.strictSame(
      texts.filter(
        (text, i) => /[{}]|undefined/.test(text) || (tag !== 'en' && text === english[i])
      ),
      []
    )
    t.equal(
      new Set(texts.slice(0, Object.keys(en.messages).length)).size,
      Object.keys(en.messages).length,
      'no code fell back to plainer words'
    )
    if (tag !== 'en') t.not(locales[nameOf(tag)].phrases.truncated, en.phrases.truncated)
  })
}

const placeholdersOf = text => [...new Set(JSON.stringify(text).match(/\{\w+\}/g))].sort()
const SPELT_AS_IN_ENGLISH = {
  de: ['optional'],
  nl: ['letters']
}
const hasWords = text => /\p{L}/u.test(JSON.stringify(text).replace(/\{\w+\}/g, ''))

for (const tag of TAGS.filter(tag => tag !== 'en')) {
  t.test(`${tag} has every text, with the placeholders of English`, async t => {
    for (const section of ['phrases', 'causes', 'patterns', 'notices']) {
      const shapeOf = catalog =>
        Object.fromEntries(
          Object.entries(catalog[section]).map(([key, text]) => [key, placeholdersOf(text)])
        )
      t.strictSame(shapeOf(locales[nameOf(tag)]), shapeOf(en), section)
      const isEnglish = ([key, text]) =>
        hasWords(text) && text === en[section][key] && !SPELT_AS_IN_ENGLISH[tag]?.includes(key)
      t.strictSame(Object.entries(locales[nameOf(tag)][section]).filter(isEnglish), [])
    }
  })
}

const WHOLE_NUMBERS = Array.from({ length: 200 }, (_, i) => i + 1)

for (const tag of TAGS) {
  t.test(`${tag} counts a pattern's nouns in the plural forms of the language`, async t => {
    const rules = new Intl.PluralRules(tag)
    const known = ['only', ...rules.resolvedOptions().pluralCategories]
    const wrong = []
    for (const [key, forms] of Object.entries(locales[nameOf(tag)].patterns)) {
      if (typeof forms === 'string') continue
      const categories = Object.keys(forms)
      const inflects = categories.some(category => !['only', 'other'].includes(category))
      if (!categories.includes('other')) wrong.push(`${key} lacks other`)
      if (!categories.every(category => known.includes(category))) wrong.push(`${key} has a stray`)
      for (const count of WHOLE_NUMBERS) {
        const form = inflects ? forms[rules.select(count)] : forms.other
        if (form === undefined) wrong.push(`${key} lacks a form for ${count}`)
        else if (count > 1 && !form.includes('{count}')) wrong.push(`${key} hides ${count}`)
      }
    }
    t.strictSame(wrong, [])
  })
}

t.test('plurals and lists follow the language', async t => {
  const endings = await Promise.all(
    COUNTS.map(async limit =>
      messages(
        await post(T.Array(T.Null(), { minItems: limit }), [], {
          options: { locales: [ru] },
          headers: speaking('ru')
        })
      )[0]
        .split(' ')
        .at(-1)
    )
  )
  t.strictSame(
    [endings[0] === endings[3], endings[0] === endings[2]],
    [true, false],
    '21 goes as 1 does in Russian, and 5 does not'
  )
  t.match(
    messages(
      await post(
        T.Union([T.String(), T.Null()]),
        {},
        { options: { locales: [de] }, headers: speaking('de') }
      )
    )[0],
    / oder /
  )
})

const NEGOTIATION = [
  ['de', 'de'],
  ['DE-ch', 'de'],
  ['de_DE', 'de'],
  ['fr;q=0.5, de;q=0.8', 'de'],
  ['sw, de;q=0.1', 'de'],
  ['en, de', 'en'],
  ['de;q=0, de-CH', 'fr'],
  ['pt', 'pt-BR'],
  ['no', 'nb'],
  ['*', 'fr'],
  ['*, fr;q=0', 'en'],
  ['sw', 'fr'],
  ['', 'fr'],
  [';;q=,__proto__', 'fr'],
  ['de;q=7', 'fr'],
  ['de;q=high, de-AT;q=0.1', 'de'],
  ['de ; Q = 0.000, *', 'fr'],
  ['de, de;q=0', 'fr'],
  ['pt;q=0, pt-PT', 'fr'],
  ['pt;q=0, pt-BR', 'pt-BR'],
  ['de-CH, *;q=0', 'de'],
  ['de-CH;q=0, de', 'de'],
  ['*, de', 'de'],
  ['*, fr;q=0.1', 'en'],
  ['*, fr-CH;q=0.1', 'en'],
  ['fr;q=0', 'fr'],
  ['en;x="a,de";q=0.1, nb;q=0.2', 'nb'],
  [`de;q=0.5, ${'x'.repeat(2000)}, nb`, 'de']
]
for (const [header, expected] of NEGOTIATION) {
  t.test(`Accept-Language: ${header.slice(0, 60)}`, async t => {
    const options = { locales: [de, fr, nb, { ...pt, locale: 'pt-BR' }], defaultLocale: 'fr' }
    const { headers } = await post(Age, {}, { options, headers: speaking(header) })
    t.strictSame([headers['content-language'], headers.vary], [expected, 'Accept, Accept-Language'])
  })
}

t.test('only the words vary with the language, and the log stays English', async t => {
  const app = serve({ options: { locales: [de] }, schema: { body: Age }, log: 'info' })
  const [german, plain] = [
    await send(app, { body: { age: 1 }, headers: speaking('de') }),
    await send(app, { body: { age: 1 } })
  ]
  t.not(messages(german)[0], messages(plain)[0])
  t.strictSame({ ...errorsOf(german)[0], detail: '' }, { ...errorsOf(plain)[0], detail: '' })
  t.strictSame(
    app.lines.filter(line => line.problem).map(line => line.msg),
    ['request refused', 'request refused']
  )
})

t.test("another language replaces a format's English", async t => {
  const german = async (format, more) =>
    (
      await post(
        Age,
        { age: 1 },
        { options: { format, locales: [de], ...more }, headers: speaking('de') }
      )
    ).json()
  const expected = de.messages.min_value.replace('{limit}', 18)
  t.match((await german('fastapi')).detail, [{ type: 'greater_than_equal', msg: expected }])
  t.equal((await german('spikard', { validationStatus: 400 })).error, expected)
  t.equal((await german('quickapi')).message, de.titles.validation_error)
  t.notMatch((await german('postmortem')).message, /Validation failed/)
})

t.test("an app's own codes and problems", async t => {
  const OutOfCredit = defineProblem({
    code: 'out_of_credit',
    status: 403,
    title: 'Not enough credit',
    detail: 'English'
  })
  const mine = extendCatalog(de, {
    messages: { taken: 'ist vergeben' },
    titles: { out_of_credit: 'Zu wenig Guthaben' },
    details: { out_of_credit: 'Noch {balance}.' }
  })
  const inGerman = (error, catalog = mine) =>
    raise(() => error, { options: { locales: [catalog] }, headers: speaking('de') })
  t.strictSame(
    messages(
      await inGerman(
        validationError([
          { field: 'a', code: 'taken' },
          { field: 'b', code: 'other' }
        ])
      )
    ),
    ['ist vergeben', de.messages.invalid]
  )
  t.match((await inGerman(new OutOfCredit({ balance: 3 }))).json(), {
    title: 'Zu wenig Guthaben',
    detail: 'Noch 3.'
  })
  t.equal((await inGerman(new OutOfCredit(), de)).json().title, 'Not enough credit')
})

t.test('an i18n library plugs in through a function, and English fills the gaps', async t => {
  const texts = {
    'messages.min_value': ({ limit, locale }) => `angalau ${limit} (${locale})`,
    'titles.validation_error': () => 'Hitilafu'
  }
  const options = { locales: [{ locale: 'sw', translate: (key, values) => texts[key]?.(values) }] }
  const response = await post(
    T.Object({ ...Age.properties, b: T.Null() }),
    { age: 1 },
    { options, headers: speaking('sw') }
  )
  t.match(response.json(), {
    title: 'Hitilafu',
    detail: 'The request has 2 errors.',
    errors: [{ detail: 'angalau 18 (sw)' }, { detail: "required field 'b' is missing" }]
  })
})

t.test('an unknown path is answered in one language', async t => {
  const response = await send(serve({ options: { locales: [locales.de], format: 'fastapi' } }), {
    url: '/nowhere',
    headers: { 'accept-language': 'de' }
  })
  t.strictSame(response.json(), { detail: de.notices.not_found })
})
