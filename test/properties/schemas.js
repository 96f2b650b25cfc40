// Arbitrary draft 7 schemas and data, over so few keys and values that the two often meet.
import fc from 'fast-check'

const key = fc.constantFrom('a', 'b', 'kind', 'x/y')
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, 7, '', 'a', 'abc', '1', 'true')
const small = fc.integer({ min: 0, max: 3 })
const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object']
const some = (members, requiredKeys = []) =>
  fc.record(members, { requiredKeys, noNullPrototype: true })
const map = (value, maxKeys = 3) => fc.dictionary(key, value, { maxKeys, noNullPrototype: true })

export const data = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    map(tie('value'), 4),
    map(tie('value'), 4)
  )
})).value

const leaf = fc.oneof(
  fc.boolean(),
  some({ type: fc.uniqueArray(fc.constantFrom(...TYPES), { minLength: 1, maxLength: 2 }) }),
  some({
    type: fc.constant('string'),
    minLength: small,
    maxLength: small,
    pattern: fc.constant('^a')
  }),
  some({
    type: fc.constantFrom('number', 'integer'),
    minimum: small,
    exclusiveMaximum: small,
    multipleOf: fc.constant(2),
    default: fc.constant(2)
  }),
  some({ const: scalar }, ['const']),
  some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }, ['enum'])
)

const { inner } = fc.letrec(tie => {
  const inner = tie('inner')
  const list = fc.array(inner, { minLength: 1, maxLength: 3 })
  const object = some(
    {
      type: fc.constant('object'),
      properties: map(inner),
      required: fc.uniqueArray(key, { maxLength: 2 }),
      additionalProperties: fc.oneof(fc.constant(false), inner)
    },
    ['properties']
  )
  return {
    inner: fc.oneof(
      { maxDepth: 3 },
      leaf,
      object,
      object,
      some({
        patternProperties: some({ '^[ab]': inner }),
        propertyNames: leaf,
        minProperties: small,
        dependencies: map(fc.oneof(fc.uniqueArray(key), inner), 1)
      }),
      some({
        type: fc.constant('array'),
        items: inner,
        minItems: small,
        uniqueItems: fc.boolean(),
        contains: leaf
      }),
      some({ items: list, additionalItems: inner }, ['items']),
      fc
        .tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), list)
        .map(([keyword, branches]) => ({ [keyword]: branches })),
      fc.array(fc.tuple(scalar, object), { minLength: 2, maxLength: 3 }).map(branches => ({
        anyOf: branches.map(([tag, branch]) => ({
          ...branch,
          properties: { ...branch.properties, kind: { const: tag } }
        }))
      })),
      some({ if: inner, then: inner, else: inner, not: inner }),
      some({ properties: some({ a: fc.constant({ $ref: '#/definitions/shared' }) }, ['a']) }, [
        'properties'
      ])
    )
  }
})

export const schema = fc
  .tuple(inner, inner)
  .map(([root, shared]) => JSON.parse(JSON.stringify({ allOf: [root], definitions: { shared } })))

/** A schema, valid data, and for each place that can be broken alone: its path and a value that breaks it. */
export const breakable = fc.letrec(tie => ({
  node: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      { schema: { type: 'integer', minimum: 1 }, value: 5, breaks: [[[], 0]] },
      { schema: { type: 'string', format: 'email' }, value: 'a@example.com', breaks: [[[], 'x']] },
      { schema: { type: 'boolean' }, value: true, breaks: [[[], {}]] },
      { schema: { anyOf: [{ const: 's' }, { const: 'm' }] }, value: 's', breaks: [[[], 'x']] }
    ),
    tie('object'),
    tie('object'),
    fc.tuple(tie('node'), fc.integer({ min: 1, max: 3 })).map(([item, length]) => ({
      schema: { type: 'array', items: item.schema },
      value: Array(length).fill(item.value),
      breaks: Array.from({ length }, (_, i) =>
        item.breaks.map(([path, bad]) => [[i, ...path], bad])
      ).flat()
    })),
    tie('object').map(node => ({ ...node, schema: { anyOf: [{ type: 'null' }, node.schema] } })),
    fc.tuple(tie('object'), tie('object')).map(([other, meant]) => {
      const tagged = ({ schema }, tag) => ({
        ...schema,
        properties: { tag: { const: tag }, ...schema.properties },
        required: ['tag', ...schema.required]
      })
      return {
        ...meant,
        schema: { oneOf: [tagged(other, 'other'), tagged(meant, 'meant')] },
        value: { tag: 'meant', ...meant.value }
      }
    })
  ),
  object: fc
    .dictionary(key, fc.tuple(tie('node'), fc.boolean()), { minKeys: 1, maxKeys: 5 })
    .map(members => {
      const entries = Object.entries(members)
      return {
        schema: {
          type: 'object',
          properties: Object.fromEntries(entries.map(([name, [node]]) => [name, node.schema])),
          required: Object.keys(members)
        },
        value: Object.fromEntries(entries.map(([name, [node]]) => [name, node.value])),
        breaks: entries.flatMap(([name, [node, omit]]) =>
          omit ? [[[name], undefined]] : node.breaks.map(([path, bad]) => [[name, ...path], bad])
        )
      }
    })
})).object
