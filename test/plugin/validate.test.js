import { validatorCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { faults, send, serve, T } from '../kit.js'

const schemaFor = max =>
  T.Object({
    n: T.Integer({ maximum: max }),
    ids: T.Array(T.Integer()),
    options: T.Object(
      { tags: T.Array(T.String(), { default: [] }) },
      { additionalProperties: false }
    ),
    code: T.Optional(T.String({ pattern: `^a{1,${max}}$` }))
  })

t.test(
  'data is coerced, defaulted and stripped in place, however many schemas there are',
  async t => {
    const handler = async request => {
      const { data } = request.body
      const result = request.validate(schemaFor(request.body.max), data)
      result.options.tags.push('mine')
      return { result, isSame: result === data }
    }
    const app = serve({ handler })
    const answers = new Set()
    // More than the 64 schemas that a route is expected to have.
    for (let max = 5; max < 80; max++) {
      answers.add(
        (
          await send(app, {
            body: { max, data: { n: '5', ids: 1, options: { extra: 1 }, code: 'a' } }
          })
        ).body
      )
      answers.add(
        faults(
          await send(app, { body: { max, data: { n: max + 1, ids: ['x'], code: 'b' } } })
        ).join()
      )
    }
    t.strictSame(
      [...answers],
      [
        '{"result":{"n":5,"ids":[1],"options":{"tags":["mine"]},"code":"a"},"isSame":true}',
        'n max_value,ids[0] invalid_type,options required,code pattern_mismatch'
      ]
    )
  }
)

t.test('equal schemas are compiled once', async t => {
  let compiled = 0
  const onCreate = ajv => {
    const compile = ajv.compile.bind(ajv)
    ajv.compile = schema => (compiled++, compile(schema))
  }
  const app = serve({
    server: { ajv: { onCreate } },
    handler: async request => request.validate(T.Object({ a: T.String() }), { a: 1 })
  })
  for (let i = 0; i < 5; i++) t.strictSame((await send(app)).json(), { a: '1' })
  t.equal(compiled, 1)
})

t.test('a scalar is returned coerced, and no data is a missing body', async t => {
  const Count = T.Integer()
  const app = serve({
    handler: async request => ({
      n: request.validate(request.body === undefined ? T.Object({}) : Count, request.body)
    })
  })
  for (const body of ['7', '8']) {
    t.strictSame((await send(app, { body })).json(), { n: Number(body) })
  }
  t.strictSame(faults(await send(app)), [' required'])
})

t.test("it uses the route's own compiler", async t => {
  const app = serve({
    validatorCompiler,
    handler: async request =>
      request.validate(z.object({ a: z.string().trim(), b: z.string() }), request.body)
  })
  t.strictSame((await send(app, { body: { a: ' x ', b: '' } })).json(), { a: 'x', b: '' })
  t.strictSame(faults(await send(app, { body: {} })), ['a required', 'b required'])
})

t.test('misuse is a logged 500 that says why', async t => {
  for (const [schema, message] of [
    [{ $async: true, type: 'object' }, /synchronous/],
    [undefined, /takes a schema/]
  ]) {
    const app = serve({ log: 'error', handler: async request => request.validate(schema, 1) })
    t.equal((await send(app)).statusCode, 500)
    t.match(app.lines[0].err.message, message)
  }
})

t.test('an absent member of a body is not called a missing body', async t => {
  const app = serve({
    handler: async request => request.validate(T.Object({}), request.body.filter)
  })
  t.match((await send(app, { body: { other: 1 } })).json().errors, [
    { code: 'invalid_type', detail: 'must be an object' }
  ])
})
