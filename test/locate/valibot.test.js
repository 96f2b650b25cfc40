import t from 'tap'
import * as v from 'valibot'
import { errorsOf, post } from '../kit.js'
import { standard } from '../validators.js'

/** Sends each row's value to its schema, and compares the codes and the messages. */
async function assertRows(t, rows) {
  const column = index => Object.fromEntries(rows.map((row, i) => [`f${i}`, row[index]]))
  const response = await post(v.object(column(0)), column(1), { validatorCompiler: standard })
  const errors = errorsOf(response)
  t.same(
    errors.map(({ code, detail }) => `${code}: ${detail}`),
    rows.map(row => row[2])
  )
  return errors
}

const text = (...steps) => v.pipe(v.string(), ...steps)
const NEW_YEAR = new Date('2026-01-01')

t.test('a pipe reports the step that failed, and the value as it was sent', async t => {
  const asBlob = v.transform(part => new Blob([part]))
  const asSet = v.transform(letters => new Set(letters))
  const errors = await assertRows(t, [
    [text(v.toNumber(), v.integer()), '1.5', 'invalid_type: must be an integer'],
    [text(v.toNumber()), 'zz', 'to_number: must be a number'],
    [text(v.transform(Number), v.number()), 'zz', 'invalid_type: must be a number'],
    [text(v.toNumber(), v.minValue(3)), '1', 'min_value: must be at least 3'],
    [text(v.toNumber()), 1, 'invalid_type: must be a string; send it in quotes, as a string'],
    [v.nullable(v.pipe(v.number(), v.integer())), 'zz', 'invalid_type: must be an integer or null'],
    [text(v.toDate()), 'soon', 'to_date: must be a date'],
    [text(v.toDate(), v.minValue(NEW_YEAR)), '2020', 'min_value: must be 2026-01-01 or later'],
    [
      text(v.toDate(), v.ltValue(NEW_YEAR)),
      '2030',
      'less_than: must be 2025-12-31T23:59:59.999Z or earlier'
    ],
    [text(v.parseJson()), '{', 'parse_json: must be in the JSON format'],
    [text(v.parseJson(), v.array(v.any())), '1', 'invalid_type: must be an array'],
    [text(v.startsWith('ab')), 'zz', 'starts_with: must start with "ab"'],
    [text(v.isoTime()), 'zz', 'iso_time: must be in the hh:mm format'],
    [text(v.hexColor()), 'zz', 'hex_color: must be in the hex_color format'],
    [text(v.values(['a', 'b'])), 'zz', 'values: must be one of: "a", "b"'],
    [text(v.notValue('zz')), 'zz', 'not_value: is not allowed'],
    [text(v.empty()), 'zz', 'empty: must be at most 0 characters long'],
    [v.pipe(v.array(v.any()), v.nonEmpty()), [], 'min_items: must have at least 1 item'],
    [text(v.minGraphemes(3)), 'zz', 'min_graphemes: must be at least 3 characters long'],
    [text(v.maxBytes(1)), 'zz', 'max_bytes: must be at most 1 B'],
    [text(asBlob, v.maxSize(1)), 'zz', 'max_size: must be at most 1 B'],
    [text(asSet, v.minSize(2)), 'zz', 'min_size: must have at least 2 items'],
    [
      text(v.email('Invalid email: Expected an @')),
      'zz',
      'invalid_email: Invalid email: Expected an @'
    ]
  ])
  t.equal(errors[0].received, '1.5')
})

t.test('a variant lists all of its tags', async t => {
  const tagged = (kind, more) => v.object({ kind, ...more })
  const variant = v.variant('kind', [
    tagged(v.literal('a')),
    tagged(v.picklist(['b', 'c | (d)'])),
    v.variant('size', [
      tagged(v.literal(1), { size: v.literal('s') }),
      tagged(v.union([v.literal(1), v.literal(true)]), { size: v.literal('l') })
    ]),
    tagged(v.optional(v.enum({ E: 'e' })))
  ])
  await assertRows(t, [
    [variant, { kind: 'zz' }, 'invalid_choice: must be one of: "a", "b", "c | (d)", 1, true, "e"'],
    [variant, { kind: 1, size: 'zz' }, 'invalid_choice: must be one of: "s", "l"'],
    [variant, { kind: 1 }, `required: required field 'size' is missing; it must be "s" or "l"`],
    [variant, 7, 'invalid_type: must be an object']
  ])
})

t.test('the value that a secret must have is not told', async t => {
  const key = 'Zq8vK2mXw9Lp4RtY7nB3'
  const body = v.object({ apiKey: text(v.value(key)), password: text(v.endsWith(key)) })
  const response = await post(
    body,
    { apiKey: 'zz', password: 'zz' },
    { validatorCompiler: standard }
  )
  t.equal(errorsOf(response).length, 2)
  t.notMatch(response.body, key)
})
