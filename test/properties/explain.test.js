import assert from 'node:assert/strict'
import Fastify from 'fastify'
import { parseProblem } from 'fastify-postmortem/client'
import fc from 'fast-check'
import t from 'tap'
import { EXACT, LAX, send, serve } from '../kit.js'
import { check } from './kit.js'
import { breakable, data, schema } from './schemas.js'

const exists = (value, path) =>
  path.length === 0 ||
  (value !== null &&
    typeof value === 'object' &&
    Object.hasOwn(value, path[0]) &&
    exists(value[path[0]], path.slice(1)))
const pathsOf = response => parseProblem(response.body).errors.map(fault => fault.path)

/** A route that records the body as it stands once the response is made. */
function recording(body) {
  const seen = {}
  const route = {
    method: 'POST',
    url: '/',
    schema: { body: structuredClone(body) },
    handler: async () => 'ok',
    onSend: async request => {
      seen.body = request.body
    }
  }
  return { seen, route }
}

for (const [settings, server] of [
  ["Fastify's defaults", LAX],
  ['no coercion', EXACT]
]) {
  t.test(
    `under ${settings}: the verdict and the request are bare Fastify's, and faults are real`,
    async t => {
      let refused = 0
      await check(
        fc.asyncProperty(
          schema,
          fc.array(data, { minLength: 6, maxLength: 6 }),
          async (schema, bodies) => {
            const [theirs, ours] = [recording(schema), recording(schema)]
            const [bare, app] = [
              Fastify(server).route(theirs.route),
              serve({ server, ...ours.route })
            ]
            for (const body of bodies) {
              const [verdict, response] = [await send(bare, { body }), await send(app, { body })]
              assert.equal(
                response.statusCode,
                verdict.statusCode === 400 ? 422 : verdict.statusCode
              )
              assert.deepEqual(ours.seen.body, theirs.seen.body)
              if (response.statusCode !== 422) continue
              refused++
              const { errors } = response.json()
              assert.ok(errors.length > 0)
              assert.equal(new Set(errors.map(fault => JSON.stringify(fault))).size, errors.length)
              // Coercion and defaults make places that the body did not have.
              if (server === EXACT) {
                pathsOf(response).forEach((path, i) =>
                  assert.equal(exists(body, path), errors[i].code !== 'required', response.body)
                )
              }
            }
          }
        ),
        100
      )
      t.ok(refused > 100, `${refused} refusals were checked`)
    }
  )
}

t.test('behind an early fault, the walk faults exactly the values that Ajv refuses', async t => {
  const verdicts = new Set()
  await check(
    fc.asyncProperty(
      schema,
      fc.array(data, { minLength: 10, maxLength: 10 }),
      async ({ definitions, ...v }, values) => {
        const app = serve({
          server: EXACT,
          schema: { body: { definitions, properties: { first: false, v } } }
        })
        for (const value of values) {
          const isRefused = (await send(app, { body: { v: value } })).statusCode === 422
          const response = await send(app, { body: { first: 1, v: value } })
          assert.equal(response.json().errors.length > 1, isRefused, response.body)
          verdicts.add(isRefused)
        }
      }
    ),
    150
  )
  t.equal(verdicts.size, 2)
})

t.test('k independent breaks give exactly those k faults', async t => {
  const broken = breakable.chain(node =>
    fc.tuple(
      fc.constant(node),
      fc.subarray(node.breaks, { minLength: 1, maxLength: Math.min(node.breaks.length, 100) }),
      fc.constantFrom(LAX, EXACT)
    )
  )
  let most = 0
  await check(
    fc.asyncProperty(broken, async ([{ schema, value }, breaks, server]) => {
      const body = JSON.parse(JSON.stringify(value))
      for (const [path, bad] of breaks) {
        path.slice(0, -1).reduce((parent, key) => parent[key], body)[path.at(-1)] = bad
      }
      assert.deepEqual(
        pathsOf(await send(serve({ server, schema: { body: schema } }), { body })),
        breaks.map(([path]) => path)
      )
      most = Math.max(most, breaks.length)
    }),
    150
  )
  t.ok(most >= 5, `up to ${most} at once`)
})
