import { createRequire } from 'node:module'
import * as esm from 'fastify-postmortem'
import t from 'tap'
import { faults, raise, T } from '../kit.js'

const { defineProblem, Problem } = esm
const cjs = createRequire(import.meta.url)('fastify-postmortem')
const definition = {
  code: 'out_of_credit',
  status: 403,
  title: 'Not enough credit',
  extensions: T.Object({ balance: T.Number() }),
  detail: ({ balance }) => `You have ${balance}.`
}
const OutOfCredit = defineProblem(definition)

t.test('a Problem is an Error with a document', async t => {
  const cause = new Error('accounts_v2')
  const problem = new Problem({
    status: 409,
    detail: 'Taken',
    instance: '/1',
    extensions: { status: 200, id: 10n },
    cause
  })
  t.ok(problem instanceof Error)
  t.strictSame(
    [problem.name, problem.message, problem.statusCode, problem.cause],
    ['Problem', 'Taken', 409, cause]
  )
  t.strictSame(problem.toJSON(), {
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    detail: 'Taken',
    instance: '/1',
    code: 'conflict',
    id: '10'
  })
})

t.test('only a 5xx has a stack, and other errors keep theirs', async t => {
  t.strictSame(
    [esm.notFound(), esm.httpError(500), new Error()].map(error => /\n\s+at /.test(error.stack)),
    [false, true, true]
  )
})

t.test('the helpers', async t => {
  t.strictSame(
    ['badRequest', 'unauthorized', 'forbidden', 'notFound', 'conflict', 'tooManyRequests'].map(
      name => esm[name]().status
    ),
    [400, 401, 403, 404, 409, 429]
  )
})

t.test('a wrong status or definition is refused at once', async t => {
  t.throws(() => esm.httpError(200), /400 to 599, not 200/)
  t.throws(() => defineProblem({ ...definition, status: '403' }), /400 to 599/)
  t.throws(() => defineProblem({ ...definition, code: '' }), /'code'/)
})

t.test('withExtensions gives a new problem of the same class', async t => {
  const first = new OutOfCredit({ balance: 30 }, { headers: { 'x-a': '1' } })
  const second = first.withExtensions({ price: 50 })
  t.strictSame(
    [first.extensions, second.extensions, second.message, second.headers],
    [{ balance: 30 }, { balance: 30, price: 50 }, 'You have 30.', { 'x-a': '1' }]
  )
  t.strictSame(
    [second instanceof OutOfCredit, esm.forbidden() instanceof OutOfCredit],
    [true, false]
  )
})

t.test("a defined problem's type follows typeBase, unless it has its own", async t => {
  const typeOf = async problem =>
    (await raise(() => problem, { options: { typeBase: '/p/' } })).json().type
  t.equal(new OutOfCredit({ balance: 1 }).toJSON().type, '/problems/out-of-credit')
  t.equal(await typeOf(new OutOfCredit({ balance: 1 })), '/p/out-of-credit')
  t.equal(
    await typeOf(
      new (defineProblem({ code: 'a', status: 400, title: 'A', type: 'urn:a', detail: 'Fixed' }))()
    ),
    'urn:a'
  )
})

t.test('problems from the other module format are recognised', async t => {
  t.not(cjs.Problem, Problem)
  t.strictSame(
    [Object.keys(cjs).sort(), cjs.default],
    [Object.keys(esm).sort(), cjs.postmortemPlugin]
  )
  t.ok(cjs.notFound() instanceof Problem)
  t.match(
    (
      await raise(() => new (cjs.defineProblem({ ...definition, status: 503 }))({ balance: 1 }), {
        options: { typeBase: '/p/' }
      })
    ).json(),
    { type: '/p/out-of-credit', detail: 'You have 1.', balance: 1 }
  )
  t.strictSame(faults(await raise(() => cjs.validationError({ field: 'a' }))), ['a invalid'])
})
