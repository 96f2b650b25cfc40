import { forbidden, Problem, unauthorized } from 'fastify-postmortem'
import t from 'tap'
import { errorWith, post, raise, send, serve, T } from '../kit.js'

const challengeOf = async answer => (await answer).headers['www-authenticate']

t.test('a 401 gets the challenge of its route, else of its scope', async t => {
  for (const make of [() => unauthorized(), () => errorWith({ statusCode: 401 })]) {
    const under = (scope, route) => {
      const config = { postmortem: { challenge: route } }
      return challengeOf(raise(make, { options: { challenge: scope }, config }))
    }
    t.equal(await under(), 'Bearer realm="api"')
    t.equal(await under('ApiKey'), 'ApiKey')
    t.equal(await under(false), undefined)
    t.equal(await under(false, 'Basic'), 'Basic')
    t.equal(await under('ApiKey', false), undefined)
  }
})

t.test("the error's or the reply's own challenge wins", async t => {
  const own = () => new Problem({ status: 401, headers: { 'WWW-Authenticate': 'Basic' } })
  async function handler(request, reply) {
    reply.header('www-authenticate', 'Digest')
    throw unauthorized()
  }
  for (const options of [{ challenge: 'ApiKey' }, { challenge: false }]) {
    t.equal(await challengeOf(raise(own, { options })), 'Basic')
    t.equal(await challengeOf(send(serve({ options, handler }))), 'Digest')
  }
})

t.test('the status that is sent decides', async t => {
  const options = { challenge: 'ApiKey', validationStatus: 401 }
  t.equal(await challengeOf(raise(() => forbidden(), { options })), undefined)
  t.equal(await challengeOf(post(T.Object({ key: T.String() }), {}, { options })), 'ApiKey')
})

t.test('a value that cannot be sent fails at start-up', async t => {
  for (const challenge of [true, 401, null, '', ' ', 'Basic\r\nX: y', 'Basic realm="店"']) {
    await t.rejects(async () => serve({ options: { challenge } }).ready(), /'challenge' must be/)
  }
})
