import { gzipSync } from 'node:zlib'
import t from 'tap'
import { faults, send, serve, T } from '../kit.js'

const JSON_TEXT = '{"password":"canary"}'

// [title, body, headers, status, detail]
const TABLE = [
  ['empty', '', {}, 400, /is empty/],
  ['cut short', '{"password":"canary', {}, 400, /not valid JSON/],
  ['with __proto__', '{"__proto__":"canary"}', {}, 400, /__proto__/],
  ['in UTF-16', Buffer.from(JSON_TEXT, 'utf16le'), {}, 400, /UTF-16.*UTF-8/],
  [
    'in declared UTF-16',
    Buffer.from(JSON_TEXT, 'utf16le'),
    { 'content-type': 'application/json; charset="UTF-16"' },
    400,
    /charset \(utf-16\).*UTF-8/
  ],
  [
    'compressed',
    gzipSync(JSON_TEXT),
    { 'content-encoding': 'gzip' },
    400,
    /Content-Encoding \(gzip\)/
  ],
  [
    'of another length',
    JSON_TEXT,
    { 'content-length': '3' },
    400,
    /does not match its Content-Length/
  ],
  [
    'as a form',
    'password=canary',
    { 'content-type': 'application/x-www-form-urlencoded' },
    415,
    /media type application\/x-www-form-urlencoded is not supported.*application\/json/
  ],
  [
    'of a media type that is none',
    JSON_TEXT,
    { 'content-type': '<canary>' },
    415,
    /Content-Type header is malformed/
  ],
  ['too large', JSON.stringify('canary'.repeat(50)), {}, 413, /larger than this route takes/]
]

for (const [title, raw, headers, status, detail] of TABLE) {
  t.test(`a body that is ${title}`, async t => {
    const app = serve({ server: { bodyLimit: 100 }, log: 'trace' })
    const response = await send(app, { raw, headers })
    t.match(response.json(), { status, detail })
    t.notMatch(response.body + JSON.stringify(app.lines), /canary/)
  })
}

t.test('a body without a Content-Type', async t => {
  t.match((await serve().inject({ method: 'POST', url: '/', payload: 'x' })).json(), {
    status: 415,
    detail: /no Content-Type/
  })
})

t.test('a byte-order mark changes nothing', async t => {
  t.strictSame(
    faults(await send(serve({ schema: { body: T.Object({ a: T.Null() }) } }), { raw: '\uFEFF{}' })),
    ['a required']
  )
})

t.test("an app's own JSON parser does not leak the body either", async t => {
  const parse = async (_, text) => {
    try {
      return JSON.parse(text)
    } catch (error) {
      throw Object.assign(error, { statusCode: 400 })
    }
  }
  const response = await send(
    serve({
      setup: app => app.addContentTypeParser('application/json', { parseAs: 'string' }, parse)
    }),
    { raw: 'canary' }
  )
  t.equal(response.json().code, 'malformed_json')
  t.notMatch(response.body, /canary/)
})
