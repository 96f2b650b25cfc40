import { defineProblem } from 'fastify-postmortem'
import t from 'tap'
import Type from 'typebox'
import { mediaType, send, T } from '../kit.js'
import { documented, validator, validatorsFor } from './document.js'

const nullable = schema => T.Unsafe({ ...schema, nullable: true })
const now = new Date(0)

/** For each member: its schema, values that may be sent, and JSON that the document must refuse. */
const inBoth = B => ({
  optional: [B.Optional(B.Integer()), [1, undefined], ['a', null]],
  needed: [B.String(), ['a'], [1, undefined]],
  maybe: [B.Union([B.String(), B.Null()]), ['a', null], [1]],
  choice: [B.Union([B.Literal('a'), B.Null()]), ['a', null], ['b']],
  choices: [B.Union([B.Literal('a'), B.Literal(1), B.Null()]), ['a', 1, null], ['b']],
  absent: [B.Union([B.String(), B.Undefined()]), ['a', undefined], [1]],
  big: [B.BigInt({ minimum: 1n }), [10n ** 20n], [1, 'a']],
  record: [B.Record(B.String(), B.Number()), [{ a: 1 }], [{ a: 'b' }]],
  pair: [B.Tuple([B.String(), B.Number()]), [['a', 1]], [[]]],
  nested: [B.Object({ a: B.Optional(B.String()) }), [{}], [{ a: 1 }]]
})
const family = B => ({
  Parent: B.Object({ children: B.Array(B.Ref('Child')) }),
  Child: B.Object({ age: B.Integer(), parent: B.Optional(B.Ref('Parent')) })
})
const families = [
  [{ children: [{ age: 1, parent: { children: [] } }] }],
  [{ children: [{ age: 1, parent: {} }] }]
]
const LIBRARIES = {
  '@sinclair/typebox': [
    T,
    {
      ...inBoth(T),
      date: [T.Date({ minimumTimestamp: 0 }), [now], [0, {}]],
      dates: [T.Array(T.Union([T.Date(), T.Null()])), [[now, null]], [[0]]],
      bytes: [T.Uint8Array(), [new Uint8Array(1)], []],
      text: [nullable(T.String()), ['a', null], [1]],
      when: [nullable(T.Date()), [now, null], [1]],
      literal: [nullable(T.Literal('a')), ['a', null], ['b']],
      union: [nullable(T.Union([T.String(), T.Number()])), ['a', 1, null], [true]],
      any: [nullable({}), [1, null], []],
      list: [T.Unsafe({ type: ['array', 'null'] }), [[], null], [1]],
      types: [T.Unsafe({ type: ['string', 'array', 'null'] }), ['a', [], null], [1]],
      family: [T.Module(family(T)).Import('Parent'), ...families]
    }
  ],
  'typebox 1': [
    Type,
    {
      ...inBoth(Type),
      color: [Type.Enum(['red', 'green']), ['red'], ['blue']],
      family: [Type.Cyclic(family(Type), 'Parent'), ...families]
    }
  ]
}

// One format of each way to send extensions: flattened, beside Fastify's members, and as `details`.
const CASES = [
  ['3.0.3', 'problem-details'],
  ['3.1.0', 'problem-details'],
  ['3.0.3', 'postmortem'],
  ['3.1.0', 'fastify']
]

for (const [library, [builder, members]] of Object.entries(LIBRARIES)) {
  const rows = Object.entries(members)
  const extensions = builder.Object(Object.fromEntries(rows.map(([name, row]) => [name, row[0]])))
  const Odd = defineProblem({ code: 'odd', status: 409, title: 'Odd', extensions })
  const nthValues = n =>
    Object.fromEntries(rows.map(([name, [, values]]) => [name, values[n % values.length]]))
  const route = {
    config: { postmortem: { problems: [Odd] } },
    handler: async ({ body }) => new Odd(nthValues(body.n))
  }

  for (const [version, format] of CASES) {
    t.test(`extensions of ${library}, in ${version} and ${format}`, async t => {
      const { app, document, responses } = await documented(route, { version, options: { format } })
      const validatorOf = validatorsFor(document.components, version)
      for (const n of [0, 1, 2]) {
        const response = await send(app, { url: '/', body: { n } })
        const validate = validatorOf(responses[409].content[mediaType(response)].schema.anyOf[0])
        t.ok(validate(response.json()), response.body)
        const admits = (name, value) => {
          const body = response.json()
          Object.assign(body.details ?? body, { [name]: value })
          return validate(body)
        }
        const tooLoose = rows.filter(([name, [, , wrong]]) => wrong.some(v => admits(name, v)))
        t.strictSame(tooLoose, [])
      }
      if (version === '3.1.0') t.notMatch(JSON.stringify(document), /nullable|Timestamp|\$defs|~/)
      if (format === 'problem-details') {
        t.strictSame(await validator.validate(structuredClone(document)), { valid: true })
      }
    })
  }
}
