import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import multipart from '@fastify/multipart'
import t from 'tap'
import { listen, send, serve } from '../kit.js'

const TYPE = 'multipart/form-data; boundary=b'
const FIELD = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\ncanary\r\n'
const FILE = '--b\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\n\r\ncanary\r\n'
const END = '--b--\r\n'

const sink = () => new Writable({ write: (_chunk, _encoding, done) => done() })

async function eachFile(request, read) {
  for await (const part of request.parts()) if (part.file) await read(part)
}

// [the options of @fastify/multipart, how the handler reads the upload]
const MODES = {
  'file()': [{}, async request => (await request.file())?.toBuffer()],
  'parts()': [{}, request => eachFile(request, part => part.toBuffer())],
  'a pipeline': [{}, request => eachFile(request, part => pipeline(part.file, sink()))],
  'saveRequestFiles()': [{}, request => request.saveRequestFiles()],
  attachFieldsToBody: [{ attachFieldsToBody: true }, () => {}],
  keyValues: [{ attachFieldsToBody: 'keyValues' }, () => {}]
}

// [title, Content-Type, body, detail]
const BROKEN = [
  ['no boundary', 'multipart/form-data', FILE + END, /has no boundary/],
  ['only a charset', 'Multipart/Form-Data; charset=utf-8', FILE + END, /has no boundary/],
  ['an empty boundary', 'multipart/form-data; boundary=""', FILE + END, /boundary/],
  ['a long boundary', TYPE + 'b'.repeat(300), FILE + END, /longer than 70/],
  ['another boundary', `${TYPE}2`, FILE + END, /closing boundary/],
  ['cut in a header', TYPE, FILE.slice(0, 30), /cut short/],
  ['cut in a field', TYPE, FIELD.slice(0, -4), /cut short/],
  ['cut in a file', TYPE, FIELD + FILE.slice(0, -4), /cut short/],
  ['cut in a large file', TYPE, FILE + 'x'.repeat(300_000), /cut short/],
  ['cut in malformed headers', TYPE, '--b\r\ncanary\r\n\r\nab', /cut short/]
]

function appFor(options, read) {
  const handler = async request => {
    await read(request)
    return 'read'
  }
  return serve({ setup: app => app.register(multipart, options), handler })
}

for (const [mode, [options, read]] of Object.entries(MODES)) {
  t.test(`a broken upload, read by ${mode}`, async t => {
    const app = appFor(options, read)
    const origin = await listen(t, app)
    for (const [title, type, body, detail] of BROKEN) {
      const headers = { 'content-type': type }
      const injected = await send(app, { raw: body, headers })
      const sent = await fetch(origin, { method: 'POST', body, headers })
      for (const text of [injected.body, await sent.text()]) {
        t.match(JSON.parse(text), { status: 400, code: 'bad_request', detail }, title)
        t.notMatch(text, /canary/)
      }
    }
    const whole = await send(app, { raw: FIELD + FILE + END, headers: { 'content-type': TYPE } })
    t.equal(whole.body, 'read')
  })
}

t.test("an app's own error in the parser's words stays a 500", async t => {
  const messages = [
    'Multipart: Boundary not found',
    'The needle cannot have a length bigger than 256.',
    'Unexpected end of multipart data',
    'Unexpected end of multipart data from the archive'
  ]
  for (const message of messages) {
    const app = appFor({}, async request => {
      if (request.isMultipart()) await eachFile(request, part => part.toBuffer())
      throw new Error(message)
    })
    const upload = await send(app, { raw: FILE + END, headers: { 'content-type': TYPE } })
    const json = await send(app, { body: {} })
    t.strictSame([upload.statusCode, json.statusCode], [500, 500], message)
  }
})
