import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { createGunzip, gzipSync } from 'node:zlib'
import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import t from 'tap'
import { listen, send, serve } from '../kit.js'

const JSON_TYPE = { 'content-type': 'application/json' }
const LOCATED = /line 1, column \d+\. Remove the trailing comma/
const VAGUE = /or it has a forbidden key/
const STRICT = { strictUtf8: true }
const LATIN_1 = Buffer.from('{"name":"Zoë"}', 'latin1')

const keptBy = request => request[Symbol.for('fastify-postmortem.body')]?.bytes()?.toString()
const byteByByte = bytes => Readable.from(Array.from(bytes, byte => Buffer.of(byte)))
const detailOf = async (app, raw = '[1,]', headers = {}) =>
  (await send(app, { raw, headers })).json().detail

const withParser = parser => app => app.addContentTypeParser('application/json', parser)
const withHook = hook => app => app.addHook('preParsing', hook)
const readAs = encoding => async (_, payload) => ({
  got: await text(payload.setEncoding(encoding))
})

async function fromBase64(request, _, payload) {
  const decoded = Readable.from([Buffer.from(await text(payload), 'base64')])
  decoded.receivedEncodedLength = Number(request.headers['content-length'])
  return decoded
}

const APPS = {
  'a parser that sets an encoding': withParser(readAs('hex')),
  'a parser that reads request.raw': withParser(async ({ raw }) => ({ got: await text(raw) })),
  'a proxy': withParser((_, payload, done) => done(null, payload)),
  'a hook that pipes': withHook(async (_, __, payload) => payload.pipe(new PassThrough())),
  'a hook that peeks and waits': withHook(async (_, __, payload) => {
    await once(payload, 'readable')
    payload.unshift(payload.read(2))
    await sleep(10)
  })
}

for (const [title, setup] of Object.entries(APPS)) {
  t.test(`${title} gets what it gets in bare Fastify`, async t => {
    const answer = async prepare => {
      const app = Fastify({ forceCloseConnections: true })
      await prepare(app)
      app.post('/', async ({ body }) => (body instanceof Readable ? text(body) : body))
      const request = { method: 'POST', headers: JSON_TYPE, body: '{"name":"Zoë"}' }
      const response = await fetch(await listen(t, app), request)
      return [response.status, await response.text()]
    }
    const bare = await answer(app => void setup(app))
    t.equal(bare[0], 200)
    for (const options of [{}, STRICT]) {
      const register = async app => void (await app.register(postmortemPlugin, options))
      t.strictSame(await answer(app => register(app).then(() => void setup(app))), bare)
      t.strictSame(
        await answer(app => {
          setup(app)
          return register(app)
        }),
        bare
      )
    }
  })
}

t.test('keepRawBody is set for a scope or a route', async t => {
  const options = { keepRawBody: false }
  t.match(await detailOf(serve({ options })), VAGUE)
  t.match(await detailOf(serve({ config: { postmortem: options } })), VAGUE)
  t.match(
    await detailOf(serve({ options, config: { postmortem: { keepRawBody: true } } })),
    LOCATED
  )
})

t.test('a body in many chunks is kept whole', async t => {
  const raw = byteByByte(Buffer.from(`[${'1,'.repeat(400)}]`))
  t.match(await detailOf(serve(), raw), /column 801\. Remove/)
})

t.test('a place is given only in the bytes that the parser saw', async t => {
  const raw = btoa('[1,]')
  t.match(await detailOf(serve({ preParsing: fromBase64 }), raw), VAGUE)
  const piped = async (_, __, payload) => payload.pipe(new PassThrough())
  t.match(await detailOf(serve({ preParsing: piped })), VAGUE)
  const app = Fastify().addHook('preParsing', fromBase64).register(postmortemPlugin)
  app.post('/', async () => ({}))
  t.match(await detailOf(app, raw), LOCATED)
})

t.test('what is kept', async t => {
  const kept = async (type, encoding, route) => {
    let seen
    const setup = app => app.addContentTypeParser(type, readAs(encoding))
    const preValidation = async request => void (seen = keptBy(request))
    const app = serve({ setup, preValidation, ...route })
    await send(app, { raw: '["é"]', headers: { 'content-type': type } })
    return seen
  }
  t.equal(await kept('application/merge-patch+json', 'utf8'), '["é"]')
  t.equal(await kept('application/json', 'hex'), undefined)
  t.equal(await kept('application/json', 'utf8', { bodyLimit: 5 }), undefined)
  t.equal(await kept('text/csv', 'utf8'), undefined)
})

t.test('the bytes are let go after validation, or else with the reply', async t => {
  let last
  const handler = async request => ({ kept: keptBy((last = request)) })
  const app = serve({ schema: { body: { type: 'object' } }, attachValidation: true, handler })
  t.strictSame((await send(app, { raw: '{}' })).json(), {})
  t.strictSame((await send(app, { raw: '[]' })).json(), { kept: '[]' })
  await sleep(0)
  t.equal(keptBy(last), undefined)
  t.notMatch(inspect(last[Symbol.for('fastify-postmortem.body')]), /Buffer/)
})

t.test('strictUtf8', async t => {
  t.equal((await send(serve(), { raw: LATIN_1 })).statusCode, 200)
  const apps = [
    serve({ options: STRICT }),
    serve({ options: { ...STRICT, keepRawBody: false } }),
    serve({ config: { postmortem: STRICT } }),
    serve({ options: STRICT, setup: withParser(readAs('utf8')) })
  ]
  for (const app of apps) {
    for (const raw of [LATIN_1, byteByByte(LATIN_1)]) {
      const expected = { status: 400, code: 'malformed_json', detail: /not valid UTF-8/ }
      t.match((await send(app, { raw })).json(), expected)
    }
    t.equal((await send(app, { raw: byteByByte(Buffer.from('["😀\uFFFD"]')) })).statusCode, 200)
  }
  t.match(await detailOf(apps[0]), LOCATED)
  t.match(await detailOf(apps[3], Buffer.of(0x31, 0xc3)), /not valid UTF-8/)
  t.equal((await send(apps[0], { raw: LATIN_1, url: '/nowhere' })).statusCode, 404)
})

t.test('strictUtf8 beside hooks that decode the body', async t => {
  const app = Fastify().addHook('preParsing', fromBase64).register(postmortemPlugin, STRICT)
  app.post('/', async () => ({}))
  t.equal((await send(app, { raw: btoa('[]') })).statusCode, 200)
  const preParsing = async (request, _, payload) =>
    Object.assign(payload.pipe(createGunzip()), {
      receivedEncodedLength: Number(request.headers['content-length'])
    })
  const request = { raw: gzipSync(LATIN_1), headers: { 'content-encoding': 'gzip' } }
  t.equal((await send(serve({ options: STRICT, preParsing }), request)).statusCode, 200)
})
