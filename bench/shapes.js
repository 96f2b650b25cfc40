// Bodies of many shapes, each made to a given size. `ordinary` ones must get their last fault too.
const text = { type: 'string' }
const whole = { type: 'integer' }
const flag = { type: 'boolean', default: false }
const url = { type: 'string', format: 'url' }
const record = (properties, more) => ({ type: 'object', properties, ...more })
const full = (properties, more) =>
  record(properties, { required: Object.keys(properties), ...more })
const listOf = (items, more) => ({ type: 'array', items, ...more })
const orNull = schema => ({ anyOf: [schema, { type: 'null' }] })
const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const named = (count, make, prefix = 'field') =>
  Object.fromEntries(range(count, i => [`${prefix}${i}`, make(i)]))
const strict = { ajv: { customOptions: { removeAdditional: false } } }

function repeated(bytes, make) {
  const size = JSON.stringify(make(50_000)).length + 1
  return range(Math.max(1, Math.floor(bytes / size)), make)
}

const keyed = (bytes, key, value = 1) =>
  Object.fromEntries(
    range(Math.floor(bytes / (key(50_000).length + 4 + `${value}`.length)), i => [key(i), value])
  )

/** Good rows between two bad ones. */
const rows = (items, make, more) => bytes => ({
  schema: listOf(items, more),
  body: [[[], 1], ...repeated(bytes, make), [[], 2]]
})

/** Data that Fastify never looks at, since an earlier field is missing. */
const unseen =
  (schema, make, { definitions, server } = {}) =>
  bytes => ({
    schema: full({ first: whole, rest: schema }, { definitions }),
    body: { rest: make(bytes) },
    server
  })

const unseenRows = (items, make, more) =>
  unseen(listOf(items), bytes => repeated(bytes, make), more)

export const ordinary = {
  plain: rows(full({ sku: text, count: whole }), i => ({ sku: `s${i}`, count: i })),
  digits: rows(whole, i => i % 10),
  'tiny objects': rows(record({ a: whole }), () => ({ a: 1 })),
  wide: rows(full(named(40, () => whole)), i => named(40, () => i)),
  sparse: rows(record(named(60, () => whole)), i => ({ field7: i, field30: 1 })),
  nested: rows(full({ at: full({ x: whole }), tags: listOf(text) }), x => ({
    at: { x },
    tags: ['a']
  })),
  nullable: rows(full({ a: orNull(whole), b: orNull(text) }), i => ({
    a: null,
    b: i % 2 ? 'x' : null
  })),
  literals: rows(full({ n: { anyOf: range(6, n => ({ type: 'number', const: n })) } }), i => ({
    n: i % 6
  })),
  tagged: rows({ oneOf: range(5, i => full({ type: { const: `t${i}` }, n: whole })) }, n => ({
    type: 't4',
    n
  })),
  untagged: rows({ anyOf: ['a', 'b', 'c', 'd'].map(key => full({ [key]: whole })) }, d => ({ d })),
  conditions: rows(
    full(
      { type: text },
      {
        allOf: range(8, i => ({
          if: record({ type: { const: `t${i}` } }),
          then: full({ n: whole })
        }))
      }
    ),
    n => ({ type: 't1', n })
  ),
  intersections: rows(
    { allOf: [full({ id: whole }), full({ name: text }), record({ on: flag })] },
    id => ({ id, name: 'x' })
  ),
  references: rows({ $ref: '#/definitions/row' }, id => ({ id }), {
    definitions: { row: full({ id: whole }) }
  }),
  defaults: rows(record({ id: whole, ...named(20, () => flag) }), id => ({ id })),
  'defaults and dependencies': rows(
    record({ id: whole, ...named(10, () => flag) }, { dependencies: { a: ['b'] } }),
    id => ({ id })
  ),
  coerced: rows(full({ id: whole, on: flag }), i => ({ id: `${i}`, on: 'true' })),
  stripped: rows(full({ id: whole }, { additionalProperties: false }), id => ({ id, extra: 1 })),
  records: rows({ type: 'object', patternProperties: { '^(.*)$': whole } }, i => ({
    north: i,
    south: 2
  })),
  'unique ids': rows(whole, i => i, { uniqueItems: true }),
  'unique rows': rows(full({ id: whole, name: text }), id => ({ id, name: 'x' }), {
    uniqueItems: true
  }),
  'unique tags': rows(full({ tags: listOf(text, { uniqueItems: true }) }), () => ({
    tags: ['red', 'new', 'big']
  })),
  'emails and ids': rows(
    full({ id: { ...text, format: 'uuid' }, email: { ...text, format: 'email' } }),
    i => ({
      id: `00000000-0000-4000-8000-${`${i}`.padStart(12, '0')}`,
      email: `user${i}@example.com`
    })
  ),
  dates: rows(full({ id: whole, at: { ...text, format: 'date-time' } }), id => ({
    id,
    at: '2024-05-01T10:00:00Z'
  })),
  links: rows(full({ link: url }), i => ({
    link: `https://example.com/catalog/products/${i}?from=newsletter`
  })),
  slugs: rows(full({ slug: { ...text, pattern: '^[a-z0-9]+(?:-[a-z0-9]+)*$' } }), i => ({
    slug: `a-rather-long-title-of-an-article-${i}`
  }))
}

