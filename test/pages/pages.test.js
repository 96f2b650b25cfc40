import Fastify from 'fastify'
import postmortemPlugin, { defineProblem } from 'fastify-postmortem'
import { en } from 'fastify-postmortem/locales'
import { problemPages } from 'fastify-postmortem/pages'
import t from 'tap'
import { mediaType, send, T } from '../kit.js'

const HOSTILE = '<script>"&\''
const OutOfCredit = defineProblem({
  code: 'out_of_credit',
  status: 403,
  title: `Credit ${HOSTILE}`,
  description: HOSTILE,
  extensions: T.Object({
    balance: T.Number({ description: HOSTILE, examples: [30] }),
    [HOSTILE]: T.Optional(T.Array(T.Union([T.Literal('a'), T.Null()])))
  }),
  detail: ({ balance }) => `You have ${balance}.`
})
const Listed = defineProblem({
  code: 'listed',
  status: 409,
  title: 'Listed',
  detail: ({ absent }) => absent.length
})

async function appWith(options, pages = { problems: [OutOfCredit] }) {
  const app = Fastify()
  await app.register(postmortemPlugin, options)
  await app.register(problemPages, pages)
  app.post(
    '/',
    {
      schema: { body: T.Object({}) },
      config: { postmortem: { problems: [Listed], validationCode: 'bad_input' } }
    },
    async () => new OutOfCredit({ balance: 1 })
  )
  return app
}

t.test('every type URI leads to its page, and the index to all of them', async t => {
  const app = await appWith()
  for (const body of [{}, 1]) {
    const { type, code } = (await send(app, { body })).json()
    const page = await app.inject(type)
    t.strictSame(
      [page.statusCode, mediaType(page), page.body.includes(`<code>${code}</code>`)],
      [200, 'text/html', true]
    )
  }
  const links = [...(await app.inject('/problems/')).body.matchAll(/href="([^"]+)"/g)].map(
    ([, link]) => link
  )
  t.strictSame(
    links.toSorted(),
    ['bad-input', 'listed', 'out-of-credit', 'validation-error'].map(slug => `/problems/${slug}`)
  )
  for (const link of links) t.equal((await app.inject(link)).statusCode, 200)
  t.equal((await app.inject('/problems/constructor')).json().code, 'not_found')
})

t.test('a page has the members and an example, all escaped', async t => {
  const app = await appWith()
  const { body } = await app.inject('/problems/out-of-credit')
  for (const piece of [
    '<b>403</b>',
    '<code>balance</code>',
    'list of &quot;a&quot; or null, optional',
    'You have 30.',
    '&lt;script&gt;&quot;&amp;&#39;'
  ]) {
    t.ok(body.includes(piece), piece)
  }
  t.notMatch(body + (await app.inject('/problems/')).body, /<script/)
})

t.test("the validation page lists the fault codes, the app's too", async t => {
  const { body } = await (
    await appWith({ messages: { taken: 'is taken' } })
  ).inject('/problems/validation-error')
  t.strictSame(
    [...Object.keys(en.messages), 'taken'].filter(code => !body.includes(`<code>${code}</code>`)),
    []
  )
})

t.test('typeBase decides where the pages are', async t => {
  t.equal(
    (
      await (
        await appWith({ typeBase: 'https://example.com/docs/errors/' })
      ).inject('/docs/errors/listed')
    ).statusCode,
    200
  )
  await t.rejects(appWith({ typeBase: 'urn:shop:' }), /'typeBase' must be a path or an HTTP URL/)
  await t.rejects(appWith({}, { prefix: '/api' }), /outside this scope's prefix/)
  await t.rejects(appWith({}, { problem: [] }), /unknown option 'problem'/)
  await t.rejects(appWith({}, { problems: [Error] }), /classes from defineProblem/)
  await t.rejects(Fastify().register(problemPages).ready(), /register postmortemPlugin first/)
})
