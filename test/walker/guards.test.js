import t from 'tap'
import { ajv, faults, send, serve } from '../kit.js'

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const keyed = (count, value) => Object.fromEntries(range(count, i => [`k${i}`, value]))

/** Sends `value` behind a fault, where Ajv never looks. `seen` is what the walk asked about. */
async function walk(schema, value, options) {
  const seen = []
  const server = ajv({
    formats: { good: text => seen.push(text) > 0, bad: text => seen.push(text) < 0 },
    keywords: [{ keyword: 'counted', validate: (_, data) => seen.push(data) > 0 }],
    ...options
  })
  const app = serve({ server, schema: { body: { properties: { first: false, v: schema } } } })
  const response = await send(app, { body: { first: 1, v: value } })
  return { faults: faults(response).slice(1), seen, truncated: response.json().truncated === true }
}

const good = { format: 'good' }

t.test('a container over its limit is walked no further than the limit or 100', async t => {
  const list = range(500, String)
  const object = keyed(500, 'a')
  const cases = [
    ['items', { maxItems: 5, items: good }, list, 100],
    ['a larger limit', { maxItems: 150, items: good }, list, 150],
    ['an earlier sibling', { allOf: [{ maxItems: 5 }, { items: good }] }, list, 100],
    ['a later sibling', { allOf: [{ items: good }, { maxItems: 5 }] }, list, 100],
    ['contains', { maxItems: 5, contains: { format: 'bad' } }, list, 0],
    ['uniqueItems', { maxItems: 5, uniqueItems: true }, [...list, '0'], 0],
    ['an own keyword', { maxItems: 5, counted: true }, list, 0],
    ['other fields', { maxProperties: 5, additionalProperties: good }, object, 100],
    ['named fields', { maxProperties: 5, properties: keyed(200, good) }, object, 100],
    ['names', { maxProperties: 5, propertyNames: good }, object, 100],
    ['a sibling of an object', { allOf: [{ propertyNames: good }], maxProperties: 5 }, object, 100],
    ['an own keyword of an object', { maxProperties: 5, counted: true }, object, 0]
  ]
  for (const [name, schema, value, calls] of cases) {
    const { faults, seen, truncated } = await walk(schema, value)
    const code = Array.isArray(value) ? 'max_items' : 'max_properties'
    t.strictSame([faults, seen.length, truncated], [[`v ${code}`], calls, true], name)
  }
})

t.test('a container that is walked to its end is not truncated', async t => {
  const { faults, truncated } = await walk({ maxItems: 1, items: { type: 'null' } }, [
    ...Array(99).fill(null),
    {}
  ])
  t.strictSame([faults, truncated], [['v max_items', 'v[99] invalid_type'], false])
})

t.test('which texts meet a format', async t => {
  const bad = { format: 'bad' }
  const cases = [
    [{ maxLength: 2, ...bad }, 'abc', ['max_length']],
    [{ enum: ['a'], ...bad }, 'b', ['invalid_choice']],
    [{ const: 'a', ...bad }, 'b', ['invalid_choice']],
    [{ anyOf: [{ const: 'a' }, { const: 'c' }], ...bad }, 'b', ['invalid_choice']],
    [{ allOf: [{ enum: ['a'] }, bad] }, 'b', ['invalid_choice']],
    [{ allOf: [{ maxLength: 2 }, { not: bad }] }, 'abc', ['max_length']],
    [{ pattern: '^a', ...bad }, 'b'.repeat(201), ['pattern_mismatch']],
    [{ minLength: 300, pattern: '^a', ...bad }, 'b'.repeat(201), ['min_length']],
    [{ pattern: '^a', ...bad }, 'b'.repeat(200), ['pattern_mismatch', 'invalid_bad']],
    [{ pattern: '^a', ...bad }, '😀'.repeat(200), ['pattern_mismatch', 'invalid_bad']]
  ]
  for (const [schema, text, codes] of cases) {
    const { faults, seen, truncated } = await walk(schema, text)
    const expected = [codes.map(code => `v ${code}`), codes.length - 1, false]
    t.strictSame([faults, seen.length, truncated], expected, JSON.stringify(schema))
  }
})

t.test('a guard holds for its own place and branch only', async t => {
  const places = await walk(
    { properties: { a: { maxLength: 1 }, b: { format: 'bad' } } },
    { a: 'xy', b: 'xy' }
  )
  t.strictSame(places.faults, ['v.a max_length', 'v.b invalid_bad'])
  const branches = await walk({ anyOf: [{ maxLength: 1 }, { format: 'bad' }] }, 'xy')
  t.strictSame(branches.faults, ['v no_match'])
})