const unique = { type: 'array', uniqueItems: true }
const tree = { $ref: '#/definitions/tree' }
const nest = (depth, leaf, wrap) => range(depth, () => 0).reduce(wrap, leaf)
const ownKeyword = {
  ajv: { customOptions: { keywords: [{ keyword: 'checked', validate: () => true }] } }
}

export const hostile = {
  'short slow links that pass': unseenRows(url, () => `http://a.bc/${':'.repeat(30)}`),
  'slow links that pass': unseenRows(url, () => `http://a.bc/${':'.repeat(180)}`),
  'slow links that fail': unseenRows(url, () => `http://${':'.repeat(1500)}`),
  'one huge link': unseen(url, bytes => `http://${':'.repeat(bytes)}`),
  'links full of @': unseenRows(url, () => `http://${'a.a-a@'.repeat(300)}`),
  'huge emails and URIs': unseen(
    listOf({ anyOf: ['email', 'uri', 'uri-reference'].map(format => ({ ...text, format })) }),
    bytes => [`a@${'a-a.'.repeat(bytes / 8)} `, `a://${'a'.repeat(bytes / 2)} `]
  ),
  'regular expressions': unseenRows({ ...text, format: 'regex' }, i => `(a|b)*[c-x]${i}`),
  'a quadratic pattern': unseenRows(
    { ...text, pattern: '[a-z]+_id$' },
    () => `${'a'.repeat(300)} a_id`
  ),
  'a quadratic pattern, short': unseenRows(
    { ...text, pattern: '[a-z]+_id$' },
    () => `${'a'.repeat(27)} a_id`
  ),
  'a cubic pattern': unseenRows(
    { ...text, pattern: '^\\S+@\\S+\\.\\S+$' },
    () => `${'@.'.repeat(150)} `
  ),
  'a quadratic key pattern': unseen(
    { type: 'object', patternProperties: { '[a-z]+_id$': whole } },
    bytes => keyed(bytes, i => `${'a'.repeat(500)}${i}`)
  ),
  'many keys': unseen(
    { type: 'object', allOf: range(8, () => ({ additionalProperties: whole })) },
    bytes => keyed(bytes, i => `k${i}`)
  ),
  'many index keys': unseen(
    { type: 'object', allOf: range(8, () => ({ additionalProperties: text })) },
    bytes => keyed(bytes, i => `${i}`)
  ),
  'rows of index keys': unseenRows(
    { type: 'object', allOf: range(8, () => ({ additionalProperties: whole })) },
    () => named(9, () => 1, '')
  ),
  'keys past maxProperties': unseen(
    { type: 'object', maxProperties: 5, additionalProperties: url },
    bytes => keyed(bytes, i => `${i}`)
  ),
  'many schemas for each digit': unseenRows(
    { ...whole, allOf: range(50, i => ({ exclusiveMaximum: 10 + i })) },
    () => 0
  ),
  'many branches for each row': unseenRows(
    { anyOf: [...range(40, i => full({ [`k${i}`]: whole })), record({})] },
    () => ({})
  ),
  'many coercions for each digit': unseenRows(
    { anyOf: [...range(20, i => ({ ...text, minLength: 2 + i })), whole] },
    () => 0
  ),
  'defaults that are read again': unseenRows(
    record(
      named(50, () => flag),
      { minProperties: 1 }
    ),
    () => ({})
  ),
  contains: unseen({ type: 'array', contains: full({ a: whole }) }, bytes =>
    repeated(bytes, () => ({}))
  ),
  'an enum of objects': unseenRows({ enum: range(200, a => ({ a })) }, () => ({ a: 199 })),
  'unique fractions': unseen(unique, bytes => repeated(bytes, i => i + 0.5)),
  'unique long texts': unseen(unique, bytes => repeated(bytes, i => `${i}`.padStart(17_000, 'x'))),
  'unique at every level': unseen(
    tree,
    bytes =>
      nest(
        50,
        repeated(bytes, i => i),
        inner => [inner, 1, 2, 3, 4, 5, 6]
      ),
    { definitions: { tree: { anyOf: [whole, listOf(tree, { uniqueItems: true })] } } }
  ),
  'faults under long keys': unseen(
    tree,
    bytes =>
      nest(
        60,
        named(100, () => 1),
        inner => ({ ['k'.repeat(Math.min(bytes / 100, 990))]: inner })
      ),
    {
      definitions: {
        tree: { type: 'object', allOf: [{ additionalProperties: tree }, { minProperties: 1 }] }
      }
    }
  ),
  'recursive unions': unseenRows(tree, () => nest(25, {}, next => ({ next })), {
    definitions: { tree: { anyOf: ['a', 'b', 'c'].map(key => full({ next: tree, [key]: whole })) } }
  }),
  'closed unions': unseenRows(
    {
      anyOf: ['a', 'b', 'c', 'd'].map(key =>
        full(
          named(30, () => text, key),
          { additionalProperties: false }
        )
      )
    },
    () => named(60, () => 1),
    { server: strict }
  ),
  'an own keyword on each row': unseenRows({ type: 'object', checked: true }, () => ({}), {
    server: ownKeyword
  }),
  'an own keyword on all rows': unseen(
    { type: 'array', checked: true },
    bytes => repeated(bytes, () => [{}]),
    { server: ownKeyword }
  ),
  'an own keyword on many keys': unseen(
    { type: 'object', checked: true },
    bytes => keyed(bytes, i => `k${i}`),
    { server: ownKeyword }
  )
}
