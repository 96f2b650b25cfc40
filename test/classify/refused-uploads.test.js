import { connect } from 'node:net'
import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import multipart from '@fastify/multipart'
import { de } from 'fastify-postmortem/locales'
import t from 'tap'
import { field, file, form, json } from '../forms.js'
import { FORMATS, listen, send, serve } from '../kit.js'

const sink = () => new Writable({ write: (_chunk, _encoding, done) => done() })

async function readAll(parts, read = part => part.toBuffer()) {
  for await (const part of parts) if (part.file) await read(part)
}

// [the options of @fastify/multipart, how the handler reads the upload]
const MODES = {
  'file()': [{}, async request => (await request.file()).toBuffer()],
  'files()': [{}, request => readAll(request.files())],
  'parts()': [{}, request => readAll(request.parts())],
  'a pipeline': [{}, request => readAll(request.parts(), part => pipeline(part.file, sink()))],
  'saveRequestFiles()': [{}, request => request.saveRequestFiles()],
  'formData()': [{ attachFieldsToBody: true }, request => request.formData()],
  keyValues: [{ attachFieldsToBody: 'keyValues' }, () => {}],
  onFile: [{ attachFieldsToBody: true, onFile: part => pipeline(part.file, sink()) }, () => {}]
}

function appFor([settings, read], limits, route) {
  const handler = async request => {
    await read(request)
    return 'read'
  }
  const setup = app => app.register(multipart, { ...settings, limits })
  return serve({ setup, handler, log: 'info', ...route })
}

const ownLine = app => app.lines.find(line => line.msg === 'request refused')
const SMALL = { fileSize: 4 }

for (const [name, mode] of Object.entries(MODES)) {
  t.test(`a file that is too large is named by its field, read by ${name}`, async t => {
    const app = appFor(mode, SMALL)
    const response = await send(app, form(field('password', 'canary'), file('photo', 'too long')))
    t.match(response.json(), {
      status: 413,
      code: 'content_too_large',
      reason: 'FST_REQ_FILE_TOO_LARGE',
      detail: "request file too large in the field 'photo'"
    })
    t.notOk('err' in ownLine(app))
  })
}

t.test('the field is named in every format that words a 413, and in other languages', async t => {
  const answer = (options, headers) => {
    const upload = form(file('photo', 'too long'))
    const app = appFor(MODES['file()'], SMALL, { options })
    return send(app, { ...upload, headers: { ...upload.headers, ...headers } })
  }
  for (const format of FORMATS.filter(format => format !== 'fastify')) {
    t.match((await answer({ format })).body, /'photo'/, format)
  }
  t.equal((await answer({ format: 'fastify' })).json().message, 'request file too large')
  t.match((await answer({ locales: [de] }, { 'accept-language': 'de' })).body, /Feld „photo“/)
})

t.test("a field's name is left out unless it is a mere name that may be repeated", async t => {
  const detail = async (name, options) => {
    const upload = form(field('password', 'canary'), file(name, 'too long'))
    return (await send(appFor(MODES['file()'], SMALL, { options }), upload)).json().detail
  }
  t.equal(await detail('photo', { echo: false }), 'request file too large')
  for (const name of ['a'.repeat(65), '<b>', '4111111111111111', 'my canary']) {
    t.equal(await detail(name), 'request file too large', name)
  }
  t.match(await detail('photos[0]'), /'photos\[0\]'/)
})

t.test("the library's other errors keep their words, and stay out of the log", async t => {
  const refusals = [
    [{ parts: 1 }, form(field('a', '1'), field('b', '2')), 413, 'FST_PARTS_LIMIT', /parts limit/],
    [
      { fields: 1 },
      form(field('a', '1'), field('b', '2')),
      413,
      'FST_FIELDS_LIMIT',
      /fields limit/
    ],
    [{ files: 1 }, form(file('a'), file('b')), 413, 'FST_FILES_LIMIT', /files limit/],
    [{}, form(field('__proto__', '1')), 400, 'FST_PROTO_VIOLATION', /prototype/],
    [{}, form(json('a', '{')), 406, 'FST_INVALID_JSON_FIELD_ERROR', /valid JSON/],
    [{}, { body: {} }, 406, 'FST_INVALID_MULTIPART_CONTENT_TYPE', /not multipart/]
  ]
  for (const [limits, request, status, reason, detail] of refusals) {
    const app = appFor(MODES['parts()'], limits)
    t.match((await send(app, request)).json(), { status, reason, detail })
    t.notOk('err' in ownLine(app), reason)
  }
})

