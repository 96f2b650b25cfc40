import { inspect } from 'node:util'
import { Value } from '@sinclair/typebox/value'
import { type } from 'arktype'
import Fastify from 'fastify'
import { Problem } from 'fastify-postmortem'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { errorWith, send, serve, T } from '../kit.js'

const config = () => ({ url: '/v1', headers: { authorization: 'canary' } })
const clientError = () =>
  errorWith(
    { isAxiosError: true, config: config(), response: { status: 401 } },
    'GET https://app:canary@api.example/v1?key=canary failed'
  )

function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

const data = { pin: 'canary' }
const HOLDERS = {
  "a client's error": clientError,
  "a client's error, spread": () => ({ ...clientError(), message: 'failed' }),
  "a client's options": config,
  "a client's error with a getter that throws": () =>
    Object.defineProperty(clientError(), 'issues', {
      get: () => {
        throw new Error('no')
      }
    }),
  Zod: () => z.object({ pin: z.number() }).safeParse(data, { reportInput: true }).error,
  Valibot: () => thrownBy(() => v.parse(v.object({ pin: v.number() }), data)),
  "Valibot's issues": () => v.safeParse(v.object({ pin: v.number() }), data).issues,
  Yup: () => thrownBy(() => yup.object({ pin: yup.number() }).validateSync(data)),
  Joi: () => Joi.object({ pin: Joi.string().pattern(/x/) }).validate(data).error,
  ArkType: () => thrownBy(() => type({ pin: '"a"' }).assert(data)),
  "ArkType's result": () => type({ pin: '"a"' })(data),
  TypeBox: () => thrownBy(() => Value.Assert(T.Object({ pin: T.Number() }), data)),
  'JSON.parse': () => thrownBy(() => JSON.parse('{"pin":canary}')),
  'a secret key': () => z.record(z.string(), z.null()).safeParse({ canary9f8e: 1 }).error
}

const nested = (value, depth) => (depth === 0 ? value : { inner: nested(value, depth - 1) })

const WRAPPERS = [
  inner => inner,
  inner => new Error(`Payment failed: ${inner.message}`, { cause: inner }),
  inner => new AggregateError([new Error('first'), inner]),
  inner => new Problem({ status: 502, cause: inner, extensions: {} }),
  inner => errorWith({ attempts: [{ result: inner }] }),
  inner => ({ reason: inner, all: new Map([['a', inner]]), some: new Set([inner]) }),
  inner => errorWith({ lazy: { toJSON: () => ({ inner }) } }),
  inner => errorWith({ deep: nested(inner, 150) }),
  inner => errorWith({ wide: [...Array(21_000).fill(0), inner], after: inner }),
  inner => Object.freeze(errorWith({ inner })),
  inner =>
    errorWith({
      odd: {
        get broken() {
          throw new Error('no')
        },
        inner
      }
    }),
  inner => {
    const loop = errorWith({ list: [inner] })
    loop.list.push(loop)
    return loop
  }
]

const app = serve({
  log: 'error',
  options: { debug: true },
  handler: async () => {
    throw app.thrown
  }
})

async function logOf(thrown) {
  app.thrown = thrown
  const response = await send(app)
  return { lines: app.lines.splice(0), body: response.body }
}

for (const [title, make] of Object.entries(HOLDERS)) {
  t.test(`${title}: nothing that it holds is logged or shown, however it is nested`, async t => {
    for (const wrap of WRAPPERS) {
      const thrown = wrap(make())
      const before = inspect(thrown, { depth: 4 })
      const { lines, body } = await logOf(thrown)
      t.equal(lines.length, 1)
      t.notMatch(JSON.stringify(lines) + body, /canary/, String(wrap))
      t.ok(inspect(thrown, { depth: 4 }) === before, 'the error is unchanged')
    }
  })
}

t.test('what helps to find the cause stays', async t => {
  class PaymentError extends Error {}
  const members = { order: 7, upstream: clientError(), invalid: HOLDERS.Zod() }
  const { lines } = await logOf(Object.assign(new PaymentError('Declined'), members))
  t.match(lines[0].err, {
    type: 'PaymentError',
    message: 'Declined',
    stack: /logs\.test/,
    order: 7,
    upstream: { message: 'GET https://api.example/v1 failed', status: 401 },
    invalid: { name: 'ZodError', message: 'Validation failed at pin (invalid_type)' }
  })
})

t.test('an ordinary error is logged as Fastify logs it', async t => {
  const members = { at: new Date(0), rows: [{ id: 1 }], bytes: Buffer.from('a'), issues: ['late'] }
  const error = Object.assign(
    new AggregateError([errorWith()], 'All failed', { cause: errorWith() }),
    members
  )
  const bare = []
  Fastify({ logger: { stream: { write: line => bare.push(JSON.parse(line)) } } }).log.error({
    err: error
  })
  t.strictSame((await logOf(error)).lines[0].err, bare[0].err)
})

t.test('a value that cannot be looked into is named as such', async t => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  t.match((await logOf(errorWith({ proxy }))).lines[0].err, {
    message: /locked/,
    proxy: '[unreadable]'
  })
})
