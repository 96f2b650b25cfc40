import t from 'tap'
import { hostile, ordinary } from '../../bench/shapes.js'
import { errorsOf, faults, LAX, post, send, serve } from '../kit.js'

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))

async function behindAFault(schema, value) {
  const response = await post(
    { properties: { first: false, v: schema } },
    { first: 1, v: value },
    { server: LAX }
  )
  return faults(response).slice(1)
}

t.test('a megabyte of ordinary rows is walked to its end', async t => {
  for (const [name, make] of Object.entries(ordinary)) {
    const { schema, body } = make(1e6)
    const response = await post(schema, body, { bodyLimit: 2e6 })
    const lastRow = /^\[(\d+)\]/.exec(errorsOf(response).at(-1).field)[1]
    t.strictSame([Number(lastRow), response.json().truncated], [body.length - 1, undefined], name)
  }
})

t.test('a costly body gets the same answer each time, with a fault', async t => {
  for (const [name, make] of Object.entries(hostile)) {
    const { schema, body, server } = make(50_000)
    const app = serve({ server, schema: { body: schema } })
    const [first, second] = [await send(app, { body }), await send(app, { body })]
    t.strictSame([faults(first)[0], second.body], ['first required', first.body], name)
  }
})

t.test('uniqueItems, in a short list and in a long one', async t => {
  const pairs = [
    [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
    ['x'.repeat(20_000), 'x'.repeat(20_000), true],
    [0.5, 0.5, true],
    [null, null, true],
    [[1, 2], [2, 1], false],
    [[1], [1, 1], false],
    [{ a: 1 }, { b: 1 }, false],
    [{ a: 1 }, { a: 1, b: 1 }, false],
    [[], {}, false],
    [1, '1', false],
    [true, false, false]
  ]
  for (const between of [0, 50]) {
    for (const [a, b, isEqual] of pairs) {
      const found = await behindAFault({ uniqueItems: true }, [
        a,
        ...range(between, i => `i${i}`),
        b
      ])
      t.strictSame(found, isEqual ? [`v[${between + 1}] duplicate_item`] : [])
    }
  }
})

t.test('a change is seen by the keywords that come after it', async t => {
  const filled = { properties: { a: { default: 1 } } }
  const coerced = { properties: { a: { type: 'integer' } } }
  const closed = { properties: { a: true }, additionalProperties: false }
  const cases = [
    [{ allOf: [filled, { required: ['a'] }] }, {}, []],
    [{ ...filled, minProperties: 1 }, {}, []],
    [{ ...filled, dependencies: { a: ['b'] } }, {}, ['v.b required']],
    [{ allOf: [coerced, { properties: { a: { const: 1 } } }] }, { a: '1' }, []],
    [
      { allOf: [{ properties: { o: filled } }, { properties: { o: { required: ['a'] } } }] },
      { o: {} },
      []
    ],
    [{ items: coerced, uniqueItems: true }, [{ a: 1 }, { a: '1' }], ['v[1] duplicate_item']],
    [{ if: coerced, then: { properties: { a: { const: 1 } } } }, { a: '1' }, []],
    [{ allOf: [closed, { maxProperties: 1 }] }, { a: 1, b: 2 }, []],
    [{ allOf: [closed, { required: ['b'] }] }, { a: 1, b: 2 }, ['v.b required']]
  ]
  for (const [schema, value, expected] of cases) {
    t.strictSame(await behindAFault(schema, value), expected, JSON.stringify(schema))
  }
})

t.test('the few fields that a wide object has are reported in the order of its schema', async t => {
  const properties = Object.fromEntries(range(20, i => [`f${i}`, { type: 'null' }]))
  properties.f12 = { type: 'null', default: {} }
  const found = await behindAFault(
    { properties, required: ['f5'] },
    { f9: {}, f7: null, other: 1, f2: {} }
  )
  t.strictSame(found, [
    'v.f2 invalid_type',
    'v.f5 required',
    'v.f9 invalid_type',
    'v.f12 invalid_type'
  ])
})
