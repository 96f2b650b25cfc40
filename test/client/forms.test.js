import { fieldErrors, nestedErrors, parseProblem } from 'fastify-postmortem/client'
import t from 'tap'

/** A problem with a fault at each path. The messages are m0, m1 and so on. */
const at = (...paths) =>
  parseProblem({ detail: paths.map((path, i) => ({ loc: ['body', ...path], msg: `m${i}` })) })

// [name, paths, by dots, nested as JSON]
const CASES = [
  ['no faults', [], {}, '{}'],
  ['the root', [[]], { '': ['m0'] }, '{"":"m0"}'],
  ['two messages', [['a'], ['a']], { a: ['m0', 'm1'] }, '{"a":"m0"}'],
  ['a later item', [['a', 1, 'b']], { 'a.1.b': ['m0'] }, '{"a":[null,{"b":"m0"}]}'],
  ['a list as the body', [[0, 0]], { '0.0': ['m0'] }, '[["m0"]]'],
  ['odd keys', [['x y', '2fa']], { 'x y.2fa': ['m0'] }, '{"x y":{"2fa":"m0"}}'],
  ['digits as a key', [['a', '7']], { 'a.7': ['m0'] }, '{"a":{"7":"m0"}}'],
  ['a dot in a key', [['a.b'], ['a', 'b']], { 'a.b': ['m0', 'm1'] }, '{"a.b":"m0","a":{"b":"m1"}}'],
  ['a parent first', [['a'], ['a', 'b']], { a: ['m0'], 'a.b': ['m1'] }, '{"a":{"":"m0","b":"m1"}}'],
  ['a parent last', [['a', 'b'], ['a']], { 'a.b': ['m0'], a: ['m1'] }, '{"a":{"":"m1","b":"m0"}}'],
  [
    'a key beside an index',
    [[0], ['length']],
    { 0: ['m0'], length: ['m1'] },
    '{"0":"m0","length":"m1"}'
  ],
  ['numbers that are no index', [[-1, 0.5]], { '-1.0.5': ['m0'] }, '{"-1":{"0.5":"m0"}}'],
  ['a huge index', [['a', 4e9]], { 'a.4000000000': ['m0'] }, '{"a":{"4000000000":"m0"}}']
]
for (const [name, paths, dots, nested] of CASES) {
  t.test(name, async t => {
    t.strictSame(fieldErrors(at(...paths), { names: 'dots' }), dots)
    t.equal(JSON.stringify(nestedErrors(at(...paths))), nested)
  })
}

t.test('a list keeps its own message beside those of its items', async t => {
  const { a } = nestedErrors(at(['a'], ['a', 0]))
  t.strictSame([Array.isArray(a), a[''], a[0]], [true, 'm0', 'm1'])
})

t.test('an unknown spelling is refused', async t => {
  t.throws(() => fieldErrors(at(), { names: 'dot' }), /names must be 'brackets' or 'dots'/)
})

t.test('the names of inherited members are ordinary keys', async t => {
  for (const path of [['__proto__'], ['__proto__', 'x'], ['constructor', 'prototype', 'x']]) {
    const nested = nestedErrors(at(path))
    const flat = fieldErrors(at(path), { names: 'dots' })
    t.equal(
      JSON.stringify(nested),
      path.reduceRight((inner, key) => `{"${key}":${inner}}`, '"m0"')
    )
    t.strictSame(Object.keys(flat), [path.join('.')])
    t.ok([nested, flat].every(result => Object.getPrototypeOf(result) === Object.prototype))
  }
  t.notOk('x' in {})
})

t.test('all lists share one allowance of holes', async t => {
  const { a, b, c } = nestedErrors(at(['a', 10_000], ['b', 1], ['c', 0]))
  t.strictSame([a.length, b, c], [10_001, { 1: 'm1' }, ['m2']])
})

t.test('faults past the limits are left out', async t => {
  t.strictSame(nestedErrors(at(Array(100_000).fill('a'), ['b'])), { b: 'm1' })
  const errors = Array.from({ length: 50_001 }, (_, i) => ({ path: [i], message: 'm' }))
  t.equal(nestedErrors({ errors }).length, 50_000)
})
