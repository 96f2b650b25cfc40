import { readFileSync } from 'node:fs'
import createClient from 'openapi-fetch'
import t from 'tap'
import { GENERATED, generateTypes, shop } from './shop.js'

const read = path => readFileSync(new URL(path, import.meta.url), 'utf8')

for (const version of ['3.0.3', '3.1.0']) {
  t.test(`the type tests' client is the one that the ${version} document gives`, async t => {
    t.equal(await generateTypes(version), read(GENERATED), 'else run node test/openapi/shop.js')
  })
}

t.test("the type tests' guard is the manual's", async t => {
  const guardIn = path => /^function hasCode.*?^}/ms.exec(read(path))[0]
  t.equal(guardIn('../../types/openapi.tst.ts'), guardIn('../../docs/openapi.md'))
})

t.test('openapi-fetch receives what the types promise', async t => {
  const app = await shop('3.1.0')
  t.teardown(() => app.close())
  const client = createClient({ baseUrl: await app.listen({ host: '127.0.0.1', port: 0 }) })
  const since = '1970-01-01T00:00:00.000Z'
  for (const [item, expected] of [
    ['gold', { code: 'out_of_credit', type: '/problems/out-of-credit', since, account: null }],
    ['tea', { code: 'sold_out', type: 'https://example.com/sold-out', alternatives: ['coffee'] }],
    ['', { code: 'validation_error', status: 422, errors: [{ field: 'item' }] }],
    ['wine', { code: 'under_age', status: 422 }],
    ['unicorn', { code: 'not_found', status: 404 }]
  ]) {
    const { error } = await client.POST('/orders', { body: { item } })
    t.hasStrict(error, expected)
  }
})
