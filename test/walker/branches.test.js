import t from 'tap'
import { errorsOf, EXACT, faults, post } from '../kit.js'

const string = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const all = (properties, more) => object(properties, { required: Object.keys(properties), ...more })
const tagged = (type, properties, more) => all({ type: { const: type }, ...properties }, more)
const optionallyTagged = (type, properties) =>
  object({ type: { const: type }, ...properties }, { required: Object.keys(properties) })

const Text = tagged('text', { id: integer, text: string })
const Image = tagged('image', { id: integer, url: string, width: integer })
const Part = { oneOf: [Text, Image] }
const Note = optionallyTagged('note', { author: string, text: string })
const Reference = object({ type: { enum: ['ref', null] }, ref: string }, { required: ['ref'] })
const Item = { oneOf: [Note, Reference, { type: 'object', oneOf: [Image, tagged('end')] }] }
const Loose = { oneOf: [optionallyTagged('a', {}), optionallyTagged('b', {})] }

// [title, union, value, faults]
const UNIONS = [
  [
    'an unknown tag, and what all need',
    Part,
    { type: 'film' },
    ['type invalid_choice', 'id required']
  ],
  [
    'an unknown tag asks for no fields of one branch, but judges those that were sent',
    Part,
    { type: 'film', id: 1, url: 1 },
    ['type invalid_choice', 'url invalid_type']
  ],
  [
    'an unknown tag refuses only the fields that no branch has',
    { oneOf: [Text, { ...Image, additionalProperties: false }] },
    { type: 'film', id: 1, url: '', width: 1, text: '', other: 1 },
    ['type invalid_choice', 'other unknown_field']
  ],
  [
    'a misspelt tag',
    Part,
    { type: 'Text', id: 1, url: '' },
    ['type invalid_choice', 'text required']
  ],
  [
    'a tag in an object',
    Part,
    { type: { is: 'text' }, id: 1 },
    ['type invalid_choice', 'text required']
  ],
  ['a tag in a list', Part, { type: ['text'], id: 1 }, ['type invalid_choice', 'text required']],
  ['a tag under a misspelt key', Part, { tpye: 'text', id: 1 }, ['type required', 'text required']],
  [
    'a missing tag, and evident fields',
    Part,
    { id: 1, url: '' },
    ['type required', 'width required']
  ],
  ['a missing tag, and no evidence', Part, { id: 'x' }, ['type required', 'id invalid_type']],
  [
    'a value that each branch refuses in its own way',
    { oneOf: [tagged('a', { v: string }), tagged('b', { v: integer })] },
    { v: null },
    ['type required', 'v invalid_type']
  ],
  [
    'a misspelt field',
    { anyOf: [all({ email: string }), all({ phone: string })] },
    { emial: '' },
    ['email required']
  ],
  ['a null tag', Item, { type: null, author: '', text: '' }, ['type invalid_choice']],
  ['a null tag that is meant', Item, { type: null, ref: 1 }, ['ref invalid_type']],
  ['an optional tag, and fields of another', Item, { id: 1, url: '', width: 1 }, ['type required']],
  ['an optional tag, and fields of its own', Item, { author: '' }, ['text required']],
  ['either a tag or a field would do', Item, {}, [' no_match']],
  [
    'a nested union that shares a tag with its sibling',
    {
      oneOf: [optionallyTagged('text', { text: integer }), { type: 'object', oneOf: [Text, Image] }]
    },
    { type: 'text', id: 'x', text: '' },
    ['id invalid_type']
  ],
  [
    'a branch that takes any tag',
    { anyOf: [Text, Image, all({ type: string, data: string })] },
    { type: 'test', data: 1 },
    ['data invalid_type']
  ],
  ['a tag would end the ambiguity', Loose, {}, ['type required']],
  ['and is asked for once', { ...Loose, required: ['type'] }, {}, ['type required']],
  [
    'a tag would not end it',
    { oneOf: [optionallyTagged('a', {}), optionallyTagged('a', {}), Text] },
    {},
    [' ambiguous_match']
  ]
]

const kind = { enum: ['card', 'bank'] }
const when = (value, field) => ({
  if: object({ kind: { const: value } }),
  then: { required: [field] }
})
const arms = { allOf: [when('card', 'number'), when('bank', 'iban')] }
const unlessCard = { if: all({ kind: { const: 'card' } }), else: { required: ['iban'] } }
const nested = {
  if: object({ pay: all({ kind: { const: 'card' } }) }),
  else: { required: ['iban'] }
}