/** Sends all but the end of a request, and hangs up. Gives the status that `onProblem` hears. */
async function hangUp(t, mode, { raw, headers }) {
  const heard = {}
  const status = new Promise(resolve => (heard.resolve = resolve))
  const app = appFor(mode, undefined, {
    options: { onProblem: problem => heard.resolve(problem.status) },
    preParsing: async () => void setTimeout(() => socket.destroy(), 10)
  })
  const socket = connect(Number(new URL(await listen(t, app)).port), '127.0.0.1')
  const head = `Host: a\r\nContent-Type: ${headers['content-type']}\r\nContent-Length: ${raw.length}`
  socket.write(`POST / HTTP/1.1\r\n${head}\r\n\r\n${raw.slice(0, -30)}`)
  return status
}

const UPLOAD = form(file('scan', 'x'.repeat(100)))

t.test('a sender who hangs up is no failure of the server', async t => {
  for (const [name, mode] of Object.entries(MODES)) {
    t.equal(await hangUp(t, mode, UPLOAD), 400, name)
  }
  const headers = { 'content-type': 'application/json' }
  t.equal(await hangUp(t, MODES.keyValues, { raw: `"${'x'.repeat(99)}"`, headers }), 400, 'JSON')
  t.equal(await hangUp(t, [{}, request => pipeline(request.raw, sink())], UPLOAD), 400, 'raw')
})

t.test('a hang-up is known behind an abort, and behind any wrapping', async t => {
  const store = async (request, options = {}) =>
    pipeline((await request.file()).file, sink(), options)
  const wrap = cause => Promise.reject(new Error('not stored', { cause }))
  const reads = [
    request => store(request, { signal: request.signal }),
    request => store(request, { signal: request.signal }).catch(wrap),
    request => store(request).catch(wrap).catch(wrap)
  ]
  for (const read of reads) t.equal(await hangUp(t, [{}, read], UPLOAD), 400, String(read))

  const signal = AbortSignal.abort(new DOMException('too slow', 'TimeoutError'))
  const timedOut = request => store(request).catch(() => pipeline(['a'], sink(), { signal }))
  t.equal(await hangUp(t, [{}, timedOut], UPLOAD), 500, "the server's own timeout")
})

t.test("the server's own failure stays one, though the sender has hung up", async t => {
  const reset = Object.assign(new Error('aborted'), { code: 'ECONNRESET' })
  const read = request => MODES['file()'][1](request).catch(() => Promise.reject(reset))
  t.equal(await hangUp(t, [{}, read], UPLOAD), 500)
})

t.test('a 415 asks for the media types that the route takes', async t => {
  const server = { ajv: { plugins: [multipart.ajvFilePlugin] } }
  const advice = async (schema, type = 'image/png') => {
    const app = appFor(MODES.keyValues, undefined, { schema, server })
    const { detail } = (await send(app, { raw: 'x', headers: { 'content-type': type } })).json()
    return detail.split('supported.')[1].trim()
  }
  const FORM = 'multipart/form-data'
  const JSON_TYPE = 'application/json'
  const content = { [JSON_TYPE]: { schema: {} }, [FORM]: { schema: {} } }
  t.equal(await advice({ consumes: [FORM] }), `Send the body with Content-Type: ${FORM}.`)
  t.match(await advice({ body: { content } }), `${JSON_TYPE} or ${FORM}.`)
  t.match(await advice({ consumes: [JSON_TYPE, 'text/csv'] }), /^Send JSON/, 'no parser for CSV')
  t.equal(await advice({ consumes: ['text/csv'] }, 'text/csv'), '')
  t.match(await advice({}), /^Send JSON/)

  const adviceFor = a => advice({ body: { type: 'object', properties: { a } } })
  const files = () => ({ type: 'array', items: { isFile: true } })
  for (const a of [{ isFile: true }, files(), { anyOf: [files(), { type: 'null' }] }]) {
    t.match(await adviceFor(a), FORM)
  }
  t.match(await adviceFor({ type: 'string' }), /^Send JSON/)
})