t.test('a key that has failed propertyNames meets no patternProperties', async t => {
  const schema = {
    propertyNames: { maxLength: 3 },
    patternProperties: { '^a': good },
    additionalProperties: false
  }
  const { faults, seen } = await walk(
    schema,
    { abcd: 'long', ab: 'short' },
    { removeAdditional: false }
  )
  t.strictSame([faults, seen], [['v.abcd invalid_field_name'], ['short']])
})

t.test('a text that could be slow is left out, and the walk goes on', async t => {
  const cases = [
    [{ format: 'url' }, `http://${':'.repeat(20_000)}`, true],
    [{ format: 'url' }, `http://example.com/${'a'.repeat(20_000)} `, false],
    [{ format: 'email' }, 'a'.repeat(20_000), false],
    [{ format: 'regex' }, '('.repeat(200_000), true],
    [{ format: 'bad' }, 'a'.repeat(20_000), true],
    [{ pattern: '[a-z]+_id$' }, 'a'.repeat(20_000), true],
    [{ pattern: '^[a-z]+_id$' }, 'a'.repeat(20_000), false],
    [{ pattern: '^x|a+b' }, 'a'.repeat(20_000), true],
    [{ pattern: '(^x|^y)a{2,}b' }, 'a'.repeat(20_000), false],
    [{ pattern: 'a{1,5}b' }, 'a'.repeat(20_000), false],
    [{ pattern: '^.+@.+x$' }, '@'.repeat(20_000), true],
    [{ pattern: '^.+@.+x$' }, `${'a'.repeat(20_000)}@`, false],
    [{ pattern: '^\\S+@\\S+\\.\\S+$' }, `${'@.'.repeat(1000)} `, true],
    [{ pattern: '^[a-z]+(?:-[a-z]+)*$' }, 'a-'.repeat(10_000), false],
    [{ pattern: '^(?=.*\\d)(?=.*[a-z]).{8,}$' }, 'a'.repeat(20_000), false],
    [{ pattern: '^\\p{L}*\\p{Ll}*!' }, 'é'.repeat(20_000), true],
    [{ pattern: '^(a*)\\1b' }, 'a'.repeat(20_000), true]
  ]
  for (const [schema, text, isLeftOut] of cases) {
    const { faults, truncated } = await walk({ items: [schema, false] }, [text, 1])
    const expected = [isLeftOut ? 1 : 2, 'v[1] not_allowed', isLeftOut]
    t.strictSame([faults.length, faults.at(-1), truncated], expected, JSON.stringify(schema))
  }
})

t.test('a repeat after which nothing can fail is cheap, also without an anchor', async t => {
  for (const pattern of ['[a-z]+', '.*', '^.*a.*']) {
    const { truncated } = await walk({ pattern }, 'a'.repeat(20_000))
    t.notOk(truncated, pattern)
  }
})

t.test('a key that is too costly to try is not called unknown', async t => {
  const schema = { patternProperties: { '[a-z]+_id$': true }, additionalProperties: false }
  const result = await walk(schema, { ['a'.repeat(20_000)]: 1 }, { removeAdditional: false })
  t.strictSame([result.faults, result.truncated], [[], true])
})

t.test('many medium texts use up the budget', async t => {
  const { seen, truncated } = await walk({ items: good }, Array(400).fill('a'.repeat(1000)))
  t.ok(truncated && seen.length > 0 && seen.length < 20, `${seen.length} calls`)
})

t.test('a value is not copied for an own keyword past the budget', async t => {
  const { seen, truncated } = await walk({ counted: true }, Array(100_000).fill([]))
  t.strictSame([seen.length, truncated], [0, true])
})

t.test('a hint tries no pattern on what a guard has refused', async t => {
  const tried = []
  const regExp = (source, flags) => ({
    test: text => (source === '^slow' && tried.push(text), new RegExp(source, flags).test(text)),
    toString: () => source
  })
  const server = ajv({ code: { regExp } })
  const [short, slow] = [{ maxLength: 8 }, { type: 'string', pattern: '^slow' }]
  const key = 'name________'
  for (const [schema, body] of [
    [
      { required: ['name'], propertyNames: short, patternProperties: { '^slow': {} } },
      { [key]: 1 }
    ],
    [{ propertyNames: { allOf: [short, slow] } }, { [key]: 1 }],
    [{ allOf: [{ properties: { a: short } }, { properties: { a: slow } }] }, { a: ` ${key} ` }]
  ]) {
    const response = await send(serve({ server, schema: { body: schema } }), { body })
    // A fix is checked with the schema's own name for the field.
    const sent = tried.splice(0).filter(text => text !== 'name')
    t.strictSame([response.statusCode, sent], [422, []], JSON.stringify(schema))
  }

  const open = { required: ['name'], patternProperties: { '^slow': {} } }
  await send(serve({ server, schema: { body: open } }), { body: { [key]: 1 } })
  t.ok(tried.includes(key), 'without a guard, it is tried')
})