const CONDITIONS = [
  ['a right field chooses its arm', all({ kind }, arms), { kind: 'bank' }, ['iban required']],
  ['a missing one chooses none', all({ kind }, arms), {}, ['kind required']],
  ['nor does a wrong one', all({ kind }, unlessCard), { kind: 'Card' }, ['kind invalid_choice']],
  ['an optional one chooses as Ajv does', object({ kind }, unlessCard), {}, ['iban required']],
  [
    'its rules may be in a later schema',
    { allOf: [unlessCard, all({ kind })] },
    { kind: 1 },
    ['kind invalid_choice']
  ],
  [
    'a negated condition',
    all({ kind }, { if: { not: unlessCard.if }, then: unlessCard.else }),
    { kind: 'Card' },
    ['kind invalid_choice']
  ],
  [
    'a fault in another field',
    all({ kind, id: integer }, arms),
    { kind: 'bank' },
    ['id required', 'iban required']
  ],
  [
    'a nested field',
    all({ pay: all({ kind }) }, nested),
    { pay: { kind: 'x' } },
    ['pay.kind invalid_choice']
  ],
  [
    'a fault beside the nested field',
    all({ pay: all({ kind, id: integer }) }, nested),
    { pay: { kind: 'bank' } },
    ['pay.id required', 'iban required']
  ],
  [
    'a condition that only asks whether a field is there',
    object({ kind }, { if: { required: ['kind'] }, then: { required: ['iban'] } }),
    { kind: 'x' },
    ['kind invalid_choice', 'iban required']
  ]
]

for (const [title, schema, value, expected] of [...UNIONS, ...CONDITIONS]) {
  t.test(title, async t => {
    t.strictSame(faults(await post(schema, value, { server: EXACT })), expected)
  })
}

t.test('a required field with a default chooses as Ajv does', async t => {
  const schema = all({ kind: { ...kind, default: 'bank' } }, unlessCard)
  t.strictSame(faults(await post(schema, {})), ['iban required'])
})

t.test('a refused null is not among the values that are listed', async t => {
  const response = await post(Item, { type: null, author: '', text: '' }, { server: EXACT })
  t.strictSame(errorsOf(response)[0].params, { allowed: ['note', 'image', 'end'] })
})

t.test("a failed branch's default for the tag does not stand in for it", async t => {
  const branch = (type, field) =>
    all({ type: { const: type, default: type }, [field]: { $ref: '#/definitions/text' } })
  const item = { oneOf: [{ $ref: '#/definitions/a' }, { $ref: '#/definitions/b' }] }
  const definitions = { text: string, a: branch('a', 'name'), b: branch('b', 'url') }
  const schema = { type: 'array', items: item, definitions }
  t.equal((await post(schema, [{ name: '' }])).statusCode, 200)
  t.strictSame(faults(await post(schema, [{ name: '' }, { url: '' }])), ['[1].type required'])
})

t.test('such a default blames no item that is right without a tag', async t => {
  const definitions = {
    text: string,
    call: all({ type: { const: 'call', default: 'call' }, name: { $ref: '#/definitions/text' } })
  }
  const items = {
    oneOf: [{ $ref: '#/definitions/call' }, Image, optionallyTagged('ref', { id: integer })]
  }
  const body = [{ id: 1 }, { id: 1, url: '', width: 1 }]
  t.strictSame(faults(await post({ type: 'array', items, definitions }, body)), [
    '[1].type required'
  ])
})

const Row = { oneOf: Array.from({ length: 20 }, (_, i) => all({ [`f${i}`]: integer })) }
const Rows = all({ first: integer, rows: { type: 'array', items: Row } })

t.test('a megabyte of rows under many untagged branches is walked to its end', async t => {
  const rows = Array.from({ length: 90_000 }, (_, i) => ({ [`f${i % 20}`]: 1 }))
  rows.push({ f3: 'x' }, { f1: 1, f2: 1 }, { other: 1 })
  const response = await post(Rows, { rows })
  t.strictSame(faults(response), [
    'first required',
    'rows[90000].f3 invalid_type',
    'rows[90001] ambiguous_match',
    'rows[90002] no_match'
  ])
  t.equal(response.json().truncated, undefined)
})
