import multipart from '@fastify/multipart'
import Boom from '@hapi/boom'
import Wreck from '@hapi/wreck'
import Fastify from 'fastify'
import { badRequest, conflict, Problem, validationError } from 'fastify-postmortem'
import t from 'tap'
import { errorWith, listen, raise, send, serve, T } from '../kit.js'

/** The plugin's one line about a request. */
async function lineOf(route, request) {
  const app = serve({ log: 'info', ...route })
  const response = await send(app, request)
  const [line, second] = app.lines.filter(({ problem }) => problem !== undefined)
  t.equal(second, undefined)
  return { ...line, response }
}

const throwing = error => async () => {
  throw error
}

t.test('a thrown 4xx is logged as bare Fastify logs it', async t => {
  const cause = new Error('index seats_pkey')
  const error = Object.assign(new AggregateError([errorWith()], 'The seat is taken', { cause }), {
    statusCode: 409,
    code: 'SEAT_TAKEN'
  })
  const bare = []
  const stream = { write: line => bare.push(JSON.parse(line)) }
  await Fastify({ logger: { stream } }).get('/', throwing(error)).inject('/')
  const { err } = bare.find(line => line.err)

  for (const stage of ['handler', 'onRequest', 'preValidation']) {
    const line = await lineOf({ [stage]: throwing(error) }, { body: { seat: 4 } })
    t.strictSame([line.level, line.problem.status, line.err], [30, 409, err], stage)
  }
})

t.test('a problem is logged with its cause, and a mapped one with what was thrown', async t => {
  const cause = errorWith()
  const caused = await lineOf({ handler: throwing(new Problem({ status: 409, cause })) })
  t.equal(caused.err.message, cause.message)
  t.notMatch(caused.response.body, /locked/)

  const options = { mapError: () => conflict() }
  t.equal((await lineOf({ handler: throwing(cause), options })).err.message, cause.message)
  t.equal((await lineOf({ handler: throwing(conflict('Taken')) })).err, undefined)
})

t.test('a validation failure has no error in its line', async t => {
  const schema = { body: T.Object({ age: T.Integer() }) }
  const given = validationError({ field: 'age', message: 'is wrong' })
  for (const route of [
    { schema },
    { handler: throwing(given) },
    { handler: throwing(errorWith()), options: { mapError: () => given } }
  ]) {
    const line = await lineOf(route, { body: { age: 'x' } })
    t.strictSame([line.problem.status, line.err], [422, undefined])
  }
})

t.test("any parser's error stays out, mapped or not", async t => {
  const parse = async (_, text) => {
    throw errorWith({ statusCode: 400 }, `bad row: ${text}`)
  }
  const setup = app => app.addContentTypeParser('text/csv', { parseAs: 'string' }, parse)
  const request = { raw: 'canary', headers: { 'content-type': 'text/csv' } }
  for (const options of [{}, { mapError: () => badRequest() }]) {
    const line = await lineOf({ setup, options }, request)
    t.strictSame([line.problem.status, line.err], [400, undefined])
  }
})

t.test("an upload's error is a cause without its form", async t => {
  const part = (disposition, value) =>
    `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${value}\r\n`
  const request = {
    raw: `${part('name="pin"', 'canary')}${part('name="a"; filename="a"', 'too long')}--b--\r\n`,
    headers: { 'content-type': 'multipart/form-data; boundary=b' }
  }
  async function handler(request) {
    const file = await request.file()
    await file.toBuffer().catch(cause => {
      throw new Problem({ status: 400, cause })
    })
  }
  const setup = app => app.register(multipart, { limits: { fileSize: 2 } })
  const { err } = await lineOf({ setup, handler }, request)
  t.equal(err.code, 'FST_REQ_FILE_TOO_LARGE')
  t.notMatch(JSON.stringify(err), /canary/)
})

t.test('an error is not looked into for a line that goes nowhere', async t => {
  for (const [log, statusCode, isRead] of [
    [undefined, 500, false],
    ['silent', 500, false],
    ['warn', 409, false],
    ['warn', 500, true]
  ]) {
    let wasRead = false
    const get = () => (wasRead = true)
    const error = Object.defineProperty(errorWith({ statusCode }), 'rows', { get })
    await raise(() => error, { log })
    t.equal(wasRead, isRead, `${log}, ${statusCode}`)
  }
})

t.test("Boom: a 4xx is the app's answer", async t => {
  const missing = await lineOf({ handler: throwing(Boom.notFound('No such user', { id: 71 })) })
  t.match(missing.response.json(), { status: 404, code: 'not_found', detail: 'No such user' })
  t.notMatch(missing.response.body, /71/)
  t.equal(missing.err.message, 'No such user')

  const refused = await raise(() => Boom.methodNotAllowed('Read only', null, ['GET', 'HEAD']))
  t.strictSame([refused.statusCode, refused.headers.allow], [405, 'GET, HEAD'])

  const bare = await raise(() => Boom.conflict('Taken'), { options: { format: 'fastify' } })
  t.strictSame(bare.json(), { statusCode: 409, error: 'Conflict', message: 'Taken' })

  for (const earlier of [{ status: 400 }, { statusCode: 503 }, { statusCode: 401 }]) {
    const error = Boom.boomify(errorWith(earlier, 'Expired'), { statusCode: 401 })
    error.output.headers['WWW-Authenticate'] = 'Basic'
    const { statusCode, headers } = await raise(() => error)
    t.strictSame([statusCode, headers['www-authenticate']], [401, 'Basic'])
  }

  const broken = await raise(() => Boom.badGateway('db-7 is down'))
  t.equal(broken.statusCode, 500)
  t.notMatch(broken.body, /db-7/)
})

t.test("Boom: what Wreck makes of an upstream's answer is a 500", async t => {
  const upstream = Fastify()
    .get('/401', (_, reply) => reply.code(401).header('x-key', 'canary').send('canary'))
    .get('/text', async () => 'canary')
  const url = await listen(t, upstream)
  for (const handler of [
    () => Wreck.get(`${url}/401`),
    () => Wreck.get(`${url}/text`, { maxBytes: 2 }),
    async () => Wreck.read(await Wreck.request('GET', `${url}/text`), { json: 'strict' })
  ]) {
    const app = serve({ log: 'error', handler })
    const response = await send(app)
    t.equal(response.statusCode, 500)
    t.notMatch(JSON.stringify([response.body, response.headers, app.lines]), /canary/)
  }
})

t.test('a handler that reads the stream itself has its error logged', async t => {
  const setup = app => app.addContentTypeParser('*', (_request, _payload, done) => done(null))
  async function handler(request) {
    await request.raw.toArray()
    throw errorWith({ statusCode: 403 }, 'Over quota')
  }
  const request = { raw: 'abc', headers: { 'content-type': 'image/png' } }
  t.equal((await lineOf({ setup, handler }, request)).err?.message, 'Over quota')
})
